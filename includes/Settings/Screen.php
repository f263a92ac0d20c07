<?php
/**
 * Settings → Ashlar Blocks.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Settings;

use Ashlar\Blocks\Assets;
use Ashlar\Feature;
use WP_Block_Type;
use WP_Block_Type_Registry;

/**
 * Adds the page in which screens/settings runs.
 */
final class Screen implements Feature {

	private const SLUG       = 'ashlar-blocks';
	private const CAPABILITY = 'manage_options';

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		add_action( 'admin_menu', self::add_page( ... ) );
	}

	/**
	 * Gives the page's address, if the current user may open it.
	 */
	public static function url(): ?string {
		return current_user_can( self::CAPABILITY ) ? admin_url( 'options-general.php?page=' . self::SLUG ) : null;
	}

	/**
	 * Adds the page.
	 */
	private static function add_page(): void {
		$title = __( 'Ashlar Blocks', 'ashlar-blocks' );
		$hook  = add_options_page(
			$title,
			$title,
			self::CAPABILITY,
			self::SLUG,
			static function () use ( $title ): void {
				printf( '<div class="wrap"><h1>%s</h1><div id="ashlar-settings"></div></div>', esc_html( $title ) );
			}
		);
		add_action( "admin_print_styles-$hook", self::enqueue( ... ) );
	}

	/**
	 * Loads the screen, with all that it shows.
	 */
	private static function enqueue(): void {
		Assets::register_script( 'settings' );
		Assets::register_style( 'settings', array( 'wp-components' ) );
		wp_enqueue_script( 'ashlar-settings' );
		wp_enqueue_style( 'ashlar-settings' );

		$blocks = array_filter(
			WP_Block_Type_Registry::get_instance()->get_all_registered(),
			static fn ( WP_Block_Type $type ): bool => false !== ( $type->supports['inserter'] ?? true )
		);
		Assets::configure(
			'settings',
			array(
				'values'         => Settings::all(),
				'schema'         => Schema::PROPERTIES,
				'blocks'         => array_map( static fn ( WP_Block_Type $type ): string => $type->title ? $type->title : $type->name, $blocks ),
				'hasKeyConstant' => defined( Schema::KEY_CONSTANT ),
			),
			'ashlar-settings'
		);
	}
}
