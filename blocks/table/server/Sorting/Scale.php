<?php
/**
 * A column as amounts or days.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Sorting;

/**
 * What a from–to filter compares a visitor's bounds with.
 */
final class Scale {

	/**
	 * Describes a column.
	 *
	 * @param string             $kind   The type of input for a bound: `number` or `date`.
	 * @param array<int, string> $values By row. A date is `20260314`.
	 * @param string             $unit   What the numbers count, where the cells have several units.
	 */
	public function __construct(
		public readonly string $kind,
		public readonly array $values,
		public readonly string $unit = '',
	) {}

	/**
	 * Takes the day of each date that has a year, if most have one.
	 *
	 * @param array<int, array{float, string}> $dates What `Dates::read()` gives.
	 */
	public static function of_days( array $dates ): ?self {
		$days = array();
		foreach ( $dates as $row => list( $moment ) ) {
			$day = (int) ( $moment / Dates::DAY ) - 1;
			if ( $day >= Dates::YEAR ) {
				$days[ $row ] = sprintf( '%d%02d%02d', intdiv( $day, Dates::YEAR ), intdiv( $day % Dates::YEAR, 31 ) + 1, $day % Dates::YEAR % 31 + 1 );
			}
		}
		return count( $days ) * 2 > count( $dates ) ? new self( 'date', $days ) : null;
	}
}
