<?php
/**
 * Quarters, half-years, seasons and weeks.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Sorting;

/**
 * Reads a part of a year as the day on which it starts.
 */
final class Periods {

	private const ROMAN = array(
		'i'   => 1,
		'ii'  => 2,
		'iii' => 3,
		'iv'  => 4,
	);

	private const SEASONS = array(
		3  => 'spring|frühling|frühjahr|printemps|primavera',
		6  => 'summer|sommer|été|verano|estate',
		9  => 'autumn|fall|herbst|automne|otoño|autunno',
		12 => 'winter|hiver|invierno|inverno',
	);

	/**
	 * Reads a period with its year. Without one, `Q1` and `H2` are codes, which sort rightly as text.
	 *
	 * @param string $text Plain, and in lower case.
	 * @return array{int, int, int}|null Year, month and day.
	 */
	public static function read( string $text ): ?array {
		if ( preg_match( '/^([1-4])([qth]) ?\'?(\d\d|\d{4})$/', $text, $found ) ) {
			$text = "$found[2]$found[1] $found[3]";
		}
		if ( ! preg_match( '/(?:[fc]y ?)?(?<!\d)((?:19|20)\d\d)(?:[\/-]\d\d\b)?(?!\d)年?/u', $text, $year ) && ! preg_match( '/(?:[fc]y ?|\'|(?<=^[qh]\d[ \/-]))(\d\d)\b/', $text, $year ) ) {
			return null;
		}
		$part = trim( str_replace( $year[0], '', $text ), " -/,.'" );
		$part = (string) preg_replace( '/^([qh]\d) *[-\/] ?[qh]\d.*/', '$1', $part );
		$year = Dates::full_year( (int) $year[1] );

		if ( preg_match( '/^(?|(?:[qtk]|quarter|quartal|trimestre|kw\.) ?([1-4])|第?([1-4]|i{1,3}|iv)(?:st|nd|rd|th|er|e|[.ºª°o]+|-й)? ?(?:[qt]|qtr|quarter|quartal|trim|kw|kvartal|кв|четв|çeyrek|四半期|季度|분기)[\p{L} .]*)$/u', $part, $found ) ) {
			return array( $year, 3 * ( self::ROMAN[ $found[1] ] ?? (int) $found[1] ) - 2, 1 );
		}
		if ( preg_match( '/^(?|[hs]([12])|([12])(?:st|nd|er|e|\.)? ?(?:h|hj|half|halbjahr|semestre))$/', $part, $found ) ) {
			return array( $year, 6 * (int) $found[1] - 5, 1 );
		}
		if ( preg_match( '/^(?:w|wk|week|kw|cw) ?(\d\d?)$/', $part, $found ) ) {
			return array( $year, 1, 7 * (int) $found[1] - 6 );
		}
		foreach ( self::SEASONS as $month => $names ) {
			if ( in_array( $part, explode( '|', $names ), true ) ) {
				return array( $year, $month, 1 );
			}
		}
		return null;
	}
}
