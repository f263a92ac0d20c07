<?php
/**
 * What the editor is told of an attachment’s download.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\FileUploader;

use Ashlar\Feature;
use Ashlar\Files\Download;
use WP_Post;
use WP_REST_Request;
use WP_REST_Response;

/**
 * Adds `ashlar_download` to attachments, in the REST API and in the media library's dialog.
 */
final class DownloadField implements Feature {

	private const NAME = 'ashlar_download';

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		add_filter( 'rest_prepare_attachment', self::add_to_response( ... ), PHP_INT_MAX, 3 );
		add_filter( 'wp_prepare_attachment_for_js', self::add_to_dialog( ... ) );
	}

	/**
	 * Gives the field.
	 *
	 * @param int $id The attachment.
	 * @return array{url: string, size: int}
	 */
	public static function of( int $id ): array {
		return array(
			'url'  => Download::url( $id ),
			'size' => Download::size( $id ),
		);
	}

	/**
	 * Adds the field if `_fields` names it, so that other clients get and pay nothing.
	 *
	 * @param mixed           $response The response.
	 * @param mixed           $post     The attachment.
	 * @param WP_REST_Request $request  The request.
	 */
	private static function add_to_response( mixed $response, mixed $post, WP_REST_Request $request ): mixed {
		$is_wanted = in_array( self::NAME, wp_parse_list( $request['_fields'] ?? array() ), true );
		// A plugin that hides an attachment's address hides this one too.
		if ( $is_wanted && $response instanceof WP_REST_Response && $post instanceof WP_Post && ! empty( $response->data['source_url'] ) ) {
			$response->data[ self::NAME ] = self::of( $post->ID );
		}
		return $response;
	}

	/**
	 * Adds the field to an image that core has made a copy of.
	 *
	 * @param mixed $media The attachment, as the dialog gets it.
	 */
	private static function add_to_dialog( mixed $media ): mixed {
		return is_array( $media ) && isset( $media['id'], $media['originalImageURL'] ) ? $media + array( self::NAME => self::of( (int) $media['id'] ) ) : $media;
	}
}
