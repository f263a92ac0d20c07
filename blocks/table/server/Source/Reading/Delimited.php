<?php
/**
 * Text as rows of cells.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Source\Reading;

use Ashlar\Block\Table\Source\Failure;
use Ashlar\Limits\Budget;

/**
 * Splits as common/csv/read-csv.ts does with Papa Parse. PHP's own parser takes a broken quote for text,
 * and builds every row whole. Here a row has only its filled cells, by column, so a million commas cost nothing.
 *
 * @phpstan-type Row array<int, string>
 */
final class Delimited {

	/**
	 * The editor's limit, in blocks/table/grid/shape.ts.
	 */
	public const MAX_CELLS = 50000;

	/**
	 * A character that cannot be in the text, to switch the separator off.
	 */
	private const NEVER = "\0";

	/**
	 * The rows that have a value, by their number.
	 *
	 * @var array<int, Row>
	 */
	private array $rows = array();

	/**
	 * How many cells the rows have had, as keys.
	 *
	 * @var array<int, true>
	 */
	private array $lengths = array();

	/**
	 * How many cells each row that has a value has, by its number.
	 *
	 * @var array<int, int>
	 */
	private array $cells = array();

	/**
	 * Where the next cell starts.
	 *
	 * @var int
	 */
	private int $at = 0;

	/**
	 * Splits a text.
	 *
	 * @param string $text       The text.
	 * @param string $delimiter  What parts its cells.
	 * @param bool   $has_quotes Whether quotation marks enclose cells.
	 */
	private function __construct( private readonly string $text, private readonly string $delimiter, private readonly bool $has_quotes ) {
		$number = 0;
		$width  = 0;
		for ( $length = strlen( $text ); $this->at <= $length; ) {
			list( $row, $cells ) = $this->row();
			if ( $row ) {
				Budget::check();
				$this->rows[ $number ]  = $row;
				$this->cells[ $number ] = $cells;
				$width                  = max( $width, count( $row ) );
				self::check_size( count( $this->rows ) - Title::LINES, $width );
			}
			// An empty line is no row, unless the file has a single column.
			if ( $row || $cells > 1 || self::NEVER === $delimiter ) {
				$this->lengths[ $cells ] = true;
				++$number;
			}
		}
	}

	/**
	 * Reads the rows from the first that has a value to the last, with each value as HTML.
	 *
	 * @param string $text      The clean text.
	 * @param string $separator The separator, or `none`.
	 * @return array{list<Row>, list<int>} The rows, and how many cells each has with the empty ones.
	 * @throws Failure If a quotation mark is left open, or there are too many cells.
	 */
	public static function read( string $text, string $separator ): array {
		$text      = substr( $text, strlen( Text::hint( $text )[0] ) );
		$delimiter = 'none' === $separator ? self::NEVER : $separator;
		try {
			$parsed = new self( self::tighten_quotes( $text, $delimiter ), $delimiter, true );
		} catch ( Failure $failure ) {
			// Some programs never quote, and their `"Big" Joe` is just text. Even rows show that.
			$parsed = 'open-quote' === $failure->cause ? new self( $text, $delimiter, false ) : null;
			if ( ! $parsed || 1 !== count( $parsed->lengths ) || preg_grep( '/^"[^"]*+$/D', array_merge( ...$parsed->rows ) ) ) {
				throw $failure;
			}
		}

		// Let go of one by one: a long table of one column takes much room as arrays.
		$rows = array();
		foreach ( array_keys( $parsed->rows ) as $number ) {
			$row = array_diff( array_map( self::html( ... ), $parsed->rows[ $number ] ), array( '' ) );
			unset( $parsed->rows[ $number ] );
			if ( $row ) {
				$rows[ $number ] = $row;
			}
		}
		if ( ! $rows ) {
			return array( array(), array() );
		}
		$height = array_key_last( $rows ) - array_key_first( $rows ) + 1;
		self::check_size( intdiv( $height, 2 ), 1 );
		$spread = static fn ( array $values, mixed $none ): array => array_values( array_replace( array_fill( array_key_first( $rows ), $height, $none ), array_intersect_key( $values, $rows ) ) );
		return array( $spread( $rows, array() ), $spread( $parsed->cells, 0 ) );
	}

	/**
	 * Holds a table to the limit.
	 *
	 * @param int $rows    Its rows.
	 * @param int $columns Its columns.
	 * @throws Failure Past it.
	 */
	public static function check_size( int $rows, int $columns ): void {
		if ( $rows * $columns > self::MAX_CELLS ) {
			throw new Failure( 'too-many-cells' );
		}
	}

	/**
	 * Turns a value into rich text. Exports write ="007" to keep Excel from dropping the zeros.
	 *
	 * @param string $value The value.
	 */
	private static function html( string $value ): string {
		return str_replace( array( '&', '<', "\n" ), array( '&amp;', '&lt;', '<br>' ), (string) preg_replace( '/^="([^"]*+)"$/D', '$1', $value ) );
	}

	/**
	 * Removes spaces around quoted cells, as in `a, "b, c"`.
	 *
	 * @param string $text      The text.
	 * @param string $delimiter What parts its cells.
	 * @throws Failure If the pattern gives up.
	 */
	private static function tighten_quotes( string $text, string $delimiter ): string {
		$edge = sprintf( '[\x%02x\n]|\xe2\x80[\xa8\xa9]', ord( $delimiter ) );
		return preg_replace( "/(^|$edge) *+(\"[^\"]*+(?:\"\"[^\"]*+)*+\") *+(?=$edge|$)/D", '$1$2', $text ) ?? throw new Failure( 'server' );
	}

	/**
	 * Reads the next row.
	 *
	 * @return array{Row, int} Its values, and how many cells it has.
	 * @throws Failure If a quotation mark in it is left open.
	 */
	private function row(): array {
		$start = $this->at;
		$row   = array();
		$cells = 0;
		do {
			$value = $this->has_quotes && '"' === ( $this->text[ $this->at ] ?? '' ) ? $this->quoted() : $this->plain();
			$value = Text::trim( $value ?? throw new Failure( 'open-quote', (string) ( 1 + substr_count( $this->text, "\n", 0, $start ) ) ) );
			if ( '' !== $value ) {
				$row[ $cells ] = $value;
				self::check_size( 1, count( $row ) );
			}
			++$cells;
		} while ( ( $this->text[ $this->at++ ] ?? '' ) === $this->delimiter );
		return array( $row, $cells );
	}

	/**
	 * Reads up to the end of the cell.
	 */
	private function plain(): string {
		$value     = substr( $this->text, $this->at, strcspn( $this->text, "$this->delimiter\n", $this->at ) );
		$this->at += strlen( $value );
		return $value;
	}

	/**
	 * Reads a cell in quotation marks.
	 *
	 * @return string|null Null if they do not close at its end.
	 */
	private function quoted(): ?string {
		$start = $this->at + 1;
		$end   = strpos( $this->text, '"', $start );
		while ( false !== $end && '"' === ( $this->text[ $end + 1 ] ?? '' ) ) {
			$end = strpos( $this->text, '"', $end + 2 );
		}
		if ( false === $end ) {
			return null;
		}
		$this->at = $end + 1;
		$rest     = $this->plain();
		return '' === $rest || ( '' === Text::trim( $rest ) && $this->at < strlen( $this->text ) ) ? str_replace( '""', '"', substr( $this->text, $start, $end - $start ) ) : null;
	}
}
