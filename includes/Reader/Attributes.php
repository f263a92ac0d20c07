<?php
/**
 * A block's attributes as the editor has them.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Reader;

use WP_Block_Type_Registry;

/**
 * WordPress reads only a block's comment. This adds what is sourced from its HTML, and the defaults,
 * by the rules of the editor's parser.
 */
final class Attributes {

	/**
	 * The values, by name. One that is undefined in the editor is missing.
	 *
	 * @var array<string, mixed>
	 */
	public array $values = array();

	/**
	 * Why an attribute could not be read, by its name.
	 *
	 * @var array<string, string>
	 */
	public array $unreadable = array();

	/**
	 * Whether the reason is the block's HTML, and not its definition.
	 *
	 * @var bool
	 */
	public bool $has_broken_markup = false;

	/**
	 * The block's own HTML.
	 *
	 * @var string
	 */
	private string $html;

	/**
	 * That HTML, once an attribute has needed it.
	 *
	 * @var Fragment|null
	 */
	private ?Fragment $fragment = null;

	/**
	 * Reads a block. One that is too large for the request throws `TooComplex`.
	 *
	 * @param array<string, mixed> $block A block from `parse_blocks()`.
	 * @param string[]|null        $only  The attributes to read. By default, all.
	 */
	public function __construct( array $block, ?array $only = null ) {
		$this->html = trim( (string) ( $block['innerHTML'] ?? '' ) );
		$comment    = is_array( $block['attrs'] ?? null ) ? $block['attrs'] : array();
		$type       = WP_Block_Type_Registry::get_instance()->get_registered( (string) ( $block['blockName'] ?? '' ) );
		if ( ! $type ) {
			$this->values = $comment;
			return;
		}

		$schemas = $type->attributes ?? array();
		// Before 7.0 only the editor registers the anchor, and keeps it in the HTML alone.
		if ( ! empty( $type->supports['anchor'] ) && ! isset( $schemas['anchor'] ) ) {
			$schemas['anchor'] = array(
				'type'      => 'string',
				'source'    => 'attribute',
				'attribute' => 'id',
				'selector'  => '*',
			);
		}
		foreach ( null === $only ? $schemas : wp_array_slice_assoc( $schemas, $only ) as $name => $schema ) {
			try {
				$value = isset( $schema['source'] ) ? $this->source( $schema ) : $comment[ $name ] ?? null;
				$value = self::fits( $value, $schema ) ? $value : $schema['default'] ?? ( 'rich-text' === ( $schema['type'] ?? '' ) ? '' : null );
				if ( null !== $value ) {
					$this->values[ $name ] = $value;
				}
			} catch ( Unreadable $error ) {
				$this->unreadable[ $name ] = wp_specialchars_decode( $error->getMessage(), ENT_QUOTES );
				$this->has_broken_markup   = $this->has_broken_markup || Unreadable::MARKUP === $error->getCode();
			}
		}
	}

	/**
	 * Tells whether a value has its attribute's type, and is one of its choices.
	 *
	 * @param mixed        $value  The value.
	 * @param array<mixed> $schema The attribute's definition.
	 */
	private static function fits( mixed $value, array $schema ): bool {
		$has_type = static fn ( mixed $type ): bool => match ( $type ) {
			'string', 'rich-text' => is_string( $value ),
			'boolean' => is_bool( $value ),
			'integer', 'number' => is_int( $value ) || is_float( $value ),
			'array' => is_array( $value ) && array_is_list( $value ),
			'object' => is_array( $value ) && ( ! $value || ! array_is_list( $value ) ),
			'null' => false,
			default => true,
		};
		return null !== $value && array_filter( (array) ( $schema['type'] ?? 'any' ), $has_type ) && ( ! is_array( $schema['enum'] ?? null ) || in_array( $value, $schema['enum'], true ) );
	}

	/**
	 * Reads one value from the HTML.
	 *
	 * @param array<mixed> $schema The attribute's definition.
	 * @param Element|null $scope  The element to look in, inside a query.
	 * @throws Unreadable If its source is not supported.
	 */
	private function source( array $schema, ?Element $scope = null ): mixed {
		$source = $schema['source'] ?? null;
		if ( 'raw' === $source ) {
			return $this->html;
		}
		if ( ! in_array( $source, array( 'attribute', 'html', 'rich-text', 'text', 'tag', 'query' ), true ) ) {
			/* translators: %s: the source of a block's attribute. */
			throw new Unreadable( esc_html( sprintf( __( 'The source “%s” is not supported.', 'ashlar-blocks' ), is_string( $source ) ? $source : '' ) ) );
		}

		$this->fragment ??= new Fragment( $this->html );
		$fragment         = $this->fragment;
		$scope          ??= $fragment->element( 0 );
		$found            = empty( $schema['selector'] ) ? null : Selector::parse( $schema['selector'] )->find( $fragment, $scope );
		if ( 'query' === $source ) {
			$items = array();
			foreach ( $found ?? array() as $item ) {
				$items[] = $this->query( $schema['query'] ?? array(), $item );
			}
			return $items;
		}

		$element = $found ? ( $found->valid() ? $found->current() : null ) : $scope;
		if ( 'attribute' === $source ) {
			$value = $element ? $fragment->attribute( $element, $schema['attribute'] ?? '' ) : null;
			return 'boolean' === ( $schema['type'] ?? '' ) ? null !== $value : $value;
		}
		if ( ! $element ) {
			return 'html' === $source || 'rich-text' === $source ? '' : null;
		}
		return match ( $source ) {
			'tag' => $element->name,
			'text' => $fragment->text( $element ),
			default => empty( $schema['multiline'] ) ? $fragment->inner_html( $element ) : self::lines( $fragment, $element, $schema['multiline'] ),
		};
	}

	/**
	 * Reads one item of a query. The editor gives its properties no defaults.
	 *
	 * @param array<string, array<mixed>> $schemas The definition of each property.
	 * @param Element                     $item    The item's element.
	 * @return array<string, mixed>
	 */
	private function query( array $schemas, Element $item ): array {
		return array_filter( array_map( fn ( array $schema ): mixed => isset( $schema['source'] ) ? $this->source( $schema, $item ) : null, $schemas ), static fn ( mixed $value ): bool => null !== $value );
	}

	/**
	 * Gives an element's children of one tag, as the old `multiline` option does.
	 *
	 * @param Fragment $fragment The HTML.
	 * @param Element  $element  The element.
	 * @param string   $tag      The tag.
	 */
	private static function lines( Fragment $fragment, Element $element, string $tag ): string {
		$html = '';
		foreach ( Selector::parse( $tag )->find( $fragment, $element ) as $line ) {
			if ( $line->container === $element->place ) {
				$html .= $fragment->opening_tag( $line ) . $fragment->inner_html( $line ) . "</$tag>";
			}
		}
		return $html;
	}
}
