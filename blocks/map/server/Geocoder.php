<?php
/**
 * The address services.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Map;

use Ashlar\Settings\Settings;
use WP_Error;

/**
 * Knows how each service is asked, and how it answers.
 */
final class Geocoder {

	private const LIMIT = 5;

	private const SERVERS = array(
		'photon'    => 'https://photon.komoot.io/api/',
		'nominatim' => 'https://nominatim.openstreetmap.org/search',
		'google'    => 'https://maps.googleapis.com/maps/api/geocode/json',
	);

	/**
	 * Describes a service.
	 *
	 * @param string $name   `photon`, `nominatim` or `google`.
	 * @param string $server Its address.
	 */
	private function __construct( public readonly string $name, private readonly string $server ) {}

	/**
	 * Gives the service that the site has chosen.
	 */
	public static function chosen(): self {
		$name = Settings::get( 'geocoder' );
		// Google's key goes to Google alone.
		$own = 'google' === $name ? '' : Settings::get( 'geocoder_url' );
		// Google's terms forbid its results on another provider's map.
		$name = 'google' === $name && 'google' !== Settings::get( 'map_provider' ) ? 'photon' : $name;
		return new self( $name, '' === $own ? self::SERVERS[ $name ] : $own );
	}

	/**
	 * Builds the request for a search.
	 *
	 * @param string $query    What to find.
	 * @param string $language Two letters.
	 */
	public function url( string $query, string $language ): string|WP_Error {
		$key  = Settings::get( 'google_geocoding_key' );
		$args = match ( $this->name ) {
			'google' => array(
				'address'  => $query,
				'language' => $language,
				'key'      => '' === $key ? Provider::google_key() : $key,
			),
			'nominatim' => array(
				'q'               => $query,
				'format'          => 'jsonv2',
				'limit'           => self::LIMIT,
				'accept-language' => $language,
			),
			// Photon refuses a language that it does not have.
			default => array(
				'q'     => $query,
				'limit' => self::LIMIT,
				'lang'  => in_array( $language, array( 'de', 'en', 'fr' ), true ) ? $language : 'default',
			),
		};
		if ( '' === ( $args['key'] ?? null ) ) {
			return new WP_Error( 'ashlar_geocode_no_key', __( 'Address search with Google needs an API key. An administrator can add one in the map settings.', 'ashlar-blocks' ), array( 'status' => 503 ) );
		}
		return add_query_arg( rawurlencode_deep( $args ), $this->server );
	}

	/**
	 * Gives a reply's HTTP status. Google answers 200 to everything, and has its own in the body.
	 *
	 * @param int   $status The status of the response.
	 * @param mixed $data   Its decoded body.
	 */
	public function status( int $status, mixed $data ): int {
		return match ( 'google' === $this->name && is_array( $data ) ? $data['status'] ?? null : null ) {
			'OVER_QUERY_LIMIT' => 429,
			'REQUEST_DENIED', 'OVER_DAILY_LIMIT' => 403,
			'INVALID_REQUEST' => 400,
			'UNKNOWN_ERROR' => 500,
			default => $status,
		};
	}

	/**
	 * Reads the places in a reply.
	 *
	 * @param mixed $data Its decoded body.
	 * @return list<array{label: string, lat: float, lng: float, zoom?: int}>|null Null if it is not in the service's format.
	 */
	public function places( mixed $data ): ?array {
		$items = 'nominatim' === $this->name || ! is_array( $data ) ? $data : $data[ 'google' === $this->name ? 'results' : 'features' ] ?? null;
		if ( ! is_array( $items ) || ! array_is_list( $items ) ) {
			return null;
		}
		$places = array_values( array_filter( array_map( $this->place( ... ), array_slice( $items, 0, self::LIMIT ) ) ) );
		return $items && ! $places ? null : $places;
	}

	/**
	 * Reads one place.
	 *
	 * @param mixed $item An item of the reply.
	 * @return array{label: string, lat: float, lng: float, zoom?: int}|null
	 */
	private function place( mixed $item ): ?array {
		$at = static fn ( string|int ...$path ): mixed => array_reduce( $path, static fn ( mixed $value, string|int $key ): mixed => is_array( $value ) ? $value[ $key ] ?? null : null, $item );

		list( $label, $lat, $lng, $south, $north ) = match ( $this->name ) {
			'google' => array( $at( 'formatted_address' ), $at( 'geometry', 'location', 'lat' ), $at( 'geometry', 'location', 'lng' ), $at( 'geometry', 'viewport', 'southwest', 'lat' ), $at( 'geometry', 'viewport', 'northeast', 'lat' ) ),
			'nominatim' => array( $at( 'display_name' ), $at( 'lat' ), $at( 'lon' ), $at( 'boundingbox', 0 ), $at( 'boundingbox', 1 ) ),
			// GeoJSON has the longitude first.
			default => array( PhotonLabel::of( (array) $at( 'properties' ) ), $at( 'geometry', 'coordinates', 1 ), $at( 'geometry', 'coordinates', 0 ), $at( 'properties', 'extent', 3 ), $at( 'properties', 'extent', 1 ) ),
		};
		if ( ! is_string( $label ) || ! is_numeric( $lat ) || ! is_numeric( $lng ) || abs( (float) $lat ) > 90 || abs( (float) $lng ) > 180 ) {
			return null;
		}

		$place = array(
			'label' => $label,
			'lat'   => (float) $lat,
			'lng'   => (float) $lng,
		);
		// A country is shown from further away than a house.
		if ( is_numeric( $south ) && is_numeric( $north ) ) {
			$place['zoom'] = (int) max( 2, min( 17, log( 360 / max( 0.0001, abs( $north - $south ) ), 2 ) ) );
		}
		return $place;
	}
}
