<?php
/**
 * The Feature List on the page.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\FeatureList;

use Ashlar\Blocks\Assets;
use Ashlar\Feature;
use Ashlar\Limits\Allowance;

use const Ashlar\PLUGIN_DIR;

/**
 * Draws the icons. They are not saved, because WordPress strips SVG from an Author's post.
 */
final class FeatureList implements Feature {

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		add_filter( 'render_block_ashlar/feature-list', Allowance::limit( self::render( ... ) ), 10, 2 );
		add_action( 'enqueue_block_editor_assets', static fn () => Assets::translate_chunk( 'feature-list/tools' ) );
	}

	/**
	 * Fills each empty icon. The HTML API cannot add an element, and the saved markup is exactly known.
	 *
	 * @param string $html The block's HTML.
	 */
	private static function render( string $html ): string {
		static $paths = null;
		$paths      ??= (array) wp_json_file_decode( PLUGIN_DIR . '/build/feature-list/icons.json' );

		$icons = array();
		$added = 0;
		foreach ( $paths as $name => $path ) {
			$empty           = "data-icon=\"$name\"></span>";
			$icons[ $empty ] = "data-icon=\"$name\"><svg viewBox=\"0 0 24 24\" aria-hidden=\"true\"><path d=\"$path\"/></svg></span>";
			$added          += substr_count( $html, $empty ) * strlen( $icons[ $empty ] );
		}
		Allowance::check( $added );
		return strtr( $html, $icons );
	}
}
