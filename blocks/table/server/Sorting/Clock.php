<?php
/**
 * Times of day.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Sorting;

/**
 * Finds the time of day in a text. Of a range, that is its start.
 */
final class Clock {

	private const WORDS = array(
		'/\b(?:12 )?(?:noon|midday)\b/'                   => '12pm',
		'/\b(?:12 )?midnight\b/'                          => '12am',
		'/(?:午前|上午|早上|凌晨|오전) ?(\d\d?)(?:[:時时点點시] ?(\d\d?)?[分분]?)/u' => '$1:00$2am',
		'/(?:午後|下午|晚上|오후) ?(\d\d?)(?:[:時时点點시] ?(\d\d?)?[分분]?)/u' => '$1:00$2pm',
		'/(\d)[時时点點시] ?(\d\d?)?[分분]?(?![間间간])/u'          => '$1:00$2',
		'/:0+(\d\d)(?!\d)/'                               => ':$1',
		'/(?<=\d) ?(?:a\.? ?m\b\.?(?! \d+\.)|π\.μ\.|ص)/u' => 'am',
		'/(?<=\d) ?(?:p\.? ?m\b\.?|μ\.μ\.|م(?!\p{L}))/u'  => 'pm',
		'/(?<=\d:\d\d)([ap])\b/'                          => '$1m',
	);

	private const TIME = '/(?<![\d:.\/])(\d\d?)(?:[:.h](\d\d)(?::(\d\d(?:\.\d+)?))?(?!\d))?(am|pm| ?uhr| ?uur|h\b)?(?: ?(?:-+|to|bis) ?(\d\d?)(?:[:.]\d\d)?(am|pm| ?uhr))?/';

	/**
	 * Takes the time out of a text.
	 *
	 * @param string $text Plain, and in lower case.
	 * @return array{float|null, string, string} The seconds since midnight, and the text before and after.
	 */
	public static function split( string $text ): array {
		if ( ! preg_match( '/\d ?(?:[:h時时点點시صمπμ]|[ap]\.? ?m|u[hu]r)|noon|mid/u', $text ) ) {
			return array( null, $text, '' );
		}
		$marked = (string) preg_replace( array_keys( self::WORDS ), self::WORDS, $text );
		$from   = 0;
		while ( preg_match( self::TIME, $marked, $found, PREG_OFFSET_CAPTURE, $from ) ) {
			$from = $found[1][1] + strlen( $found[1][0] );

			list( $all, $hours, $minutes, $seconds, $half, $end, $end_half ) = array_pad( array_column( $found, 0 ), 7, '' );
			// The 12 of "2024-01-12 - 3pm" is a day.
			$is_range = '' !== $end_half && ! preg_match( '/(?:\d-|\p{L}{3} )$/u', substr( $marked, 0, $found[0][1] ) );
			if ( ( '' === $half && ! $is_range && ! preg_match( '/^\d+[:h]/', $all ) ) || (int) $hours > 24 || (int) $minutes > 59 ) {
				continue;
			}
			$hour = (int) $hours;
			if ( 'am' === $half || 'pm' === $half ) {
				$hour = $hour % 12 + ( 'pm' === $half ? 12 : 0 );
			} elseif ( 'am' === $end_half || 'pm' === $end_half ) {
				// "1-2pm" starts after noon, and "11-1pm" before.
				$hour = $hour % 12 + ( ( 'pm' === $end_half ) === ( $hour % 12 <= (int) $end % 12 ) ? 12 : 0 );
			}
			return array( $hour * 3600.0 + (int) $minutes * 60 + (float) $seconds, substr( $marked, 0, $found[0][1] ), substr( $marked, $found[0][1] + strlen( $all ) ) );
		}
		return array( null, $text, '' );
	}
}
