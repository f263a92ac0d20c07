<?php
/**
 * Plugin Name: Quiet local site
 * Description: Stops core's own requests to wordpress.org, which are slow offline and fill the log with warnings.
 *
 * @package Ashlar
 */

remove_action( 'admin_init', '_maybe_update_core' );
remove_action( 'admin_init', '_maybe_update_plugins' );
remove_action( 'admin_init', '_maybe_update_themes' );
remove_action( 'load-plugins.php', 'wp_update_plugins' );
remove_action( 'load-themes.php', 'wp_update_themes' );
remove_action( 'wp_head', 'print_emoji_detection_script', 7 );
add_filter( 'should_load_remote_block_patterns', '__return_false' );
add_filter( 'pre_wp_mail', '__return_false' );
