<?php
/**
 * The block's built-in checks, by their name in the settings.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\ImageWithText;

use Ashlar\Rules\Define;

defined( 'ABSPATH' ) || exit;

return array(
	'alt'     => Define::alt(),
	'link'    => Define::link( 'linkText', 'linkUrl' ),
	'heading' => Define::heading( 'heading' ),
);
