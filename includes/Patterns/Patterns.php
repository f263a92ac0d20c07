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
	 * Registers the category and its patterns. A template can name one, so a visitor's request needs them too.
	 */
	private static function register(): void {
		// Only the editor shows a title.
		$is_read = is_admin() || wp_is_json_request();
		register_block_pattern_category( 'ashlar', array( 'label' => $is_read ? __( 'Ashlar Blocks', 'ashlar-blocks' ) : 'Ashlar Blocks' ) );

		foreach ( require PLUGIN_DIR . '/build/patterns.php' as $name => list( $title, $translate, $width, $categories ) ) {
			register_block_pattern(
				"ashlar/$name",
				array(
					'title'         => $is_read ? $translate() : $title,
					'categories'    => array( 'ashlar', ...$categories ),
					'filePath'      => PLUGIN_DIR . "/patterns/$name.php",
					'viewportWidth' => $width,
				)
			);
		}
	}
}
