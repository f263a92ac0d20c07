<?php
/**
 * A map whose position is bound.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Map;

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
		$places = self::shapes( $saved ) . implode( '', array_map( SavedPlace::html( ... ), $markers ) );
		$values->set( 'zoom', $zoom );
		return $saved->html(
			"<div class=\"{$block}__canvas\"></div>" .
			( $places ? "<ul class=\"{$block}__places\">$places</ul>" : "<p class=\"{$block}__center\">" . SavedPlace::link( SavedPlace::point( ...$center ), '', $zoom ) . '</p>' )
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
	 * Gives the saved routes and areas, which cannot be bound.
	 *
	 * @param Piece $saved The block's element.
	 */
	private static function shapes( Piece $saved ): string {
		$items = array_map( static fn ( Piece|string $item ): string => $item instanceof Piece ? $item->html() : '', $saved->child( 'ul' )?->children() ?? array() );
		return implode( '', array_filter( $items, static fn ( string $item ): bool => str_starts_with( $item, '<li data-kind=' ) ) );
	}
}
