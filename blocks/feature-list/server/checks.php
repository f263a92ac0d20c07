<?php
/**
 * The block's built-in checks, by their name in the settings.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\FeatureList;

use Ashlar\Rules\Define;

defined( 'ABSPATH' ) || exit;

return array(
	'link'    => Define::link( 'items.*.linkText', 'items.*.linkUrl' ),
	'heading' => Define::heading( 'items.0.title' ),
);
