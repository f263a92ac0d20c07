<?php
/**
 * Uploads that the block sends to core’s route.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\FileUploader;

use Ashlar\Feature;
use WP_REST_Request;

/**
 * Each comes with a random key, by which the editor finds its attachment when no reply arrives. Core names
 * the attachment in a header, but that is lost when PHP is killed or a proxy gives up waiting.
 */
final class Uploads implements Feature {

	private const META = '_ashlar_upload';
	private const KEY  = '[0-9a-f]{32}';

	/**
	 * What PHP finds in files that core allows under another type, and therefore refuses.
	 */
	private const CONTENTS = array(
		'psd' => array( 'image/vnd.adobe.photoshop' ),
		'ico' => array( 'image/vnd.microsoft.icon' ),
		'xcf' => array( 'image/x-xcf' ),
	);

	/**
	 * The key of the upload that is being handled.
	 *
	 * @var ?string
	 */
	private static ?string $key = null;

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		add_action( 'rest_api_init', self::register( ... ) );
		add_filter( 'rest_request_before_callbacks', self::notice( ... ), 10, 3 );
		// A download needs no image sizes. This comes first, so that a site's own filter has the last word.
		add_filter( 'wp_prevent_unsupported_mime_type_uploads', static fn ( mixed $prevents ): mixed => self::$key ? false : $prevents, 0 );
		add_filter( 'wp_check_filetype_and_ext', self::recognise( ... ), 0, 5 );
		add_action( 'add_attachment', self::mark( ... ), PHP_INT_MIN );
	}

	/**
	 * Notes the key of an upload.
	 *
	 * @param mixed           $response The response so far.
	 * @param mixed           $handler  The route's handler.
	 * @param WP_REST_Request $request  The request.
	 */
	private static function notice( mixed $response, mixed $handler, WP_REST_Request $request ): mixed {
		$key = $request->get_body_params()['ashlar_upload'] ?? null;
		if ( '/wp/v2/media' === $request->get_route() && is_string( $key ) && preg_match( '/^' . self::KEY . '$/D', $key ) ) {
			self::$key = $key;
		}
		return $response;
	}

	/**
	 * Takes a picture whose extension the site allows, and whose content is what that extension says.
	 *
	 * @param mixed $verdict Core's verdict.
	 * @param mixed $file    The file.
	 * @param mixed $name    Its name.
	 * @param mixed $allowed The allowed types, if they are not the site's.
	 * @param mixed $content The type of its content.
	 */
	private static function recognise( mixed $verdict, mixed $file, mixed $name, mixed $allowed = null, mixed $content = null ): mixed {
		if ( ! self::$key || ! is_array( $verdict ) || ! empty( $verdict['type'] ) || ! is_string( $name ) ) {
			return $verdict;
		}
		$named    = wp_check_filetype( $name, is_array( $allowed ) ? $allowed : null );
		$is_right = in_array( $content, self::CONTENTS[ strtolower( (string) $named['ext'] ) ] ?? array(), true );
		return $is_right && in_array( $named['type'], get_allowed_mime_types(), true ) ? $named + $verdict : $verdict;
	}

	/**
	 * Gives the new attachment its key. A second one, such as a song's cover, gets none.
	 *
	 * @param mixed $id The attachment.
	 */
	private static function mark( mixed $id ): void {
		if ( self::$key ) {
			add_post_meta( (int) $id, self::META, self::$key, true );
			self::$key = null;
		}
	}

	/**
	 * Registers GET /ashlar/v1/uploads/<key>.
	 */
	private static function register(): void {
		register_rest_route(
			'ashlar/v1',
			'/uploads/(?P<key>' . self::KEY . ')',
			array(
				'methods'             => 'GET',
				'callback'            => self::find( ... ),
				'permission_callback' => static fn (): bool => current_user_can( 'upload_files' ),
				'args'                => array( 'key' => array( 'type' => 'string' ) ),
			)
		);
	}

	/**
	 * Answers with the user's own attachment that has a key, or with the id 0.
	 *
	 * @param WP_REST_Request $request The request.
	 * @return array<string, mixed>
	 */
	private static function find( WP_REST_Request $request ): array {
		$found = get_posts(
			array(
				'post_type'   => 'attachment',
				'author'      => get_current_user_id(),
				'numberposts' => 1,
				'meta_key'    => self::META, // phpcs:ignore WordPress.DB.SlowDBQuery -- Only after an upload has failed.
				'meta_value'  => (string) $request['key'], // phpcs:ignore WordPress.DB.SlowDBQuery
			)
		);
		$id    = (int) current( array_column( $found, 'ID' ) );
		return array( 'id' => $id ) + ( $id ? array( 'ashlar_download' => DownloadField::of( $id ) ) : array() );
	}
}
