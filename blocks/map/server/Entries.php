<?php
/**
 * The list of a map on the page.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Map;

use Ashlar\Limits\Allowance;
use Ashlar\Markup\Plain;
use WP_HTML_Tag_Processor;

/**
 * Adds to each entry what is not saved: its badge, the site's decimal mark, and the link to directions.
 * The HTML API cannot add an element, so this works on plain HTML alone, which the editor's always is.
 */
final class Entries {

	/**
	 * Mirrors blocks/map/limits.ts. Entries beyond these stay as they were saved, and get no pin.
	 */
	private const MAX = array(
		'lat'  => 5000,
		'kind' => 500,
	);

	private const ITEM = '#<li(?= data-(lat|kind)=)' . Plain::REST_OF_TAG . '(<img(?= class="wp-block-ashlar-map__icon[ "])' . Plain::REST_OF_TAG . ')?+|</li>#';

	/**
	 * Enhances the entries.
	 *
	 * @param string $html           The block's HTML, which is plain.
	 * @param bool   $has_popups     Whether the list is out of sight, so that numbers would point at nothing.
	 * @param bool   $has_directions Whether places get that link.
	 */
	public static function enhance( string $html, bool $has_popups, bool $has_directions ): string {
		$badges = new Badges( ! $has_popups && substr_count( $html, '<li data-lat=' ) > 1 );
		$left   = self::MAX;
		$ending = '';
		$added  = 0;

		$replace = static function ( array $found ) use ( $badges, $has_directions, &$left, &$ending, &$added ): string {
			if ( ! isset( $found[1] ) || $left[ $found[1] ]-- <= 0 ) {
				list( $before, $ending ) = array( $ending, '' );
				return $before . $found[0];
			}
			$tag = new WP_HTML_Tag_Processor( $found[0] );
			$tag->next_tag();
			$get   = static fn ( string $name ): string => (string) $tag->get_attribute( "data-$name" );
			$image = 'lat' === $found[1] ? $found[2] ?? '' : '';
			$badge = 'lat' === $found[1] ? $badges->place( $get( 'color' ), $get( 'symbol' ), $image ) : $badges->shape( $get( 'color' ) );

			$ending = $has_directions && 'lat' === $found[1] ? self::directions( $get( 'lat' ), $get( 'lng' ) ) : '';
			$added += strlen( $badge ) + strlen( $ending );
			Allowance::check( $added );
			return substr( $found[0], 0, strlen( $found[0] ) - strlen( $image ) ) . $badge;
		};
		return self::localize_lengths( preg_replace_callback( self::ITEM, $replace, $html ) ?? $html );
	}

	/**
	 * Writes the link that plans a way to a place, at the site's provider.
	 *
	 * @param string $lat Its latitude, as saved.
	 * @param string $lng Its longitude.
	 */
	private static function directions( string $lat, string $lng ): string {
		$url = Provider::directions_url() . implode( '%2C', SavedPlace::point( $lat, $lng ) );
		return '<a class="wp-block-ashlar-map__directions" href="' . esc_attr( $url ) . '">' . esc_html__( 'Directions', 'ashlar-blocks' ) . '</a>';
	}

	/**
	 * Gives the lengths of routes the site's decimal mark.
	 *
	 * @param string $html The block's HTML.
	 */
	private static function localize_lengths( string $html ): string {
		$mark = esc_html( trim( number_format_i18n( 1.1, 1 ), '1' ) );
		return preg_replace_callback( '#( data-meters="\d++">\d++)\.(?=\d++ (?:km|mi)</p>)#', static fn ( array $found ): string => $found[1] . $mark, $html ) ?? $html;
	}
}
