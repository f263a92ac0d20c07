<?php
/**
 * Changes to many tags.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Markup;

use WP_HTML_Tag_Processor;

/**
 * At every tag, core's processor goes through the up to 1,000 changes that it has not yet written.
 * Given a long document in slices, it has only a few, and is several times as fast.
 */
final class Tags {

	private const SLICE = 1024;

	/**
	 * How many different tags are remembered with what they were changed to.
	 */
	private const REMEMBERED = 100;

	/**
	 * Visits every opening tag.
	 *
	 * @param string                                $html  The HTML.
	 * @param callable(WP_HTML_Tag_Processor): void $visit Reads or changes the tag, and stays at it.
	 * @return string The changed HTML.
	 */
	public static function each( string $html, callable $visit ): string {
		$changed = '';
		for ( $at = 0, $end = strlen( $html ); $at < $end; $at += strlen( $slice ) ) {
			$slice = self::slice( $html, $at );
			$tags  = new WP_HTML_Tag_Processor( $slice );
			while ( $tags->next_tag() ) {
				$visit( $tags );
			}
			$changed .= $tags->get_updated_html();
		}
		return $changed;
	}

	/**
	 * Changes some of the opening tags, without reading the others if the HTML is plain.
	 *
	 * @param string                                $html   The HTML.
	 * @param string                                $clue   What each tag of interest holds when its names are in lower case.
	 * @param callable(WP_HTML_Tag_Processor): void $change Changes a tag, going by that tag alone. It may be given any.
	 * @return string The changed HTML.
	 */
	public static function some( string $html, string $clue, callable $change ): string {
		$last    = array();
		$replace = static function ( array $found ) use ( $change, &$last ): string {
			$last                       = count( $last ) < self::REMEMBERED ? $last : array();
			return $last[ $found[0] ] ??= self::each( $found[0], $change );
		};
		$changed = Plain::is( $html ) ? preg_replace_callback( '#<(?=[^<]*?' . preg_quote( $clue, '#' ) . ')' . Plain::OPENER . '#', $replace, $html ) : null;
		return $changed ?? self::each( $html, $change );
	}

	/**
	 * Gives the next slice. It never ends inside a tag, comment or script, whose rest would be taken for markup.
	 *
	 * @param string $html The HTML.
	 * @param int    $from Where the slice starts.
	 */
	private static function slice( string $html, int $from ): string {
		for ( $size = self::SLICE, $end = strlen( $html ); $from + $size < $end; $size = 2 * strlen( $slice ) ) {
			$slice = substr( $html, $from, $size + strcspn( $html, '>', $from + $size ) + 1 );
			$tags  = new WP_HTML_Tag_Processor( $slice );
			while ( $tags->next_token() ) {
				continue;
			}
			if ( ! $tags->paused_at_incomplete_token() ) {
				return $slice;
			}
		}
		return substr( $html, $from );
	}
}
