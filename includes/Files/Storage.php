<?php
/**
 * Where uploads are kept.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Files;

use Ashlar\Feature;
use Ashlar\Links\Memo;

/**
 * Tells whether a file that the library does not know is still there. A plugin may keep uploads behind a
 * stream wrapper, where each question is a request to another server, or where we cannot ask at all.
 */
final class Storage implements Feature {

	private const ANSWERS = 'ashlar_stored_files';
	private const DELETED = 'ashlar_deleted_files';

	/**
	 * How many files a request asks a stream wrapper about.
	 */
	private const QUESTIONS = 10;

	/**
	 * How many answers, and how many deleted files, are remembered. The oldest go first.
	 */
	private const LENGTH = 1000;

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		add_action( 'delete_attachment', self::note_deletion( ... ) );
	}

	/**
	 * Tells whether a file is in the uploads folder.
	 *
	 * @param string $path Its path in that folder.
	 * @return ?bool Null if this request may not ask any more.
	 */
	public static function holds( string $path ): ?bool {
		$file = wp_get_upload_dir()['basedir'] . "/$path";
		if ( ! wp_is_stream( $file ) ) {
			return file_exists( $file );
		}

		$kept = Memo::get( self::ANSWERS );
		if ( ! $kept ) {
			$stored = get_transient( self::ANSWERS );
			$kept   = is_array( $stored ) ? $stored : array(
				'until' => time() + DAY_IN_SECONDS,
				'files' => array(),
			);
		}
		$key = md5( $file );
		if ( ! isset( $kept['files'][ $key ] ) && Memo::left( self::ANSWERS, self::QUESTIONS ) > 0 ) {
			Memo::spend( self::ANSWERS, 1 );
			$kept['files'] = array_slice( $kept['files'] + array( $key => file_exists( $file ) ), -self::LENGTH, null, true );
			set_transient( self::ANSWERS, $kept, max( 1, $kept['until'] - time() ) );
		}
		Memo::set( self::ANSWERS, $kept );
		return $kept['files'][ $key ] ?? null;
	}

	/**
	 * Tells whether there is evidence that a file is gone. That it is not on this disk is none, where files are served from elsewhere.
	 *
	 * @param string $path Its path in the uploads folder.
	 */
	public static function has_lost( string $path ): bool {
		$is_held = self::holds( $path );
		if ( $is_held ) {
			return false;
		}
		$is_certain = false === $is_held && ( wp_is_stream( wp_get_upload_dir()['basedir'] ) || ! self::is_offloaded() );
		return $is_certain || in_array( $path, (array) get_option( self::DELETED, array() ), true );
	}

	/**
	 * Tells whether an address is on another host than the site.
	 *
	 * @param string $url The address.
	 */
	public static function is_elsewhere( string $url ): bool {
		$host = static fn ( string $address ): string => strtolower( (string) wp_parse_url( $address, PHP_URL_HOST ) );
		return ! in_array( $host( $url ), array( '', $host( home_url() ), $host( site_url() ) ), true );
	}

	/**
	 * Tells whether uploads are served from another host. No hook says so, but the latest ones show it.
	 */
	private static function is_offloaded(): bool {
		$known = Memo::get( 'offloaded' );
		if ( ! $known ) {
			$query  = array(
				'post_type'   => 'attachment',
				'numberposts' => 10,
				'orderby'     => 'ID',
			);
			$latest = has_filter( 'wp_get_attachment_url' ) ? array_column( get_posts( $query ), 'ID' ) : array();
			$urls   = array_filter( array( wp_get_upload_dir()['baseurl'], ...array_map( wp_get_attachment_url( ... ), $latest ) ) );
			$known  = array( (bool) array_filter( $urls, self::is_elsewhere( ... ) ) );
			Memo::set( 'offloaded', $known );
		}
		return (bool) $known[0];
	}

	/**
	 * Records the files of an attachment that is being deleted.
	 *
	 * @param mixed $id The attachment.
	 */
	private static function note_deletion( mixed $id ): void {
		$paths = array_filter( array( get_post_meta( (int) $id, '_wp_attached_file', true ), Download::original( (int) $id ) ) );
		$known = array_filter( array( ...array_values( (array) get_option( self::DELETED, array() ) ), ...$paths ), is_string( ... ) );
		update_option( self::DELETED, array_slice( array_unique( $known ), -self::LENGTH ), false );
	}
}
