<?php
/**
 * How a language writes values.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Sorting;

/**
 * Reads words.json, which tools/sort-words.mjs makes. English words count in every language.
 *
 * @phpstan-type Words array{comma: bool, dayFirst: bool, months?: list<string>, weekdays?: list<string>, units?: array<string, array<string, float>>}
 */
final class Language {

	/**
	 * The file's content, by language tag.
	 *
	 * @var array<string, Words>|null
	 */
	private static ?array $all = null;

	/**
	 * The languages that have been asked for.
	 *
	 * @var array<string, self>
	 */
	private static array $made = array();

	/**
	 * Each month's number, by its names. `Mrz` is how a German Excel writes March.
	 *
	 * @var array<string, int>
	 */
	public array $months = array( 'mrz' => 3 );

	/**
	 * The same by every start of a name, from three letters on.
	 *
	 * @var array<string, int>
	 */
	public array $month_starts = array();

	/**
	 * Each weekday's number from Sunday on, by its names.
	 *
	 * @var array<string, int>
	 */
	public array $weekdays = array(
		'tues'  => 2,
		'weds'  => 3,
		'thur'  => 4,
		'thurs' => 4,
		'su'    => 0,
		'mo'    => 1,
		'tu'    => 2,
		'we'    => 3,
		'th'    => 4,
		'fr'    => 5,
		'sa'    => 6,
	);

	/**
	 * A pattern for any of those names.
	 *
	 * @var string
	 */
	public readonly string $any_weekday;

	/**
	 * The size of each unit by its names, for each thing that is measured.
	 *
	 * @var array<string, array<string, float>>
	 */
	public readonly array $units;

	/**
	 * Collects a language's words.
	 *
	 * @param string $code         The language, without a region.
	 * @param bool   $uses_comma   Whether its decimal mark is a comma.
	 * @param bool   $is_day_first Whether its dates have the day before the month.
	 */
	private function __construct( public readonly string $code, public readonly bool $uses_comma, public readonly bool $is_day_first ) {
		$sources = array( self::all()[ $code ] ?? array(), self::all()['en'] );
		foreach ( $sources as $words ) {
			foreach ( $words['months'] ?? array() as $index => $names ) {
				$this->months += array_fill_keys( array_filter( explode( '|', $names ) ), $index + 1 );
			}
			foreach ( $words['weekdays'] ?? array() as $index => $names ) {
				$this->weekdays += array_fill_keys( array_filter( explode( '|', $names ) ), $index );
			}
		}
		$this->month_starts = $this->months;
		foreach ( $this->months as $name => $month ) {
			for ( $length = mb_strlen( $name ) - 1; $length >= 3; $length-- ) {
				$this->month_starts[ mb_substr( $name, 0, $length ) ] ??= $month;
			}
		}
		$names = array_map( static fn ( string $name ): string => preg_quote( $name, '/' ), array_keys( $this->weekdays ) );
		rsort( $names );
		$this->any_weekday = implode( '|', $names );
		$this->units       = Units::with( array_column( $sources, 'units' ) );
	}

	/**
	 * Gives the language that the page declares.
	 */
	public static function of_page(): self {
		preg_match( '/\blang=["\']?([\w-]+)/', get_language_attributes(), $found );
		return self::of( $found[1] ?? 'en' );
	}

	/**
	 * Gives a language. An unknown one is read as English.
	 *
	 * @param string $tag Such as `de` or `en-GB`.
	 */
	public static function of( string $tag ): self {
		$parts = explode( '-', strtr( $tag, '_', '-' ) );
		$words = self::all()[ implode( '-', array_slice( $parts, 0, 2 ) ) ] ?? self::all()[ $parts[0] ] ?? self::all()['en'];

		self::$made[ $tag ] ??= new self( $parts[0], $words['comma'], $words['dayFirst'] );
		return self::$made[ $tag ];
	}

	/**
	 * Gives the language that has most of a column's words as months and weekdays: a table need not
	 * be in its site's language. This one has to be beaten, and by more than a single word.
	 *
	 * @param string[] $texts Some of the column's cells.
	 */
	public function for_dates( array $texts ): self {
		preg_match_all( '/[\p{L}\p{M}]{3,}(?:-feira)?/u', Plain::lower( implode( ' ', $texts ) ), $found );
		$words = array_flip( $found[0] );
		$most  = max( 1, count( array_intersect_key( $words, $this->month_starts + $this->weekdays ) ) );
		$best  = $this;
		if ( count( $words ) <= $most ) {
			return $best;
		}
		foreach ( self::all() as $tag => $names ) {
			$known = explode( '|', implode( '|', array_merge( $names['months'] ?? array(), $names['weekdays'] ?? array() ) ) );
			$count = count( array_intersect_key( $words, array_flip( $known ) ) );
			if ( $count > $most ) {
				list( $most, $best ) = array( $count, self::of( $tag ) );
			}
		}
		return $best;
	}

	/**
	 * Reads the file.
	 *
	 * @return array<string, Words>
	 */
	private static function all(): array {
		self::$all ??= (array) wp_json_file_decode( __DIR__ . '/words.json', array( 'associative' => true ) );
		return self::$all;
	}
}
