<?php
/**
 * When sources are read.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Source;

/**
 * One hourly event reads those that are due. It exists only while the site has a source.
 */
final class Schedule {

	public const HOOK = 'ashlar_refresh_table_sources';

	/**
	 * After this many seconds no further source is begun, since one can take 15.
	 */
	private const SECONDS = 10;

	/**
	 * WP-Cron is never punctual. Without this, an hourly source would often wait for two hours.
	 */
	private const SLACK = 30 * MINUTE_IN_SECONDS;

	/**
	 * Schedules the event, unless it is.
	 */
	public static function start(): void {
		if ( ! wp_next_scheduled( self::HOOK ) ) {
			wp_schedule_event( time() + HOUR_IN_SECONDS, 'hourly', self::HOOK );
		}
	}

	/**
	 * Asks for an extra run. Its argument keeps WordPress from taking it for the hourly one.
	 */
	public static function soon(): void {
		if ( ! wp_next_scheduled( self::HOOK, array( 'soon' ) ) ) {
			wp_schedule_single_event( time() + MINUTE_IN_SECONDS, self::HOOK, array( 'soon' ) );
		}
	}

	/**
	 * Starts again after the plugin was off.
	 */
	public static function resume(): void {
		if ( Copy::all() ) {
			self::start();
			self::soon();
		}
	}

	/**
	 * Removes the events.
	 */
	public static function stop(): void {
		wp_unschedule_hook( self::HOOK );
	}

	/**
	 * Reads the sources that are due, those that have waited longest first.
	 */
	public static function run(): void {
		$until  = microtime( true ) + self::SECONDS;
		$copies = Copy::all();
		if ( ! $copies ) {
			self::stop();
		}
		usort( $copies, static fn ( Copy $a, Copy $b ): int => $a->state()['tried'] <=> $b->state()['tried'] );
		foreach ( $copies as $copy ) {
			if ( microtime( true ) > $until ) {
				self::soon();
				return;
			}
			self::attend( $copy );
		}
	}

	/**
	 * Refreshes a copy if it is due, and deletes it a week after its last use.
	 *
	 * @param Copy $copy The copy.
	 */
	private static function attend( Copy $copy ): void {
		$state  = $copy->state();
		$source = Source::from( $state['source'] );
		// A post can have been deleted while the plugin was off.
		$places = array_filter( $copy->places(), static fn ( int $id ): bool => Uses::WIDGETS === $id || ! in_array( get_post_field( 'post_status', $id ), array( '', 'trash' ), true ), ARRAY_FILTER_USE_KEY );
		if ( ! $source || ( ! $places && max( $state['wanted'], $state['tried'] ) < time() - WEEK_IN_SECONDS ) ) {
			$copy->delete();
			return;
		}

		$intervals = array_column( array_filter( $places, static fn ( array $place, int $id ): bool => Uses::is_entitled( $source, $id, $place['user'] ), ARRAY_FILTER_USE_BOTH ), 'interval' );
		if ( $intervals && $state['tried'] + ( $state['failure'] ? HOUR_IN_SECONDS : min( $intervals ) ) - self::SLACK <= time() ) {
			Refresh::run( $source );
			$copy->release();
		}
	}
}
