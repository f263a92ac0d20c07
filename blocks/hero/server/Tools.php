<?php
/**
 * The part of the block's editor that loads with a post's first such block.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Hero;

use Ashlar\Blocks\Assets;
use Ashlar\Feature;

/**
 * Gives it its translations.
 */
final class Tools implements Feature {

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		add_action( 'enqueue_block_editor_assets', static fn () => Assets::translate_chunk( 'hero/controls' ) );
	}
}
