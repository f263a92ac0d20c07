<?php
/**
 * The Feature List on the page.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\FeatureList;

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
	}

	/**
	 * Fills each empty icon. The HTML API cannot add an element, and the saved markup is exactly known.
	 *
	 * @param string $html The block's HTML.
	 */
	private static function render( string $html ): string {
		$icons = array();
		foreach ( (array) wp_json_file_decode( PLUGIN_DIR . '/build/feature-list/icons.json' ) as $name => $path ) {
			$icons[ "data-icon=\"$name\"></span>" ] = "data-icon=\"$name\"><svg viewBox=\"0 0 24 24\" aria-hidden=\"true\"><path d=\"$path\"/></svg></span>";
		}
		Allowance::check( substr_count( $html, '"></span>' ) * max( array( 0, ...array_map( 'strlen', array_values( $icons ) ) ) ) );
		return strtr( $html, $icons );
	}
}
