<?php
/**
 * Scripts and styles that several blocks share.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Blocks;

use Ashlar\Feature;

use const Ashlar\PLUGIN_DIR;
use const Ashlar\PLUGIN_FILE;
use const Ashlar\VERSION;

/**
 * Registers the handles that block.json files name.
 */
final class Assets implements Feature {

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		// Before the default priority, at which other plugins register blocks that depend on the toolkit.
		add_action( 'init', self::register( ... ), 9 );
		ViewScripts::add_hooks();
	}

	/**
	 * Gives the address of a built file.
	 *
	 * @param string $file Its path inside the build folder.
	 * @return non-empty-string
	 */
	public static function url( string $file ): string {
		return plugin_dir_url( PLUGIN_FILE ) . "build/$file";
	}

	/**
	 * Gives a version that changes with a built script.
	 *
	 * @param string $name The webpack entry.
	 */
	public static function version( string $name ): string {
		return ( require PLUGIN_DIR . "/build/$name.asset.php" )['version'];
	}

	/**
	 * Hands data to a script, which reads it with `config()` from common/config/config.ts.
	 *
	 * @param string       $feature Whose data it is.
	 * @param array<mixed> $data    The data.
	 * @param string       $handle  The first script that needs it.
	 */
	public static function configure( string $feature, array $data, string $handle = 'ashlar-toolkit' ): void {
		wp_add_inline_script( $handle, "( window.ashlarConfig ??= {} ).$feature = " . wp_json_encode( $data, JSON_HEX_TAG | JSON_UNESCAPED_SLASHES ) . ';', 'before' );
	}

	/**
	 * Registers the shared handles.
	 */
	private static function register(): void {
		self::register_script( 'toolkit' );
		self::register_script( 'editor' );

		self::register_style( 'button' );
		self::register_style( 'toolkit', array( 'ashlar-button' ) );
		self::register_style( 'editor', array( 'ashlar-toolkit' ) );
	}

	/**
	 * Registers build/$name.js as ashlar-$name.
	 *
	 * @param string $name The webpack entry.
	 */
	public static function register_script( string $name ): void {
		$asset = require PLUGIN_DIR . "/build/$name.asset.php";
		wp_register_script( "ashlar-$name", self::url( "$name.js" ), $asset['dependencies'], $asset['version'], true );
		wp_set_script_translations( "ashlar-$name", 'ashlar-blocks', PLUGIN_DIR . '/languages' );
	}

	/**
	 * Gives the editor the strings of a lazy chunk. A language pack has a file for each script, and
	 * WordPress loads only those of scripts that it prints itself.
	 *
	 * @param string $name The chunk.
	 */
	public static function translate_chunk( string $name ): void {
		$handle = 'ashlar-chunk-' . sanitize_key( $name );
		wp_register_script( $handle, self::url( "$name.js" ), array(), VERSION, true );
		wp_set_script_translations( $handle, 'ashlar-blocks' );
		$strings = wp_scripts()->print_translations( $handle, false );
		wp_deregister_script( $handle );
		if ( $strings ) {
			wp_add_inline_script( 'ashlar-editor', $strings, 'before' );
		}
	}

	/**
	 * Registers build/$name.css as ashlar-$name.
	 *
	 * @param string   $name         The webpack entry.
	 * @param string[] $dependencies Handles to load before it.
	 * @param string   $handle       Another handle.
	 * @return string The handle.
	 */
	public static function register_style( string $name, array $dependencies = array(), string $handle = '' ): string {
		$handle = '' === $handle ? "ashlar-$name" : $handle;
		wp_register_style( $handle, self::url( "$name.css" ), $dependencies, VERSION );
		// With a path, WordPress can put a small stylesheet inline and save the request.
		wp_style_add_data( $handle, 'path', PLUGIN_DIR . "/build/$name.css" );
		return $handle;
	}
}
