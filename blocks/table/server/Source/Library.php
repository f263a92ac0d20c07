<?php
/**
 * A file from the media library.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Source;

use Ashlar\Files\Storage;

/**
 * Reads it from the disk, through a stream wrapper, or from the host that a plugin has moved it to.
 */
final class Library {

	private const TYPES = array( 'text/csv', 'text/tab-separated-values', 'text/plain', 'application/csv' );

	/**
	 * Tells whether the library has a file.
	 *
	 * @param int $id The attachment.
	 */
	public static function has( int $id ): bool {
		$post = get_post( $id );
		return $post && 'attachment' === $post->post_type && 'trash' !== $post->post_status;
	}

	/**
	 * Tells whether a user may read a file. As in core's REST API, that follows the post that it was uploaded
	 * to, so an Author may read what an Editor has uploaded to their draft.
	 *
	 * @param int $id   The attachment.
	 * @param int $user The user.
	 */
	public static function is_open_to( int $id, int $user ): bool {
		$file   = get_post( $id );
		$parent = $file && 'inherit' === $file->post_status && $file->post_parent ? get_post( $file->post_parent ) : null;
		return user_can( $user, 'read_post', $id ) || ( $parent && (int) $parent->post_author === $user && user_can( $user, 'edit_post', $parent->ID ) );
	}

	/**
	 * Reads a file. Whether anyone may is the caller's to check.
	 *
	 * @param int $id The attachment.
	 * @throws Failure If it cannot be read.
	 */
	public static function read( int $id ): string {
		if ( ! self::has( $id ) ) {
			throw new Failure( 'missing' );
		}
		if ( ! in_array( get_post_mime_type( $id ), self::TYPES, true ) ) {
			throw new Failure( 'binary' );
		}

		$file = (string) get_attached_file( $id );
		// phpcs:ignore WordPress.WP.AlternativeFunctions -- Not an address, and WP_Filesystem cannot stop at a length.
		$bytes = ! preg_match( '#^(https?|ftps?)://#i', $file ) && is_file( $file ) && is_readable( $file ) ? file_get_contents( $file, false, null, 0, Source::MAX_BYTES + 1 ) : false;
		if ( false !== $bytes ) {
			return strlen( $bytes ) > Source::MAX_BYTES ? throw new Failure( 'too-large' ) : $bytes;
		}

		$url = (string) wp_get_attachment_url( $id );
		return Storage::is_elsewhere( $url ) ? Download::get( $url ) : throw new Failure( 'missing' );
	}
}
