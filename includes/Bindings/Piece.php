<?php
/**
 * An element of saved HTML.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Bindings;

use Ashlar\Markup\Attribute;
use Ashlar\Markup\EditorOnlyParts;
use Ashlar\Reader\Element;
use Ashlar\Reader\Fragment;
use WP_HTML_Processor;
use WP_HTML_Tag_Processor;

/**
 * Takes an element apart, so that a `Part` can change some of it and keep the rest.
 */
final class Piece {

	/**
	 * Describes an element.
	 *
	 * @param Fragment $fragment The HTML.
	 * @param Element  $element  The element.
	 */
	public function __construct( private readonly Fragment $fragment, private readonly Element $element ) {}

	/**
	 * Changes the attributes of the first tag in some HTML.
	 *
	 * @param string                     $html       The HTML.
	 * @param array<string, string|null> $attributes Plain text, or null for none.
	 */
	public static function with( string $html, array $attributes ): string {
		$tags = new WP_HTML_Tag_Processor( $html );
		$tags->next_tag();
		foreach ( $attributes as $name => $value ) {
			if ( null === $value ) {
				$tags->remove_attribute( $name );
			} else {
				Attribute::set_text( $tags, $name, $value );
			}
		}
		return $tags->get_updated_html();
	}

	/**
	 * Gives the attributes that keep an element off the page, or put it there.
	 *
	 * @param bool $is_shown Which of the two.
	 * @return array<string, string|null>
	 */
	public static function shown( bool $is_shown ): array {
		return array_fill_keys( array( 'hidden', EditorOnlyParts::ATTRIBUTE ), $is_shown ? null : '' );
	}

	/**
	 * Tells whether it has a class.
	 *
	 * @param string $name The class.
	 */
	public function has_class( string $name ): bool {
		return in_array( $name, explode( ' ', (string) $this->fragment->attribute( $this->element, 'class' ) ), true );
	}

	/**
	 * Tells whether it is the block's outermost element.
	 */
	public function is_root(): bool {
		return 0 === $this->element->container;
	}

	/**
	 * Gives its HTML.
	 *
	 * @param string|null $inner Other content.
	 */
	public function html( ?string $inner = null ): string {
		$name = $this->element->name;
		return $this->fragment->opening_tag( $this->element ) . ( WP_HTML_Processor::is_void( $name ) ? '' : ( $inner ?? $this->fragment->inner_html( $this->element ) ) . "</$name>" );
	}

	/**
	 * Gives its first child of a kind.
	 *
	 * @param string $name The tag's name.
	 */
	public function child( string $name ): ?self {
		foreach ( $this->children() as $child ) {
			if ( $child instanceof self && $name === $child->element->name ) {
				return $child;
			}
		}
		return null;
	}

	/**
	 * Lists its elements, and the HTML between them.
	 *
	 * @return list<self|string>
	 */
	public function children(): array {
		$inner    = $this->fragment->inner_html( $this->element );
		$children = array();
		$at       = 0;
		for ( $place = $this->element->place + 1; $place < $this->element->end; $place = $child->element->end ) {
			$child = new self( $this->fragment, $this->fragment->element( $place ) );
			$start = $child->element->start - $this->element->from;
			array_push( $children, substr( $inner, $at, $start - $at ), $child );
			$at = $start + strlen( $child->html() );
		}
		return array( ...$children, substr( $inner, $at ) );
	}
}
