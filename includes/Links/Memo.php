<?php
/**
 * What a request has found out about links.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Links;

/**
 * Keeps it in the object cache, for this request only. So it is separate for each site of a network,
 * and a long job that flushes the cache to free memory starts afresh.
 */
final class Memo {

	private const GROUP = 'ashlar_links';

	/**
	 * Keeps the group out of a persistent cache.
	 */
	public static function add_hooks(): void {
		wp_cache_add_non_persistent_groups( self::GROUP );
	}

	/**
	 * Gives what was kept under a name.
	 *
	 * @param string $name The name.
	 * @return array<mixed>
	 */
	public static function get( string $name ): array {
		$value = wp_cache_get( $name, self::GROUP );
		return is_array( $value ) ? $value : array();
	}

	/**
	 * Keeps something.
	 *
	 * @param string       $name  Its name.
	 * @param array<mixed> $value What to keep.
	 */
	public static function set( string $name, array $value ): void {
		wp_cache_set( $name, $value, self::GROUP );
	}

	/**
	 * Gives what is left of an allowance. A job on the command line may render any number of posts, and has it anew each time.
	 *
	 * @param string $name  What is counted.
	 * @param int    $limit How much of it a request has.
	 */
	public static function left( string $name, int $limit ): int {
		return $limit - ( 'cli' === PHP_SAPI ? 0 : self::get( 'spent' )[ $name ] ?? 0 );
	}

	/**
	 * Gives how many bytes links may take now. A quarter of PHP's limit is left to the rest of the request, but
	 * there is always enough for an ordinary page.
	 */
	public static function free_memory(): int {
		$limit = wp_convert_hr_to_bytes( (string) ini_get( 'memory_limit' ) );
		return $limit > 0 ? max( intdiv( $limit, 4 ) * 3 - memory_get_usage(), 4 * MB_IN_BYTES ) : PHP_INT_MAX;
	}

	/**
	 * Uses some of an allowance.
	 *
	 * @param string $name   What is counted.
	 * @param int    $amount How much.
	 */
	public static function spend( string $name, int $amount ): void {
		$spent          = self::get( 'spent' );
		$spent[ $name ] = ( $spent[ $name ] ?? 0 ) + $amount;
		self::set( 'spent', $spent );
	}
}
