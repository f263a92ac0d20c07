<?php
/**
 * Content that is past the reader's limits.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Reader;

/**
 * Blocks that are nested too deeply, or too many once synced patterns are expanded.
 */
final class TooComplex extends \RuntimeException {}
