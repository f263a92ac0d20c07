<?php
/**
 * What a stored link leads to today.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Links;

/**
 * The verdict on one link. Only a current target has an address, so no other can reveal one.
 */
final class Target {

	/** The id names the content that was linked, and anyone may see it. */
	public const CURRENT = 'current';

	/** It names that content, which is a draft or private. */
	public const HIDDEN = 'hidden';

	/** The content has been deleted. */
	public const GONE = 'gone';

	/** The id cannot be trusted: the link is from another site, was retyped, leads to something else here, or is past a limit. */
	public const FOREIGN = 'foreign';

	/**
	 * Describes a target.
	 *
	 * @param string      $state One of the constants.
	 * @param string|null $url   Its address today, if it is current.
	 */
	public function __construct( public readonly string $state, public readonly ?string $url = null ) {}
}
