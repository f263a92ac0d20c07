<?php
/**
 * The title above a table.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Source\Reading;

/**
 * Mirrors `splitTitle` in blocks/table/import/trim.ts, and what it needs of header.ts, for cells that are not merged.
 *
 * @phpstan-import-type Row from Delimited
 */
final class Title {

	/**
	 * The most lines that can stand above the header as its title.
	 */
	public const LINES = 3;

	/**
	 * Headings without a letter: a season, a month, a day, a time, and a range.
	 */
	private const HEADINGS = array(
		'~^(19|20)[0-9]{2} ?[-–/] ?((19|20)?[0-9])?[0-9]\**$~uD',
		'~^(19|20)[0-9]{2} ?(\*+|[\[(][0-9][\])]|[¹²³])$~uD',
		'~^[0-9]{1,2}[-./](19|20)[0-9]{2}$~D',
		'~^[0-9]{1,4}([-./]) ?[0-9]{1,2}\1 ?[0-9]{0,4}\.?$~D',
		'~^[0-9]{1,2}:[0-9]{2}~',
		'~^[\'’]?[0-9]+ ?([-–/] ?[0-9]+ ?%?|\+)$~uD',
	);

	/**
	 * Counts the rows of a title, for a file that is said to have one.
	 *
	 * @param array $rows    The rows, from the first that has a value.
	 * @param int[] $lengths How many cells each has, with the empty ones.
	 * @phpstan-param list<Row> $rows
	 */
	public static function length( array $rows, array $lengths ): int {
		$start = (int) array_key_first( array_filter( $rows, static fn ( array $row ): bool => count( $row ) > 1 ) );
		$above = array_slice( $rows, 0, $start );
		if ( ! $above || count( array_filter( $above ) ) > self::LINES ) {
			return 1;
		}
		foreach ( array_filter( $above ) as $index => $row ) {
			$is_set_apart = in_array( array(), array_slice( $above, $index, self::LINES + 1 ), true );
			if ( ! $is_set_apart && ! self::is_title_line( (int) array_key_first( $row ), $rows[ $start ], $rows[ $start + 1 ] ?? array(), $lengths[ $start ] ) ) {
				return max( 1, $index );
			}
		}
		return $start;
	}

	/**
	 * Tells a title from the only header that a column has.
	 *
	 * @param int      $column The column of the line's text.
	 * @param string[] $first  The table's first row.
	 * @param string[] $second Its second.
	 * @param int      $length How many cells the first has, with the empty ones.
	 */
	private static function is_title_line( int $column, array $first, array $second, int $length ): bool {
		if ( $column <= array_key_first( $first ) ) {
			return true;
		}
		$over_numbers = array_filter( $first, static fn ( int $at ): bool => self::is_number( $second[ $at ] ?? '' ), ARRAY_FILTER_USE_KEY );
		$data         = array_filter( $over_numbers, static fn ( string $text, int $at ): bool => self::is_number( $text ) && ! self::is_heading( $text, $second[ $at ] ), ARRAY_FILTER_USE_BOTH );
		$has_corner   = isset( $second[0] ) && ! self::is_number( $second[0] ) && ! isset( $first[0] ) && count( $first ) === $length - 1;

		return ( isset( $first[ $column ] ) || ! isset( $second[ $column ] ) ) && ( $has_corner || ! $data ) && ( count( $first ) > 2 || count( $over_numbers ) > count( $data ) );
	}

	/**
	 * Tells whether a cell has a digit and no letter.
	 *
	 * @param string $html The cell.
	 */
	private static function is_number( string $html ): bool {
		return preg_match( '/[0-9]/', $html ) && ! preg_match( '/\p{L}/u', str_replace( '<br>', '', $html ) );
	}

	/**
	 * Tells whether a number heads its column.
	 *
	 * @param string $text  The number.
	 * @param string $under The cell below it.
	 */
	private static function is_heading( string $text, string $under ): bool {
		$is_season = static fn ( string $cell ): bool => preg_match( '~^[\'’]?([0-9]{2})[-–/]([0-9]{2})$~uD', $cell, $years ) && (int) $years[1] + 1 === (int) $years[2];
		return preg_match( '/^(19|20)[0-9]{2}$/D', $text )
			|| ( $is_season( $text ) && ! $is_season( $under ) )
			|| array_filter( self::HEADINGS, static fn ( string $pattern ): bool => preg_match( $pattern, $text ) && ! preg_match( $pattern, $under ) );
	}
}
