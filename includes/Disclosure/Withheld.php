<?php
/**
 * A post that cannot be given out.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Disclosure;

/**
 * The site keeps part of a post from this reader, and we cannot tell which.
 */
final class Withheld extends \RuntimeException {}
