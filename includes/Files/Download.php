<?php
/**
 * The file that an attachment is downloaded as.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Files;

use Ashlar\Feature;

/**
 * That is the file that was uploaded. Core puts a copy in the place of an image that it scales, turns or
 * converts, and knows only the copy's size. Nothing here asks object storage while a page is rendered.
 */
final class Download implements Feature {

	private const SIZE = '_ashlar_original_size';

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		// Before a plugin moves the file off this disk.
		add_filter( 'wp_update_attachment_metadata', self::measure( ... ), 0, 2 );
	}

	/**
	 * Gives the path in the uploads folder of the image that an attachment's file is core's copy of.
	 *
	 * @param int $id The attachment.
	 * @return ?string Null also for an image that was edited since: its original shows what was cropped away.
	 */
	public static function original( int $id ): ?string {
		$name = self::recorded( $id, 'original_image' );
		$file = get_post_meta( $id, '_wp_attached_file', true );
		if ( ! is_string( $name ) || ! is_string( $file ) || wp_basename( $name ) !== $name ) {
			return null;
		}
		$copy = wp_basename( $file );
		$stem = preg_quote( (string) preg_replace( '/\.\w+$/D', '', $name ), '/' );
		return $copy !== $name && preg_match( "/^$stem(-scaled|-rotated)?(-\d+)?\.\w+$/D", $copy ) ? substr( $file, 0, -strlen( $copy ) ) . $name : null;
	}

	/**
	 * Gives the address.
	 *
	 * @param int $id The attachment.
	 */
	public static function url( int $id ): string {
		return self::original_url( $id ) ?? (string) wp_get_attachment_url( $id );
	}

	/**
	 * Gives the size in bytes, or 0 if that is not known.
	 *
	 * @param int $id The attachment.
	 */
	public static function size( int $id ): int {
		$url  = self::original_url( $id );
		$file = self::file( $id, null !== $url );
		$size = (int) ( null === $url ? self::recorded( $id, 'filesize' ) : ( (array) get_post_meta( $id, self::SIZE, true ) )[ wp_basename( $file ) ] ?? 0 );
		// A file that is served from this disk can have been overwritten there.
		$is_settled = wp_is_stream( $file ) || ( $size && Storage::is_elsewhere( $url ?? (string) wp_get_attachment_url( $id ) ) );
		return ! $is_settled && is_file( $file ) ? wp_filesize( $file ) : $size;
	}

	/**
	 * Tells whether a size is that of core's copy, and so not that of the download.
	 *
	 * @param int $id    The attachment.
	 * @param int $bytes The size.
	 */
	public static function is_size_of_copy( int $id, int $bytes ): bool {
		return null !== self::original( $id ) && (int) self::recorded( $id, 'filesize' ) === $bytes;
	}

	/**
	 * Gives the original's address, if there is one that can be downloaded.
	 *
	 * @param int $id The attachment.
	 */
	private static function original_url( int $id ): ?string {
		if ( null === self::original( $id ) ) {
			return null;
		}
		$url  = (string) wp_get_original_image_url( $id );
		$copy = (string) wp_get_attachment_url( $id );
		$file = self::file( $id, true );
		// Core builds the address from the copy's, which loses a signature unless the plugin that signs steps in.
		$is_unsigned = preg_match( '/[?&][\w-]*(sig|token)[\w-]*=/i', $copy ) && ! str_contains( rawurldecode( $url ), '/' . wp_basename( $file ) . '?' );
		// Some plugins remove originals to save space.
		$is_removed = ! wp_is_stream( $file ) && ! Storage::is_elsewhere( $url ) && ! is_file( $file ) && is_file( self::file( $id, false ) );
		return '' === $url || $is_unsigned || $is_removed ? null : $url;
	}

	/**
	 * Gives a file's whole path. It is not filtered, because a plugin may fetch the file in order to answer.
	 *
	 * @param int  $id          The attachment.
	 * @param bool $is_original Whether the original is wanted.
	 */
	private static function file( int $id, bool $is_original ): string {
		$file = (string) get_attached_file( $id, true );
		return $is_original ? dirname( $file ) . '/' . wp_basename( (string) self::original( $id ) ) : $file;
	}

	/**
	 * Gives an entry of core's metadata.
	 *
	 * @param int    $id   The attachment.
	 * @param string $name The entry.
	 */
	private static function recorded( int $id, string $name ): mixed {
		return ( (array) wp_get_attachment_metadata( $id ) )[ $name ] ?? null;
	}

	/**
	 * Records the size of an original, once.
	 *
	 * @param mixed $data The metadata that is being saved.
	 * @param mixed $id   The attachment.
	 */
	private static function measure( mixed $data, mixed $id ): mixed {
		$name = is_array( $data ) ? $data['original_image'] ?? null : null;
		if ( is_string( $name ) && ! isset( ( (array) get_post_meta( (int) $id, self::SIZE, true ) )[ $name ] ) ) {
			$size = wp_filesize( dirname( self::file( (int) $id, false ) ) . '/' . wp_basename( $name ) );
			if ( $size ) {
				update_post_meta( (int) $id, self::SIZE, array( $name => $size ) );
			}
		}
		return $data;
	}
}
