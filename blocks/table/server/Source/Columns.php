<?php
/**
 * Following columns that come, go and move.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Source;

/**
 * Mirrors blocks/table/source/columns.ts.
 */
final class Columns {

	/**
	 * Finds for each new column the old one whose settings it takes: that with the same heading, or else one
	 * in the same place whose heading has gone.
	 *
	 * @param string[] $before The old headings.
	 * @param string[] $after  The new ones.
	 * @return list<int> -1 for a column that is new.
	 */
	public static function match( array $before, array $after ): array {
		$free = array();
		foreach ( array_reverse( $before, true ) as $column => $heading ) {
			$free[ $heading ][] = (int) $column;
		}
		$found = array();
		foreach ( $after as $heading ) {
			$found[] = '' === $heading || empty( $free[ $heading ] ) ? -1 : array_pop( $free[ $heading ] );
		}
		$taken = array_flip( $found );
		return array_map( static fn ( int $old, int $column ): int => $old < 0 && isset( $before[ $column ] ) && ! isset( $taken[ $column ] ) ? $column : $old, $found, array_keys( $found ) );
	}
}
