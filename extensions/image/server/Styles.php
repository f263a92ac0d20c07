<?php
/**
 * Our styles for core's Image.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Extension\Image;

use Ashlar\Extensions\BlockStyles;
use Ashlar\Feature;

/**
 * Names the stylesheets in this folder.
 */
final class Styles implements Feature {

	/**
	 * Declares the styles.
	 */
	public static function add_hooks(): void {
		BlockStyles::add( 'image', static fn (): array => array( 'soft-rounded' => __( 'Soft rounded', 'ashlar-blocks' ) ) );
	}
}
