<?php
/**
 * Links whose target is not there.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Rules;

use Ashlar\Links\BlockLinks;
use Ashlar\Links\Resolver;
use Ashlar\Links\Target;
use Ashlar\Reader\Node;
use Generator;

/**
 * The built-in checks that need the database. They look at all blocks at once, to keep queries few.
 *
 * @phpstan-import-type Problem from Checker
 */
final class LinkChecks {

	/**
	 * Gives how much each counts on this site.
	 *
	 * @return array<string, string>
	 */
	public static function severities(): array {
		return array(
			'file'   => BuiltIn::severity( 'file' ),
			'target' => BuiltIn::severity( 'target' ),
		);
	}

	/**
	 * Finds deleted files, and links to content that visitors cannot see.
	 *
	 * @param Node[]                $tree       The blocks.
	 * @param array<string, string> $severities The checks to run.
	 * @return list<Problem>
	 */
	public static function problems( array $tree, array $severities ): array {
		$found = array();
		foreach ( $severities ? self::links( $tree, array() ) : array() as $entry ) {
			if ( array_push( $found, $entry ) >= Resolver::MAX_LINKS ) {
				break;
			}
		}

		$problems = array();
		foreach ( Resolver::resolve( array_column( $found, 2 ) ) as $index => $target ) {
			list( $name, $path, $link ) = $found[ $index ];

			// A file is hidden for as long as the draft that it was uploaded to, which is no fault.
			$kind = 'attachment' === $link->type ? 'file' : 'target';
			if ( isset( $severities[ $kind ] ) && ( Target::GONE === $target->state || ( Target::HIDDEN === $target->state && 'target' === $kind ) ) ) {
				$message = 'file' === $kind
					/* translators: %s: a file's name. */
					? sprintf( __( 'The file “%s” is no longer in the media library.', 'ashlar-blocks' ), rawurldecode( wp_basename( $link->url ) ) )
					/* translators: %s: a link's address. */
					: sprintf( __( 'The link to %s leads to something that is deleted or not public.', 'ashlar-blocks' ), $link->url );
				$problems[] = Checker::problem( $name, $path, null, $message, $severities[ $kind ] );
			}
		}
		return $problems;
	}

	/**
	 * Lists the links in blocks.
	 *
	 * @param Node[] $nodes The blocks.
	 * @param int[]  $path  The path of their parent.
	 * @return Generator<array{string, int[], \Ashlar\Links\Link}>
	 */
	private static function links( array $nodes, array $path ): Generator {
		foreach ( $nodes as $index => $node ) {
			$own = array( ...$path, $index );
			foreach ( BlockLinks::all( $node->current() ) as $link ) {
				yield array( $node->name, $own, $link );
			}
			yield from self::links( $node->children, $own );
		}
	}
}
