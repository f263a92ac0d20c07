<?php
/**
 * What stored links lead to today.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Links;

/**
 * Resolves links of every kind.
 */
final class Resolver {

	/**
	 * Resolves links.
	 *
	 * @param array<int, Link> $links The links.
	 * @return array<int, Target> With the same keys.
	 */
	public static function resolve( array $links ): array {
		return Attachments::resolve( array_filter( $links, static fn ( Link $link ): bool => 'attachment' === $link->type ) );
	}
}
