<?php
/**
 * What a column of numbers measures.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Sorting;

/**
 * An `m` is a metre, a minute or a million, so the whole column decides what its units mean.
 */
final class Measure {

	private const WORD = '/^[ -]?(?:([\p{L}\p{M}]+(?:[23](?![\d.,]))?|["\'¢])\.?(?: (\p{L}+))?)/u';

	private const CENTS = array(
		'p'     => 0.01,
		'c'     => 0.01,
		'¢'     => 0.01,
		'ct'    => 0.01,
		'cent'  => 0.01,
		'cents' => 0.01,
	);

	/**
	 * The size of each scale that applies.
	 *
	 * @var array<string, float>
	 */
	private array $scales = array();

	/**
	 * The size of each unit of the measure. Empty if the column has none.
	 *
	 * @var array<string, float>
	 */
	private array $units = array();

	/**
	 * The size of the commonest unit, which a bare number is taken to have.
	 *
	 * @var float
	 */
	private float $usual = 1;

	/**
	 * That unit as the column writes it, if there are others.
	 *
	 * @var string
	 */
	private string $usual_name = '';

	/**
	 * Whether the column has several units. A single one may be just a word, as in `3 in stock`.
	 *
	 * @var bool
	 */
	private bool $is_mixed = false;

	/**
	 * Finds the measure that explains most cells.
	 *
	 * @param Amount[] $cells    The column.
	 * @param Language $language The page's language.
	 * @param Numerals $numerals Reads the digits of further parts, as in `1 h 30 min`.
	 */
	public function __construct( array $cells, Language $language, private readonly Numerals $numerals ) {
		$rests    = array_column( $cells, 'rest' );
		$worded   = (array) preg_grep( self::WORD, $rests );
		$is_money = in_array( true, array_column( $cells, 'is_money' ), true );
		$scales   = $language->units['scale'];
		if ( $is_money || ! $worded ) {
			$this->scales = $scales + self::CENTS;
			return;
		}

		// A few hundred different endings show the measure.
		$endings = array_slice( array_count_values( $worded ), 0, 300, true );
		$scaled  = array_sum( self::sizes( $endings, $scales ) );
		$best    = array();
		foreach ( self::candidates( $worded, $language ) as $units ) {
			$sizes = self::sizes( $endings, $units );
			if ( array_sum( $sizes ) > array_sum( $best ) ) {
				list( $best, $this->units ) = array( $sizes, $units );
			}
		}
		// Beside bare numbers, "1.2M" and "1.2m" are millions, and "5 m" is metres.
		$is_tie_scaled = ! preg_grep( '/^ (?:m|mm|t)\b/', $worded ) && ( count( $worded ) < count( $rests ) || ! preg_grep( '/^mm\b/', $worded ) );
		if ( $best && array_sum( $best ) * 2 > count( $worded ) && array_sum( $best ) >= $scaled + (int) $is_tie_scaled ) {
			$this->is_mixed = count( $best ) > 1;
			$this->usual    = (float) array_search( max( $best ), $best, true );
			$this->scales   = array_filter( $scales, static fn ( string $name ): bool => strlen( $name ) > 2, ARRAY_FILTER_USE_KEY );

			$this->usual_name = $this->is_mixed ? $this->name_of_usual( array_keys( $endings ) ) : '';
			return;
		}

		// The letters of seats and house numbers, as in 1A, 1B and 2K, are no scales.
		$letters      = (array) preg_grep( '/^ ?[a-z]\b/i', $worded );
		$is_lettered  = preg_grep( '/^ ?[kmbt]/i', $letters, PREG_GREP_INVERT ) || ( ! preg_grep( '/^b/i', $letters, PREG_GREP_INVERT ) && preg_grep( '/^b \p{Lu}/iu', $letters ) );
		$this->units  = array();
		$this->scales = $is_lettered ? array_diff_key( $scales, array_flip( array( 'k', 'm', 'b', 't' ) ) ) : $scales;
	}

	/**
	 * Applies a cell's scale and unit, and adds its smaller parts.
	 *
	 * @param float  $number The cell's number.
	 * @param Amount $cell   The cell.
	 * @return array{float, string}|null The value and what is left of the text. Null for a unit of another measure.
	 */
	public function apply( float $number, Amount $cell ): ?array {
		$rest  = $cell->rest;
		$scale = self::take( $rest, $this->scales );
		$value = $this->add_parts( $number, $scale, $rest, $this->scales );
		if ( ! $this->units ) {
			return array( $value, $rest );
		}
		$size = self::take( $rest, $this->units );
		if ( ! $size ) {
			return $this->is_mixed && preg_match( self::WORD, $rest ) ? null : array( $value * $this->usual, $rest );
		}
		$value = $this->add_parts( $value, $size, $rest, $this->units );
		return array( $value, $rest );
	}

