<?php
/**
 * An element of a block's HTML.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Reader;

/**
 * An element in a `Fragment`. It refers to others by their place in document order.
 */
final class Element {

	/**
	 * The place of the first element after its last descendant.
	 *
	 * @var int
	 */
	public int $end = 0;

	/**
	 * Where its content ends in the fragment's HTML and text.
	 *
	 * @var array{int, int}
	 */
	public array $to = array( 0, 0 );

	/**
	 * How many child elements it has.
	 *
	 * @var int
	 */
	public int $children = 0;

	/**
	 * Describes an element.
	 *
	 * @param string                $name       Its tag, in lower case.
	 * @param array<string, string> $attributes Its attributes, decoded.
	 * @param int                   $place      Its place in document order.
	 * @param Element|null          $container  Its parent.
	 * @param int|null              $previous   The place of the sibling element before it.
	 * @param int                   $position   Its position among its sibling elements, from 1.
	 * @param array{int, int}       $from       Where its content starts in the fragment's HTML and text.
	 */
	public function __construct(
		public readonly string $name,
		public readonly array $attributes,
		public readonly int $place,
		public readonly ?Element $container,
		public readonly ?int $previous,
		public readonly int $position,
		public readonly array $from,
	) {}
}
