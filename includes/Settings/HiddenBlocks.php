<?php
/**
 * Blocks that the site has hidden from the inserter.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Settings;

use Ashlar\Feature;

/**
 * Hides blocks, and leaves them registered so that existing content opens and renders.
 */
final class HiddenBlocks implements Feature {

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		add_action( 'enqueue_block_editor_assets', self::hide( ... ) );
	}

	/**
	 * Filters blocks as the editor registers them. A block's script can overrule what the server says
	 * of its supports, and can run before ours, so this follows WordPress's own script directly.
	 */
	private static function hide(): void {
		$hidden = Settings::get( 'hidden_blocks' );
		if ( $hidden ) {
			wp_add_inline_script(
				'wp-blocks',
				sprintf(
					'wp.hooks.addFilter( "blocks.registerBlockType", "ashlar/hidden-blocks", ( type, name ) => %s.includes( name ) ? { ...type, supports: { ...type.supports, inserter: false } } : type );',
					wp_json_encode( $hidden, JSON_HEX_TAG )
				)
			);
		}
	}
}