	/**
	 * Gives the commonest unit.
	 *
	 * @return array{float, string} Its size and, if the column has others too, its name.
	 */
	public function usual_unit(): array {
		return array( $this->usual, $this->usual_name );
	}

	/**
	 * Finds how the column writes its commonest unit.
	 *
	 * @param array<int|string> $endings What follows its numbers.
	 */
	private function name_of_usual( array $endings ): string {
		foreach ( $endings as $ending ) {
			$rest = (string) $ending;
			if ( (string) self::take( $rest, $this->units ) === (string) $this->usual ) {
				return trim( substr( (string) $ending, 0, strlen( (string) $ending ) - strlen( $rest ) ), ' -' );
			}
		}
		return '';
	}

	/**
	 * Gives the measures that a column could have.
	 *
	 * @param string[] $rests    What follows its numbers.
	 * @param Language $language The page's language.
	 * @return array<string, array<string, float>> The units of each.
	 */
	private static function candidates( array $rests, Language $language ): array {
		$measures = $language->units;
		unset( $measures['scale'] );
		// A race is 5K long.
		if ( preg_grep( '/^ ?(km|mi|miles?)\b/', $rests ) ) {
			$measures['length']['k'] = 1e3;
		}
		// A foot has no 59 inches, so 3'59" is a time.
		if ( preg_grep( '/^\' ?(1[3-9]|[2-5]\d)\b/', $rests ) ) {
			unset( $measures['length'] );
		}
		return $measures;
	}

	/**
	 * Sums `1 h 30 min`, `1h30` and `5' 11"`.
	 *
	 * @param float                $number The first part's number.
	 * @param float|null           $size   The size of its unit.
	 * @param string               $rest   What follows. The parts are taken off it.
	 * @param array<string, float> $sizes  The units.
	 */
	private function add_parts( float $number, ?float $size, string &$rest, array $sizes ): float {
		$value = $number * ( $size ?? 1 );
		while ( $size && preg_match( '/^,? ?(?:and |und |et )?(' . Numerals::PATTERN . ')(.*)$/', $rest, $part ) ) {
			$left = $part[2];
			$next = self::take( $left, $sizes ) ?? ( '' === $left ? self::next_smaller( $size ) : null );
			if ( ! $next || $next >= $size ) {
				break;
			}
			$value += $next * (float) $this->numerals->value( $part[1] );

			list( $size, $rest ) = array( $next, $left );
		}
		// So that 1.1 kg equals 1100 g.
		return $size ? (float) sprintf( '%.14e', $value ) : $value;
	}

	/**
	 * Gives the unit that goes without saying after hours, minutes and feet.
	 *
	 * @param float $size The size of the unit before.
	 */
	private static function next_smaller( float $size ): ?float {
		return match ( $size ) {
			3600.0, 60.0 => $size / 60,
			0.3048 => $size / 12,
			default => null,
		};
	}

	/**
	 * Counts the cells that have each unit of a measure.
	 *
	 * @param array<int|string, int> $endings How many cells end in each way.
	 * @param array<string, float>   $units   The measure's units.
	 * @return array<int|string, int> By the unit's size.
	 */
	private static function sizes( array $endings, array $units ): array {
		$counts = array();
		foreach ( $endings as $ending => $count ) {
			$rest = (string) $ending;
			$size = (string) self::take( $rest, $units );
			if ( '' !== $size ) {
				$counts[ $size ] = ( $counts[ $size ] ?? 0 ) + $count;
			}
		}
		return $counts;
	}

	/**
	 * Takes a unit of one or two words off the start of a text.
	 *
	 * @param string               $rest  The text.
	 * @param array<string, float> $sizes The units.
	 * @return float|null Its size, if there is one.
	 */
	private static function take( string &$rest, array $sizes ): ?float {
		if ( ! preg_match( self::WORD, $rest, $found ) ) {
			return null;
		}
		$word = $found[1];
		// The digit is a unit's in "5 m2", but not in "1h2m". And Japanese has no space before a currency.
		foreach ( array( isset( $found[2] ) ? "$word $found[2]" : $word, $word, rtrim( $word, '23' ), (string) preg_replace( '/(?<=[万萬億亿兆만억]).+/u', '', $word ) ) as $name ) {
			$size = $sizes[ $name ] ?? $sizes[ Plain::lower( $name ) ] ?? null;
			if ( $size ) {
				$rest = ltrim( substr( $rest, (int) strpos( $rest, $word ) + strlen( $name ) ), '.' );
				return $size;
			}
		}
		return null;
	}
}
