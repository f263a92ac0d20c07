<?php
/**
 * A file from an address.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Source;

use WP_Error;
use WP_Http;

/**
 * Follows redirects itself, so that each host is checked before it is asked.
 */
final class Download {

	private const REDIRECTS = 5;

	/**
	 * For all requests together.
	 */
	private const SECONDS = 15;

	/**
	 * Fetches a file.
	 *
	 * @param string $url Its address.
	 * @throws Failure If there is none to be had.
	 */
	public static function get( string $url ): string {
		$until = microtime( true ) + self::SECONDS;
		for ( $hop = 0; $hop <= self::REDIRECTS; $hop++ ) {
			$host = Hosts::of( $url ) ?? throw new Failure( $hop ? 'loop' : 'address' );
			if ( ! Hosts::allows( $host ) ) {
				throw new Failure( $hop ? 'redirect' : 'host', $host );
			}
			$response = self::request( $url, $host, max( 1, $until - microtime( true ) ) );
			$status   = (int) wp_remote_retrieve_response_code( $response );
			$location = wp_remote_retrieve_header( $response, 'location' );
			if ( ! in_array( $status, array( 301, 302, 303, 307, 308 ), true ) || ! is_string( $location ) || '' === $location ) {
				return self::body( $status, wp_remote_retrieve_body( $response ) );
			}
			$url = str_replace( ' ', '%20', WP_Http::make_absolute_url( $location, $url ) );
		}
		throw new Failure( 'loop' );
	}

	/**
	 * Makes one request.
	 *
	 * @param string $url     The address.
	 * @param string $host    Its host, which is allowed.
	 * @param float  $seconds How long it may take.
	 * @return array<string, mixed>
	 * @throws Failure If it gets no answer.
	 */
	private static function request( string $url, string $host, float $seconds ): array {
		// WordPress allows only a few ports. An administrator has named this one.
		$with_port = static fn ( mixed $ports ): array => array( ...(array) $ports, (int) wp_parse_url( $url, PHP_URL_PORT ) );
		add_filter( 'http_allowed_safe_ports', $with_port );
		$response  = wp_safe_remote_get(
			$url,
			array(
				'timeout'             => $seconds,
				'redirection'         => 0,
				'limit_response_size' => Source::MAX_BYTES + 1,
				'headers'             => array(
					'Accept'          => 'text/csv, text/tab-separated-values, text/plain, */*;q=0.1',
					// Without cURL, the cap would count the compressed bytes.
					'Accept-Encoding' => 'identity',
					'Cache-Control'   => 'no-cache',
				),
			)
		);
		$is_unsafe = $response instanceof WP_Error && 'http_request_failed' === $response->get_error_code() && ! wp_http_validate_url( $url );
		remove_filter( 'http_allowed_safe_ports', $with_port );

		if ( $response instanceof WP_Error ) {
			throw $is_unsafe ? new Failure( 'unsafe', $host ) : new Failure( 'connection', $response->get_error_message() );
		}
		return $response;
	}

	/**
	 * Gives an answer's body.
	 *
	 * @param int    $status The answer's status.
	 * @param string $body   Its body.
	 * @throws Failure If that is not the whole file.
	 */
	private static function body( int $status, string $body ): string {
		if ( 200 !== $status ) {
			throw new Failure( 401 === $status || 403 === $status ? 'login' : 'status', (string) $status );
		}
		return strlen( $body ) > Source::MAX_BYTES ? throw new Failure( 'too-large' ) : $body;
	}
}
