<?php
/**
 * A part of a block that can be bound.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Bindings;

/**
 * What a block's server/bindings.php is made of. Each writes what the block's `save` would.
 */
interface Part {

	/**
	 * Gives the class by which its element is found.
	 */
	public function class_name(): string;

	/**
	 * Lists the attributes that it shows.
	 *
	 * @return list<string>
	 */
	public function names(): array;

	/**
	 * Writes its element, or nothing if that would be empty.
	 *
	 * @param Piece|null $saved  The element, if one was saved.
	 * @param Values     $values The block's values.
	 */
	public function write( ?Piece $saved, Values $values ): string;
}
