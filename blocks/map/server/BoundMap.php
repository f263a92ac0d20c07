<?php
/**
 * A map whose position is bound.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Map;

use Ashlar\Bindings\Link;
use Ashlar\Bindings\Part;
use Ashlar\Bindings\Piece;
use Ashlar\Bindings\Sources;
use Ashlar\Bindings\Values;

/**
 * Writes the places as blocks/map/save.tsx does. Mirrors blocks/map/editor/bound-place.ts.
 */
final class BoundMap implements Part {

	private const BLOCK = 'wp-block-ashlar-map';

	/**
	 * Gives the class by which its element is found.
	 */
	public function class_name(): string {
		return self::BLOCK;
	}

	/**
	 * Lists the attributes that it shows.
	 *
	 * @return list<string>
	 */
	public function names(): array {
		return array( 'lat', 'lng', 'zoom', 'fitMarkers', 'markers' );
	}

	/**
	 * Writes its element.
	 *
	 * @param Piece|null $saved  The element, if one was saved.
	 * @param Values     $values The block's values.
	 */
	public function write( ?Piece $saved, Values $values ): string {
		$center  = array( $values->get( 'lat' ), $values->get( 'lng' ) );
		$markers = (array) $values->get( 'markers' );
		$is_own  = self::has_own_place( $values );
		// An empty field gives nothing or 0. The saved place would be another shop's.
		if ( ! $saved || ( $is_own && ( in_array( null, $center, true ) || ! array_filter( $center ) || abs( $center[0] ) > 90 ) ) ) {
			return Piece::with( $saved?->html( '' ) ?? '', Piece::shown( false ) );
		}
		if ( $is_own ) {
			$markers[0] = array_combine( array( 'lat', 'lng' ), $center ) + ( $markers[0] ?? array() );
		}

		$block  = self::BLOCK;
		$zoom   = (int) max( 0, min( 21, $values->get( 'zoom' ) ?? 15 ) );
		$places = implode( '', array_map( self::place( ... ), $markers ) );
		$values->set( 'zoom', $zoom );
		return $saved->html(
			"<div class=\"{$block}__canvas\"></div>" .
			( $places ? "<ul class=\"{$block}__places\">$places</ul>" : "<p class=\"{$block}__center\">" . self::link( self::point( ...$center ), '', $zoom ) . '</p>' )
		);
	}

	/**
	 * Tells whether a field gives the position, and not a pattern's override, which has its own markers.
	 *
	 * @param Values $values The block's values.
	 */
	private static function has_own_place( Values $values ): bool {
		$bindings = $values->get( 'metadata' )['bindings'] ?? array();
		$is_field = static fn ( string $name ): bool => $values->has( $name ) && Sources::OVERRIDES !== ( $bindings[ $name ]['source'] ?? Sources::OVERRIDES );
		return $is_field( 'lat' ) || $is_field( 'lng' );
	}

	/**
	 * Writes a marker, if it has a position.
	 *
	 * @param array<string, mixed> $marker The marker.
	 */
	private static function place( array $marker ): string {
		if ( ! is_numeric( $marker['lat'] ?? null ) || ! is_numeric( $marker['lng'] ?? null ) ) {
			return '';
		}
		$block = self::BLOCK;
		$point = self::point( $marker['lat'], $marker['lng'] );
		$title = Values::is_blank( $marker['title'] ?? '' ) ? '' : "<span class=\"{$block}__title\">" . Link::label( $marker['title'] ) . '</span>';
		$text  = Values::is_blank( $marker['text'] ?? '' ) ? '' : "<p class=\"{$block}__text\">{$marker['text']}</p>";
		return "<li data-lat=\"$point[0]\" data-lng=\"$point[1]\">" . self::link( $point, $title, 17 ) . "$text</li>";
	}

	/**
	 * Writes a position's degrees, within the globe.
	 *
	 * @param mixed $lat Its latitude.
	 * @param mixed $lng Its longitude.
	 * @return array{string, string}
	 */
	private static function point( mixed $lat, mixed $lng ): array {
		$lng = is_finite( (float) $lng ) ? (float) $lng : 0.0;
		return array(
			MapShortcode::degrees( max( -90, min( 90, (float) $lat ) ) ),
			MapShortcode::degrees( abs( $lng ) > 180 ? fmod( fmod( $lng, 360 ) + 540, 360 ) - 180 : $lng ),
		);
	}

	/**
	 * Writes the link to a position.
	 *
	 * @param array{string, string} $point The position.
	 * @param string                $title Its name as HTML, if it has one.
	 * @param int                   $zoom  The zoom that it opens at.
	 */
	private static function link( array $point, string $title, int $zoom ): string {
		list( $lat, $lng ) = $point;
		return "<a href=\"https://www.openstreetmap.org/?mlat=$lat&amp;mlon=$lng#map=$zoom/$lat/$lng\">" . ( '' === $title ? "$lat, $lng" : $title ) . '</a>';
	}
}
