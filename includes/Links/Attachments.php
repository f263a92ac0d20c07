<?php
/**
 * Links to files in the media library.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Links;

use Ashlar\Files\Download;
use Ashlar\Files\Storage;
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
		$posts = array_intersect_key( Posts::load( $ids ), array_flip( $ids ) );
		update_meta_cache( 'post', array_keys( array_filter( $posts, static fn ( WP_Post $post ): bool => 'attachment' === $post->post_type ) ) );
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
		$urls    = array_map( static fn ( WP_Post $post ): string => 'attachment' === $post->post_type ? (string) wp_get_attachment_url( $post->ID ) : '', $posts );
		$listed  = array_column( array_filter( $links, static fn ( Link $link ): bool => Link::DOWNLOAD === $link->origin && ! empty( $urls[ $link->id ] ) ), 'id', 'id' );
		$files   = array_map( Download::url( ... ), $listed );
		$today   = static fn ( Link $link ): string => ( Link::DOWNLOAD === $link->origin ? $files : $urls )[ $link->id ] ?? '';
		$moved   = array_filter( $links, static fn ( Link $link ): bool => ! self::names( $link, $urls[ $link->id ] ?? '' ) && ! self::names( $link, $today( $link ) ) );
		$paths   = array_filter( array_map( static fn ( Link $link ): ?string => $link->path_under( $uploads['baseurl'] ) ?? $link->path_under( content_url( 'uploads' ) ), $moved ) );
		$paths   = array_filter( $paths, static fn ( string $path ): bool => ! validate_file( $path ) && ! preg_match( '/[\x00-\x1f]|^.{256}/', $path ) && preg_match( '//u', $path ) );
		$owners  = self::owners( $paths );

		$targets = array();
		foreach ( $links as $key => $link ) {
			$post = $posts[ $link->id ] ?? null;
			$path = $paths[ $key ] ?? null;

			$is_believed = match ( true ) {
				! isset( $moved[ $key ] ) => true,
				null === $path || ( $post ? '' === $urls[ $link->id ] : ! Rows::is_missing( 'post', $link->id ) ) => false,
				// A plugin serves this very file from somewhere else.
				in_array( $link->id, $owners[ $path ] ?? array(), true ) => true,
				$post && Link::DOWNLOAD === $link->origin && Download::original( $post->ID ) === $path => true,
				// An address that still has a file behind it wins. The library knows of files that are not on this disk.
				(bool) array_intersect_key( array_flip( self::sources( $path ) ), $owners ) || ( $post && self::has_copy( $post, $path ) ) => false,
				! $post => Storage::has_lost( $path ),
				default => ( in_array( $link->origin, array( Link::CONTROL, Link::DOWNLOAD ), true ) || self::had( $post, $link, $path ) ) && false === Storage::holds( $path ),
			};

			$targets[ $key ] = match ( true ) {
				! $is_believed => new Target( Target::FOREIGN ),
				! $post || 'trash' === $post->post_status => new Target( Target::GONE ),
				! self::is_public( $post ) => new Target( Target::HIDDEN ),
				default => new Target( Target::CURRENT, $link->moved_to( $today( $link ) ) ),
			};
		}
		return $targets;
	}

	/**
	 * Tells whether a link has a file's address, whatever the query of either.
	 *
	 * @param Link   $link The link.
	 * @param string $url  The address, or ''.
	 */
	public static function names( Link $link, string $url ): bool {
		return '' !== $url && '' === $link->path_under( explode( '?', $url )[0] );
	}

	/**
	 * Tells whether there is evidence that a file once was an attachment's.
	 *
	 * @param WP_Post $post The attachment.
	 * @param Link    $link The link to the file.
	 * @param string  $path The file's path in the uploads folder.
	 */
	private static function had( WP_Post $post, Link $link, string $path ): bool {
		// The GUID is the address that it was uploaded to.
		return $link->leads_to( $post->guid ) || in_array( $path, Record::of( 'post', $post->ID )['file'] ?? array(), true );
	}

	/**
	 * Tells whether a file is an image's original, one of its sizes, or what it was before an edit.
	 *
	 * @param WP_Post $post The attachment.
	 * @param string  $path The file's path in the uploads folder.
	 */
	private static function has_copy( WP_Post $post, string $path ): bool {
		$data  = (array) get_post_meta( $post->ID, '_wp_attachment_metadata', true );
		$sizes = array( ...array_values( (array) ( $data['sizes'] ?? array() ) ), ...array_values( (array) get_post_meta( $post->ID, '_wp_attachment_backup_sizes', true ) ) );
		$names = array( $data['original_image'] ?? null, ...array_column( $sizes, 'file' ) );
		return in_array( wp_basename( $path ), $names, true ) && dirname( $path ) === dirname( (string) get_post_meta( $post->ID, '_wp_attached_file', true ) );
	}

	/**
	 * Lists the files that an attachment would have if a file were its own, one of its sizes, or its original.
	 *
	 * @param string $path The file's path in the uploads folder.
	 * @return list<string>
	 */
	private static function sources( string $path ): array {
		return preg_match( '/^(.+?)(-\d+x\d+)?(\.(?:jpe?g|png|gif|webp|avif))$/Di', $path, $parts ) ? array( $path, "$parts[1]$parts[3]", "$parts[1]-scaled$parts[3]" ) : array( $path );
	}

	/**
	 * Finds the attachments that some files belong to. `attachment_url_to_postid()` takes a query for each.
	 *
	 * @param string[] $paths Paths in the uploads folder.
	 * @return array<string, list<int>> Their ids, by their own file's path.
	 */
	private static function owners( array $paths ): array {
		global $wpdb;
		$owners = array();
		foreach ( Sql::rows( "SELECT post_id, meta_value FROM $wpdb->postmeta WHERE meta_key = '_wp_attached_file' AND meta_value IN ( %l )", array_merge( ...array_map( self::sources( ... ), array_values( $paths ) ) ) ) as $row ) {
			$owners[ (string) $row->meta_value ][] = (int) $row->post_id;
		}
		return $owners;
	}
}
