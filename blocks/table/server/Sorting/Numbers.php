<?php
/**
 * Columns of numbers.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Sorting;

/**
 * Reads the first amount in each cell, with its sign, scale and unit. What follows it settles ties.
 */
final class Numbers {

	private const NUMBER = '/^(\D*?)((?<!\p{L})[.,]\d+|(?=\d)' . Numerals::PATTERN . ')(?:(?: (\d+))?\/(\d+)(?![\/\d]))?(.*)$/u';

	private const CURRENCY = '/(?-i:(?![KMG]\$)[A-Z]{1,3})\$|(?!¢)\p{Sc}|(?<!\p{L})(?:usd|eur|gbp|chf|jpy|cny|rmb|cad|aud|nzd|inr|brl|mxn|pln|czk|huf|sek|nok|dkk|rub|uah|zar|rs|rp|kr|zł|kč|руб)(?!\p{L})\.?/iu';

	/**
	 * Words before an amount that do not make a code of it.
	 */
	private const HEDGE = '/(?<!\p{L})(?:from|about|approx|around|up to|under|over|less than|more than|ca|c|circa|max|min|ab|bis|etwa|dès|à partir de|env|desde|hasta|da|vanaf|od|do|от|до|около|约|約)(?!\p{L})/iu';

	private const BEFORE_ERA = '/^ ?(?:BCE?\b|B\.C\.|v\. ?Chr|av\. J)/';

	private const FREE = '/^(?:free|gratis|gratuite?|kostenlos|kostenfrei|frei)[.!]?$/i';

	private const RANGE_END = '/^ ?(?:-+|to|bis|à) ?\p{Sc}?' . Numerals::PATTERN . '/u';

	/**
	 * Reads a column.
	 *
	 * @param array<int, string> $texts    Its plain texts.
	 * @param Language           $language The page's language.
	 * @param bool               $is_set   Whether the author has said that these are numbers.
	 * @return array<int, array{float, string}> The value of each cell that has one, and what settles ties.
	 */
	public static function read( array $texts, Language $language, bool $is_set = false ): array {
		$ordinals = Ordinals::read( $texts );
		return $ordinals ? $ordinals : self::amounts( $texts, $language, $is_set )[0];
	}

	/**
	 * Reads a column in its commonest unit. Sizes and Roman numerals have no amounts.
	 *
	 * @param array<int, string> $texts    Its plain texts.
	 * @param Language           $language The page's language.
	 * @param bool               $is_set   Whether the author has said that these are numbers.
	 */
	public static function scale( array $texts, Language $language, bool $is_set ): ?Scale {
		list( $amounts, $measure ) = self::amounts( $texts, $language, $is_set );
		if ( ! $measure || Ordinals::read( $texts ) ) {
			return null;
		}
		list( $size, $name ) = $measure->usual_unit();
		return new Scale( 'number', array_map( static fn ( array $amount ): string => sprintf( '%.14h', $amount[0] / $size ), $amounts ), $name );
	}

	/**
	 * Reads a column's digits.
	 *
	 * @param array<int, string> $texts    Its plain texts.
	 * @param Language           $language The page's language.
	 * @param bool               $is_set   Whether the author has said that these are numbers.
	 * @return array{array<int, array{float, string}>, Measure|null} What `read()` gives, and what the values measure.
	 */
	private static function amounts( array $texts, Language $language, bool $is_set ): array {
		if ( preg_grep( self::FREE, $texts ) && preg_grep( self::CURRENCY, $texts ) ) {
			$texts = (array) preg_replace( self::FREE, '0', $texts );
		}
		$numerals = new Numerals( $texts, $language );
		$cells    = array_filter( array_map( static fn ( string $text ): ?Amount => self::split( $text, $numerals ), $texts ) );

		// "Room 2" and "Room 10" are numbers. "A2" and "B1" are codes, and so is "SKU-001".
		if ( ! $is_set ) {
			$labels = count( array_filter( array_unique( array_column( $cells, 'label' ) ) ) );
			$cells  = array_filter( $cells, static fn ( Amount $cell ): bool => '' === $cell->label || ( 1 === $labels && ! str_ends_with( $cell->label, '-' ) ) );
			// And among other names, "Room 2" is a name.
			if ( ! in_array( '', array_column( $cells, 'label' ), true ) && preg_grep( Plain::FILLER, array_diff_key( $texts, $cells ), PREG_GREP_INVERT ) ) {
				return array( array(), null );
			}
		}

		$divides = self::has_fractions( $cells );
		$measure = new Measure( $cells, $language, $numerals );
		$values  = array();
		foreach ( $cells as $row => $cell ) {
			$number = $divides && $cell->over ? $cell->whole + $cell->number / $cell->over : ( $cell->whole ? $cell->whole : $cell->number );
			$sized  = $measure->apply( $number, $cell );
			if ( $sized ) {
				$values[ $row ] = array( $cell->is_negative ? -$sized[0] : $sized[0], $cell->tie . Plain::natural( trim( $sized[1], ' )%' ) ) );
			}
		}
		return array( $values, $measure );
	}

