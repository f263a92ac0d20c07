<?php
/**
 * Field checks.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Rules;

use Ashlar\Bindings\Sources;
use Ashlar\Bindings\Values;
use Ashlar\Limits\Budget;
use Generator;

/**
 * Evaluates a check on attributes. Mirrors common/rules/fields.ts; tests/fixtures/rules.json drives both.
 *
 * @phpstan-import-type Check from Registry
 */
final class Fields {

	private const ENTITIES = array(
		'&nbsp;' => ' ',
		'&lt;'   => '<',
		'&gt;'   => '>',
		'&quot;' => '"',
		'&#039;' => "'",
		'&amp;'  => '&',
	);

	private const EMAIL = '/^[^\s@<>]+@[^\s@<>.]+(\.[^\s@<>.]+)+$/uD';
	private const URL   = '~^(https?://[^\s/?#]+\S*|(mailto|tel):\S+|[/#?]\S*)$~iuD';

	/**
	 * Finds where a check fails.
	 *
	 * @param array<string, mixed> $check      The check.
	 * @param array<string, mixed> $attributes The block's attributes.
	 * @phpstan-param Check $check
	 * @return array<string, string> The message, by the path of each field that fails.
	 */
	public static function failures( array $check, array $attributes ): array {
		$field    = $check['field'] ?? '';
		$failures = array();
		foreach ( self::expand( $attributes, explode( '.', $field ), array() ) as $indexes ) {
			Budget::check( 64 * count( $failures ) );
			if ( in_array( $check['test'], array( 'present', 'required' ), true ) && self::is_bound( $attributes, self::path( $field, $indexes ) ) ) {
				continue;
			}
			if ( self::applies( $check, $attributes, $indexes ) && ! self::passes( $check, self::at( $attributes, $field, $indexes ) ) ) {
				$failures[ self::path( $field, $indexes ) ] = $indexes ? sprintf( Messages::item_format(), $indexes[0] + 1, $check['message'] ) : $check['message'];
			}
		}
		return $failures;
	}

	/**
	 * Tells whether a check's conditions hold.
	 *
	 * @param array<string, mixed> $check      The check.
	 * @param array<string, mixed> $attributes The block's attributes.
	 * @param int[]                $indexes    What each `*` stands for.
	 * @phpstan-param Check $check
	 */
	public static function applies( array $check, array $attributes, array $indexes = array() ): bool {
		return ( ! isset( $check['when'] ) || self::has_value( $attributes, self::path( $check['when'], $indexes ) ) )
			&& ! ( isset( $check['unless'] ) && self::at( $attributes, $check['unless'][0], $indexes ) === $check['unless'][1] );
	}

	/**
	 * Tells whether a number is within a check's bounds, both included.
	 *
	 * @param array<string, mixed> $check  The check.
	 * @param int|float            $number The number.
	 */
	public static function is_within( array $check, int|float $number ): bool {
		return $number >= ( $check['min'] ?? -INF ) && $number <= ( $check['max'] ?? INF );
	}

	/**
	 * Tells whether a binding fills a field: its own, its list's, that of its item, or that of its image's id.
	 *
	 * @param array<string, mixed> $attributes The block's attributes.
	 * @param string               $path       The field.
	 */
	private static function is_bound( array $attributes, string $path ): bool {
		$bindings = $attributes['metadata']['bindings'] ?? null;
		foreach ( is_array( $bindings ) ? array_keys( $bindings ) : array() as $name ) {
			$fields = 'imageId' === $name ? array( $name, 'imageUrl', 'imageAlt' ) : array( implode( '.', Values::item( (string) $name ) ?? array( $name ) ) );
			$source = $bindings[ $name ]['source'] ?? null;
			// An override is in the attributes already, and a source that does not exist fills nothing.
			$fills = is_string( $source ) && Sources::OVERRIDES !== $source && get_block_bindings_source( $source );
			if ( $fills && array_intersect( array( $path, explode( '.', $path )[0] ), $fields ) ) {
				return true;
			}
		}
		return false;
	}

