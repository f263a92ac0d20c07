<?php
/**
 * Plugin Name:       Ashlar Blocks
 * Description:       Accessible, almost weightless blocks whose content outlives the plugin.
 * Version:           0.1.0
 * Requires at least: 6.8
 * Requires PHP:      8.1
 * Author:            Ashlar Blocks contributors
 * License:           GPL-2.0-or-later
 * License URI:       https://www.gnu.org/licenses/gpl-2.0.html
 * Text Domain:       ashlar-blocks
 * Domain Path:       /languages
 *
 * @package Ashlar
 */

// This file and Requirements.php run before the PHP version is known, so they keep to PHP 5.6 syntax.

namespace Ashlar;

defined( 'ABSPATH' ) || exit;

const VERSION     = '0.1.0';
const PLUGIN_FILE = __FILE__;
const PLUGIN_DIR  = __DIR__;

spl_autoload_register(
	static function ( $name ) {
		if ( 0 !== strpos( $name, __NAMESPACE__ . '\\' ) ) {
			return;
		}
		$path = strtr( substr( $name, strlen( __NAMESPACE__ ) + 1 ), '\\', '/' );
		$file = PLUGIN_DIR . "/includes/$path.php";
		// Ashlar\Block\FileUploader\Name is in blocks/file-uploader/server/, and an extension's likewise.
		if ( preg_match( '#^(Block|Extension)/(\w+)/(.+)$#', $path, $parts ) ) {
			$file = PLUGIN_DIR . strtolower( "/{$parts[1]}s/" . preg_replace( '/\B[A-Z]/', '-$0', $parts[2] ) ) . "/server/{$parts[3]}.php";
		}
		if ( is_file( $file ) ) {
			require $file;
		}
	}
);

// WordPress reads Domain Path by itself, but not for a plugin that is active across a network.
add_action(
	'init',
	static function () {
		load_plugin_textdomain( 'ashlar-blocks', false, dirname( plugin_basename( PLUGIN_FILE ) ) . '/languages' );
	},
	0
);

if ( Requirements\Requirements::check( PHP_VERSION, $GLOBALS['wp_version'], PLUGIN_DIR ) ) {
	Plugin::start();
}
