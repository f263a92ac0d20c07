<?php
/**
 * An element of a block's HTML.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Reader;

/**
 * An element in a `Fragment`, which makes one whenever it is asked. It refers to others by their
 * place in document order. The fragment itself has place 0.
 */
final class Element {

	/**
	 * Describes an element.
	 *
	 * @param string $name      Its tag, in lower case.
	 * @param int    $place     Its place.
	 * @param int    $container The place of its parent.
	 * @param int    $previous  The place of the sibling element before it, or 0.
	 * @param int    $position  Its position among its sibling elements, from 1.
	 * @param int    $start     Where its opening tag starts in the fragment's HTML.
	 * @param int    $from      Where its content starts in that HTML.
	 * @param int    $text_from Where it starts in the fragment's text.
	 * @param int    $to        Where its content ends in the HTML.
	 * @param int    $text_to   Where it ends in the text.
	 * @param int    $end       The place of the first element after its last descendant.
	 */
	public function __construct(
		public readonly string $name,
		public readonly int $place,
		public readonly int $container,
		public readonly int $previous,
		public readonly int $position,
		public readonly int $start,
		public readonly int $from,
		public readonly int $text_from,
		public readonly int $to,
		public readonly int $text_to,
		public readonly int $end,
	) {}
}
