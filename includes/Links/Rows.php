<?php
/**
 * How much of the database links may load.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Links;

/**
 * WordPress builds an address from a post's or term's whole row, text included, and from those of its
 * ancestors. So the rows are weighed first, and only those that fit in memory are loaded.
 */
final class Rows {

	/**
	 * What one request may load, in bytes.
	 */
	private const ALLOWANCE = 32 * MB_IN_BYTES;

	/**
	 * What a row takes without its text. An attachment's metadata counts twice that again.
	 */
	private const OVERHEAD = 2 * 1024;

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		add_action( 'clean_post_cache', static fn ( mixed $id ) => self::forget( 'post', (array) $id ) );
		add_action( 'clean_term_cache', static fn ( mixed $ids ) => self::forget( 'term', (array) $ids ) );
	}

	/**
	 * Picks the rows to load, in a query for each level of parents.
	 *
	 * @param string $kind `post` or `term`.
	 * @param int[]  $ids  Ids, which may name nothing. The first have precedence.
	 * @return list<int> Those that exist and fit, and their ancestors.
	 */
	public static function admit( string $kind, array $ids ): array {
		$ids = array_unique( array_filter( $ids ) );
		if ( ! $ids ) {
			return array();
		}

		$rows = self::weigh( $kind, $ids );
		$paid = Memo::get( "paid $kind" );
		// While a row is fetched, the database's driver holds a copy.
		$left     = min( Memo::left( 'bytes', self::ALLOWANCE ), intdiv( Memo::free_memory(), 2 ) );
		$spent    = 0;
		$admitted = array();
		foreach ( $ids as $id ) {
			$line = array();
			for ( $depth = 0; ! empty( $rows[ $id ] ) && ! isset( $line[ $id ] ) && $depth < Record::MAX_DEPTH; $depth++ ) {
				$line[ $id ] = isset( $paid[ $id ] ) ? 0 : $rows[ $id ][1];
				$id          = $rows[ $id ][0];
			}
			$is_whole = ! $id || isset( $line[ $id ] ) || false === ( $rows[ $id ] ?? null );
			if ( $is_whole && $spent + array_sum( $line ) <= $left ) {
				$spent    += array_sum( $line );
				$paid     += $line;
				$admitted += $line;
			}
		}
		Memo::set( "paid $kind", $paid );
		Memo::spend( 'bytes', $spent );
		return array_map( intval( ... ), array_keys( $admitted ) );
	}

	/**
	 * Tells whether an id that was asked for names nothing, as against a row that did not fit.
	 *
	 * @param string $kind `post` or `term`.
	 * @param int    $id   The id.
	 */
	public static function is_missing( string $kind, int $id ): bool {
		return false === ( Memo::get( "rows $kind" )[ $id ] ?? null );
	}

	/**
	 * Finds the parent and weight of rows and their ancestors.
	 *
	 * @param string $kind `post` or `term`.
	 * @param int[]  $ids  The rows.
	 * @return array<int, array{int, int}|false> By id. False for an id that names nothing.
	 */
	private static function weigh( string $kind, array $ids ): array {
		global $wpdb;
		$query = 'post' === $kind
			? "SELECT ID AS id, post_parent AS parent, post_type AS type, LENGTH( post_content ) + LENGTH( post_content_filtered ) + LENGTH( post_excerpt ) + LENGTH( post_title ) AS bytes FROM $wpdb->posts WHERE ID IN ( %l )"
			: "SELECT term_id AS id, parent, taxonomy AS type, LENGTH( description ) AS bytes FROM $wpdb->term_taxonomy WHERE term_id IN ( %l )";

		$rows = Memo::get( "rows $kind" );
		for ( $depth = 0; $ids && $depth < Record::MAX_DEPTH; $depth++ ) {
			$new   = array_filter( $ids, static fn ( int $id ): bool => ! isset( $rows[ $id ] ) );
			$rows += array_fill_keys( $new, false );
			foreach ( Sql::rows( $query, $new ) as $row ) {
				$rows[ (int) $row->id ] = array( (int) $row->parent, (int) $row->bytes + self::OVERHEAD * ( 'attachment' === $row->type ? 3 : 1 ) );
			}
			$ids = array_unique( array_filter( array_map( static fn ( int $id ): int => $rows[ $id ] ? $rows[ $id ][0] : 0, $ids ) ) );
		}
		Memo::set( "rows $kind", $rows );
		return $rows;
	}

	/**
	 * Forgets rows that have changed.
	 *
	 * @param string       $kind `post` or `term`.
	 * @param array<mixed> $ids  The rows.
	 */
	private static function forget( string $kind, array $ids ): void {
		$rows = Memo::get( "rows $kind" );
		if ( $rows ) {
			Memo::set( "rows $kind", array_diff_key( $rows, array_flip( wp_parse_id_list( $ids ) ) ) );
		}
	}
}
