<?php
/**
 * The argument of ashlar_register_rules().
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Rules;

/**
 * Checks a declaration's form, and turns it into checks.
 *
 * @phpstan-import-type Check from Registry
 */
final class Declaration {

	private const NAME = '#^[a-z][a-z0-9-]*/[a-z][a-z0-9-]*$#D';

	/**
	 * Finds the first fault in a declaration.
	 *
	 * @param string       $block_name The block.
	 * @param array<mixed> $rules      The declaration.
	 * @return string|null Where it is.
	 */
	public static function fault( string $block_name, array $rules ): ?string {
		if ( ! preg_match( self::NAME, $block_name ) ) {
			return '$block_name';
		}
		foreach ( $rules as $key => $value ) {
			$fault = match ( $key ) {
				'fields' => is_array( $value ) ? self::first_fault( $value, self::is_field( ... ) ) : '',
				'children' => is_array( $value ) ? self::first_fault( $value, self::is_child_rule( ... ) ) : '',
				'callback' => is_callable( $value ) ? null : '',
				'severity' => in_array( $value, array( 'error', 'warning' ), true ) ? null : '',
				default => '',
			};
			if ( null !== $fault ) {
				return rtrim( "$key.$fault", '.' );
			}
		}
		return null;
	}

	/**
	 * Turns a valid declaration into checks.
	 *
	 * @param array<mixed> $rules The declaration.
	 * @return list<Check>
	 */
	public static function checks( array $rules ): array {
		$checks = array();
		foreach ( $rules['fields'] ?? array() as $path => $field ) {
			foreach ( $field['rules'] as $key => $rule ) {
				$check    = is_int( $key ) ? array( 'test' => $rule ) : array( 'test' => $key ) + ( 'one_of' === $key ? array( 'choices' => array_values( $rule ) ) : $rule );
				$checks[] = $check + array(
					'field'   => $path,
					'message' => Messages::field( $field['label'] ?? $path, $check ),
				);
			}
		}
		foreach ( $rules['children'] ?? array() as $rule ) {
			$checks[] = $rule + array(
				'test'    => 'children',
				'message' => Messages::children( $rule['block'] ?? null, $rule['min'] ?? 0, $rule['max'] ?? null ),
			);
		}
		if ( isset( $rules['callback'] ) ) {
			$checks[] = array(
				'test'     => 'callback',
				'callback' => $rules['callback'],
				'message'  => '',
			);
		}
		return array_map( static fn ( array $check ) => $check + array( 'severity' => $rules['severity'] ?? 'error' ), $checks );
	}

	/**
	 * Gives the key of the first item that fails a test.
	 *
	 * @param array<mixed>                      $items    The items.
	 * @param callable(mixed, int|string): bool $is_valid The test.
	 */
	private static function first_fault( array $items, callable $is_valid ): ?string {
		foreach ( $items as $key => $item ) {
			if ( ! $is_valid( $item, $key ) ) {
				return (string) $key;
			}
		}
		return null;
	}

	/**
	 * Tells whether an entry of `fields` is well formed.
	 *
	 * @param mixed      $field The entry.
	 * @param int|string $path  Its key.
	 */
	private static function is_field( mixed $field, int|string $path ): bool {
		$is_rule = static fn ( mixed $rule, int|string $key ): bool => match ( $key ) {
			'length' => self::is_bounds( $rule, true ),
			'range' => self::is_bounds( $rule, false ),
			'one_of' => is_array( $rule ) && $rule && array_filter( $rule, 'is_scalar' ) === $rule,
			default => is_int( $key ) && in_array( $rule, array( 'required', 'email', 'url' ), true ),
		};
		return is_string( $path ) && preg_match( '/^[^.*]+(\.[^.]+)*$/D', $path )
			&& is_array( $field ) && ! array_diff( array_keys( $field ), array( 'label', 'rules' ) ) && is_string( $field['label'] ?? '' )
			&& is_array( $field['rules'] ?? null ) && null === self::first_fault( $field['rules'], $is_rule );
	}

	/**
	 * Tells whether an entry of `children` is well formed.
	 *
	 * @param mixed $rule The entry.
	 */
	private static function is_child_rule( mixed $rule ): bool {
		$block = is_array( $rule ) ? $rule['block'] ?? 'any/block' : null;
		return is_array( $rule ) && is_string( $block ) && preg_match( self::NAME, $block ) && self::is_bounds( array_diff_key( $rule, array( 'block' => 0 ) ), true );
	}

	/**
	 * Tells whether a value is a `min`, a `max`, or both in the right order.
	 *
	 * @param mixed $bounds   The value.
	 * @param bool  $is_count Whether they must be whole numbers, and not negative.
	 */
	private static function is_bounds( mixed $bounds, bool $is_count ): bool {
		$is_bound = static fn ( mixed $bound, int|string $key ): bool => in_array( $key, array( 'min', 'max' ), true ) && ( $is_count ? is_int( $bound ) && $bound >= 0 : is_int( $bound ) || is_float( $bound ) );
		return is_array( $bounds ) && $bounds && null === self::first_fault( $bounds, $is_bound ) && ( $bounds['min'] ?? -INF ) <= ( $bounds['max'] ?? INF );
	}
}
