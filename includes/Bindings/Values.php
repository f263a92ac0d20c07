<?php
/**
 * The values of a bound block.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Bindings;

use Ashlar\Limits\Budget;
use Ashlar\Markup\SafeLinks;
use Ashlar\Reader\Fragment;
use WP_HTML_Decoder;

/**
 * The saved values, with the bound ones over them. A source can give anything, so each is made fit
 * for its attribute, and one of the wrong type is left out.
 */
final class Values {

	/**
	 * The most items that a bound list has.
	 */
	private const MAX_ITEMS = 200;

	/**
	 * The elements that can stand in a heading or paragraph.
	 */
	private const INLINE = array( 'a', 'abbr', 'b', 'bdo', 'br', 'cite', 'code', 'del', 'em', 'i', 'img', 'ins', 'kbd', 'mark', 'q', 's', 'small', 'span', 'strong', 'sub', 'sup', 'u' );

	/**
	 * The values that are not the saved ones. Null is none.
	 *
	 * @var array<string, mixed>
	 */
	private array $bound = array();

	/**
	 * Takes what the sources gave.
	 *
	 * @param array<string, array<string, mixed>> $schemas The definitions of the block's attributes.
	 * @param array<string, mixed>                $saved   The saved values.
	 * @param array<string, mixed>                $given   What the sources gave.
	 */
	public function __construct( private readonly array $schemas, private readonly array $saved, array $given ) {
		$items = array_filter( $given, static fn ( string $name ): bool => null !== self::item( $name ), ARRAY_FILTER_USE_KEY );
		foreach ( array_diff_key( $given, $items ) as $name => $value ) {
			$value = self::fit( $value, $schemas[ $name ] ?? array() );
			if ( null !== $value ) {
				$this->bound[ $name ] = false === $value ? null : $value;
			}
		}
		foreach ( $items as $name => $value ) {
			list( $list, $index, $key ) = self::item( $name ) ?? array( '', 0, '' );

			$value = self::fit( $value, $schemas[ $list ]['query'][ $key ] ?? array() );
			if ( null !== $value ) {
				$all = array_pad( (array) $this->get( $list ), $index + 1, array() );
				// The id is that of the saved address.
				$all[ $index ]        = array( $key => $value ) + array_diff_key( $all[ $index ], 'url' === $key ? array_flip( array( 'type', 'id' ) ) : array() );
				$this->bound[ $list ] = $all;
			}
		}
	}

	/**
	 * Reads the name of an attribute that stands for one value in a list, since a custom field is
	 * seldom a list: `button2Url` is the `url` of the second of `buttons`. Mirrors common/bindings/items.ts.
	 *
	 * @param string $name The attribute.
	 * @return array{string, int, string}|null The list, the index and the key.
	 */
	public static function item( string $name ): ?array {
		return preg_match( '/^([a-z]+)([1-9])([A-Z][a-z]+)$/D', $name, $found ) ? array( "$found[1]s", (int) $found[2] - 1, strtolower( $found[3] ) ) : null;
	}

	/**
	 * Tells whether any of some attributes has a bound value.
	 *
	 * @param string ...$names The attributes.
	 */
	public function has( string ...$names ): bool {
		return (bool) array_intersect( $names, array_keys( $this->bound ) );
	}

	/**
	 * Tells whether an attribute's bound value differs from the saved one.
	 *
	 * @param string $name The attribute.
	 */
	public function differs( string $name ): bool {
		return ( $this->saved[ $name ] ?? null ) !== $this->get( $name );
	}

	/**
	 * Gives a value: HTML for rich text, and plain text for any other string.
	 *
	 * @param string $name The attribute.
	 */
	public function get( string $name ): mixed {
		return $this->has( $name ) ? $this->bound[ $name ] : $this->saved[ $name ] ?? null;
	}

	/**
	 * Gives all values.
	 *
	 * @return array<string, mixed>
	 */
	public function all(): array {
		return $this->bound + $this->saved;
	}

