<?php
/**
 * Our styles for core's Paragraph.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Extension\Paragraph;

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
		BlockStyles::add( 'paragraph', static fn (): array => array( 'lead' => __( 'Lead', 'ashlar-blocks' ) ) );
	}
}
