<?php
/**
 * The icons of a Bio's profile links.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Bio;

use Ashlar\Blocks\Assets;
use Ashlar\Feature;
use Ashlar\Limits\Allowance;
use WP_Block;
use WP_HTML_Tag_Processor;

use const Ashlar\PLUGIN_DIR;

/**
 * Gives a link to a known site the icon of core's Social Icons block. Mirrored in profile-sites.tsx.
 */
final class ProfileIcons implements Feature {

	private const LIST_START = '<ul class="wp-block-ashlar-bio__links"';
	private const LINK_END   = '</a></li>';

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		add_filter( 'render_block_ashlar/bio', Allowance::limit( self::render( ... ) ), 10, 3 );
		add_action( 'enqueue_block_editor_assets', static fn () => Assets::translate_chunk( 'bio/tools' ) );
	}

	/**
	 * Adds the icons. The HTML API cannot add an element, and the saved markup is exactly known.
	 *
	 * @param string               $html   The block's HTML.
	 * @param array<string, mixed> $parsed The parsed block.
	 * @param WP_Block             $block  The block, with its Team's style as context.
	 */
	private static function render( string $html, array $parsed, WP_Block $block ): string {
		$start = strpos( $html, self::LIST_START );
		$is_on = self::has_icons( $parsed['attrs']['style'] ?? null ) || self::has_icons( $block->context['ashlar/teamStyle'] ?? null );
		if ( false === $start || ! $is_on || ! function_exists( 'block_core_social_link_services' ) ) {
			return $html;
		}

		$services = block_core_social_link_services();
		$result   = substr( $html, 0, $start );
		for ( $at = $start, $end = strpos( $html, self::LINK_END, $at ); false !== $end; $end = strpos( $html, self::LINK_END, $at ) ) {
			$result .= self::with_icon( substr( $html, $at, $end - $at ), (array) $services ) . self::LINK_END;
			$at      = $end + strlen( self::LINK_END );
			Allowance::check( strlen( $result ) - $at );
		}
		return $result . substr( $html, $at );
	}

	/**
	 * Tells whether a block has the look `linkIcons`.
	 *
	 * @param mixed $style Its attribute `style`.
	 */
	private static function has_icons( mixed $style ): bool {
		return is_array( $style ) && is_array( $style['ashlar'] ?? null ) && true === ( $style['ashlar']['linkIcons'] ?? null );
	}

	/**
	 * Adds its site's icon to a link.
	 *
	 * @param string       $item     A list item, up to the end of its link's text.
	 * @param array<mixed> $services Core's names and icons, by service.
	 */
	private static function with_icon( string $item, array $services ): string {
		$link    = new WP_HTML_Tag_Processor( $item );
		$service = $link->next_tag( array( 'tag_name' => 'A' ) ) ? self::service_of( (string) $link->get_attribute( 'href' ) ) : '';
		$name    = $services[ $service ]['name'] ?? null;
		$svg     = $services[ $service ]['icon'] ?? null;
		if ( ! is_string( $name ) || ! is_string( $svg ) ) {
			return $item;
		}
		$link->set_attribute( 'data-site', $service );

		// A text such as "@sam" does not tell a screen reader what the icon shows.
		$icon  = new WP_HTML_Tag_Processor( $svg );
		$words = '/(?<![\pL\pN])' . preg_quote( $name, '/' ) . '(?![\pL\pN])/iu';
		if ( 'mail' !== $service && ! preg_match( $words, wp_strip_all_tags( $item ) ) && $icon->next_tag() ) {
			$icon->remove_attribute( 'aria-hidden' );
			$icon->set_attribute( 'role', 'img' );
			$icon->set_attribute( 'aria-label', $name );
		}
		return $link->get_updated_html() . $icon->get_updated_html();
	}

	/**
	 * Gives core's name for the service that an address belongs to, or '' for none.
	 *
	 * @param string $url The address.
	 */
	private static function service_of( string $url ): string {
		static $sites = null;
		$sites      ??= (array) wp_json_file_decode( PLUGIN_DIR . '/build/bio/sites.json' );

		// Browsers end the host at a backslash.
		$parts  = (array) wp_parse_url( strtolower( strtr( $url, '\\', '/' ) ) );
		$scheme = $parts['scheme'] ?? '';
		if ( 'http' !== $scheme && 'https' !== $scheme ) {
			return 'mailto' === $scheme ? 'mail' : '';
		}
		foreach ( $sites as $domain => $service ) {
			if ( str_ends_with( '.' . ( $parts['host'] ?? '' ), ".$domain" ) ) {
				return $service;
			}
		}
		return '';
	}
}