	/**
	 * Sets a value that follows from a bound one.
	 *
	 * @param string $name  The attribute.
	 * @param mixed  $value Its value, or null for none.
	 */
	public function set( string $name, mixed $value ): void {
		$this->bound[ $name ] = $value;
	}

	/**
	 * Brings the attributes of the block's comment up to date.
	 *
	 * @param array<string, mixed> $attrs Those that were saved.
	 * @return array<string, mixed>
	 */
	public function comment( array $attrs ): array {
		$own = array_filter( $this->bound, fn ( string $name ): bool => ! isset( $this->schemas[ $name ]['source'] ), ARRAY_FILTER_USE_KEY );
		return array_filter( array_replace( $attrs, $own ), static fn ( mixed $value ): bool => null !== $value );
	}

	/**
	 * Tells whether rich text shows nothing. Mirrors common/text/rich-text.ts.
	 *
	 * @param mixed $html The rich text.
	 */
	public static function is_blank( mixed $html ): bool {
		return ! is_string( $html ) || '' === trim( str_replace( '&nbsp;', '', wp_kses( $html, array( 'img' => array() ) ) ) );
	}

	/**
	 * Makes a value fit for an attribute.
	 *
	 * @param mixed                $value  What a source gave.
	 * @param array<string, mixed> $schema The attribute's definition.
	 * @return mixed Null if it cannot be used. False for a number or switch that has been cleared.
	 */
	private static function fit( mixed $value, array $schema ): mixed {
		$type = $schema['type'] ?? null;
		if ( 'array' === $type ) {
			return is_array( $value ) || '' === $value ? array_map( static fn ( array $given ): array => self::fit_item( $given, $schema['query'] ), array_slice( array_values( array_filter( (array) $value, 'is_array' ) ), 0, self::MAX_ITEMS ) ) : null;
		}
		if ( ! is_scalar( $value ) ) {
			return null;
		}
		if ( 'boolean' === $type ) {
			return (bool) $value;
		}
		if ( 'number' === $type ) {
			return is_numeric( $value ) && is_finite( (float) $value ) ? $value + 0 : false;
		}

		Budget::check( 16 * strlen( (string) $value ) );
		$text = wp_check_invalid_utf8( (string) $value );
		if ( in_array( $schema['source'] ?? null, array( 'rich-text', 'html' ), true ) ) {
			return self::rich_text( $text );
		}
		// WordPress writes `&amp;` into an Author's overrides, and some sources escape what they give.
		$text = WP_HTML_Decoder::decode_attribute( $text );
		if ( in_array( $schema['attribute'] ?? null, array( 'href', 'src' ), true ) ) {
			return SafeLinks::is_safe( $text ) ? esc_url_raw( trim( $text ) ) : '';
		}
		return $text;
	}

	/**
	 * Makes an item fit for its list.
	 *
	 * @param array<mixed>                        $given   What a source gave.
	 * @param array<string, array<string, mixed>> $schemas The definition of each of its properties.
	 * @return array<string, string>
	 */
	private static function fit_item( array $given, array $schemas ): array {
		$item = array();
		foreach ( $schemas as $key => $schema ) {
			$item[ $key ] = self::fit( $given[ $key ] ?? null, $schema );
		}
		return array_filter( $item, 'is_string' );
	}

	/**
	 * Keeps the formats that an Author may write and that fit in one paragraph, and closes them.
	 *
	 * @param string $html What a source gave.
	 */
	private static function rich_text( string $html ): string {
		$allowed = wp_array_slice_assoc( wp_kses_allowed_html( 'post' ), self::INLINE );
		// WordPress's filter lets comments through. Without its opening, what is left of one is text.
		$html       = str_replace( '<!', '&lt;!', (string) preg_replace( '/<!--.*?(?:-->|$)/sD', '', $html ) );
		$paragraphs = array_map( static fn ( string $paragraph ): string => trim( wp_kses( $paragraph, $allowed ) ), explode( '</p>', $html ) );
		$fragment   = new Fragment( implode( '<br><br>', array_diff( $paragraphs, array( '' ) ) ) );
		return $fragment->inner_html( $fragment->element( 0 ) );
	}
}
