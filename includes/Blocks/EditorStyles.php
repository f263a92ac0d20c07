<?php
/**
 * Our stylesheets in the editor.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Blocks;

use Ashlar\Feature;

/**
 * Prints them inline, as core does with small stylesheets on the page.
 *
 * The editor needs all twenty, and would request each for its own page, for the canvas and for every
 * preview. They are not joined into one file, so that a theme can still replace any by its handle.
 */
final class EditorStyles implements Feature {

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		if ( is_admin() ) {
			add_filter( 'style_loader_tag', self::inline( ... ), 10, 3 );
		}
	}

	/**
	 * Replaces the link to one of our files by its content. None of them refers to another file.
	 *
	 * @param mixed  $tag    The link.
	 * @param string $handle The stylesheet.
	 * @param string $url    Its address.
	 */
	private static function inline( mixed $tag, string $handle, string $url = '' ): mixed {
		$path = str_starts_with( $url, Assets::url( '' ) ) ? wp_styles()->get_data( $handle, 'path' ) : null;
		$css  = is_string( $path ) && is_readable( $path ) ? file_get_contents( $path ) : false; // phpcs:ignore WordPress.WP.AlternativeFunctions -- A local file.
		return false === $css ? $tag : sprintf( "<style id=\"%s-css\">%s</style>\n", esc_attr( $handle ), $css );
	}
}
