<?php
/**
 * Makes the demo page from the plugin's patterns, and puts it on the front.
 *
 * The list of downloads is files.html, where {{id:name}} and {{url:name}} stand for the attachment
 * made from media/name.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Tools;

require dirname( __DIR__ ) . '/wp-load.php';
require_once ABSPATH . 'wp-admin/includes/admin.php';

/**
 * Finds the attachment for a demo file, adding it to the library the first time.
 *
 * @param string $name The file's name in media/.
 * @throws \RuntimeException When WordPress refuses the file.
 */
function attachment( string $name ): int {
	$id = (int) get_option( "ashlar_demo_$name" );
	if ( $id && get_post( $id ) ) {
		return $id;
	}

	$file = array(
		'name'     => $name,
		'tmp_name' => __DIR__ . "/media/$name",
	);
	$id   = media_handle_sideload( $file );
	if ( is_wp_error( $id ) ) {
		throw new \RuntimeException( esc_html( "$name: " . $id->get_error_message() ) );
	}
	update_option( "ashlar_demo_$name", $id, false );
	return $id;
}

/**
 * Builds the page's content.
 */
function demo_content(): string {
	// The pictures are there to try the blocks with.
	array_map( attachment( ... ), array( 'wall.jpg', 'bridge.jpg', 'sam.jpg', 'alex.jpg', 'robin.jpg' ) );

	$files = (string) preg_replace_callback(
		'/{{(id|url):([\w.-]+)}}/',
		static fn ( array $found ): string => (string) ( 'id' === $found[1] ? attachment( $found[2] ) : wp_get_attachment_url( attachment( $found[2] ) ) ),
		(string) file_get_contents( __DIR__ . '/files.html' ) // phpcs:ignore WordPress.WP.AlternativeFunctions -- A local file.
	);

	$sections = array( '<!-- wp:paragraph --><p>This is a sample site: the firm and its people are made up.</p><!-- /wp:paragraph -->' );
	foreach ( array( 'landing-page', 'price-comparison', 'feature-comparison', 'team', 'opening-hours', 'downloads', 'contact' ) as $name ) {
		$sections[] = \WP_Block_Patterns_Registry::get_instance()->get_registered( "ashlar/$name" )['content'] ?? '';
	}
	// No pattern is long enough to need sort and search, so the demo switches them on in the feature comparison.
	$content = str_replace( '"columnWidths":', '"sortable":true,"searchable":true,"columnWidths":', implode( "\n", $sections ) );
	return (string) preg_replace_callback( '#<!-- wp:ashlar/file-uploader .*<!-- /wp:ashlar/file-uploader -->#s', static fn (): string => $files, $content );
}

/**
 * Identifies a page's content, whatever port the site is on.
 *
 * @param int $id The page.
 */
function fingerprint( int $id ): string {
	return md5( str_replace( home_url(), '', get_post_field( 'post_content', $id, 'raw' ) ) );
}

/**
 * Creates the page, or renews it as long as nobody has edited or deleted it.
 */
function seed(): void {
	$id = (int) get_option( 'ashlar_demo_page' );
	if ( $id && get_option( 'ashlar_demo_fingerprint' ) !== fingerprint( $id ) ) {
		return;
	}

	wp_set_current_user( 1 );
	$page = array( 'post_content' => wp_slash( demo_content() ) );
	if ( $id ) {
		wp_update_post( array( 'ID' => $id ) + $page );
	} else {
		$id = wp_insert_post(
			array(
				'post_type'   => 'page',
				'post_status' => 'publish',
				'post_name'   => 'demo',
				'post_title'  => 'Fellside Stoneworks',
			) + $page
		);
		update_option( 'ashlar_demo_page', $id );
		update_option( 'show_on_front', 'page' );
		update_option( 'page_on_front', $id );
	}
	update_option( 'ashlar_demo_fingerprint', fingerprint( $id ) );
}

seed();
echo 'done';
