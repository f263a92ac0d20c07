<?php
/**
 * Our styles for core's Button.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Extension\Button;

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
			'button',
			static fn (): array => array(
				'primary-button'   => __( 'Primary', 'ashlar-blocks' ),
				'secondary-button' => __( 'Secondary', 'ashlar-blocks' ),
			)
		);
	}
}
