<?php
/**
 * Columns of dates and times.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Sorting;

/**
 * Reads dates, times of day, months and weekdays. Of a range, it reads the start.
 */
final class Dates {

	/**
	 * How much `read()` counts for a day, and how many days for a year of months of 31.
	 */
	public const DAY  = 90000.0;
	public const YEAR = 400;

	private const YEAR_FIRST = '/^(\d{4})(?|[-\/.年년] ?(\d\d?)[-\/.月월] ?(\d\d?)(?![\d]|\.\d)|[-\/年년] ?(\d\d?)(?:[月월]|$| -)|\. (\d\d?)\.?$)/u';
	private const YEAR_LAST  = '/^(\d\d?)(?|[-\/.] ?(\d\d?)[-\/.] ?(\d{4})|[-\/](\d\d?)[-\/](\d\d)|(?<=\d\d)\.(\d\d)\.(\d\d))(?!\d|[-\/.]\d(?!\d?[\/.]))/';
	private const NO_YEAR    = '/^(\d\d?)[-\/.] ?(\d\d?)\.?$/';

	/**
	 * Words beside a date or weekday, and what they are read as.
	 */
	private const REMARKS = array(
		'/^(?:due|updated|posted|from|since|until|by|on|ab|bis|seit|vom|am|du|le):? (?=\d+[-\/.]\d+[-\/.]\d)/' => '',
		'/^(?:every|on|jeden) (?=\p{L})/u' => '',
		'/(?<=day) mornings?$/'            => ' 9am',
		'/(?<=day) afternoons?$/'          => ' 2pm',
		'/(?<=day) (?:evening|night)s?$/'  => ' 7pm',
	);

	private const THIRDS = array(
		'/^(?:early|anfang) /'     => '5 ',
		'/^(?:mid|mitte)[ -]/'     => '15 ',
		'/^(?:late|end of|ende) /' => '25 ',
	);

	/**
	 * Whether the day comes before the month.
	 *
	 * @var bool
	 */
	public readonly bool $is_day_first;

	/**
	 * Whether any date is in numbers that could be read the other way round.
	 *
	 * @var bool
	 */
	public readonly bool $has_order;

	/**
	 * Each cell's date, weekday and time of day.
	 *
	 * @var array<int, array{string, int|null, float|null}>
	 */
	private array $cells = array();

	/**
	 * Whether `25/12` is a date, and not a score.
	 *
	 * @var bool
	 */
	private readonly bool $has_short_dates;

	/**
	 * Whether `11/23` is a month and its year.
	 *
	 * @var bool
	 */
	private readonly bool $has_short_years;

	/**
	 * Whether the column counts through months, so that `Nov 23` has a year.
	 *
	 * @var bool
	 */
	private readonly bool $has_month_steps;

	/**
	 * Whether `2011/12` is a season, and not a month.
	 *
	 * @var bool
	 */
	private readonly bool $has_seasons;

	/**
	 * Whether a name that is both a month's and a weekday's stands among months.
	 *
	 * @var bool
	 */
	private readonly bool $has_months;

