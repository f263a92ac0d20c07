<?php
/**
 * Address search for the editor.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Map;

use Ashlar\Feature;
use WP_Error;
use WP_REST_Request;

use const Ashlar\VERSION;

/**
 * GET /ashlar/v1/geocode?search=…
 *
 * The server asks, not the browser, so that the whole site keeps to the services' rules: one request
 * a second, an identifying User-Agent, and a cache.
 */
final class GeocodeRoute implements Feature {

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		add_action( 'rest_api_init', self::register( ... ) );
	}

	/**
	 * Registers the route.
	 */
	private static function register(): void {
		register_rest_route(
			'ashlar/v1',
			'/geocode',
			array(
				'callback'            => self::search( ... ),
				'permission_callback' => static fn (): bool => current_user_can( 'edit_posts' ) || current_user_can( 'edit_pages' ),
				'args'                => array(
					'search' => array(
						'type'      => 'string',
						'required'  => true,
						'pattern'   => '\S',
						'maxLength' => 200,
					),
				),
			)
		);
	}

	/**
	 * Answers a search.
	 *
	 * @param WP_REST_Request $request The request.
	 * @return list<array{label: string, lat: float, lng: float, zoom?: int}>|WP_Error
	 */
	private static function search( WP_REST_Request $request ): array|WP_Error {
		$geocoder = Geocoder::chosen();
		$url      = $geocoder->url( trim( (string) preg_replace( '/\s+/u', ' ', $request['search'] ) ), substr( get_user_locale(), 0, 2 ) );
		if ( $url instanceof WP_Error ) {
			return $url;
		}

		$key    = 'ashlar_geocode_' . md5( $geocoder->name . strtolower( $url ) );
		$places = get_transient( $key );
		if ( is_array( $places ) ) {
			return array_values( $places );
		}
		if ( ! Throttle::wait_for_turn() ) {
			return self::error( 'busy', 429, __( 'Too many searches are running on this site. Try again in a moment.', 'ashlar-blocks' ) );
		}

		$places = self::ask( $geocoder, $url );
		if ( is_array( $places ) ) {
			set_transient( $key, $places, $places ? WEEK_IN_SECONDS : HOUR_IN_SECONDS );
		}
		return $places;
	}

	/**
	 * Asks the service.
	 *
	 * @param Geocoder $geocoder The service.
	 * @param string   $url      The request's address.
	 * @return list<array{label: string, lat: float, lng: float, zoom?: int}>|WP_Error
	 */
	private static function ask( Geocoder $geocoder, string $url ): array|WP_Error {
		$response = wp_remote_get(
			$url,
			array(
				'user-agent'          => 'AshlarBlocks/' . VERSION . ' (WordPress; ' . home_url( '/' ) . ')',
				'timeout'             => 8,
				'redirection'         => 0,
				'limit_response_size' => MB_IN_BYTES,
				// A site may run its own geocoder next door. In a network, its administrator does not own the server.
				'reject_unsafe_urls'  => is_multisite(),
			)
		);
		if ( $response instanceof WP_Error ) {
			// Its message is not passed on: it can hold the address, and so a key.
			return str_contains( $response->get_error_message(), 'timed out' )
				? self::error( 'timeout', 504, __( 'The address service took too long to answer. Try again, or paste coordinates.', 'ashlar-blocks' ) )
				: self::error( 'unreachable', 502, __( 'This site cannot reach the address service. Paste coordinates, or ask an administrator to check the map settings.', 'ashlar-blocks' ) );
		}

		$data   = json_decode( wp_remote_retrieve_body( $response ), true );
		$status = $geocoder->status( (int) wp_remote_retrieve_response_code( $response ), $data );
		if ( 429 === $status ) {
			return self::error( 'limited', 429, __( 'The address service has had too many requests. Wait a minute, then try again.', 'ashlar-blocks' ) );
		}
		if ( 200 !== $status ) {
			/* translators: %d: an HTTP status code. */
			return self::error( 'refused', 502, sprintf( __( 'The address service refused the search (status %d). Ask an administrator to check the map settings.', 'ashlar-blocks' ), $status ) );
		}
		return $geocoder->places( $data ) ?? self::error( 'malformed', 502, __( 'The address service’s reply could not be understood. Ask an administrator to check the map settings.', 'ashlar-blocks' ) );
	}

	/**
	 * Makes an error for the editor to show.
	 *
	 * @param string $kind    The end of its code.
	 * @param int    $status  Its HTTP status.
	 * @param string $message Its message.
	 */
	private static function error( string $kind, int $status, string $message ): WP_Error {
		return new WP_Error( "ashlar_geocode_$kind", $message, array( 'status' => $status ) );
	}
}
