<?php
/**
 * The plugin's features.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar;

/**
 * Starts every feature that the build has found, so that no request scans a folder.
 */
final class Plugin {

	/**
	 * Adds each feature's hooks.
	 */
	public static function start(): void {
		require_once __DIR__ . '/functions.php';

		foreach ( require PLUGIN_DIR . '/build/features.php' as $feature ) {
			// A checkout can be newer than its build.
			if ( is_subclass_of( $feature, Feature::class ) ) {
				$feature::add_hooks();
			}
		}
	}
}
