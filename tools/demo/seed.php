<?php
/**
 * Makes the demo page from the files in sections/, and puts it on the front.
 *
 * In a section, {{id:name}} and {{url:name}} stand for the attachment made from media/name, and
 * {{home}} for the site's address.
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
	$sections = array_map( 'file_get_contents', array_filter( (array) glob( __DIR__ . '/sections/*.html' ) ) );

	return (string) preg_replace_callback(
		'/{{(id|url):([\w.-]+)}}/',
		static fn ( array $found ): string => (string) ( 'id' === $found[1] ? attachment( $found[2] ) : wp_get_attachment_url( attachment( $found[2] ) ) ),
		str_replace( '{{home}}', home_url(), implode( "\n", $sections ) )
	);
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