	/**
	 * Takes a column apart.
	 *
	 * @param array<int, string> $texts    Its plain texts.
	 * @param Language           $language The language of its words.
	 * @param string|null        $type     The type that the author has set.
	 */
	public function __construct( array $texts, private readonly Language $language, private readonly ?string $type = null ) {
		$texts = array_map( Plain::lower( ... ), $texts );
		// "9a" is a seat, unless it stands beside "11:30a".
		if ( preg_grep( '/\d:\d\d[ap]\b/', $texts ) ) {
			$texts = (array) preg_replace( '/(?<=\d)[ap]\b/', '$0m', $texts );
		}
		$words = array_flip( array_map( static fn ( string $text ): string => rtrim( $text, '.' ), $texts ) );

		$this->has_months = (bool) array_diff_key( array_intersect_key( $language->month_starts, $words ), $language->weekdays );
		foreach ( $texts as $row => $text ) {
			$this->cells[ $row ] = $this->split( $text );
		}
		$dates = array_column( $this->cells, 0 );
		$pairs = (array) preg_grep( self::NO_YEAR, $dates );
		$years = (array) preg_grep( '/^\d{4}[-\/]\d\d$/', $dates );

		$this->has_month_steps = 'month-first' !== $type && ShortDates::are_months_in_a_row( $dates, $language );
		$this->has_seasons     = ! array_filter( $years, static fn ( string $date ): bool => ( (int) $date + 1 ) % 100 !== (int) substr( $date, 5 ) ) && count( $years ) > 1;
		$this->has_short_dates = $type || ( ! preg_grep( '/^(\d\d\/\d\d|\d\d?\. ?\d\d?\.)$/', $pairs, PREG_GREP_INVERT ) && preg_grep( '/\b0\d|\b0?[1-9]\. ?\d\d?\.$|\d\d\.\d\d\./', $pairs ) );

		$numeric            = array_merge( (array) preg_grep( self::YEAR_LAST, $dates ), $pairs );
		$this->is_day_first = match ( true ) {
			'day-first' === $type => true,
			'month-first' === $type => false,
			(bool) preg_grep( '/^(1[3-9]|[23]\d)/', $numeric ) => true,
			(bool) preg_grep( '/^\d+\D+(1[3-9]|[23]\d)/', $numeric ) => false,
			default => ShortDates::is_day_first( $this->cells ) ?? $language->is_day_first,
		};

		// 11/23 is a month and its year where the day would come first, or where the 23 keeps coming back.
		$ends                  = array_unique( array_map( static fn ( string $pair ): string => substr( $pair, -2 ), $pairs ) );
		$this->has_short_years = ! $this->is_day_first && 'month-first' !== $type && ( $language->is_day_first || $this->has_month_steps || ( count( $ends ) * 2 <= count( array_unique( $pairs ) ) && ! preg_grep( '/^[^2-9]/', $ends ) && count( $ends ) < 8 ) );
		$this->has_order       = count( $numeric ) > ( $this->has_short_years ? count( $pairs ) : 0 );
	}

	/**
	 * Tells whether the column is mostly dates.
	 */
	public function are_most(): bool {
		$values = $this->read();
		$dates  = array_map( static fn ( array $cell ): string => $cell[0], $this->cells );
		$years  = (array) preg_grep( '/^\d{4}$/', $dates );
		if ( count( $values ) * 2 <= count( $dates ) || count( $values ) === count( $years ) || self::are_marks( $dates ) ) {
			return false;
		}
		// Among other numbers, "2023" and "10.2023" are numbers too.
		if ( preg_grep( '/^\d+([.,]\d+)?$/', array_diff_key( $dates, $values ) ) && count( (array) preg_grep( '/^\d+(\.\d+)?$/', array_intersect_key( $dates, $values ) ) ) * 2 > count( $values ) ) {
			return false;
		}
		$read = array_intersect_key( $dates, $values );
		if ( preg_grep( '/\d/', $read ) ) {
			return true;
		}
		// No calendar mixes bare months and weekdays, as Jan, Sam and Sun would.
		if ( in_array( '', $read, true ) ) {
			return ! array_filter( $read ) || array_filter( array_column( $this->cells, 2 ) );
		}
		// April, May and Jan are people too, if Bob is with them. Nobody is called February or October.
		$others = preg_grep( Plain::FILLER, array_diff_key( $dates, $values ), PREG_GREP_INVERT );
		$months = array_intersect_key( $this->language->months, array_flip( $read ) );
		return ! $others || count( array_unique( $read ) ) > 5 || array_intersect( $months, array( 2, 9, 10, 11 ) );
	}

	/**
	 * Reads the column.
	 *
	 * @return array<int, array{float, string}> A number that grows with time, for each cell that has a date or time.
	 */
	public function read(): array {
		$week_start = (int) get_option( 'start_of_week', 1 );
		$values     = array();
		foreach ( $this->cells as $row => list( $text, $weekday, $time ) ) {
			$date = '' === $text ? null : $this->date( $text, null !== $weekday || null !== $time );
			if ( $date ) {
				$day = $date[0] * self::YEAR + ( $date[1] - 1 ) * 31 + $date[2];
			} elseif ( null !== $weekday && ! preg_match( '/\d/', $text ) ) {
				$day = ( $weekday + 7 - $week_start ) % 7;
			} elseif ( null !== $time && ! preg_match( '/\d/', $text ) ) {
				$day = 0;
			} else {
				continue;
			}
			$values[ $row ] = array( $day * self::DAY + ( $time ?? 0 ), '' );
		}
		return $values;
	}

