<?php
/**
 * What the plugin starts.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar;

/**
 * The build lists every class that implements this, in includes/ and in each server/ folder.
 */
interface Feature {

	/**
	 * Adds hooks and does nothing else, so that a page that uses nothing of ours pays nothing.
	 */
	public static function add_hooks(): void;
}
