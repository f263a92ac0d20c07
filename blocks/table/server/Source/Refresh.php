<?php
/**
 * Reading a source anew.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Source;

use Ashlar\Block\Table\Source\Reading\Reader;
use Ashlar\Limits\TooComplex;

/**
 * Replaces the copy if the source is good, and otherwise only notes why it is not.
 */
final class Refresh {

	/**
	 * Reads a source. Whether anyone may is the caller's to check.
	 *
	 * @param Source $source       The source.
	 * @param bool   $is_previewed Whether an author has just seen the file, and taken it as it is.
	 */
	public static function run( Source $source, bool $is_previewed = false ): void {
		$copy   = new Copy( $source->key() );
		$before = $copy->state();
		// Noted first, so that a source that ends the request does not hold up the others for good.
		$copy->note(
			array(
				'source' => $source->definition(),
				'tried'  => time(),
			)
		);
		Schedule::start();
		try {
			$cells = Reader::read( $source->bytes(), $source->encoding, $source->separator, $source->has_title );
			if ( $is_previewed || ! $copy->has_lines_above_head( $cells ) ) {
				$copy->keep( $cells );
			} else {
				$copy->note( array( 'failure' => array( 'lines-above', '' ) ) );
			}
		} catch ( Failure $failure ) {
			$copy->note( array( 'failure' => array( $failure->cause, $failure->detail ) ) );
		} catch ( TooComplex ) {
			$copy->note( array( 'failure' => array( 'server', '' ) ) );
		}
		if ( $copy->state()['version'] !== $before['version'] && $copy->places() ) {
			Caches::clear( array_keys( $copy->places() ) );
		}
	}
}
