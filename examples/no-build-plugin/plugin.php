<?php
/**
 * Plugin Name:      Ashlar example plugin
 * Description:      A block in plain JavaScript, with no build step, on the Ashlar toolkit.
 * Requires Plugins: ashlar-blocks
 * License:          GPL-2.0-or-later
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

add_action(
	'init',
	static function (): void {
		wp_register_script( 'example-offer', plugin_dir_url( __FILE__ ) . 'editor.js', array( 'ashlar-toolkit', 'wp-blocks', 'wp-block-editor', 'wp-components', 'wp-element', 'wp-i18n' ), '1', true );
		register_block_type( __DIR__ );
	}
);
