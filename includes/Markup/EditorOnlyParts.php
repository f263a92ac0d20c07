<?php
/**
 * Parts of a block that are saved for the author alone.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Markup;

use WP_HTML_Tag_Processor;

/**
 * Keeps half-made links, and text that has been switched off, off the page.
 *
 * Text and addresses are stored in the HTML alone, so these must be saved or the author would lose
 * them. They are saved with `hidden` and `data-editor-only`: the first hides them without the
 * plugin, and the second has them removed here.
 */
final class EditorOnlyParts {

	public const ATTRIBUTE = 'data-editor-only';

	/**
	 * Removes the marked elements from some HTML.
	 *
	 * @param string $html The HTML.
	 */
	public static function remove( string $html ): string {
		if ( ! str_contains( $html, self::ATTRIBUTE ) ) {
			return $html;
		}

		// The HTML API cannot remove an element, or say where one is. So it finds each and gives it a
		// mark that the content does not hold, which it writes directly after the tag's name.
		$mark = 'data-cut-' . md5( $html );
		$html = Tags::some(
			$html,
			self::ATTRIBUTE,
			static function ( WP_HTML_Tag_Processor $tags ) use ( $mark ): void {
				if ( null !== $tags->get_attribute( self::ATTRIBUTE ) ) {
					$tags->set_attribute( $mark, true );
				}
			}
		);

		$kept = '';
		$from = 0;
		foreach ( self::spans( $html, $mark ) as $start => $end ) {
			if ( $start >= $from ) {
				$kept .= substr( $html, $from, $start - $from );
				$from  = $end;
			}
		}
		return str_replace( " $mark", '', $kept . substr( $html, $from ) );
	}

	/**
	 * Finds the marked elements that are closed. Saved markup closes every tag, and has no bare `<` in text or attributes.
	 *
	 * @param string $html The HTML.
	 * @param string $mark The mark.
	 * @return array<int, int> Where each ends, by where it starts, in order.
	 */
	private static function spans( string $html, string $mark ): array {
		$spans = array();
		// By name, for each open element from the outermost marked one on: its start if it is marked.
		$open = array();
		$at   = self::next_mark( $html, $mark, 0 );
		while ( preg_match( "#<(/?)([a-z][^\\s/<>]*+)( $mark|>)?#i", $html, $tag, PREG_OFFSET_CAPTURE, $at ) ) {
			$name      = strtolower( $tag[2][0] );
			$at        = $tag[0][1] + strlen( $tag[0][0] );
			$after     = $tag[3][0] ?? '';
			$is_marked = " $mark" === $after;
			if ( ! $tag[1][0] && ( $is_marked || ! empty( $open[ $name ] ) ) ) {
				$open[ $name ][] = $is_marked ? $tag[0][1] : null;
			} elseif ( '>' === $after && ! empty( $open[ $name ] ) ) {
				$start = array_pop( $open[ $name ] );
				if ( null !== $start ) {
					$spans[ $start ] = $at;
				}
				if ( ! $open[ $name ] ) {
					unset( $open[ $name ] );
					$at = $open ? $at : self::next_mark( $html, $mark, $at );
				}
			}
		}
		ksort( $spans );
		return $spans;
	}

	/**
	 * Skips to the next marked tag, or to the end.
	 *
	 * @param string $html The HTML.
	 * @param string $mark The mark.
	 * @param int    $from Where to start.
	 */
	private static function next_mark( string $html, string $mark, int $from ): int {
		$found = strpos( $html, " $mark", $from );
		return false === $found ? strlen( $html ) : max( $from, (int) strrpos( $html, '<', $found - strlen( $html ) ) );
	}
}
