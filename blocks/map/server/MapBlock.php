<?php
/**
 * The Map block on the page and in the editor.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Map;

use Ashlar\Blocks\Assets;
use Ashlar\Blocks\ViewScripts;
use Ashlar\Feature;
use Ashlar\Limits\Allowance;
use Ashlar\Settings\Screen;
use Ashlar\Settings\Settings;
use WP_Block;
use WP_HTML_Tag_Processor;

/**
 * Adds the provider, which no post stores, to the saved list of places.
 */
final class MapBlock implements Feature {

	/**
	 * The attributes that the script needs.
	 */
	private const OPTIONS = array( 'fitMarkers', 'mapStyle', 'customStyle', 'hasZoomButtons', 'hasFullScreen', 'isDraggable', 'hasWheelZoom', 'hasMapType', 'hasStreetView' );

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		ViewScripts::register( 'map', self::page_settings( ... ) );
		add_filter( 'render_block_ashlar/map', Allowance::limit( self::render( ... ) ), 10, 3 );
		add_action( 'enqueue_block_editor_assets', self::configure_editor( ... ) );
		add_action( 'admin_init', self::suggest_privacy_text( ... ) );
	}

	/**
	 * Tells the loader the provider, and whether to ask first.
	 *
	 * @return array<string, mixed>|null Null when the site has no provider that can draw a map.
	 */
	private static function page_settings(): ?array {
		$service = Provider::service();
		return $service ? array(
			'service'  => $service,
			'askFirst' => Settings::get( 'map_ask_first' ),
		) : null;
	}

	/**
	 * Marks the map's box for the loader.
	 *
	 * @param string               $html   The block's HTML.
	 * @param array<string, mixed> $parsed The parsed block.
	 * @param WP_Block             $block  The block, whose attributes are checked and have their defaults.
	 */
	private static function render( string $html, array $parsed, WP_Block $block ): string {
		// A feed runs no script.
		if ( is_feed() || ! Provider::service() ) {
			return $html;
		}

		$tags = new WP_HTML_Tag_Processor( $html );
		if ( $tags->next_tag() && Settings::get( 'map_ask_first' ) ) {
			// A visitor who says no still needs the places.
			$tags->add_class( 'is-list-shown' );
		}
		if ( ! $tags->next_tag( array( 'class_name' => 'wp-block-ashlar-map__canvas' ) ) ) {
			return $html;
		}

		$attributes = $block->attributes;
		$lng        = (float) $attributes['lng'];
		$options    = array(
			'hasPopups' => 'popup' === $attributes['textPosition'],
			'lat'       => max( -90, min( 90, (float) $attributes['lat'] ) ),
			'lng'       => is_finite( $lng ) ? fmod( $lng, 360 ) : 0,
			'zoom'      => (int) max( 0, min( 21, (float) $attributes['zoom'] ) ),
		);
		ViewScripts::attach( 'map', $tags, 'data-ashlar-map', $options + wp_array_slice_assoc( $attributes, self::OPTIONS ) );
		$tags->set_attribute( 'role', 'group' );
		$tags->set_attribute( 'aria-label', __( 'Map', 'ashlar-blocks' ) );
		return $tags->get_updated_html();
	}

	/**
	 * Tells the editor the provider.
	 */
	private static function configure_editor(): void {
		Assets::configure(
			'map',
			array(
				'service'     => Provider::service(),
				'settingsUrl' => Screen::url(),
			)
		);
		Assets::translate_chunk( 'map/edit' );
	}

	/**
	 * Adds to the guide under Settings → Privacy.
	 */
	private static function suggest_privacy_text(): void {
		/* translators: %s: the map's provider. */
		$text = __( 'Some pages show a map from %s. To draw it, your browser sends that provider your IP address, details of your browser, the address of this site and the part of the map that you look at. The provider may set cookies, and handles this data under its own privacy policy.', 'ashlar-blocks' );
		$text = sprintf( $text, Provider::name() );
		if ( Settings::get( 'map_ask_first' ) ) {
			$text .= ' ' . __( 'Nothing is sent until you allow the map.', 'ashlar-blocks' );
		}
		wp_add_privacy_policy_content( __( 'Ashlar Blocks', 'ashlar-blocks' ), '<p>' . esc_html( $text ) . '</p>' );
	}
}
