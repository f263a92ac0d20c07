<?php
/**
 * The memory and time that a request has left.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Limits;

/**
 * PHP cannot recover from running out of either, so work on a post's content asks here before each step.
 */
final class Budget {

	/**
	 * What is left for the steps between two questions, and for the reply. PHP takes memory 2 MB at a time.
	 */
	private const RESERVE = 4 * MB_IN_BYTES;

	/**
	 * The seconds that finished work has taken.
	 *
	 * @var float
	 */
	private static float $spent = 0;

	/**
	 * The clock when the work that is under way began.
	 *
	 * @var float|null
	 */
	private static ?float $since = null;

	/**
	 * When to look at the clock again, which costs more than looking at the time of day.
	 *
	 * @var float
	 */
	private static float $next_look = 0;

	/**
	 * Does some work on the clock. Only our own time counts: a long job may have reset PHP's timer.
	 *
	 * @template Result
	 * @param callable(): Result $work The work.
	 * @return Result
	 */
	public static function run( callable $work ): mixed {
		if ( null !== self::$since ) {
			return $work();
		}
		$start       = self::clock();
		self::$since = $start;
		try {
			return $work();
		} finally {
			self::$spent += self::clock() - $start;
			self::$since  = null;
		}
	}

	/**
	 * Stops work that has had two thirds of the request's time, or whose next step may not fit in memory.
	 *
	 * @param int $bytes What the next step can take.
	 * @throws TooComplex If it has to stop.
	 */
	public static function check( int $bytes = 0 ): void {
		if ( self::is_out_of_time() ) {
			throw new TooComplex( esc_html__( 'The content takes longer to read than this server allows. Split it into several posts.', 'ashlar-blocks' ) );
		}

		$most = self::memory_limit() - self::RESERVE - $bytes;
		// PHP holds on to memory that has been freed until it is asked for it.
		if ( memory_get_usage( true ) > $most && ( ! gc_mem_caches() || memory_get_usage( true ) > $most ) ) {
			throw new TooComplex( esc_html__( 'The content needs more memory than this server allows. Split it into several posts.', 'ashlar-blocks' ) );
		}
	}

	/**
	 * Gives the request's memory limit in bytes.
	 */
	public static function memory_limit(): int {
		$limit = wp_convert_hr_to_bytes( (string) ini_get( 'memory_limit' ) );
		return $limit > 0 ? $limit : PHP_INT_MAX;
	}

	/**
	 * Tells whether our work has had its share of the time limit.
	 */
	private static function is_out_of_time(): bool {
		if ( microtime( true ) < self::$next_look ) {
			return false;
		}
		$limit = (int) ini_get( 'max_execution_time' );
		if ( $limit > 0 && self::$spent + ( null === self::$since ? 0 : self::clock() - self::$since ) > $limit * 2 / 3 ) {
			return true;
		}
		self::$next_look = microtime( true ) + 0.01;
		return false;
	}

	/**
	 * Gives seconds as PHP counts them. On Linux, waiting for the database or a busy processor is free.
	 */
	private static function clock(): float {
		$usage = 'Linux' === PHP_OS_FAMILY && ! PHP_ZTS && function_exists( 'getrusage' ) ? getrusage() : false;
		return $usage ? $usage['ru_utime.tv_sec'] + $usage['ru_stime.tv_sec'] + ( $usage['ru_utime.tv_usec'] + $usage['ru_stime.tv_usec'] ) / 1e6 : microtime( true );
	}
}
