<?php
/**
 * What is on record of earlier addresses.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Links;

use WP_Post;
use WP_Term;
use WP_User;

/**
 * Reads and writes it. Each post, term and user has a few short lists in one row of its metadata, and
 * the site has them in an option that is not autoloaded. A record holds parts of addresses, without
 * percent-encoding, so one entry serves every permalink structure and every descendant.
 *
 * @phpstan-type Lists array<string, list<string>>
 */
final class Record {

	/**
	 * The most levels that a line of ancestors may have.
	 */
	public const MAX_DEPTH = 20;

	private const KEY  = '_ashlar_former_addresses';
	private const SITE = 'ashlar_former_addresses';

	/**
	 * How many entries a list keeps. The oldest go first.
	 */
	private const LENGTH = 30;

	/**
	 * Core's own records, and the lists that they add to.
	 */
	private const CORE = array(
		'_wp_old_slug' => 'slug',
		'_wp_old_date' => 'date',
	);

	/**
	 * Adds entries to a record.
	 *
	 * @param string                  $kind  `post`, `term`, `user` or `site`.
	 * @param int                     $id    Whose it is.
	 * @param array<string, string[]> $lists The entries, oldest first, by list.
	 */
	public static function add( string $kind, int $id, array $lists ): void {
		$lists = array_filter( $lists );
		if ( ! $lists ) {
			return;
		}
		$record = self::of( $kind, $id );
		foreach ( $lists as $name => $entries ) {
			$record[ $name ] = array_slice( array_merge( array_diff( $record[ $name ] ?? array(), $entries ), array_unique( $entries ) ), -self::LENGTH );
		}
		if ( 'site' === $kind ) {
			update_option( self::SITE, $record, false );
		} else {
			update_metadata( $kind, $id, self::KEY, wp_slash( $record ) );
		}
	}

	/**
	 * Reads one record.
	 *
	 * @param string $kind `post`, `term`, `user` or `site`.
	 * @param int    $id   Whose it is.
	 * @return Lists
	 */
	public static function of( string $kind, int $id = 0 ): array {
		return self::lists( 'site' === $kind ? get_option( self::SITE ) : get_metadata( $kind, $id, self::KEY, true ) );
	}

	/**
	 * Reads many records with core's, and none of the other metadata, which can be large.
	 *
	 * @param string $kind `post` or `term`.
	 * @param int[]  $ids  Whose they are.
	 * @return array<int, Lists> By id.
	 */
	public static function of_many( string $kind, array $ids ): array {
		global $wpdb;
		$table   = 'post' === $kind ? $wpdb->postmeta : $wpdb->termmeta;
		$keys    = implode( "','", array( self::KEY, ...array_keys( self::CORE ) ) );
		$records = array();
		foreach ( Sql::rows( "SELECT {$kind}_id AS id, meta_key AS name, meta_value AS entry FROM $table WHERE meta_key IN ( '$keys' ) AND {$kind}_id IN ( %l )", $ids ) as $row ) {
			$lists = isset( self::CORE[ $row->name ] ) ? array( self::CORE[ $row->name ] => array( rawurldecode( (string) $row->entry ) ) ) : self::lists( maybe_unserialize( $row->entry ) );
			foreach ( $lists as $name => $entries ) {
				foreach ( $entries as $entry ) {
					$records[ (int) $row->id ][ $name ][] = $entry;
				}
			}
		}
		return $records;
	}

	/**
	 * Gives a post's or term's slug, after the one that it had if it is in the trash.
	 *
	 * @param WP_Post|WP_Term $item The post or term.
	 * @return list<string>
	 */
	public static function slugs( WP_Post|WP_Term $item ): array {
		$slug = rawurldecode( $item instanceof WP_Post ? $item->post_name : $item->slug );
		return preg_match( '/^(.+)__trashed(-\d+)?$/', $slug, $found ) ? array( $found[1], $slug ) : array( $slug );
	}

	/**
	 * Lists the names that a user has had in addresses.
	 *
	 * @param WP_User|false $user The user.
	 * @return list<string>
	 */
	public static function names( WP_User|false $user ): array {
		return $user ? array( ...self::of( 'user', $user->ID )['slug'] ?? array(), rawurldecode( $user->user_nicename ) ) : array();
	}

	/**
	 * Gives the id of the parent that is part of a post's or term's address, or 0.
	 *
	 * @param WP_Post|WP_Term $item The post or term.
	 */
	public static function parent( WP_Post|WP_Term $item ): int {
		if ( $item instanceof WP_Term ) {
			return $item->parent;
		}
		return is_post_type_hierarchical( $item->post_type ) ? $item->post_parent : 0;
	}

	/**
	 * Keeps what is well formed of a stored value.
	 *
	 * @param mixed $stored The value.
	 * @return Lists
	 */
	private static function lists( mixed $stored ): array {
		return array_map( static fn ( mixed $entries ): array => array_values( array_filter( (array) $entries, 'is_string' ) ), is_array( $stored ) ? $stored : array() );
	}
}
