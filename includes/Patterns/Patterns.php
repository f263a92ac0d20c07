<?php
/**
 * Block patterns.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Patterns;

use Ashlar\Feature;

use const Ashlar\PLUGIN_DIR;

/**
 * Registers the files in patterns/. WordPress reads one only when its content is asked for.
 */
final class Patterns implements Feature {

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		add_action( 'init', self::register( ... ) );
	}

	/**
	 * Registers the category and its patterns.
	 */
	private static function register(): void {
		register_block_pattern_category( 'ashlar', array( 'label' => __( 'Ashlar Blocks', 'ashlar-blocks' ) ) );

		$titles = array(
			'landing-page'     => _x( 'Landing page', 'pattern title', 'ashlar-blocks' ),
			'price-comparison' => _x( 'Price comparison', 'pattern title', 'ashlar-blocks' ),
			'team'             => _x( 'Team of three', 'pattern title', 'ashlar-blocks' ),
			'downloads'        => _x( 'Downloads', 'pattern title', 'ashlar-blocks' ),
			'contact'          => _x( 'Contact with a map', 'pattern title', 'ashlar-blocks' ),
		);
		foreach ( $titles as $name => $title ) {
			register_block_pattern(
				"ashlar/$name",
				array(
					'title'         => $title,
					'categories'    => array( 'ashlar' ),
					'filePath'      => PLUGIN_DIR . "/patterns/$name.php",
					'viewportWidth' => 'landing-page' === $name ? 1200 : 800,
				)
			);
		}
	}
}