	/**
	 * Takes two digits for what spreadsheets take them for.
	 *
	 * @param int $year The year as it is written.
	 */
	public static function full_year( int $year ): int {
		return $year < 100 ? $year + ( $year < 50 ? 2000 : 1900 ) : $year;
	}

	/**
	 * Tells whether cells are marks out of one total, such as `07/20` and `15/20`.
	 *
	 * @param string[] $dates The cells.
	 */
	private static function are_marks( array $dates ): bool {
		return count( $dates ) > 1 && count( (array) preg_grep( '/^\d\d\/20$/', $dates ) ) === count( $dates );
	}

	/**
	 * Takes the weekday and the time of day out of a cell.
	 *
	 * @param string $text Plain, and in lower case.
	 * @return array{string, int|null, float|null} What is left, the weekday and the time.
	 */
	private function split( string $text ): array {
		list( $time, $before, $after ) = Clock::split( (string) preg_replace( array_keys( self::REMARKS ), self::REMARKS, $text ) );

		$names = $this->language->any_weekday;
		$text  = trim( (string) preg_replace( '/(?:\d\Kt| (?:at|um|à|a las|@))[ ]?$/u', '', $before ), ' ,-' );
		if ( null !== $time && ! preg_match( '/\d/', $text ) && preg_match( '/^[ ,]+(?:on |am )?(\p{L}*\W*\d.*\d{2})$/u', $after, $found ) && ! preg_match( '/:|^(?:utc|gmt|to|bis|-)/', $found[1] ) ) {
			$text = $found[1];
		}
		if ( ! preg_match( "/^($names)s?(?:\.?,? (?!-)|\.?(?= ?[-\/&])|\.?$|[.,](?=\d))(.*)$/u", $text, $found ) ) {
			return array( $text, null, $time );
		}
		// "Mar" is a Tuesday in French, but not in "mar 2024" or "mar-24". And "Sun Valley" is no day.
		$rest     = trim( $found[2] );
		$is_month = isset( $this->language->months[ $found[1] ] ) && ( '' === $rest ? null === $time && $this->has_months : preg_match( '/^[-\/\']?\d+(,? \d{4})?$/', $rest ) );
		if ( $is_month || ! preg_match( "/^$|\d|^[-\/&(]|(?<!\p{L})(?:$names)(?!\p{L})/u", $rest ) ) {
			return array( $text, null, $time );
		}
		return array( preg_match( '/\d/', $rest ) ? $rest : '', $this->language->weekdays[ $found[1] ], $time );
	}

	/**
	 * Reads a date.
	 *
	 * @param string $text    The date, without weekday and time.
	 * @param bool   $is_sure Whether the cell had one of those.
	 * @return array{int, int, int}|null Year, month and day.
	 */
	private function date( string $text, bool $is_sure ): ?array {
		if ( preg_match( '/^(?:c\. ?|ca\. ?)?(\d{4})(?:年|년)?$/u', $text, $found ) || ( $this->has_seasons && preg_match( '/^(\d{4})[-\/]\d\d$/', $text, $found ) ) ) {
			return array( (int) $found[1], 1, 1 );
		}
		if ( preg_match( self::YEAR_FIRST, $text, $found ) ) {
			$date = array( (int) $found[1], (int) $found[2], (int) ( $found[3] ?? 1 ) );
		} elseif ( preg_match( self::YEAR_LAST, $text, $found ) ) {
			$date = $this->in_order( self::full_year( (int) $found[3] ), (int) $found[1], (int) $found[2] );
		} elseif ( preg_match( '/^(?|(\d\d?) ?[-\/] ?|(\d\d)\.)((?:1[89]|2[01])\d\d)(?:$| ?-)/', $text, $found ) ) {
			$date = array( (int) $found[2], (int) $found[1], 1 );
		} elseif ( preg_match( '/^(\d\d?)\.(?:(\d\d?)\.)? ?- ?\d\d?\.(\d\d?)\.(\d{4})$/', $text, $found ) ) {
			$date = array( (int) $found[4], (int) ( '' === $found[2] ? $found[3] : $found[2] ), (int) $found[1] );
		} elseif ( preg_match( '/^(\d\d?)[月월] ?(?:(\d\d?)[日일])?/u', $text, $found ) ) {
			$date = array( 0, (int) $found[1], (int) ( $found[2] ?? 1 ) );
		} elseif ( ( $is_sure || $this->has_short_dates ) && preg_match( self::NO_YEAR, $text, $found ) ) {
			$date = $this->has_short_years && ! $is_sure ? array( self::full_year( (int) $found[2] ), (int) $found[1], 1 ) : $this->in_order( 0, (int) $found[1], (int) $found[2] );
		} else {
			// A remark such as "(age 74)" is no part of the date.
			$bare = (string) preg_replace( '/ \((?!\d{4}\)).*/', '', $text );
			return Periods::read( $bare ) ?? $this->written( (string) preg_replace( array_keys( self::THIRDS ), self::THIRDS, $bare ) ) ?? Periods::read( $text );
		}
		return $date[1] < 1 || $date[1] > 12 || $date[2] > 31 ? null : $date;
	}

