<?php
/**
 * Content that is past a limit.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Limits;

/**
 * Content that is nested too deeply or is too large, by our own limits or for this server.
 */
final class TooComplex extends \RuntimeException {

	/**
	 * Gives the message as plain text.
	 */
	public function reason(): string {
		return wp_specialchars_decode( $this->getMessage(), ENT_QUOTES );
	}
}
