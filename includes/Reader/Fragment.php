<?php
/**
 * A block's HTML as a tree.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Reader;

use WP_HTML_Processor;

/**
 * Parses HTML with core's HTML5 parser, and writes it out once as a browser would. An element's
 * `innerHTML` and `textContent` are then slices of two strings.
 */
final class Fragment {

	/**
	 * The elements in document order. The first stands for the fragment itself.
	 *
	 * @var list<Element>
	 */
	public array $elements;

	/**
	 * The HTML, as a browser writes it.
	 *
	 * @var string
	 */
	private string $html = '';

	/**
	 * The text.
	 *
	 * @var string
	 */
	private string $text = '';

	/**
	 * For each element's place, that of its last child so far.
	 *
	 * @var array<int, int>
	 */
	private array $last_child = array();

	/**
	 * Parses HTML.
	 *
	 * @param string $source The HTML.
	 * @throws Unreadable If core's parser gives up, as it does on some badly nested markup.
	 */
	public function __construct( string $source ) {
		$root           = new Element( 'body', array(), 0, null, null, 1, array( 0, 0 ) );
		$open           = $root;
		$this->elements = array( $root );
		$parser         = WP_HTML_Processor::create_fragment( $source );

		while ( $parser && $parser->next_token() ) {
			if ( '#text' === $parser->get_token_type() ) {
				$this->add_text( $parser->get_modifiable_text() );
			} elseif ( '#tag' !== $parser->get_token_type() ) {
				$this->html .= '<!--' . $parser->get_full_comment_text() . '-->';
			} elseif ( $parser->is_tag_closer() ) {
				$this->close( $open, (string) $parser->get_qualified_tag_name() );
				$open = $open->container ?? $root;
			} else {
				$open = $this->open( $parser, $open );
			}
		}
		if ( ! $parser || $parser->get_last_error() ) {
			throw new Unreadable( esc_html__( 'Its HTML is nested in a way that WordPress cannot parse.', 'ashlar-blocks' ), Unreadable::MARKUP );
		}
		$this->close( $root, '' );
	}

	/**
	 * Gives an element's `innerHTML`.
	 *
	 * @param Element $element The element.
	 */
	public function inner_html( Element $element ): string {
		return substr( $this->html, $element->from[0], $element->to[0] - $element->from[0] );
	}

	/**
	 * Gives an element's `textContent`.
	 *
	 * @param Element $element The element.
	 */
	public function text( Element $element ): string {
		return substr( $this->text, $element->from[1], $element->to[1] - $element->from[1] );
	}

	/**
	 * Adds the element at the parser.
	 *
	 * @param WP_HTML_Processor $parser    At an opening tag.
	 * @param Element           $container The element that is open.
	 * @return Element The element that is open afterwards.
	 */
	private function open( WP_HTML_Processor $parser, Element $container ): Element {
		$is_html     = 'html' === $parser->get_namespace();
		$name        = strtolower( (string) $parser->get_tag() );
		$tag         = $is_html ? $name : (string) $parser->get_qualified_tag_name();
		$attributes  = array();
		$this->html .= "<$tag";
		foreach ( $parser->get_attribute_names_with_prefix( '' ) ?? array() as $attribute ) {
			$value                    = $parser->get_attribute( (string) $attribute );
			$attributes[ $attribute ] = is_string( $value ) ? $value : '';
			// Core writes a prefixed name such as xlink:href with a space.
			$this->html .= ' ' . strtr( (string) $parser->get_qualified_attribute_name( $attribute ), ' ', ':' ) . '="' . str_replace( '"', '&quot;', self::escape( $attributes[ $attribute ] ) ) . '"';
		}
		$this->html .= '>';

		$place                                 = count( $this->elements );
		$element                               = new Element( $name, $attributes, $place, $container, $this->last_child[ $container->place ] ?? null, ++$container->children, array( strlen( $this->html ), strlen( $this->text ) ) );
		$this->elements[]                      = $element;
		$this->last_child[ $container->place ] = $place;
		if ( $parser->expects_closer() ) {
			return $element;
		}

		// The parser gives a script, a style and their like as one token, with their content.
		$content = $parser->get_modifiable_text();
		if ( in_array( $name, array( 'textarea', 'title' ), true ) ) {
			$this->add_text( $content );
		} else {
			$this->html .= $content;
			$this->text .= $content;
		}
		$this->close( $element, $is_html && WP_HTML_Processor::is_void( $name ) ? '' : $tag );
		return $container;
	}

	/**
	 * Ends an element.
	 *
	 * @param Element $element The element.
	 * @param string  $tag     Its closing tag's name, or '' for none.
	 */
	private function close( Element $element, string $tag ): void {
		$element->end = count( $this->elements );
		$element->to  = array( strlen( $this->html ), strlen( $this->text ) );
		if ( '' !== $tag ) {
			// HTML's names come in capitals, and SVG's in mixed case.
			$this->html .= '</' . ( strtoupper( $tag ) === $tag ? $element->name : $tag ) . '>';
		}
	}

	/**
	 * Adds text.
	 *
	 * @param string $text The text, decoded.
	 */
	private function add_text( string $text ): void {
		$this->html .= self::escape( $text );
		$this->text .= $text;
	}

	/**
	 * Escapes what a browser escapes.
	 *
	 * @param string $text Any text.
	 */
	private static function escape( string $text ): string {
		return str_replace( array( '&', '<', '>', "\u{a0}" ), array( '&amp;', '&lt;', '&gt;', '&nbsp;' ), $text );
	}
}
