<?php
/**
 * HTML reduced to what it says.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Disclosure;

use Generator;

/**
 * Filters rewrite tags, spaces, quotes and dashes in every post. What they keep is letters and addresses.
 */
final class Text {

	private const TAG = '#<[a-z/!?][^<>]*+>#i';

	/**
	 * Where a filter may put something of its own without breaking a sentence.
	 */
	private const BREAK = '#</?(?:p|div|h[1-6]|li|t[dh]|caption|figcaption|d[dt]|summary|cite|br|img|button)(?![\w-])[^<>]*+>|\n#i';

	/**
	 * Attributes that only present something, and that filters change or drop.
	 */
	private const PRESENTING = 'class|style|width|height|sizes|srcset|loading|decoding|fetchpriority|rel|target|type|role|scope|headers|colspan|rowspan|dir|lang|alt|title|allow\w*|frameborder|referrerpolicy|scrolling|aria-[\w-]++|data-(?:align|id|type)';

	private const LINKING = 'href|src|poster|data|action';

	/**
	 * Takes the tags out.
	 *
	 * @param string $html The HTML.
	 */
	public static function untagged( string $html ): string {
		return preg_replace( self::TAG, '', $html ) ?? $html;
	}

	/**
	 * Gives the letters, digits and pictographs of some text, undoing what core does to them.
	 *
	 * @param string $text Text, with entities.
	 */
	public static function letters( string $text ): string {
		// phpcs:ignore WordPress.WP.CapitalPDangit -- The spelling that core corrects.
		$text = str_replace( array( '×', '™', 'Wordpress' ), array( 'x', 'tm', 'WordPress' ), self::decoded( $text ) );
		return preg_replace( '/[^\pL\pN\p{So}]++/u', '', $text ) ?? (string) preg_replace( '/[^a-z\d\x80-\xff]++/i', '', $text );
	}

	/**
	 * Resolves entities.
	 *
	 * @param string $text The text.
	 */
	public static function decoded( string $text ): string {
		return html_entity_decode( $text, ENT_QUOTES | ENT_HTML5 | ENT_SUBSTITUTE, 'UTF-8' );
	}

	/**
	 * Lists the lines, cells and paragraphs that are not blank, without tags.
	 *
	 * @param string $html The HTML.
	 * @return Generator<string>
	 */
	public static function passages( string $html ): Generator {
		// A line break inside a tag is none in the text.
		$text = self::untagged( preg_replace( self::BREAK, "\n", preg_replace( '/\n(?=[^<>]{0,2000}+>)/', ' ', $html ) ?? $html ) ?? $html );
		return self::matches( '/(\S[^\n]*+)/', $text );
	}

	/**
	 * Lists what is linked or loaded.
	 *
	 * @param string $html The HTML.
	 * @return Generator<string>
	 */
	public static function addresses( string $html ): Generator {
		foreach ( array( self::attribute( self::LINKING ), '/\burl\((?:&quot;|["\'])?+([^()"\'<>]{1,2000}?)(?:&quot;|["\'])?\)(?=[^<>]{0,2000}+>)/' ) as $pattern ) {
			foreach ( self::matches( $pattern, $html ) as $address ) {
				yield self::decoded( $address );
			}
		}
	}

	/**
	 * Lists the values of all other attributes that can hold content.
	 *
	 * @param string $html The HTML.
	 * @return Generator<string>
	 */
	public static function values( string $html ): Generator {
		return self::matches( self::attribute( '(?!(?:' . self::PRESENTING . '|' . self::LINKING . ')\s*+=)[\w:.@-]++' ), $html );
	}

	/**
	 * Gives a pattern for an attribute's value.
	 *
	 * @param string $names A pattern for its name.
	 */
	private static function attribute( string $names ): string {
		return '/\s(?:' . $names . ')\s*+=\s*+(?|"([^"<>]++)"|\'([^\'<>]++)\'|([^\s"\'<>]++))(?=[^<>]{0,2000}+>)/i';
	}

	/**
	 * Lists what a pattern's first group matches, without holding it all.
	 *
	 * @param string $pattern The pattern.
	 * @param string $text    The text.
	 * @return Generator<string>
	 */
	private static function matches( string $pattern, string $text ): Generator {
		$at = 0;
		while ( preg_match( $pattern, $text, $found, PREG_OFFSET_CAPTURE, $at ) ) {
			$at = $found[0][1] + strlen( $found[0][0] );
			yield $found[1][0];
		}
	}

	/**
	 * Gives a pattern for one tag of any registered shortcode.
	 */
	public static function shortcodes(): string {
		$names = array_map( static fn ( int|string $name ): string => preg_quote( (string) $name, '#' ), array_keys( $GLOBALS['shortcode_tags'] ) );
		return '#\[/?(?:' . implode( '|', array( ...$names, '(?!)' ) ) . ')(?![\w-])(?<attributes>[^\[\]]*+)\]#';
	}

	/**
	 * Tells whether a value is a web or mail address.
	 *
	 * @param string $value The value.
	 */
	public static function is_address( string $value ): bool {
		return preg_match( '#^((https?:)?//\S++|/\S++)$#i', $value ) || is_email( $value );
	}
}
