<?php
/**
 * Removes the plugin's options, caches and record of former addresses when it is deleted. Content is never touched.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar;

defined( 'WP_UNINSTALL_PLUGIN' ) || exit;

/**
 * Cleans the current site. Transients in an external object cache cannot be listed, and expire by themselves.
 */
function uninstall_site(): void {
	global $wpdb;

	delete_option( 'ashlar_settings' );
	delete_option( 'ashlar_geocode_turn' );
	delete_option( 'ashlar_former_addresses' );
	delete_option( 'ashlar_deleted_files' );
	wp_unschedule_hook( 'ashlar_refresh_table_sources' );
	delete_post_meta_by_key( '_ashlar_original_size' );
	delete_post_meta_by_key( '_ashlar_upload' );
	foreach ( array( 'post', 'term', 'user' ) as $kind ) {
		delete_metadata( $kind, 0, '_ashlar_former_addresses', '', true );
	}

	// phpcs:ignore WordPress.DB.DirectDatabaseQuery -- There is no API that finds transients, or the copies of tables' sources, by name.
	$names = $wpdb->get_col( $wpdb->prepare( "SELECT option_name FROM $wpdb->options WHERE option_name LIKE %s OR option_name LIKE %s OR option_name LIKE %s", $wpdb->esc_like( 'ashlar_source_' ) . '%', $wpdb->esc_like( '_transient_ashlar_' ) . '%', $wpdb->esc_like( '_transient_timeout_ashlar_' ) . '%' ) );
	array_map( 'delete_option', $names );
}

if ( is_multisite() ) {
	foreach ( get_sites( array( 'number' => 0 ) ) as $ashlar_site ) {
		switch_to_blog( (int) $ashlar_site->blog_id );
		uninstall_site();
		restore_current_blog();
	}
} else {
	uninstall_site();
}
