<?php
/**
 * How much we may add to a page.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Limits;

use Closure;

/**
 * A few bytes of markup can ask for many, any number of times. Every block is complete as it was
 * saved, so past the allowance it is shown like that.
 */
final class Allowance {

	/**
	 * The part of the memory limit that a request's additions may have. WordPress copies a page several times over.
	 */
	private const SHARE = 16;

	/**
	 * The memory that working on a byte of HTML can take.
	 */
	private const WORKSPACE = 8;

	/**
	 * The bytes that this request has added.
	 *
	 * @var int
	 */
	private static int $added = 0;

	/**
	 * Limits a filter on a block's HTML.
	 *
	 * @param callable $enhance Takes the HTML, the parsed block and the filter's other arguments. It may throw `TooComplex`.
	 */
	public static function limit( callable $enhance ): Closure {
		return static function ( mixed $html, array $block, mixed ...$others ) use ( $enhance ): mixed {
			// Another plugin may have hidden the block by answering null. And none of these blocks holds
			// others: nested by hand, each level would work through all that is inside it.
			if ( ! is_string( $html ) || ! empty( $block['innerBlocks'] ) ) {
				return $html;
			}
			return self::spend( strlen( $html ), static fn (): string => $enhance( $html, $block, ...$others ) ) ?? $html;
		};
	}

	/**
	 * Makes some HTML, if there is room for it.
	 *
	 * @param int                $size The bytes that it replaces.
	 * @param callable(): string $make Makes it. It may throw `TooComplex`.
	 * @return string|null Null if there is no room.
	 */
	public static function spend( int $size, callable $make ): ?string {
		$before = self::$added;
		try {
			Budget::check( $size * self::WORKSPACE );
			self::check( 0 );
			$html = Budget::run( $make );
		} catch ( TooComplex ) {
			return null;
		}

		// What was spent on the way is in the result.
		self::$added = $before + max( 0, strlen( $html ) - $size );
		return self::$added > self::most() ? null : $html;
	}

	/**
	 * Stops work that is adding more than is left.
	 *
	 * @param int $bytes What it has added so far.
	 * @throws TooComplex If it has to stop.
	 */
	public static function check( int $bytes ): void {
		if ( self::$added + $bytes > self::most() ) {
			throw new TooComplex();
		}
	}

	/**
	 * Gives the bytes that a request may add.
	 */
	private static function most(): int {
		return intdiv( Budget::memory_limit(), self::SHARE );
	}
}
