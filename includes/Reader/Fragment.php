<?php
/**
 * A block's HTML as a tree.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Reader;

use Ashlar\Limits\Budget;
use WP_HTML_Processor;
use WP_HTML_Tag_Processor;

/**
 * Parses HTML with core's HTML5 parser, and writes it out once as a browser would. An element's
 * `innerHTML` and `textContent` are then slices of two strings.
 */
final class Fragment {

	/**
	 * The bytes of an element's record: six numbers that are known when it opens, and three when it closes.
	 */
	private const OPENING = 6 * 4;
	private const RECORD  = self::OPENING + 3 * 4;

	/**
	 * The elements' records, in document order. As objects, the largest table's would fill 128 MB.
	 *
	 * @var string
	 */
	private string $records = '';

	/**
	 * The elements' names.
	 *
	 * @var list<string>
	 */
	private array $names = array();

	/**
	 * Each name that has come, so that elements share one string.
	 *
	 * @var array<string, string>
	 */
	private array $known = array();

	/**
	 * The opening tags that have been read lately.
	 *
	 * @var array<string, WP_HTML_Tag_Processor>
	 */
	private array $tags = array();

	/**
	 * How much has been done, for asking the budget now and then.
	 *
	 * @var int
	 */
	private int $steps = 0;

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
	 * While parsing, the elements that are open: each one's place, that of its last child, and how many children it has.
	 *
	 * @var list<array{int, int, int}>
	 */
	private array $open = array();

	/**
	 * Parses HTML.
	 *
	 * @param string $source The HTML.
	 * @throws Unreadable If core's parser gives up, as it does on some badly nested markup.
	 */
	public function __construct( string $source ) {
		Budget::check( 3 * strlen( $source ) );
		$parser = WP_HTML_Processor::create_fragment( $source );
		$this->add_element( 'body', 0 );

		while ( $parser && $parser->next_token() ) {
			$this->step();
			$type = $parser->get_token_type();
			if ( '#text' === $type ) {
				$this->add_text( $parser->get_modifiable_text() );
			} elseif ( '#tag' !== $type ) {
				$this->html .= '<!--' . $parser->get_full_comment_text() . '-->';
			} elseif ( ! $parser->is_tag_closer() ) {
				$this->open( $parser );
			} elseif ( count( $this->open ) > 1 ) {
				$this->close( (string) $parser->get_qualified_tag_name() );
			}
		}
		if ( ! $parser || $parser->get_last_error() ) {
			throw new Unreadable( esc_html__( 'Its HTML is nested in a way that WordPress cannot parse.', 'ashlar-blocks' ), Unreadable::MARKUP );
		}
		while ( $this->open ) {
			$this->close( '' );
		}
	}

	/**
	 * Gives an element.
	 *
	 * @param int $place Its place in document order, or 0 for the fragment itself.
	 */
	public function element( int $place ): Element {
		$this->step();
		return new Element( $this->names[ $place ], $place, ...(array) unpack( 'V9', $this->records, $place * self::RECORD ) );
	}

	/**
	 * Gives an element's name, which is quicker than the element.
	 *
	 * @param int $place Its place in document order.
	 */
	public function name( int $place ): string {
		$this->step();
		return $this->names[ $place ];
	}

	/**
	 * Gives the value of an element's attribute, decoded, or null if it has none.
	 *
	 * @param Element $element The element.
	 * @param string  $name    The attribute.
	 */
	public function attribute( Element $element, string $name ): ?string {
		$tag = $this->opening_tag( $element );
		if ( false === stripos( $tag, " $name=" ) ) {
			return null;
		}
		// The same few tags come again and again, as cells or as the cells' ancestors.
		if ( ! isset( $this->tags[ $tag ] ) ) {
			$this->tags         = count( $this->tags ) < 32 ? $this->tags : array();
			$this->tags[ $tag ] = new WP_HTML_Tag_Processor( '<a' . strstr( $tag, ' ' ) );
			$this->tags[ $tag ]->next_tag();
		}
		$value = $this->tags[ $tag ]->get_attribute( $name );
		return is_string( $value ) ? $value : null;
	}

	/**
	 * Gives an element's opening tag.
	 *
	 * @param Element $element The element.
	 */
	public function opening_tag( Element $element ): string {
		return self::slice( $this->html, $element->start, $element->from );
	}

	/**
	 * Gives an element's `innerHTML`.
	 *
	 * @param Element $element The element.
	 */
	public function inner_html( Element $element ): string {
		return self::slice( $this->html, $element->from, $element->to );
	}

