<?php
/**
 * Many posts at once.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Links;

use WP_Post;

/**
 * Loads posts by id.
 */
final class Posts {

	/**
	 * Loads posts together. `get_post()` would make a query for each id that names nothing.
	 *
	 * @param int[] $ids Ids, which may name nothing.
	 * @return array<int, WP_Post> The posts that exist and that `Rows` has room for, with their ancestors, by id.
	 */
	public static function load( array $ids ): array {
		$ids = Rows::admit( 'post', $ids );
		// Public since WordPress 6.1, whatever its name says.
		_prime_post_caches( $ids, false, false );
		$found = array_keys( array_filter( wp_cache_get_multiple( $ids, 'posts' ) ) );
		return array_column( array_filter( array_map( static fn ( int|string $id ): ?WP_Post => get_post( (int) $id ), $found ) ), null, 'ID' );
	}
}
