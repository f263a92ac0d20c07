<?php
/**
 * Numbers that are written in letters.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Sorting;

/**
 * Reads clothing sizes and Roman numerals. Either could be a code, so they have to fill the column.
 */
final class Ordinals {

	private const SIZE = '/^(?|(x*)([sl])|(\d)x([sl])|()(m))(?: ?[-\/] ?\d?x*[sml])?$/i';

	/**
	 * Up to 89: beyond that, MD and DC are more often places.
	 */
	private const ROMAN = '/^(?=[IVXL])(XL|L?X{0,3})(IX|IV|V?I{0,3})\.?$/';

	private const TENS = array( '', 'X', 'XX', 'XXX', 'XL', 'L', 'LX', 'LXX', 'LXXX' );
	private const ONES = array( '', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX' );

	/**
	 * Reads a column.
	 *
	 * @param array<int, string> $texts Its plain texts.
	 * @return array<int, array{float, string}> Each cell's value and what settles ties. Empty for any other column.
	 */
	public static function read( array $texts ): array {
		$texts = (array) preg_grep( Plain::FILLER, $texts, PREG_GREP_INVERT );
		// L and M alone are as likely low and medium.
		if ( ! preg_grep( self::SIZE, $texts, PREG_GREP_INVERT ) && ( count( array_flip( $texts ) ) > 2 || preg_grep( '/x/i', $texts ) ) ) {
			return array_map( self::size( ... ), $texts );
		}
		$are_roman = ! preg_grep( self::ROMAN, $texts, PREG_GREP_INVERT ) && preg_grep( '/^\w\w/', $texts );
		return $are_roman ? array_map( self::roman( ... ), $texts ) : array();
	}

	/**
	 * Counts a size's steps from M. `S/M` follows `S`.
	 *
	 * @param string $text What matched `SIZE`.
	 * @return array{float, string}
	 */
	private static function size( string $text ): array {
		preg_match( self::SIZE, strtolower( $text ), $part );
		list( , $extra, $letter ) = array_pad( $part, 3, '' );

		$steps = 1.0 + ( is_numeric( $extra ) ? (int) $extra : strlen( $extra ) );
		return array( 'm' === $letter ? 0.0 : ( 's' === $letter ? -$steps : $steps ), strpbrk( $text, '-/' ) ? '+' : '' );
	}

	/**
	 * Gives a Roman numeral's value.
	 *
	 * @param string $text What matched `ROMAN`.
	 * @return array{float, string}
	 */
	private static function roman( string $text ): array {
		preg_match( self::ROMAN, $text, $part );
		return array( 10.0 * (int) array_search( $part[1] ?? '', self::TENS, true ) + (int) array_search( $part[2] ?? '', self::ONES, true ), '' );
	}
}