	/**
	 * Gives an element's `textContent`.
	 *
	 * @param Element $element The element.
	 */
	public function text( Element $element ): string {
		return self::slice( $this->text, $element->text_from, $element->text_to );
	}

	/**
	 * Copies a part of a string. Nested elements each get their own copy of what they share.
	 *
	 * @param string $whole The string.
	 * @param int    $from  Where the part starts.
	 * @param int    $to    Where it ends.
	 */
	private static function slice( string $whole, int $from, int $to ): string {
		if ( $to - $from > KB_IN_BYTES ) {
			Budget::check( $to - $from );
		}
		return substr( $whole, $from, $to - $from );
	}

	/**
	 * Counts a step of parsing or searching. A string that grows can be copied on the way.
	 */
	private function step(): void {
		if ( 0 === ++$this->steps % 256 ) {
			Budget::check( $this->open ? strlen( $this->html ) + strlen( $this->records ) : 0 );
		}
	}

	/**
	 * Adds the element at the parser.
	 *
	 * @param WP_HTML_Processor $parser At an opening tag.
	 */
	private function open( WP_HTML_Processor $parser ): void {
		$is_html     = 'html' === $parser->get_namespace();
		$name        = strtolower( (string) $parser->get_tag() );
		$tag         = $is_html ? $name : (string) $parser->get_qualified_tag_name();
		$start       = strlen( $this->html );
		$this->html .= "<$tag";
		foreach ( $parser->get_attribute_names_with_prefix( '' ) ?? array() as $attribute ) {
			$value = $parser->get_attribute( (string) $attribute );
			// Core writes a prefixed name such as xlink:href with a space.
			$this->html .= ' ' . strtr( (string) $parser->get_qualified_attribute_name( (string) $attribute ), ' ', ':' ) . '="' . str_replace( '"', '&quot;', self::escape( is_string( $value ) ? $value : '' ) ) . '"';
		}
		$this->html .= '>';
		$this->add_element( $name, $start );
		if ( $parser->expects_closer() ) {
			return;
		}

		// The parser gives a script, a style and their like as one token, with their content.
		$content = $parser->get_modifiable_text();
		if ( in_array( $name, array( 'textarea', 'title' ), true ) ) {
			$this->add_text( $content );
		} else {
			$this->html .= $content;
			$this->text .= $content;
		}
		$this->close( $is_html && WP_HTML_Processor::is_void( $name ) ? '' : $tag );
	}

	/**
	 * Records an element whose opening tag has just been written.
	 *
	 * @param string $name  Its name.
	 * @param int    $start Where that tag starts.
	 */
	private function add_element( string $name, int $start ): void {
		$place = count( $this->names );

		list( $container, $previous, $siblings ) = array_pop( $this->open ) ?? array( 0, 0, 0 );
		if ( $place ) {
			$this->open[] = array( $container, $place, $siblings + 1 );
		}
		$this->open[]           = array( $place, 0, 0 );
		$this->known[ $name ] ??= $name;
		$this->names[]          = $this->known[ $name ];
		$this->records         .= pack( 'V9', $container, $previous, $siblings + 1, $start, strlen( $this->html ), strlen( $this->text ), 0, 0, 0 );
	}

	/**
	 * Ends the innermost open element.
	 *
	 * @param string $tag Its closing tag's name, or '' for none.
	 */
	private function close( string $tag ): void {
		$place = array_pop( $this->open )[0] ?? 0;
		$at    = $place * self::RECORD + self::OPENING;
		// Byte by byte, because substr_replace() would copy all records.
		foreach ( str_split( pack( 'V3', strlen( $this->html ), strlen( $this->text ), count( $this->names ) ) ) as $byte ) {
			$this->records[ $at++ ] = $byte;
		}
		if ( '' !== $tag ) {
			// HTML's names come in capitals, and SVG's in mixed case.
			$this->html .= '</' . ( strtoupper( $tag ) === $tag ? $this->names[ $place ] : $tag ) . '>';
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
		if ( strlen( $text ) > KB_IN_BYTES ) {
			Budget::check( 3 * ( strlen( $text ) + 5 * preg_match_all( '/[&<>"\xa0]/', $text ) ) );
		}
		return str_replace( array( '&', '<', '>', "\u{a0}" ), array( '&amp;', '&lt;', '&gt;', '&nbsp;' ), $text );
	}
}
