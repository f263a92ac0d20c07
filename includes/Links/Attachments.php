<?php
/**
 * Links to files in the media library.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Links;

use WP_Post;

/**
 * Finds out what they lead to today, in the same few queries however many there are.
 */
final class Attachments {

	/**
	 * Loads attachments, and the posts that decide who may see them.
	 *
	 * @param int[] $ids Ids, which may name anything or nothing.
	 * @return array<int, WP_Post> The posts that exist, by id.
	 */
	public static function load( array $ids ): array {
		$posts = Posts::load( $ids );
		update_meta_cache( 'post', array_keys( $posts ) );
		Posts::load( array_column( $posts, 'post_parent' ) );
		return $posts;
	}

	/**
	 * Tells whether a post is an attachment that anyone may see. The answer is the same for every
	 * visitor, so that pages can be cached.
	 *
	 * @param WP_Post $post The post.
	 */
	public static function is_public( WP_Post $post ): bool {
		$parent = $post->post_parent ? get_post( $post->post_parent ) : null;
		return 'attachment' === $post->post_type && 'trash' !== $post->post_status && is_post_publicly_viewable( $post ) && ! $parent?->post_password
			// WordPress gives such a file the status that its post had before.
			&& 'trash' !== $parent?->post_status;
	}

	/**
	 * Resolves links.
	 *
	 * @template Key of array-key
	 * @param array<Key, Link> $links Links to files.
	 * @return array<Key, Target>
	 */
	public static function resolve( array $links ): array {
		$posts   = self::load( array_column( $links, 'id' ) );
		$uploads = wp_get_upload_dir();
		$paths   = array_map( static fn ( Link $link ): ?string => $link->path_under( $uploads['baseurl'] ) ?? $link->path_under( content_url( 'uploads' ) ), $links );
		$owners  = self::owners( array_filter( $paths ) );

		$targets = array();
		foreach ( $links as $key => $link ) {
			$post = $posts[ $link->id ] ?? null;
			$path = $paths[ $key ];
			$url  = 'attachment' === $post?->post_type ? (string) wp_get_attachment_url( $post->ID ) : '';

			$is_same = '' !== $url && ( '' === $link->path_under( $url ) || in_array( $link->id, $owners[ $path ?? '' ] ?? array(), true ) );
			// Ids shift in an import, so an address that still has a file behind it is believed over the id.
			$is_other = ! $path || isset( $owners[ $path ] ) || validate_file( $path ) || is_file( $uploads['basedir'] . "/$path" ) || ( $post && '' === $url );

			$targets[ $key ] = match ( true ) {
				! $is_same && $is_other => new Target( Target::FOREIGN ),
				! $post || 'trash' === $post->post_status => new Target( Target::GONE ),
				! self::is_public( $post ) => new Target( Target::HIDDEN ),
				default => new Target( Target::CURRENT, $link->moved_to( $url ) ),
			};
		}
		return $targets;
	}

	/**
	 * Finds the attachments that have some files.
	 *
	 * @param string[] $paths Paths in the uploads folder.
	 * @return array<string, list<int>> Their ids, by path.
	 */
	private static function owners( array $paths ): array {
		global $wpdb;
		if ( ! $paths ) {
			return array();
		}

		$paths = array_values( array_unique( $paths ) );
		$marks = implode( ',', array_fill( 0, count( $paths ), '%s' ) );
		// phpcs:ignore WordPress.DB -- attachment_url_to_postid() takes a query for each.
		$rows   = $wpdb->get_results( $wpdb->prepare( "SELECT post_id, meta_value FROM $wpdb->postmeta WHERE meta_key = '_wp_attached_file' AND meta_value IN ( $marks )", $paths ) );
		$owners = array();
		foreach ( $rows as $row ) {
			$owners[ (string) $row->meta_value ][] = (int) $row->post_id;
		}
		return $owners;
	}
}
