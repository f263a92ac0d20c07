<?php
/**
 * Columns of durations.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Sorting;

/**
 * Reads what a stopwatch shows: `59:30`, `1:02:03`, `1:15.25`. Beside those, `58.12` and `45 min` count too.
 */
final class Durations {

	private const WATCH = '/^([-+]?) ?(?:(\d+) ?d(?:ays?)?,? )?(\d+):([0-5]\d)(?::([0-5]\d))?([.,]\d+)?(?![\d:])( ?(?:h|std))?/i';

	/**
	 * Tells whether a column holds durations, and not times of day.
	 *
	 * @param string[] $texts Its plain texts.
	 */
	public static function are_in( array $texts ): bool {
		$watches = (array) preg_grep( self::WATCH, $texts );
		$amounts = (array) preg_grep( '/^[-+]?\d+([.,]\d+)? ?(s|sec|min|h)?$/', $texts );
		if ( ! $watches || ( count( $watches ) + count( $amounts ) ) * 2 <= count( $texts ) || count( $amounts ) > 5 * count( $watches ) || preg_grep( '/\d ?([ap]\.? ?m\b|uhr)/i', $texts ) ) {
			return false;
		}
		// No clock shows these. And a day's times that have seconds are not all in the small hours.
		$long = (array) preg_grep( '/^\d+:\d\d:/', $watches );
		return preg_grep( '/^[-+]|^(2[5-9]|[3-9]\d|\d{3,}):|:\d\d[.,]\d|^\d+ ?d/', $watches )
			|| preg_grep( '/[.,]|s|min/', $amounts )
			|| ( count( $long ) < count( $watches ) && preg_grep( '/^[0-5]:/', $long ) )
			|| ( $long && ! preg_grep( '/^0?[0-5]:/', $long, PREG_GREP_INVERT ) && ! preg_grep( '/^0\d:/', $long ) );
	}

	/**
	 * Reads a column. Two parts are minutes and seconds, unless an `h` follows.
	 *
	 * @param array<int, string> $texts    Its plain texts.
	 * @param Language           $language The page's language.
	 * @return array<int, array{float, string}> The seconds of each cell that has a duration.
	 */
	public static function read( array $texts, Language $language ): array {
		$seconds = array();
		foreach ( $texts as $row => $text ) {
			if ( preg_match( self::WATCH, $text, $part, PREG_UNMATCHED_AS_NULL ) ) {
				$size  = isset( $part[5] ) || isset( $part[7] ) || isset( $part[2] ) ? 60 : 1;
				$value = (float) $part[2] * DAY_IN_SECONDS + ( (float) $part[3] * 60 + (float) $part[4] ) * $size + (float) $part[5] + (float) strtr( $part[6] ?? '', ',', '.' );

				$seconds[ $row ] = array( '-' === $part[1] ? -$value : $value, '' );
			}
		}
		// With its unit spelt out, neither a bare number nor an "m" can be taken for anything else.
		$others = (array) preg_replace( array( '/^([-+]?[\d.,]+)$/', '/(?<=\d) ?m(?![a-z])/' ), array( '$1 s', ' min' ), array_diff_key( $texts, $seconds ) );
		return $seconds + array_map( static fn ( array $value ): array => array( $value[0], '' ), Numbers::read( $others, $language ) );
	}
}
