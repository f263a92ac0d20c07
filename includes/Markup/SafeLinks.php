<?php
/**
 * Links that would run code.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Markup;

use WP_HTML_Tag_Processor;

/**
 * Removes the address of any link in our blocks that would run code.
 *
 * Our link control refuses these. They can still arrive through an inline link, the code editor or
 * an import, because WordPress does not filter what an administrator or editor saves.
 */
final class SafeLinks {

	/**
	 * Tells whether an address is safe to link to. Mirrors common/link/url.ts.
	 *
	 * @param string $url The address, with entities decoded.
	 */
	public static function is_safe( string $url ): bool {
		// Browsers skip control characters and spaces while they read the scheme.
		return ! preg_match( '/^(javascript|vbscript|data|blob):/i', (string) preg_replace( '/[\x00-\x20]/', '', $url ) );
	}

	/**
	 * Cleans some HTML.
	 *
	 * @param string $html The HTML.
	 */
	public static function clean( string $html ): string {
		if ( false === stripos( $html, 'href' ) ) {
			return $html;
		}

		return Tags::some(
			$html,
			' href',
			static function ( WP_HTML_Tag_Processor $tags ): void {
				$url = 'A' === $tags->get_tag() ? $tags->get_attribute( 'href' ) : null;
				if ( is_string( $url ) && ! self::is_safe( $url ) ) {
					$tags->remove_attribute( 'href' );
				}
			}
		);
	}
}
