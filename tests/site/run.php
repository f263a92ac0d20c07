<?php
/**
 * Runs the PHP that a test posts, inside WordPress, and answers with its result as JSON.
 *
 * It exists only in the test site, which listens on the loopback address, and needs that site's token.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

require __DIR__ . '/wp-load.php';

$ashlar_request = json_decode( file_get_contents( 'php://input' ), true );
if ( ! hash_equals( ASHLAR_TEST_TOKEN, (string) ( $ashlar_request['token'] ?? '' ) ) ) {
	wp_die( 'Wrong token.', 403 );
}
require_once ABSPATH . 'wp-admin/includes/admin.php';

$ashlar_run = static function ( $code, $args ) {
	return eval( $code ); // phpcs:ignore Squiz.PHP.Eval.Discouraged -- That is this file's job.
};
wp_send_json( array( 'result' => $ashlar_run( $ashlar_request['code'], $ashlar_request['args'] ) ) );
