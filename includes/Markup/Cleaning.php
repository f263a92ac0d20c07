<?php
/**
 * What never reaches the page.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Markup;

use Ashlar\Blocks\Registry;
use Ashlar\Feature;

/**
 * Takes editor-only parts and unsafe addresses out of our blocks. Each block cleans its own HTML
 * alone, or blocks nested a thousand deep would read their content a thousand times.
 */
final class Cleaning implements Feature {

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		add_filter( 'render_block_data', self::filter_container( ... ) );
		add_filter( 'render_block', self::filter_leaf( ... ), 10, 2 );
	}

	/**
	 * Cleans some HTML.
	 *
	 * @param string $html The HTML.
	 */
	public static function clean( string $html ): string {
		return EditorOnlyParts::remove( SafeLinks::clean( $html ) );
	}

	/**
	 * Cleans the HTML around a block's inner blocks, before they are rendered into it.
	 *
	 * @param mixed $block The parsed block.
	 */
	public static function filter_container( mixed $block ): mixed {
		if ( is_array( $block ) && ! empty( $block['innerBlocks'] ) && Registry::is_ours( $block['blockName'] ?? null ) ) {
			$block['innerContent'] = array_map( static fn ( mixed $part ): mixed => is_string( $part ) ? self::clean( $part ) : $part, $block['innerContent'] ?? array() );
		}
		return $block;
	}

	/**
	 * Cleans a block that has no inner blocks, once it is rendered.
	 *
	 * @param mixed                $html  The block's HTML.
	 * @param array<string, mixed> $block The parsed block.
	 */
	private static function filter_leaf( mixed $html, array $block ): mixed {
		return is_string( $html ) && empty( $block['innerBlocks'] ) && Registry::is_ours( $block['blockName'] ?? null ) ? self::clean( $html ) : $html;
	}
}
