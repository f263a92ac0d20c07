<?php
/**
 * The block's built-in checks, by their name in the settings.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\TestimonialSlider;

use Ashlar\Rules\Define;

defined( 'ABSPATH' ) || exit;

return array(
	'alt' => Define::alt( 'items.*.imageAlt', 'items.*.imageUrl', 'items.*.imageIsDecorative' ),
);
