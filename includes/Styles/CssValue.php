<?php
/**
 * Values that are about to become CSS.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Styles;

/**
 * Checks that a stored value has its style's shape, and is one value and nothing more. The style
 * engine filters properties, and would let `red;position:fixed` through as two.
 */
final class CssValue {

	private const SIDES   = array( 'top', 'right', 'bottom', 'left' );
	private const CORNERS = array( 'topLeft', 'topRight', 'bottomLeft', 'bottomRight' );
	private const LINE    = array( 'color', 'style', 'width' );

	/**
	 * Gives a value if it is valid.
	 *
	 * @param mixed  $value The stored value.
	 * @param string $name  The style, or the part of one, that it is for.
	 * @return string|array<string, mixed>|null Null if any part of it is invalid, or none is set.
	 */
	public static function clean( mixed $value, string $name ): string|array|null {
		$keys = match ( $name ) {
			'padding', 'margin' => self::SIDES,
			'gap' => array( 'top', 'left' ),
			'border' => array( ...self::LINE, 'radius', ...self::SIDES ),
			'border.radius' => self::CORNERS,
			'border.top', 'border.right', 'border.bottom', 'border.left' => self::LINE,
			default => array(),
		};
		if ( ! is_array( $value ) ) {
			return 'border' === $name || self::LINE === $keys ? null : self::single( $value, $name );
		}

		$parts = array();
		foreach ( array_intersect_key( $value, array_flip( $keys ) ) as $key => $part ) {
			if ( null !== $part && '' !== $part && array() !== $part ) {
				$parts[ (string) $key ] = self::clean( $part, "$name.$key" );
			}
		}
		return $parts && ! in_array( null, $parts, true ) ? $parts : null;
	}

	/**
	 * Gives a single value if it is valid.
	 *
	 * @param mixed  $value The stored value.
	 * @param string $name  What it is for.
	 */
	private static function single( mixed $value, string $name ): ?string {
		if ( is_int( $value ) || is_float( $value ) ) {
			return match ( true ) {
				'line_height' === $name => (string) $value,
				(bool) preg_match( '/^(font_size|padding|margin|gap)|radius|width/', $name ) => "{$value}px",
				default => null,
			};
		}
		if ( ! is_string( $value ) || str_starts_with( $value, 'var:' ) ) {
			return is_string( $value ) && preg_match( '/^var:preset\|[a-z-]+\|[\w-]+$/D', $value ) ? $value : null;
		}

		$bare = (string) preg_replace( '/"[\p{L}\d _-]*"|\'[\p{L}\d _-]*\'/u', 'x', $value );
		return preg_match( '/^[\p{L}\d #%(),.+*\/_-]+$/uD', $bare ) && ! preg_match( '/url\(|expression|\/\*/i', $bare ) && substr_count( $bare, '(' ) === substr_count( $bare, ')' ) ? $value : null;
	}
}
