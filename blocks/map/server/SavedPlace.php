<?php
/**
 * A place as it is saved.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Map;

use Ashlar\Bindings\Link;
use Ashlar\Bindings\Piece;
use Ashlar\Bindings\Values;

/**
 * Writes a place as blocks/map/saved-entries.tsx does, for the shortcode and for bound values.
 */
final class SavedPlace {

	private const BLOCK = 'wp-block-ashlar-map';

	/**
	 * Writes a marker, if it has a position.
	 *
	 * @param array<string, mixed> $marker The marker. Its texts are HTML that is fit for a page.
	 */
	public static function html( array $marker ): string {
		if ( ! is_numeric( $marker['lat'] ?? null ) || ! is_numeric( $marker['lng'] ?? null ) ) {
			return '';
		}
		$block = self::BLOCK;
		$get   = static fn ( string $name ): string => is_string( $marker[ $name ] ?? null ) ? $marker[ $name ] : '';
		$text  = static fn ( string $name ): string => Values::is_blank( $get( $name ) ) ? '' : "<p class=\"{$block}__$name\">{$get( $name )}</p>";
		$point = self::point( $marker['lat'], $marker['lng'] );
		$color = self::color( $get( 'color' ) );
		$keys  = array( 'text', 'url', 'target', 'rel', 'type', 'id' );

		return "<li data-lat=\"$point[0]\" data-lng=\"$point[1]\"" .
			( null === $color ? '' : " data-color=\"$color\"" ) .
			( preg_match( '/^[a-z\d-]{1,50}$/D', $get( 'symbol' ) ) ? " data-symbol=\"{$get( 'symbol' )}\">" : '>' ) .
			self::image( 'icon', $get( 'iconUrl' ), $get( 'iconId' ), '' ) .
			self::link( $point, Values::is_blank( $get( 'title' ) ) ? '' : "<span class=\"{$block}__title\">" . Link::label( $get( 'title' ) ) . '</span>', 17 ) .
			$text( 'category' ) .
			self::image( 'picture', $get( 'imageUrl' ), $get( 'imageId' ), $get( 'imageAlt' ) ) .
			$text( 'text' ) .
			Link::anchor( "<a class=\"{$block}__link\"></a>", array_combine( $keys, array_map( static fn ( string $key ): string => $get( 'link' . ucfirst( $key ) ), $keys ) ) ) .
			'</li>';
	}

	/**
	 * Gives a color if it is a slug of the palette or a hex color.
	 *
	 * @param string $color What was saved.
	 */
	public static function color( string $color ): ?string {
		return preg_match( '/^(?:#[\da-f]{3,8}|[\p{L}\p{N}-]{1,100})$/iuD', $color ) ? $color : null;
	}

	/**
	 * Writes a position's degrees, within the globe, with six decimals at most and never an exponent.
	 *
	 * @param mixed $lat Its latitude.
	 * @param mixed $lng Its longitude.
	 * @return array{string, string}
	 */
	public static function point( mixed $lat, mixed $lng ): array {
		$lng     = is_finite( (float) $lng ) ? (float) $lng : 0.0;
		$degrees = static fn ( float $value ): string => rtrim( rtrim( number_format( $value, 6, '.', '' ), '0' ), '.' );
		return array(
			$degrees( max( -90, min( 90, (float) $lat ) ) ),
			$degrees( abs( $lng ) > 180 ? fmod( fmod( $lng, 360 ) + 540, 360 ) - 180 : $lng ),
		);
	}

	/**
	 * Writes the link to a position.
	 *
	 * @param array{string, string} $point The position.
	 * @param string                $title Its name as HTML, if it has one.
	 * @param int                   $zoom  The zoom that it opens at.
	 */
	public static function link( array $point, string $title, int $zoom ): string {
		list( $lat, $lng ) = $point;
		return "<a href=\"https://www.openstreetmap.org/?mlat=$lat&amp;mlon=$lng#map=$zoom/$lat/$lng\">" . ( '' === $title ? "$lat, $lng" : $title ) . '</a>';
	}

	/**
	 * Writes an image, if there is one.
	 *
	 * @param string $name What it is for: `icon` or `picture`.
	 * @param string $url  Its address.
	 * @param string $id   Its attachment, if it has one.
	 * @param string $alt  Its description.
	 */
	private static function image( string $name, string $url, string $id, string $alt ): string {
		$id = preg_match( '/^[1-9]\d{0,14}$/D', $id ) ? $id : '';
		return '' === $url ? '' : Piece::with(
			'<img class="' . self::BLOCK . "__$name" . ( $id ? " wp-image-$id" : '' ) . '" src=""' . ( $id ? " data-image-id=\"$id\"" : '' ) . ' alt=""' . ( 'icon' === $name ? ' width="32" height="32"' : '' ) . '/>',
			array(
				'src' => $url,
				'alt' => $alt,
			)
		);
	}
}
