<?php
/**
 * The scripts that visitors load.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Blocks;

use Ashlar\Markup\Attribute;
use WP_HTML_Tag_Processor;

/**
 * Loads a block's view.ts and tells it what to do. Its other half is common/page/start-blocks.ts.
 *
 * A block's options are in an attribute, which any Author can imitate. What the script has to trust,
 * such as addresses and labels, is printed once in a script element, which no Author can write.
 */
final class ViewScripts {

	/**
	 * What gives each script the site's settings, by the block's folder.
	 *
	 * @var array<string, callable(): mixed>
	 */
	private static array $settings = array();

	/**
	 * Whether each block has a view-all.ts, which is its view.ts with what most pages do not need.
	 *
	 * @var array<string, bool>
	 */
	private static array $has_extras = array();

	/**
	 * The scripts that this page loads, by the block's folder, and whether with their extras.
	 *
	 * @var array<string, bool>
	 */
	private static array $enqueued = array();

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		add_action( 'wp_enqueue_scripts', self::expect_late_blocks( ... ) );
		// After core has printed the modules, so that none is left without its settings.
		add_action( 'wp_footer', self::print_settings( ... ), 11 );
	}

	/**
	 * Declares that a block has a script.
	 *
	 * @param string            $block    The block's folder.
	 * @param callable(): mixed $settings Gives what the script has to trust.
	 * @param bool              $extras   Whether it has a view-all.ts too.
	 */
	public static function register( string $block, callable $settings, bool $extras = false ): void {
		self::$settings[ $block ]   = $settings;
		self::$has_extras[ $block ] = $extras;
	}

	/**
	 * Has a block's script start the current tag, and loads that script on this page.
	 *
	 * @param string                $block     The block's folder.
	 * @param WP_HTML_Tag_Processor $tags      At the tag.
	 * @param string                $attribute The attribute that the script looks for.
	 * @param array<string, mixed>  $options   This block's options, none of which the script may trust.
	 * @param bool                  $extras    Whether they need the block's view-all.ts.
	 */
	public static function attach( string $block, WP_HTML_Tag_Processor $tags, string $attribute, array $options, bool $extras = false ): void {
		if ( Excerpts::is_being_made() ) {
			return;
		}
		Attribute::set_json( $tags, $attribute, $options );
		// Core's router patches one page's elements into the next page's unless their keys differ,
		// and it knows nothing of what the script has added to them or moved.
		$tags->set_attribute( 'data-wp-key', wp_unique_prefixed_id( 'ashlar-' . hash( 'crc32b', trim( $tags->get_updated_html() ) ) . '-' ) );
		self::enqueue( $block, $extras );
	}

	/**
	 * Loads a block's script on this page, and has the router load it when it turns to this page.
	 *
	 * @param string $block  The block's folder.
	 * @param bool   $extras Whether view-all.ts is to take the place of view.ts.
	 */
	private static function enqueue( string $block, bool $extras ): void {
		self::$enqueued[ $block ] = $extras || ! empty( self::$enqueued[ $block ] );
		$entry                    = self::$enqueued[ $block ] ? 'view-all' : 'view';
		if ( $extras ) {
			wp_dequeue_script_module( "ashlar-$block-view" );
		}
		wp_enqueue_script_module( "ashlar-$block-$entry", Assets::url( "$block/$entry.js" ), array(), Assets::version( "$block/$entry" ) );
		if ( self::router_loads_scripts() ) {
			wp_interactivity()->add_client_navigation_support_to_script_module( "ashlar-$block-$entry" );
		}
	}

	/**
	 * Tells whether core's router brings a page's scripts along. That of WordPress 6.8 does not, and
	 * so core reloads for a loop that shows the content of posts.
	 */
	private static function router_loads_scripts(): bool {
		return in_array( 'add_client_navigation_support_to_script_module', get_class_methods( wp_interactivity() ), true );
	}

	/**
	 * Loads everything on a page that can get any block later.
	 */
	private static function expect_late_blocks(): void {
		/**
		 * Filters whether this page loads the scripts and styles of all our blocks, because it fetches
		 * more content later.
		 *
		 * @param bool $expects True in the Customizer's preview.
		 */
		if ( apply_filters( 'ashlar_expects_late_blocks', is_customize_preview() ) ) {
			StylesOnDemand::enqueue_all();
			foreach ( self::$has_extras as $block => $extras ) {
				self::enqueue( $block, $extras );
			}
		}
	}

	/**
	 * Prints the settings of each script on this page.
	 *
	 * The router leaves core's own data for modules behind. A region with `attachTo` it brings along,
	 * also to a page that had none.
	 */
	private static function print_settings(): void {
		if ( ! self::$enqueued ) {
			return;
		}
		// One region, alone in its parent: the router loses its place among neighbours that leave together.
		echo '<div hidden><div hidden';
		if ( self::router_loads_scripts() ) {
			echo ' data-wp-interactive="ashlar" data-wp-router-region=\'{"id":"ashlar-settings","attachTo":"body"}\'';
		}
		echo '>';
		foreach ( array_keys( self::$enqueued ) as $block ) {
			wp_print_inline_script_tag(
				(string) wp_json_encode( ( self::$settings[ $block ] )(), JSON_HEX_TAG | JSON_UNESCAPED_SLASHES ),
				array(
					'type'        => 'application/json',
					'id'          => "ashlar-$block-settings",
					'data-wp-key' => $block,
				)
			);
		}
		echo '</div></div>';
	}
}
