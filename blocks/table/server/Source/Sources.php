<?php
/**
 * Tables with a source.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Source;

use Ashlar\Blocks\Assets;
use Ashlar\Feature;
use Ashlar\Reader\Tree;
use Ashlar\Settings\Screen;

use const Ashlar\PLUGIN_FILE;

/**
 * A post saves a snapshot of its table. WP-Cron keeps a copy of the source, which the page shows in the snapshot's place.
 */
final class Sources implements Feature {

	public const BLOCK = 'ashlar/table';

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		Page::add_hooks();
		Tree::update( self::BLOCK, Page::describe( ... ) );
		Uses::add_hooks();
		add_action( Schedule::HOOK, Schedule::run( ... ) );
		register_activation_hook( PLUGIN_FILE, static fn ( mixed $is_network = false ) => self::on_sites( (bool) $is_network, Schedule::resume( ... ) ) );
		register_deactivation_hook( PLUGIN_FILE, static fn ( mixed $is_network = false ) => self::on_sites( (bool) $is_network, Schedule::stop( ... ) ) );
		add_action( 'rest_api_init', static fn () => Routes::register() );
		add_action( 'enqueue_block_editor_assets', self::configure_editor( ... ) );
	}

	/**
	 * Tells the editor which addresses it can offer.
	 */
	private static function configure_editor(): void {
		Assets::configure(
			'tableSource',
			array(
				'hosts'       => Hosts::allowed(),
				'settingsUrl' => Screen::url(),
			)
		);
	}

	/**
	 * Does something on this site, or on all of a network.
	 *
	 * @param bool             $is_network Which of the two.
	 * @param callable(): void $work       What to do.
	 */
	private static function on_sites( bool $is_network, callable $work ): void {
		if ( ! $is_network || ! is_multisite() ) {
			$work();
			return;
		}
		foreach ( get_sites( array( 'number' => 0 ) ) as $site ) {
			switch_to_blog( (int) $site->blog_id );
			$work();
			restore_current_blog();
		}
	}
}
