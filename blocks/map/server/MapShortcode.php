<?php
/**
 * The shortcode [ashlar_map].
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Map;

use Ashlar\Blocks\Shortcodes;
use Ashlar\Feature;

/**
 * A map with one marker. Its markup is that of blocks/map/save.tsx.
 */
final class MapShortcode implements Feature {

	/**
	 * Adds the shortcode.
	 */
	public static function add_hooks(): void {
		Shortcodes::add( 'ashlar_map', self::render( ... ), 'ashlar/map' );
	}

	/**
	 * Renders the shortcode.
	 *
	 * @param array<string, string>|string $given Its attributes.
	 */
	private static function render( array|string $given ): string {
		$given = shortcode_atts( array_fill_keys( array( 'lat', 'lng', 'zoom', 'height', 'title' ), '' ), (array) $given, 'ashlar_map' );
		if ( ! is_numeric( $given['lat'] ) || ! is_numeric( $given['lng'] ) || abs( (float) $given['lat'] ) > 90 || abs( (float) $given['lng'] ) > 180 ) {
			return Shortcodes::error( __( 'This map needs “lat” from -90 to 90 and “lng” from -180 to 180, with a point for decimals.', 'ashlar-blocks' ) );
		}

		list( $lat, $lng ) = SavedPlace::point( $given['lat'], $given['lng'] );

		$height = (int) $given['height'] > 0 ? max( 150, min( 1200, (int) $given['height'] ) ) : 400;
		$place  = SavedPlace::html( compact( 'lat', 'lng' ) + array( 'title' => esc_html( $given['title'] ) ) );

		return Shortcodes::render(
			'ashlar/map',
			array(
				'lat'    => (float) $lat,
				'lng'    => (float) $lng,
				'zoom'   => is_numeric( $given['zoom'] ) ? (int) $given['zoom'] : 15,
				'height' => $height,
			),
			"<div class=\"wp-block-ashlar-map has-places-below\" style=\"--ashlar-map-height:{$height}px\"><div class=\"wp-block-ashlar-map__canvas\"></div>" .
			"<ul class=\"wp-block-ashlar-map__places\">$place</ul></div>"
		);
	}
}