	/**
	 * Sorts out day and month.
	 *
	 * @param int $year   The year.
	 * @param int $first  The first number.
	 * @param int $second The second.
	 * @return array{int, int, int} Year, month and day.
	 */
	private function in_order( int $year, int $first, int $second ): array {
		return $this->is_day_first ? array( $year, $second, $first ) : array( $year, $first, $second );
	}

	/**
	 * Reads a date whose month is a word.
	 *
	 * @param string $text The date.
	 * @return array{int, int, int}|null Year, month and day.
	 */
	private function written( string $text ): ?array {
		preg_match_all( '/[\p{L}\p{M}]{3,}/u', (string) preg_replace( '/ \(.*/', '', $text ), $words );
		preg_match_all( '/\d+/', $text, $digits );
		$numbers = array_map( 'intval', $digits[0] );
		// Without a number, "Marc" is no March.
		$names  = $numbers || $this->type ? $this->language->month_starts : $this->language->months;
		$months = array_values( array_filter( array_map( fn ( string $word ): int => $names[ $word ] ?? ( 3 === mb_strlen( $word ) ? $this->language->month_starts[ $word ] ?? 0 : 0 ), $words[0] ) ) );
		$range  = preg_match( '/\S ?- ?\S|\b(to|bis|au|al)\b/', $text );
		if ( ! $months || count( $words[0] ) > ( $range ? count( $months ) : 1 ) + count( $numbers ) || count( $numbers ) > ( $range ? 4 : 2 ) || max( array( 0, ...$numbers ) ) > 9999 ) {
			return null;
		}

		$years = array_values( array_filter( $numbers, static fn ( int $number ): bool => $number > 31 ) );
		$days  = array_values( array_diff( $numbers, $years ) );
		if ( $years ) {
			// "28 Dec - 2 Jan 2024" starts the year before.
			return array( self::full_year( $years[0] ) - (int) ( 1 === count( $years ) && $months[0] > ( $months[1] ?? 12 ) && str_ends_with( $text, (string) $years[0] ) ), $months[0], $days[0] ?? 1 );
		}
		// Spreadsheets write November 2023 as "Nov-23", and its 23rd as "23-Nov".
		$is_year = ( $this->has_month_steps && $days ) || preg_match( '/^[\p{L}\p{M}]+\.?(?:[-\/]| ?\')\d\d$/u', $text ) || ( 'en' !== $this->language->code && $this->language->is_day_first && preg_match( '/^[\p{L}\p{M}]+\.? \d\d$/u', $text ) );
		if ( $is_year ) {
			return array( self::full_year( $days[0] ), $months[0], 1 );
		}
		$has_year = 2 === count( $days ) && count( $months ) < 2 && ! preg_match( '/\d\.? ?- ?\d/', $text );
		return array( $has_year ? self::full_year( $days[1] ) : 0, $months[0], $days[0] ?? 1 );
	}
}
