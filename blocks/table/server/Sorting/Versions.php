<?php
/**
 * Columns of versions.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Sorting;

/**
 * Reads numbers whose parts count by themselves, so that 1.10 follows 1.9.
 */
final class Versions {

	private const VERSION = '/^(\D*?)(\d+(?:\.\d+)*)(.*)$/';

	/**
	 * Tells whether a column holds versions. `1.10` alone could be a price.
	 *
	 * @param string[] $texts Its plain texts.
	 */
	public static function are_in( array $texts ): bool {
		$names  = array();
		$minors = array();
		$count  = 0;
		$is_one = false;
		foreach ( $texts as $text ) {
			if ( ! preg_match( '/^([\p{L} .§]*?)(\d+(?:\.\d+)*)(?:\.x?|[-+ ]?(?:alpha|beta|rc|dev|pre|lts).*|(?<=\.\d|\.\d\d)(?:[-+][\w.]+|\+|(?-i:[a-f]|\.? \p{Lu}\p{Ll}{2}.*))| \(.*)?$/iu', $text, $found ) ) {
				continue;
			}
			++$count;
			$parts = explode( '.', $found[2] );
			$name  = (string) preg_replace( '/^v(er(sion)?)?\.?$/', 'v', Plain::lower( trim( $found[1] ) ) );

			$names[ $name ] = true;
			$is_one         = $is_one || 'v' === $name || ( count( $parts ) > 2 && ! preg_match( '/^\d{1,3}(\.\d{3})+$/', $found[2] ) );
			if ( 2 === count( $parts ) ) {
				$minors[] = $parts[1];
			}
		}
		if ( $count * 2 <= count( $texts ) || count( array_diff_key( $names, array_flip( array( '', 'v' ) ) ) ) > 1 ) {
			return false;
		}
		// Decimals are written with equal places, or without a last zero. A count passes from 9 to 10.
		return $is_one || ( in_array( '10', $minors, true ) && preg_grep( '/^\d$/', $minors ) && ! preg_grep( '/^(0\d|\d{3})/', $minors ) && self::count_on( $minors ) );
	}

	/**
	 * Reads a column. A pre-release comes before its release.
	 *
	 * @param array<int, string> $texts Its plain texts.
	 * @return array<int, array{float, string}> For each cell that has a version, its key.
	 */
	public static function read( array $texts ): array {
		$values = array();
		foreach ( $texts as $row => $text ) {
			if ( preg_match( self::VERSION, $text, $parts ) ) {
				$stage          = preg_match( '/^[-. ]?(alpha|beta|rc|dev|pre)/i', $parts[3] ) ? ' ' : '!';
				$values[ $row ] = array( 0.0, Plain::natural( preg_replace( '/(\.0+)+$/', '', $parts[2] ) . $stage . ltrim( $parts[3], '-. ' ) ) );
			}
		}
		return $values;
	}

	/**
	 * Tells whether what follows the dots is a count, and not prices such as 1.5, 2.10 and 3.75.
	 *
	 * @param string[] $minors What follows the dots.
	 */
	private static function count_on( array $minors ): bool {
		$counts = array_unique( array_map( 'intval', $minors ) );
		return max( array( 0, ...$counts ) ) <= max( 24, 2 * count( $counts ) );
	}
}
