<?php
/**
 * The plugin's whole public PHP API. What is here is kept for good; the classes are not public,
 * apart from the objects that these functions return.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

/**
 * Reads the colors, typography, spacing, border and shadow in a block's attributes, wherever a
 * preset or a custom value is stored. See docs/theming.md.
 *
 * @param mixed $attributes The block's attributes.
 */
function ashlar_block_style( mixed $attributes ): Ashlar\Styles\BlockStyle {
	return new Ashlar\Styles\BlockStyle( is_array( $attributes ) ? $attributes : array() );
}
