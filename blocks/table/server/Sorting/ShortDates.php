<?php
/**
 * Dates that can be read in two ways.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Sorting;

/**
 * Finds in a whole column what no single date in it shows.
 */
final class ShortDates {

	/**
	 * Tells by their weekdays whether dates such as `Mon 01/04/2024` have the day first.
	 *
	 * @param array<int, array{string, int|null, float|null}> $cells Each cell's date, weekday and time.
	 * @return bool|null Null if the weekdays fit both orders equally.
	 */
	public static function is_day_first( array $cells ): ?bool {
		$lead = 0;
		foreach ( $cells as list( $date, $weekday ) ) {
			if ( null !== $weekday && preg_match( '/^(\d\d?)[-\/.] ?(\d\d?)[-\/.] ?(\d{4}|\d\d)\b/', $date, $part ) ) {
				$fits  = static fn ( string $month, string $day ): int => (int) ( (int) gmdate( 'w', (int) gmmktime( 0, 0, 0, (int) $month, (int) $day, Dates::full_year( (int) $part[3] ) ) ) === $weekday );
				$lead += $fits( $part[2], $part[1] ) - $fits( $part[1], $part[2] );
			}
		}
		return $lead ? $lead > 0 : null;
	}

	/**
	 * Tells whether dates such as `Dec 23`, `Jan 24` and `Feb 24` are months that follow at even steps.
	 *
	 * @param string[] $dates    The column's dates, in lower case.
	 * @param Language $language The language of their words.
	 */
	public static function are_months_in_a_row( array $dates, Language $language ): bool {
		$months = array();
		foreach ( (array) preg_grep( '/\d/', $dates ) as $date ) {
			if ( ! preg_match( '/^(?|(\d\d?)\/|(\p{L}+)\.? )(\d\d)$/u', $date, $part ) ) {
				return false;
			}
			$months[ 12 * (int) $part[2] + ( $language->month_starts[ $part[1] ] ?? (int) $part[1] ) ] = true;
		}
		$months = array_keys( $months );
		sort( $months );
		$steps = array();
		for ( $index = count( $months ) - 1; $index > 0; $index-- ) {
			$steps[ $months[ $index ] - $months[ $index - 1 ] ] = true;
		}
		return count( $months ) > 2 && 1 === count( $steps ) && in_array( key( $steps ), array( 1, 3, 6 ), true );
	}
}
