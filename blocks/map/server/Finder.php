<?php
/**
 * The fields with which visitors find a place.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Map;

/**
 * Writes them on the server, so that nothing shifts when blocks/map/page/finder.ts brings them to life.
 * Without script the stylesheet hides them.
 */
final class Finder {

	/**
	 * More filters would bury the map. The search finds the other categories.
	 */
	private const MAX_CATEGORIES = 40;

	/**
	 * Writes the form, or nothing if it would have no field.
	 *
	 * @param string               $html       The block's HTML, which is plain.
	 * @param array<string, mixed> $attributes Its attributes.
	 */
	public static function html( string $html, array $attributes ): string {
		$fields = array(
			$attributes['hasSearch'] ? '<label>' . esc_html__( 'Search places', 'ashlar-blocks' ) . '<input type="search" autocomplete="off"></label>' : '',
			$attributes['hasNearMe'] ? '<button type="button" aria-pressed="false">' . esc_html__( 'Near me', 'ashlar-blocks' ) . '</button>' : '',
			$attributes['hasFilters'] ? self::filters( $html ) : '',
		);
		if ( ! array_filter( $fields ) || ! str_contains( $html, '<li data-' ) ) {
			return '';
		}

		// A Query Loop that turns a page without a reload empties a <template>, and on 6.8 drops a bare `hidden`.
		$messages = '';
		foreach ( self::messages() as $name => $text ) {
			$messages .= "<span class=\"is-$name\">" . esc_html( $text ) . '</span>';
		}
		return '<form class="wp-block-ashlar-map__finder">' . implode( '', $fields ) . "<p role=\"status\"></p><span hidden=\"hidden\">$messages</span></form>";
	}

	/**
	 * Writes a checkbox for each category, in the order in which the list first has them.
	 *
	 * @param string $html The block's HTML.
	 */
	private static function filters( string $html ): string {
		$names = array();
		$at    = 0;
		while ( preg_match( '#<p class="wp-block-ashlar-map__category">([^<]{1,300}+)</p>#', $html, $found, PREG_OFFSET_CAPTURE, $at ) ) {
			list( $text, $at ) = $found[1];
			$name              = trim( html_entity_decode( $text, ENT_QUOTES | ENT_HTML5, 'UTF-8' ) );
			$names[ $name ]    = '<label><input type="checkbox">' . trim( $text ) . '</label>';
			if ( count( $names ) >= self::MAX_CATEGORIES ) {
				break;
			}
		}
		return $names ? '<fieldset aria-label="' . esc_attr__( 'Show only these categories', 'ashlar-blocks' ) . '">' . implode( '', $names ) . '</fieldset>' : '';
	}

	/**
	 * Gives what the form can say, by name.
	 *
	 * @return array<string, string>
	 */
	private static function messages(): array {
		return array(
			/* translators: 1: the number of places that match, 2: the number of all places. */
			'found'    => __( 'Places shown: %1$s of %2$s', 'ashlar-blocks' ),
			'none'     => __( 'No place matches.', 'ashlar-blocks' ),
			'asking'   => __( 'Asking your browser where you are…', 'ashlar-blocks' ),
			'sorted'   => __( 'The nearest places come first.', 'ashlar-blocks' ),
			'unsorted' => __( 'The places are in their first order again.', 'ashlar-blocks' ),
			'denied'   => __( 'Your browser does not let this site know where you are. You can allow that in its settings.', 'ashlar-blocks' ),
			'unknown'  => __( 'Your browser could not tell where you are.', 'ashlar-blocks' ),
		);
	}
}