	/**
	 * Tells whether there is a value at a path, for any item that a `*` in it can stand for.
	 *
	 * @param array<string, mixed> $attributes The block's attributes.
	 * @param string               $path       The path.
	 */
	private static function has_value( array $attributes, string $path ): bool {
		if ( self::is_bound( $attributes, $path ) ) {
			return true;
		}
		foreach ( self::expand( $attributes, explode( '.', $path ), array() ) as $indexes ) {
			if ( ! self::is_empty( self::at( $attributes, $path, $indexes ) ) ) {
				return true;
			}
		}
		return false;
	}

	/**
	 * Lists what the `*` in a path can stand for.
	 *
	 * @param mixed    $value   Where the path starts.
	 * @param string[] $keys    The path.
	 * @param int[]    $indexes The choices so far.
	 * @return Generator<int[]>
	 */
	private static function expand( mixed $value, array $keys, array $indexes ): Generator {
		$key   = array_shift( $keys );
		$value = is_array( $value ) ? $value : array();
		if ( null === $key ) {
			yield $indexes;
		} elseif ( '*' !== $key ) {
			yield from self::expand( $value[ $key ] ?? null, $keys, $indexes );
		} elseif ( array_is_list( $value ) ) {
			foreach ( $value as $index => $item ) {
				yield from self::expand( $item, $keys, array( ...$indexes, $index ) );
			}
		}
	}

	/**
	 * Fills in a path's `*`, as far as there are indexes.
	 *
	 * @param string $path    The path.
	 * @param int[]  $indexes What each stands for.
	 */
	private static function path( string $path, array $indexes ): string {
		$keys = explode( '.', $path );
		foreach ( array_keys( $keys, '*', true ) as $count => $place ) {
			$keys[ $place ] = $indexes[ $count ] ?? '*';
		}
		return implode( '.', $keys );
	}

	/**
	 * Reads the value at a path.
	 *
	 * @param array<string, mixed> $attributes The block's attributes.
	 * @param string               $path       The path.
	 * @param int[]                $indexes    What each `*` stands for.
	 */
	private static function at( array $attributes, string $path, array $indexes ): mixed {
		return array_reduce( explode( '.', self::path( $path, $indexes ) ), static fn ( mixed $value, string $key ): mixed => is_array( $value ) ? $value[ $key ] ?? null : null, $attributes );
	}

	/**
	 * Gives the text that a reader sees of a string, which may be rich text. An image is one character.
	 *
	 * @param string $html The string.
	 */
	private static function text( string $html ): string {
		$text = (string) preg_replace( array( '/<br\s*\/?>/i', '/<img\s[^>]*>/i', '/<\/?[a-z][a-z0-9]*(\s[^>]*)?>/i' ), array( ' ', "\u{fffc}", '' ), $html );
		return (string) preg_replace( '/^\s+|\s+$/uD', '', strtr( $text, self::ENTITIES ) );
	}

	/**
	 * Tells whether a value is none. 0 and false are values.
	 *
	 * @param mixed $value The value.
	 */
	private static function is_empty( mixed $value ): bool {
		return null === $value || array() === $value || ( is_string( $value ) && '' === self::text( $value ) );
	}

	/**
	 * Tests one value.
	 *
	 * @param array<string, mixed> $check The check.
	 * @param mixed                $value The value.
	 * @phpstan-param Check $check
	 */
	private static function passes( array $check, mixed $value ): bool {
		if ( self::is_empty( $value ) ) {
			return ! in_array( $check['test'], array( 'required', 'present' ), true );
		}
		$value     = is_string( $value ) ? self::text( $value ) : $value;
		$is_number = is_int( $value ) || is_float( $value );
		$number    = static fn ( mixed $choice ): mixed => is_int( $choice ) ? (float) $choice : $choice;

		return match ( $check['test'] ) {
			'email' => is_string( $value ) && preg_match( self::EMAIL, $value ),
			'url' => is_string( $value ) && preg_match( self::URL, $value ),
			'length' => is_string( $value ) && self::is_within( $check, mb_strlen( $value, 'UTF-8' ) ),
			'range' => ( $is_number || ( is_string( $value ) && preg_match( '/^-?[0-9]+(\.[0-9]+)?$/D', $value ) ) ) && self::is_within( $check, (float) $value ),
			'one_of' => in_array( $number( $value ), array_map( $number, $check['choices'] ), true ),
			default => true,
		};
	}
}
