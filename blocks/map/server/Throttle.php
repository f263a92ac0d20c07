<?php
/**
 * One upstream request a second.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Map;

/**
 * Hands out turns, for all sites of a network and all its web servers.
 *
 * The time of the next free turn is one row in the main site's options. It is changed only if it
 * still has the value that was read, which neither options nor transients can promise.
 */
final class Throttle {

	public const OPTION = 'ashlar_geocode_turn';

	private const INTERVAL_MS = 1050;
	private const PATIENCE_MS = 2500;

	/**
	 * Waits until a request may be made.
	 *
	 * @return bool False, at once, if too many are waiting already.
	 */
	public static function wait_for_turn(): bool {
		global $wpdb;
		$table = $wpdb->base_prefix . 'options';

		// phpcs:disable WordPress.DB.DirectDatabaseQuery, WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- See the class's comment.
		$wpdb->query( $wpdb->prepare( "INSERT IGNORE INTO `$table` ( option_name, option_value, autoload ) VALUES ( %s, '0', 'off' )", self::OPTION ) );
		for ( $attempt = 0; $attempt < 5; $attempt++ ) {
			$free = $wpdb->get_var( $wpdb->prepare( "SELECT option_value FROM `$table` WHERE option_name = %s", self::OPTION ) );
			$now  = (int) ( microtime( true ) * 1000 );
			$turn = max( $now, (int) $free );
			if ( $turn - $now > self::PATIENCE_MS ) {
				return false;
			}
			$where = array(
				'option_name'  => self::OPTION,
				'option_value' => $free,
			);
			if ( $wpdb->update( $table, array( 'option_value' => (string) ( $turn + self::INTERVAL_MS ) ), $where ) ) {
				usleep( ( $turn - $now ) * 1000 );
				return true;
			}
		}
		// phpcs:enable
		return false;
	}
}
