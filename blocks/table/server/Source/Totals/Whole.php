<?php
/**
 * Whole numbers of any size.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Source\Totals;

/**
 * Exact arithmetic on digits, with a `-` before a negative number. An export's fifteen decimals soon overflow
 * PHP's integers, and many hosts have neither BCMath nor GMP.
 */
final class Whole {

	/**
	 * The digits that are worked on at once. 50,000 such groups add up without overflow.
	 */
	private const GROUP = PHP_INT_SIZE > 4 ? 9 : 4;

	/**
	 * Writes a number without leading zeros.
	 *
	 * @param string $digits      Its digits.
	 * @param bool   $is_negative Its sign.
	 */
	public static function of( string $digits, bool $is_negative ): string {
		$digits = ltrim( $digits, '0' );
		return '' === $digits ? '0' : ( $is_negative ? '-' : '' ) . $digits;
	}

	/**
	 * Compares two numbers.
	 *
	 * @param string $a One.
	 * @param string $b The other.
	 */
	public static function compare( string $a, string $b ): int {
		if ( ( '-' === $a[0] ) !== ( '-' === $b[0] ) ) {
			return '-' === $a[0] ? -1 : 1;
		}
		$order = strlen( $a ) === strlen( $b ) ? strcmp( $a, $b ) : strlen( $a ) - strlen( $b );
		return '-' === $a[0] ? -$order : $order;
	}

	/**
	 * Adds numbers.
	 *
	 * @param string[] $numbers The numbers.
	 */
	public static function sum( array $numbers ): string {
		$groups = array();
		foreach ( $numbers as $number ) {
			$sign = '-' === $number[0] ? -1 : 1;
			for ( $place = 0, $digits = ltrim( $number, '-' ); '' !== $digits; $place++, $digits = substr( $digits, 0, -self::GROUP ) ) {
				$groups[ $place ] = ( $groups[ $place ] ?? 0 ) + $sign * (int) substr( $digits, -self::GROUP );
			}
		}
		$size = self::carry( $groups, 1 );
		return self::of( $size ?? (string) self::carry( $groups, -1 ), null === $size );
	}

	/**
	 * Divides, and rounds half away from zero.
	 *
	 * @param string $number The number.
	 * @param int    $by     A count of cells.
	 */
	public static function divide( string $number, int $by ): string {
		$digits = '';
		$rest   = 0;
		foreach ( str_split( ltrim( $number, '-' ) ) as $digit ) {
			$rest    = 10 * $rest + (int) $digit;
			$digits .= intdiv( $rest, $by );
			$rest   %= $by;
		}
		return self::of( self::sum( array( $digits, 2 * $rest >= $by ? '1' : '0' ) ), '-' === $number[0] );
	}

	/**
	 * Carries the sums of groups over.
	 *
	 * @param int[] $groups The sums, the lowest first.
	 * @param int   $sign   What each is multiplied by.
	 * @return string|null The digits, or null if the number is negative.
	 */
	private static function carry( array $groups, int $sign ): ?string {
		$base   = 10 ** self::GROUP;
		$digits = '';
		$carry  = 0;
		foreach ( $groups as $group ) {
			$carry += $sign * $group;
			$kept   = ( $carry % $base + $base ) % $base;
			$digits = str_pad( (string) $kept, self::GROUP, '0', STR_PAD_LEFT ) . $digits;
			$carry  = intdiv( $carry - $kept, $base );
		}
		return $carry < 0 ? null : $carry . $digits;
	}
}
