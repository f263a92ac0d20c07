<?php
/**
 * What the reader cannot know.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Reader;

/**
 * A selector, source or piece of markup that we cannot evaluate as a browser would. It is reported, never guessed.
 */
final class Unreadable extends \RuntimeException {

	/**
	 * Its code when the fault is in the HTML.
	 */
	public const MARKUP = 1;
}
