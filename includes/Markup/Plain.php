<?php
/**
 * HTML in the shape that the editor saves.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Markup;

use Generator;

/**
 * Walking a large table with the HTML API takes longer than all the rest of its page. In plain HTML
 * every `<` starts a tag, so tags can be found by searching. What they say is still the HTML API's to read.
 *
 * Whoever uses this needs a second way for all other HTML. tests/e2e/table/plain.spec.js holds the two to one result.
 */
final class Plain {

	/**
	 * A pattern for what follows a tag's name: attributes in lower case, with any value in double quotes.
	 */
	public const REST_OF_TAG = '(?: ++[a-z][a-z\d-]*+(?:="[^"<]*+")?+)*+ *+/?>';

	/**
	 * A pattern for an opening tag, after its `<`.
	 */
	public const OPENER = '[a-z][a-z\d]*+' . self::REST_OF_TAG;

	/**
	 * The elements whose content is not, or not always, markup.
	 */
	private const RAW = 'iframe|noembed|noframes|noscript|plaintext|script|style|textarea|title|xmp';

	private const SLICE = 8 * KB_IN_BYTES;

	/**
	 * Tells whether some HTML has only text and such tags: no comment, script, stray `<` or other way of writing a tag.
	 *
	 * @param string $html The HTML.
	 */
	public static function is( string $html ): bool {
		// A search that PCRE gives up on proves nothing.
		return 0 === preg_match( '#<(?!/[a-z][a-z\d]*+>|(?!' . self::RAW . ')' . self::OPENER . ')#', $html );
	}

	/**
	 * Cuts plain HTML between tags, so that a list of what is found in one slice stays small.
	 *
	 * @param string $html Plain HTML.
	 * @param int    $from Where to start.
	 * @return Generator<int, string> The slices, by where each ends.
	 */
	public static function slices( string $html, int $from = 0 ): Generator {
		for ( $end = strlen( $html ); $from < $end; $from = $to ) {
			$to = min( $end, $from + self::SLICE );
			$to = $to + strcspn( $html, '<', $to );
			yield $to => substr( $html, $from, $to - $from );
		}
	}
}
