<?php
/**
 * A block in a tree.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Reader;

/**
 * A parsed block with its children.
 */
final class Node {

	/**
	 * Describes a block.
	 *
	 * @param string                    $name      Its name. Classic content is `core/freeform`.
	 * @param array<string, mixed>      $block     What `parse_blocks()` gave.
	 * @param Node[]                    $children  The blocks in it, or in the pattern that it refers to.
	 * @param array<string, mixed>      $overrides The attributes that this use of its synced pattern replaces.
	 * @param string[]|true             $withheld  The attributes that the reader may not have. True for the whole block.
	 * @param array<string, mixed>|null $filled The parsed block with its bound values, if it is ours and has any.
	 * @phpstan-param list<Node> $children
	 */
	public function __construct( public readonly string $name, public readonly array $block, public readonly array $children, public readonly array $overrides, public readonly array|bool $withheld = array(), public readonly ?array $filled = null ) {}

	/**
	 * Gives the parsed block with what it is bound to.
	 *
	 * @return array<string, mixed>
	 */
	public function current(): array {
		return $this->filled ?? $this->block;
	}

	/**
	 * Tells whether the author has left it on the page, and the site shows it.
	 */
	public function is_visible(): bool {
		return true !== $this->withheld && false !== ( $this->block['attrs']['metadata']['blockVisibility'] ?? null );
	}

	/**
	 * Gives it as a reader may have it.
	 *
	 * @param string[]|true $withheld The attributes that they may not. True for the whole block.
	 * @param Node[]        $children The blocks in it.
	 * @phpstan-param list<Node> $children
	 */
	public function without( array|bool $withheld, array $children = array() ): self {
		return new self( $this->name, $this->block, $children, $this->overrides, $withheld, $this->filled );
	}

	/**
	 * Reads its attributes as the editor has them.
	 *
	 * @param string[]|null $only The attributes to read. By default, all.
	 */
	public function attributes( ?array $only = null ): Attributes {
		$read         = new Attributes( array( 'blockName' => $this->name ) + $this->current(), $only );
		$read->values = array_replace( $read->values, $this->overrides );
		return $read;
	}
}
