<?php
/**
 * The Hero's minimum height in classic themes.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Hero;

use Ashlar\Feature;
use WP_Theme_JSON_Data;

/**
 * WordPress shows the control only where theme.json asks for it. A theme without that file has not decided against it.
 */
final class MinimumHeight implements Feature {

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		add_filter( 'wp_theme_json_data_blocks', self::offer( ... ) );
	}

	/**
	 * Switches the control on for the Hero.
	 *
	 * @param mixed $data The settings that blocks bring with them.
	 */
	private static function offer( mixed $data ): mixed {
		if ( ! $data instanceof WP_Theme_JSON_Data || wp_theme_has_theme_json() ) {
			return $data;
		}
		return $data->update_with(
			array(
				'version'  => 3,
				'settings' => array( 'blocks' => array( 'ashlar/hero' => array( 'dimensions' => array( 'minHeight' => true ) ) ) ),
			)
		);
	}
}
