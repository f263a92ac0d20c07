<?php
/**
 * The Team's server side.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Team;

use Ashlar\Blocks\Assets;
use Ashlar\Feature;

/**
 * Gives the editor the strings of the block's controls. The page needs nothing but what was saved.
 */
final class Team implements Feature {

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		add_action( 'enqueue_block_editor_assets', static fn () => Assets::translate_chunk( 'team/controls' ) );
	}
}
