<?php
/**
 * A button or link that can be bound.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Bindings;

use Closure;

/**
 * Writes it as toolkit/link/link-view.tsx does. One that lacks its text or address stays off the page.
 */
final class Link implements Part {

	public const BUTTON = 'ashlar-button wp-element-button';

	private const KEYS = array( 'text', 'url', 'target', 'rel', 'type', 'id' );

	/**
	 * Describes a link whose values are attributes of the block, in a paragraph or the block's root.
	 *
	 * @param string       $class_name The class of the element around it.
	 * @param string       $prefix     `link` for `linkText` and `linkUrl`; '' for `text` and `url`.
	 * @param Closure|null $look       Gives the `class` and `style` of a link that was not saved, from all values.
	 */
	public function __construct( private readonly string $class_name, private readonly string $prefix = '', private readonly ?Closure $look = null ) {}

	/**
	 * Gives the class by which its element is found.
	 */
	public function class_name(): string {
		return $this->class_name;
	}

	/**
	 * Lists the attributes that it shows.
	 *
	 * @return list<string>
	 */
	public function names(): array {
		return array_map( fn ( string $key ): string => lcfirst( $this->prefix . ucfirst( $key ) ), self::KEYS );
	}

	/**
	 * Writes its element.
	 *
	 * @param Piece|null $saved  The element, if one was saved.
	 * @param Values     $values The block's values.
	 */
	public function write( ?Piece $saved, Values $values ): string {
		$names = array_combine( self::KEYS, $this->names() );
		$link  = array_filter( array_map( $values->get( ... ), $names ), 'is_string' );
		if ( $values->differs( $names['url'] ) && ! $values->has( $names['id'] ) ) {
			// The id is that of the saved address, and would lead the link back there.
			unset( $link['type'], $link['id'] );
		}

		$empty = $saved?->child( 'a' )?->html( '' ) ?? Piece::with( '<a></a>', $this->look ? ( $this->look )( $values->all() ) : array() );
		$html  = self::anchor( $empty, $link );
		if ( '' === $html && ! $saved?->is_root() ) {
			return '';
		}
		return Piece::with( $saved?->html( $html ) ?? "<p class=\"$this->class_name\">$html</p>", Piece::shown( self::is_finished( $link ) ) );
	}

	/**
	 * Tells whether a link has both text and an address.
	 *
	 * @param array<string, string> $link The link.
	 */
	public static function is_finished( array $link ): bool {
		return '' !== ( $link['url'] ?? '' ) && ! Values::is_blank( $link['text'] ?? '' );
	}

	/**
	 * Writes a link, or nothing if it has neither text nor an address.
	 *
	 * @param string                $element An empty `a`.
	 * @param array<string, string> $link    The link.
	 */
	public static function anchor( string $element, array $link ): string {
		$has_url = '' !== ( $link['url'] ?? '' );
		if ( ! $has_url && Values::is_blank( $link['text'] ?? '' ) ) {
			return '';
		}
		$attributes = array_map(
			static fn ( string $key ): ?string => $has_url && '' !== ( $link[ $key ] ?? '' ) ? $link[ $key ] : null,
			array(
				'href'      => 'url',
				'target'    => 'target',
				'rel'       => 'rel',
				'data-type' => 'type',
				'data-id'   => 'id',
			)
		);
		return substr( Piece::with( $element, $attributes + Piece::shown( self::is_finished( $link ) ) ), 0, -strlen( '</a>' ) ) . self::label( $link['text'] ?? '' ) . '</a>';
	}

	/**
	 * Takes the links out of rich text that stands inside one.
	 *
	 * @param string $html The rich text.
	 */
	public static function label( string $html ): string {
		return wp_kses( $html, array_diff_key( wp_kses_allowed_html( 'post' ), array( 'a' => true ) ) );
	}
}
