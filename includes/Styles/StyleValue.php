<?php
/**
 * One of a block's styles.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Styles;

/**
 * An answer of `ashlar_block_style()`. Its properties are public API.
 */
final class StyleValue {

	/**
	 * Describes a style.
	 *
	 * @param string|array<string, mixed> $value     A preset's slug, a custom value, or the values of a box's sides as they are stored.
	 * @param bool                        $is_preset Whether the whole of it is one preset.
	 * @param string                      $css       Declarations, such as `color:var(--wp--preset--color--base);`.
	 */
	public function __construct( public readonly string|array $value, public readonly bool $is_preset, public readonly string $css ) {}
}
