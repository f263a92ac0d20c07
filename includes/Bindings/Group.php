<?php
/**
 * An element around other parts.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Bindings;

/**
 * Rewrites the parts that are bound, adds those that were saved empty, and leaves all else as it is.
 */
final class Group implements Part {

	/**
	 * Describes a `div`.
	 *
	 * @param string $class_name Its class.
	 * @param Part[] $parts      What it holds, in order.
	 */
	public function __construct( private readonly string $class_name, private readonly array $parts ) {}

	/**
	 * Gives the class by which its element is found.
	 */
	public function class_name(): string {
		return $this->class_name;
	}

	/**
	 * Lists the attributes that it shows.
	 *
	 * @return list<string>
	 */
	public function names(): array {
		return array_merge( ...array_map( static fn ( Part $part ): array => $part->names(), $this->parts ) );
	}

	/**
	 * Writes its element.
	 *
	 * @param Piece|null $saved  The element, if one was saved.
	 * @param Values     $values The block's values.
	 */
	public function write( ?Piece $saved, Values $values ): string {
		$children = $saved?->children() ?? array();
		$next     = 0;
		foreach ( $this->parts as $part ) {
			$found = array_filter( $children, static fn ( Piece|string $child ): bool => $child instanceof Piece && $child->has_class( $part->class_name() ) );
			$at    = array_key_first( $found );
			// What is not a part, such as inner blocks, stands before the last one.
			$next = $this->parts[ array_key_last( $this->parts ) ] === $part ? count( $children ) : $next;
			if ( $values->has( ...$part->names() ) ) {
				array_splice( $children, $at ?? $next, null === $at ? 0 : 1, array( $part->write( array_shift( $found ), $values ) ) );
				$at ??= $next;
			}
			$next = null === $at ? $next : $at + 1;
		}

		$inner = implode( '', array_map( static fn ( Piece|string $child ): string => is_string( $child ) ? $child : $child->html(), $children ) );
		if ( '' === trim( $inner ) && ! $saved?->is_root() ) {
			return '';
		}
		return $saved?->html( $inner ) ?? "<div class=\"$this->class_name\">$inner</div>";
	}
}