	/**
	 * Takes a cell apart.
	 *
	 * @param string   $text     The cell.
	 * @param Numerals $numerals Reads its digits.
	 */
	private static function split( string $text, Numerals $numerals ): ?Amount {
		if ( ! preg_match( self::NUMBER, $text, $parts ) ) {
			return null;
		}
		list( , $before, $numeral, $top, $over, $after ) = $parts;
		$number = $numerals->value( $numeral );
		if ( null === $number ) {
			return null;
		}

		// The unit of "5-10 min" is at its end.
		$range = preg_match( self::RANGE_END, $after, $found ) ? $found[0] : '';
		$after = substr( $after, strlen( $range ) );
		$rest  = (string) preg_replace( self::CURRENCY, '', $after );
		$lead  = (string) preg_replace( preg_match( '/\p{Lu}{2}|^\p{Lu}\W*$/u', $before ) ? self::CURRENCY : array( self::CURRENCY, self::HEDGE ), '', $before );
		$label = (string) preg_replace( '/\P{L}/u', '', $lead );
		// A hyphen that is joined to a word, or stands by itself after one, is no minus.
		$is_code = preg_match( '/\p{L}-|\p{L} - $/u', $before );
		$bound   = preg_match( '/[<≤]|under|less|up to/iu', $before ) ? 'a' : ( preg_match( '/[>≥]|over|more/iu', $before ) ? 'c' : 'b' );

		return new Amount(
			number: '' === $top ? $number : (float) $top,
			whole: '' === $top ? 0 : $number,
			over: (float) $over,
			is_negative: ! $is_code && ( preg_match( '/[-▼▾↓⬇]/u', $before ) || preg_match( self::BEFORE_ERA, $after ) || ( '' === $label && str_contains( $before, '(' ) ) || '-' === $after ),
			is_money: $rest !== $after || preg_match( self::CURRENCY, $before ),
			label: Plain::lower( $label ) . ( $is_code ? '-' : '' ),
			rest: $rest,
			// Past 15 digits, two numbers can be the same float.
			tie: $bound . Plain::natural( ( strlen( $numeral ) > 15 && ! strpbrk( $numeral, '.,' ) ? $numeral : '' ) . $range . ( '' === $over ? '' : "/$over" ) )
		);
	}

	/**
	 * Tells fractions and scores such as `1/2` and `8/10` from pairs such as `120/80`, and from marks
	 * on one scale, where `4` is `4/5`.
	 *
	 * @param Amount[] $cells The column.
	 */
	private static function has_fractions( array $cells ): bool {
		$overs = array();
		foreach ( $cells as $cell ) {
			if ( $cell->over && $cell->number > max( 9, $cell->over ) ) {
				return false;
			}
			if ( $cell->over ) {
				$overs[ (int) min( $cell->over, 1e9 ) ] = true;
			}
		}
		return count( $overs ) > 1 || ! array_intersect( array_keys( $overs ), array( 5, 10, 20, 100 ) );
	}
}
