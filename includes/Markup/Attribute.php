<?php
/**
 * Users' text in HTML attributes.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Markup;

use WP_HTML_Tag_Processor;

/**
 * Sets an attribute so that its text comes out as it went in, on every supported release.
 */
final class Attribute {

	/**
	 * Sets an attribute of the current tag.
	 *
	 * WordPress 6.8 leaves what looks like an entity alone, so that a typed `&amp;` would show as `&`.
	 * Later releases escape it. Reading the value back tells which of the two this is.
	 *
	 * @param WP_HTML_Tag_Processor $tags At the tag.
	 * @param string                $name The attribute.
	 * @param string                $text Plain text.
	 */
	public static function set_text( WP_HTML_Tag_Processor $tags, string $name, string $text ): void {
		$tags->set_attribute( $name, $text );
		if ( str_contains( $text, '&' ) && $tags->get_attribute( $name ) !== $text ) {
			$tags->set_attribute( $name, str_replace( '&', '&amp;', $text ) );
		}
	}

	/**
	 * Sets an attribute of the current tag to JSON, for a script to read.
	 *
	 * @param WP_HTML_Tag_Processor $tags At the tag.
	 * @param string                $name The attribute.
	 * @param array<string, mixed>  $data The data.
	 */
	public static function set_json( WP_HTML_Tag_Processor $tags, string $name, array $data ): void {
		$tags->set_attribute( $name, (string) wp_json_encode( $data, JSON_HEX_AMP | JSON_HEX_TAG | JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES ) );
	}
}
