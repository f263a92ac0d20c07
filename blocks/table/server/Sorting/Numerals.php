<?php
/**
 * Digits with their decimal and grouping marks.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Sorting;

/**
 * Reads numerals by the decimal mark that their column shows, or else that of the language.
 */
final class Numerals {

	/**
	 * A numeral. A space or an apostrophe is part of it only before a group of three.
	 */
	public const PATTERN = '(?:\d+(?:[.,]\d+|[ \']\d{3}(?!\d))*|[.,]\d+)(?:[eE][-+]?\d+)?';

	/**
	 * Whether a numeral that could be either has a decimal comma.
	 *
	 * @var bool
	 */
	private readonly bool $uses_comma;

	/**
	 * Looks for the decimal mark.
	 *
	 * @param string[] $texts    The column's cells.
	 * @param Language $language The page's language.
	 */
	public function __construct( array $texts, Language $language ) {
		$lead = 0;
		foreach ( $texts as $text ) {
			$mark  = preg_match( '/' . self::PATTERN . '/', $text, $found ) ? self::decimal_mark( $found[0] ) : null;
			$lead += (int) ( ',' === $mark ) - (int) ( '.' === $mark );
		}
		$this->uses_comma = $lead ? $lead > 0 : $language->uses_comma;
	}

	/**
	 * Gives a numeral's value. Versions and addresses such as 1.2.10 have none.
	 *
	 * @param string $numeral What matched `PATTERN`.
	 */
	public function value( string $numeral ): ?float {
		$is_comma = ',' === ( self::decimal_mark( $numeral ) ?? ( $this->uses_comma ? ',' : '.' ) );
		$plain    = str_replace( array( ' ', "'" ), '', $is_comma ? strtr( $numeral, '.,', ',.' ) : $numeral );
		return preg_match( '/^(\d+(,\d\d)*(,\d{3})+|\d*)(\.\d+)?(e.*)?$/i', $plain ) ? (float) str_replace( ',', '', $plain ) : null;
	}

	/**
	 * Tells which mark a numeral shows to be the decimal one, if it shows it: `1.234` could be either.
	 *
	 * @param string $numeral The numeral.
	 */
	private static function decimal_mark( string $numeral ): ?string {
		$marks = (string) preg_replace( '/[^.,]/', '', $numeral );
		if ( '' === $marks || preg_match( '/^[1-9]\d{0,2}[.,]\d{3}$/', $numeral ) ) {
			return null;
		}
		return strlen( $marks ) > 1 && $marks[0] === $marks[-1] ? strtr( $marks[0], '.,', ',.' ) : $marks[-1];
	}
}
