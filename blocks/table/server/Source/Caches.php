<?php
/**
 * The caches of the pages that show a source.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Source;

/**
 * Page caches listen for `clean_post_cache`. The posts themselves are not changed.
 */
final class Caches {

	/**
	 * Clears the caches of some places, and of the posts that have one of them as a synced pattern.
	 *
	 * @param int[] $places The places.
	 */
	public static function clear( array $places ): void {
		$is_everywhere = in_array( Uses::WIDGETS, $places, true );
		$cleared       = array();
		for ( $waiting = array_filter( $places ); $waiting; ) {
			$id = array_pop( $waiting );
			if ( isset( $cleared[ $id ] ) ) {
				continue;
			}
			$cleared[ $id ] = $id;
			$type           = get_post_type( $id );
			if ( 'wp_block' === $type ) {
				$waiting       = array_merge( $waiting, self::posts_with( $id ) );
				$is_everywhere = $is_everywhere || preg_grep( "/\"ref\":{$id}[,}]/", array_filter( array_column( (array) get_option( 'widget_block' ), 'content' ), 'is_string' ) );
			} elseif ( in_array( $type, Uses::SHARED_TYPES, true ) ) {
				$is_everywhere = true;
			}
			clean_post_cache( $id );
		}

		/**
		 * Fires when the data of a table's source has changed, after the posts' caches have been cleared.
		 *
		 * @param int[] $post_ids      The posts, patterns and templates that show it.
		 * @param bool  $is_everywhere Whether a template or widget does, so that any page may.
		 */
		do_action( 'ashlar_table_source_changed', array_values( $cleared ), $is_everywhere );
	}

	/**
	 * Finds the posts that have a synced pattern. WordPress keeps no record of that.
	 *
	 * @param int $pattern The pattern.
	 * @return int[]
	 */
	private static function posts_with( int $pattern ): array {
		global $wpdb;
		// phpcs:ignore WordPress.DB.DirectDatabaseQuery -- Only when a pattern's data has changed, and never for a visitor.
		$ids = $wpdb->get_col( $wpdb->prepare( "SELECT ID FROM $wpdb->posts WHERE post_status NOT IN ( 'inherit', 'trash', 'auto-draft' ) AND ( post_content LIKE %s OR post_content LIKE %s )", "%\"ref\":$pattern}%", "%\"ref\":$pattern,%" ) );
		return array_map( 'intval', $ids );
	}
}
