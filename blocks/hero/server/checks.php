<?php
/**
 * The block's built-in checks, by their name in the settings.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Hero;

use Ashlar\Rules\Define;

defined( 'ABSPATH' ) || exit;

return array(
	'alt'     => Define::alt(),
	'link'    => Define::link( 'buttons.*.text', 'buttons.*.url' ),
	'heading' => Define::heading( 'heading' ),
);
