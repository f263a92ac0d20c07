<?php
/**
 * The site's map provider.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Map;

use Ashlar\Blocks\Assets;
use Ashlar\Settings\Schema;
use Ashlar\Settings\Settings;

/**
 * Describes the provider to the scripts: the type `Service` in blocks/map/provider/types.ts.
 */
final class Provider {

	private const OSM_TILES = 'https://tile.openstreetmap.org/{z}/{x}/{y}.png';

	/**
	 * Gives the key for Google Maps in the browser, or ''.
	 */
	public static function google_key(): string {
		return (string) ( defined( Schema::KEY_CONSTANT ) ? constant( Schema::KEY_CONSTANT ) : Settings::get( 'google_maps_key' ) );
	}

	/**
	 * Says whom a visitor's browser contacts.
	 */
	public static function name(): string {
		if ( 'google' === Settings::get( 'map_provider' ) ) {
			return 'Google Maps';
		}
		$url = self::tile_url();
		return self::OSM_TILES === $url ? 'OpenStreetMap' : (string) wp_parse_url( str_replace( '{s}.', '', $url ), PHP_URL_HOST );
	}

	/**
	 * Describes the provider.
	 *
	 * @return array<string, mixed>|null Null when the site has picked Google and has no key.
	 */
	public static function service(): ?array {
		$provider = Settings::get( 'map_provider' );
		$own      = 'google' === $provider
			? array( 'key' => self::google_key() )
			: array(
				'tileUrl'     => self::tile_url(),
				'attribution' => self::attribution(),
				'maxZoom'     => Settings::get( 'map_max_zoom' ),
			);
		if ( '' === ( $own['key'] ?? null ) ) {
			return null;
		}

		$name = self::name();
		// One short version for all, since these addresses count towards the loader's weight.
		$version = hash( 'crc32b', Assets::version( "map/$provider" ) . Assets::version( 'map/clusters' ) . Assets::version( 'map/finder' ) );
		return $own + array(
			'provider' => $provider,
			'name'     => $name,
			'script'   => Assets::url( "map/$provider.js?ver=$version" ),
			'style'    => Assets::url( "map/$provider.css?ver=$version" ),
			'clusters' => Assets::url( "map/clusters.js?ver=$version" ),
			'finder'   => Assets::url( "map/finder.js?ver=$version" ),
			'labels'   => array(
				'zoomIn'     => __( 'Zoom in', 'ashlar-blocks' ),
				'zoomOut'    => __( 'Zoom out', 'ashlar-blocks' ),
				'fullScreen' => __( 'Full screen', 'ashlar-blocks' ),
				'close'      => __( 'Close', 'ashlar-blocks' ),
				'tiles'      => __( 'The map’s images could not be loaded.', 'ashlar-blocks' ),
				'failed'     => __( 'The map could not be loaded.', 'ashlar-blocks' ),
				/* translators: %s: the map's provider. */
				'ask'        => sprintf( __( 'Showing this map sends your IP address to %s.', 'ashlar-blocks' ), $name ),
				/* translators: %s: the map's provider. */
				'allow'      => sprintf( __( 'Load the map from %s', 'ashlar-blocks' ), $name ),
				'remember'   => __( 'Remember my answer', 'ashlar-blocks' ),
				/* translators: %s: the map's provider. */
				'withdraw'   => sprintf( __( 'Stop loading maps from %s', 'ashlar-blocks' ), $name ),
				/* translators: %s: the number of places, at least 2. */
				'cluster'    => __( 'Group of %s places', 'ashlar-blocks' ),
			),
		);
	}

	/**
	 * Gives the address that plans a way to the coordinates that follow it.
	 */
	public static function directions_url(): string {
		return 'google' === Settings::get( 'map_provider' ) ? 'https://www.google.com/maps/dir/?api=1&destination=' : 'https://www.openstreetmap.org/directions?to=';
	}

	/**
	 * Gives the address of the tiles.
	 */
	private static function tile_url(): string {
		$url = Settings::get( 'map_tile_url' );
		$url = '' === $url ? self::OSM_TILES : $url;

		/**
		 * Filters the address of the map's tiles.
		 *
		 * @param string $url An http(s) address with {z}, {x} and {y}.
		 */
		$filtered = apply_filters( 'ashlar_map_tile_url', $url );
		if ( $filtered && true === rest_validate_value_from_schema( $filtered, Schema::PROPERTIES['map_tile_url'] ) ) {
			return $filtered;
		}
		_doing_it_wrong( 'ashlar_map_tile_url', esc_html__( 'A tile address starts with http:// or https:// and holds {z}, {x} and {y}.', 'ashlar-blocks' ), '' );
		return $url;
	}

	/**
	 * Gives the credit on the map, as text and links.
	 */
	private static function attribution(): string {
		$html = Settings::get( 'map_attribution' );
		if ( '' === $html ) {
			/* translators: %s: a link to OpenStreetMap. */
			$html = sprintf( __( '© %s contributors', 'ashlar-blocks' ), '<a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a>' );
		}
		return wp_kses( $html, array( 'a' => array( 'href' => true ) ) );
	}
}
