<?php
/**
 * Finds the problems in a post's content.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Rules;

use Ashlar\Limits\Budget;
use Ashlar\Limits\TooComplex;
use Ashlar\Reader\Node;
use Ashlar\Reader\Tree;

/**
 * Runs every check on every block, inside synced patterns too. Mirrors common/rules/check.ts.
 *
 * @phpstan-import-type Check from Registry
 * @phpstan-type Problem array{block: string, path: list<int>, field: string|null, message: string, severity: string}
 */
final class Checker {

	/**
	 * The most errors, and the most warnings, that are listed.
	 */
	private const MAX_PROBLEMS = 1000;

	/**
	 * How many problems there are so far, by severity.
	 *
	 * @var array<string, int>
	 */
	private array $counts = array();

	/**
	 * What has been found.
	 *
	 * @var list<Problem>
	 */
	private array $problems = array();

	/**
	 * Sets up one run.
	 *
	 * @param array<string, list<Check>> $checks The checks, by block.
	 * @param int                        $level  The level of the last heading.
	 */
	private function __construct( private readonly array $checks, private int $level ) {}

	/**
	 * Checks content.
	 *
	 * @param string $content     Saved markup.
	 * @param string $post_type   The type of its post.
	 * @param int    $post_id     That post, if it exists yet.
	 * @param bool   $errors_only Skip warnings. Without any rule that is an error, nothing is even parsed.
	 * @return list<Problem> In the order of the content.
	 */
	public static function problems( string $content, string $post_type, int $post_id = 0, bool $errors_only = false ): array {
		$counts = static fn ( string $severity ): bool => 'error' === $severity || ( 'warning' === $severity && ! $errors_only );
		$checks = array_filter( array_map( static fn ( array $all ): array => array_values( array_filter( $all, static fn ( array $check ): bool => $counts( $check['severity'] ) ) ), Registry::checks() ) );
		$links  = array_filter( LinkChecks::severities(), $counts );
		if ( ! $checks && ! $links ) {
			return array();
		}

		// A post's title is its first heading. A pattern can stand under a heading of any level.
		$checker = new self( $checks, 'wp_block' === $post_type ? 6 : 1 );
		try {
			$problems = Budget::run( static fn (): array => $checker->run( Tree::parse( $content, $post_id ), $links ) );
		} catch ( TooComplex $error ) {
			// Size must not be a way round the rules.
			$problems = array( self::problem( '', array(), null, $error->reason(), $errors_only ? 'error' : 'warning' ) );
		}
		return array_values( array_filter( $problems, static fn ( array $problem ): bool => $counts( $problem['severity'] ) ) );
	}

	/**
	 * Describes a problem.
	 *
	 * @param string      $block    The block's name.
	 * @param int[]       $path     Its index at each level.
	 * @param string|null $field    The path of the attribute, if it is about one.
	 * @param string      $message  What is wrong.
	 * @param string      $severity `error` or `warning`.
	 * @return Problem
	 */
	public static function problem( string $block, array $path, ?string $field, string $message, string $severity ): array {
		return array(
			'block'    => $block,
			'path'     => array_values( $path ),
			'field'    => $field,
			'message'  => $message,
			'severity' => $severity,
		);
	}

	/**
	 * Checks a post.
	 *
	 * @param Node[]                $tree  Its blocks.
	 * @param array<string, string> $links How much the checks on links count.
	 * @return list<Problem>
	 */
	private function run( array $tree, array $links ): array {
		$this->visit( $tree, array() );
		array_map( $this->add( ... ), LinkChecks::problems( $tree, $links ) );
		return $this->problems;
	}

	/**
	 * Lists a problem, unless there are enough like it.
	 *
	 * @param array<string, mixed> $problem The problem.
	 * @phpstan-param Problem $problem
	 */
	private function add( array $problem ): void {
		$this->counts[ $problem['severity'] ] = ( $this->counts[ $problem['severity'] ] ?? 0 ) + 1;
		if ( $this->counts[ $problem['severity'] ] <= self::MAX_PROBLEMS ) {
			$this->problems[] = $problem;
		}
	}

	/**
	 * Checks blocks and all inside them.
	 *
	 * @param Node[] $nodes The blocks.
	 * @param int[]  $path  The path of their parent.
	 */
	private function visit( array $nodes, array $path ): void {
		foreach ( $nodes as $index => $node ) {
			if ( isset( $this->checks[ $node->name ] ) ) {
				$this->check( $node, array( ...$path, $index ) );
			}
			$this->visit( $node->children, array( ...$path, $index ) );
		}
	}

	/**
	 * Checks one block.
	 *
	 * @param Node  $node The block.
	 * @param int[] $path Its path.
	 */
	private function check( Node $node, array $path ): void {
		Budget::check();
		$read = $node->attributes();
		foreach ( $this->checks[ $node->name ] as $check ) {
			$field    = $check['field'] ?? null;
			$reason   = $read->unreadable[ explode( '.', $field ?? '' )[0] ] ?? null;
			$severity = $check['severity'];
			if ( $reason ) {
				// An author can mend the markup, but not a selector.
				$severity = $read->has_broken_markup ? $severity : 'warning';
				/* translators: %s: the reason. */
				$failures = array( (string) $field => sprintf( __( 'A rule could not be checked. %s', 'ashlar-blocks' ), $reason ) );
			} else {
				$failures = $this->failures( $check, $node, $read->values );
			}
			foreach ( $failures as $at => $message ) {
				$this->add( self::problem( $node->name, $path, '' === $at ? null : (string) $at, $message, $severity ) );
			}
		}
	}

	/**
	 * Runs one check.
	 *
	 * @param array<string, mixed> $check      The check.
	 * @param Node                 $node       The block.
	 * @param array<string, mixed> $attributes Its attributes.
	 * @phpstan-param Check $check
	 * @return array<string, string> Messages, by field or ''.
	 */
	private function failures( array $check, Node $node, array $attributes ): array {
		if ( isset( $check['callback'] ) ) {
			$message = $check['callback']( array( 'attrs' => $attributes ) + $node->current() );
			return is_string( $message ) && '' !== $message ? array( '' => $message ) : array();
		}
		if ( 'children' === $check['test'] ) {
			$counted = array_filter( $node->children, static fn ( Node $child ): bool => ( $check['block'] ?? $child->name ) === $child->name );
			return Fields::is_within( $check, count( $counted ) ) ? array() : array( '' => $check['message'] );
		}
		if ( 'heading' !== $check['test'] ) {
			return Fields::failures( $check, $attributes );
		}

		$before      = $this->level;
		$level       = Fields::applies( $check, $attributes ) ? (int) ( $attributes['level'] ?? 0 ) : 0;
		$this->level = $level > 0 ? $level : $before;
		return $level > $before + 1 ? array( 'level' => $check['message'] ) : array();
	}
}
