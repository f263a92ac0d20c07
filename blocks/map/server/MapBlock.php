<?php
/**
 * The Map block on the page and in the editor.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Map;

use Ashlar\Blocks\Assets;
use Ashlar\Blocks\Excerpts;
use Ashlar\Blocks\StylesOnDemand;
use Ashlar\Blocks\ViewScripts;
use Ashlar\Feature;
use Ashlar\Limits\Allowance;
use Ashlar\Markup\Plain;
use Ashlar\Settings\Screen;
use Ashlar\Settings\Settings;
use WP_Block;
use WP_HTML_Tag_Processor;

use const Ashlar\PLUGIN_FILE;

/**
 * Adds the provider, which no post stores, to the saved list of places.
 */
final class MapBlock implements Feature {

	/**
	 * The attributes that the script needs.
	 */
	private const OPTIONS = array( 'units', 'hasClusters', 'mapStyle', 'customStyle', 'hasZoomButtons', 'hasFullScreen', 'isDraggable', 'hasWheelZoom', 'hasMapType', 'hasStreetView' );

	/**
	 * Finds a block comment that switches on a search, filters or Near me.
	 */
	private const HAS_FINDER = '#wp:ashlar/map \{[^>]*"has(?:Search|Filters|NearMe)":true#';

	private const CANVAS = '<div class="wp-block-ashlar-map__canvas">';

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		ViewScripts::register( 'map', self::page_settings( ... ) );
		add_filter( 'render_block_ashlar/map', Allowance::limit( self::render( ... ) ), 10, 3 );
		add_action( 'enqueue_block_editor_assets', self::configure_editor( ... ) );
		add_action( 'admin_init', self::suggest_privacy_text( ... ) );
		add_action( 'init', static fn () => StylesOnDemand::for_pattern( self::HAS_FINDER, Assets::register_style( 'map/controls', array(), 'ashlar-map-controls' ) ) );
		// Site Health lists the plugins that do not declare this to the WP Consent API.
		add_filter( 'wp_consent_api_registered_' . plugin_basename( PLUGIN_FILE ), '__return_true' );
	}

	/**
	 * Tells the loader the provider, and whether to ask first.
	 *
	 * @return array<string, mixed>|null Null when the site has no provider that can draw a map.
	 */
	private static function page_settings(): ?array {
		$service = Provider::service();

		/**
		 * Filters what a visitor has to have accepted in a consent plugin for maps to load.
		 *
		 * @param string $category A category of the WP Consent API.
		 */
		$category = apply_filters( 'ashlar_map_consent_category', 'marketing' );
		return $service ? array(
			'service'  => $service,
			'askFirst' => Settings::get( 'map_ask_first' ),
			'category' => is_string( $category ) ? $category : 'marketing',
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
		// A feed runs no script, and has no styles for a badge.
		if ( is_feed() || Excerpts::is_being_made() ) {
			return $html;
		}
		$attributes = $block->attributes;
		$has_popups = 'popup' === $attributes['textPosition'];
		$is_plain   = Plain::is( $html );
		$html       = $is_plain ? Entries::enhance( $html, $has_popups, (bool) $attributes['hasDirections'] ) : $html;
		if ( ! Provider::service() ) {
			return $html;
		}

		$at     = $is_plain ? strpos( $html, self::CANVAS ) : false;
		$finder = false === $at ? '' : Finder::html( $html, $attributes );
		if ( '' !== $finder ) {
			$html = substr_replace( $html, $finder, (int) $at, 0 );
			wp_enqueue_style( 'ashlar-map-controls' );
		}

		$tags = new WP_HTML_Tag_Processor( $html );
		// A visitor who says no still needs the places, and one who searches needs the result.
		if ( $tags->next_tag() && ( Settings::get( 'map_ask_first' ) || '' !== $finder ) ) {
			$tags->add_class( 'is-list-shown' );
		}
		if ( ! $tags->next_tag( array( 'class_name' => 'wp-block-ashlar-map__canvas' ) ) ) {
			return $html;
		}

		$lng     = (float) $attributes['lng'];
		$options = array(
			'hasPopups'  => $has_popups,
			'hasFinder'  => '' !== $finder,
			'fitMarkers' => $attributes['fitMarkers'] || self::has_no_view( $block ),
			'lat'        => max( -90, min( 90, (float) $attributes['lat'] ) ),
			'lng'        => is_finite( $lng ) ? fmod( $lng, 360 ) : 0,
			'zoom'       => (int) max( 0, min( 21, (float) $attributes['zoom'] ) ),
		);
		ViewScripts::attach( 'map', $tags, 'data-ashlar-map', $options + wp_array_slice_assoc( $attributes, self::OPTIONS ) );
		$tags->set_attribute( 'role', 'group' );
		$tags->set_attribute( 'aria-label', __( 'Map', 'ashlar-blocks' ) );
		return $tags->get_updated_html();
	}

	/**
	 * Tells whether the view is still that of a new block. Mirrors blocks/map/editor/use-view.ts.
	 *
	 * @param WP_Block $block The block.
	 */
	private static function has_no_view( WP_Block $block ): bool {
		$is_default = static fn ( string $name ): bool => (float) ( $block->block_type->attributes[ $name ]['default'] ?? 0 ) === (float) $block->attributes[ $name ];
		return $is_default( 'lat' ) && $is_default( 'lng' ) && $is_default( 'zoom' );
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
				'siteLocale'  => get_locale(),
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
			$text .= ' ' . __( 'Nothing is sent until you allow the map.', 'ashlar-blocks' ) . ' ' . __( 'If you ask for it, your browser remembers that answer. You can take it back under any map.', 'ashlar-blocks' );
		}
		wp_add_privacy_policy_content( __( 'Ashlar Blocks', 'ashlar-blocks' ), '<p>' . esc_html( $text ) . '</p>' );
	}
}
