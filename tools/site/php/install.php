<?php
/**
 * Installs a local site, or brings an installed one up to date, and activates the plugin.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Tools;

define( 'WP_INSTALLING', true ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- WordPress's own.
require dirname( __DIR__ ) . '/wp-load.php';
require ABSPATH . 'wp-admin/includes/upgrade.php';

/**
 * Installs WordPress.
 */
function install(): void {
	// The installer would test permalinks with a request to this very server.
	add_filter( 'pre_http_request', static fn () => new \WP_Error( 'offline' ) );
	wp_install( 'Ashlar Blocks', 'admin', 'admin@example.com', false, '', 'password' );
	update_option( 'permalink_structure', '/%postname%/' );
	delete_option( 'rewrite_rules' );
	update_option( 'show_avatars', 0 );
	update_user_meta( 1, 'wp_persisted_preferences', array( 'core/edit-post' => array( 'welcomeGuide' => false ) ) );
	switch_theme( 'twentytwentyfive' );
}

/**
 * Keeps images and links working when the site comes back on another port.
 *
 * @param \wpdb $database The site's database.
 */
function follow_address( \wpdb $database ): void {
	$before = get_option( 'ashlar_tools_address' );
	if ( is_string( $before ) && home_url( '/' ) !== $before ) {
		$database->query( (string) $database->prepare( 'UPDATE %i SET post_content = REPLACE( post_content, %s, %s )', $database->posts, $before, home_url( '/' ) ) );
	}
	update_option( 'ashlar_tools_address', home_url( '/' ) );
}

if ( ! is_blog_installed() ) {
	install();
}
follow_address( $GLOBALS['wpdb'] );
$ashlar_error = activate_plugin( 'ashlar-blocks/plugin.php' );
echo esc_html( $ashlar_error ? $ashlar_error->get_error_message() : 'done' );
