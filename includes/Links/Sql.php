<?php
/**
 * Queries about many values.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Links;

use stdClass;

/**
 * Runs a query that has a list in it. WordPress's own functions take a query for each value, or load far more than is needed.
 */
final class Sql {

	/**
	 * SQLite allows 32,766 values in a statement, and MySQL a statement of 4 MB at the least.
	 */
	private const VALUES = 10000;

	/**
	 * Gives the rows that a query finds.
	 *
	 * @param string            $query  The query, with `%l` for the list.
	 * @param array<int|string> $values The list. An empty one makes no query.
	 * @return list<stdClass>
	 */
	public static function rows( string $query, array $values ): array {
		global $wpdb;
		$rows = array();
		foreach ( array_chunk( array_unique( $values ), self::VALUES ) as $chunk ) {
			$list = implode( ',', array_map( static fn ( int|string $value ): string => is_int( $value ) ? (string) $value : $wpdb->prepare( '%s', $value ), $chunk ) );
			// phpcs:ignore WordPress.DB -- Each value is prepared above.
			$rows[] = (array) $wpdb->get_results( str_replace( '%l', $list, $query ) );
		}
		return array_values( array_merge( ...$rows ) );
	}
}
