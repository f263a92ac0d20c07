<?php
/**
 * Which extensions of core's blocks are on.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Extensions;

use Ashlar\Blocks\Assets;
use Ashlar\Feature;
use Ashlar\Settings\Settings;

/**
 * Answers that for PHP and for the editor.
 */
final class Extensions implements Feature {

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		add_action( 'enqueue_block_editor_assets', self::configure_editor( ... ) );
	}

	/**
	 * Tells whether an extension is on.
	 *
	 * @param string $name Its folder in extensions/.
	 */
	public static function is_on( string $name ): bool {
		// Brand lock has nothing to offer without the button's two styles.
		return ! in_array( $name, Settings::get( 'disabled_extensions' ), true ) || ( 'button' === $name && Settings::get( 'brand_lock' ) );
	}

	/**
	 * Tells the editor.
	 */
	private static function configure_editor(): void {
		Assets::configure(
			'extensions',
			array(
				'table'          => self::is_on( 'table' ),
				'quote'          => self::is_on( 'quote' ),
				'brandLock'      => Settings::get( 'brand_lock' ),
				'replaceRounded' => self::is_on( 'image' ) && Settings::get( 'replace_rounded' ),
			)
		);
	}
}
