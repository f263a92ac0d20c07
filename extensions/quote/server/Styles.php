<?php
/**
 * Our styles for core's Quote.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Extension\Quote;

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
		BlockStyles::add(
			'quote',
			static fn (): array => array(
				'fancy-quote' => __( 'Fancy quote', 'ashlar-blocks' ),
				'testimonial' => __( 'Testimonial', 'ashlar-blocks' ),
			)
		);
	}
}
