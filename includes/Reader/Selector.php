<?php
/**
 * CSS selectors.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Reader;

use Closure;

/**
 * Finds elements by the selectors that block.json files use: tags, classes, ids and attributes, the
 * four combinators, lists, `:not()`, `:is()`, `:first-child`, `:last-child` and `:nth-child(n)`.
 */
final class Selector {

	private const PART = '/\G(?:
		\s*(?<combinator>[>+~,])\s* | (?<space>\s+) | (?<tag>\*|[a-z][\w-]*) | (?<kind>[.\#])(?<name>[\w-]+) |
		\[\s*(?<attribute>[\w-]+)\s*(?:(?<operator>[~^$*]?=)\s*(?<value>"[^"\\\\]*"|\'[^\'\\\\]*\'|[\w-]+)\s*)?\] |
		:(?<function>not|is)\((?<inner>[^()]+)\) | :(?<child>first-child|last-child|nth-child\((?<nth>\d+)\))
	)/xi';

	/**
	 * Selectors that have been parsed.
	 *
	 * @var array<string, Selector>
	 */
	private static array $parsed = array();

	/**
	 * Holds a parsed selector.
	 *
	 * @param list<list<array{string, list<Closure(Element, Fragment): bool>}>> $alternatives For each selector of the list, its steps: a combinator, and tests.
	 * @param array<string, true>                                               $names        The tags that can match, or `*`.
	 */
	private function __construct( private readonly array $alternatives, private readonly array $names ) {}

	/**
	 * Parses a selector.
	 *
	 * @param string $source The selector.
	 * @throws Unreadable If it uses anything else.
	 */
	public static function parse( string $source ): self {
		if ( isset( self::$parsed[ $source ] ) ) {
			return self::$parsed[ $source ];
		}

		$text         = trim( $source ) . ',';
		$alternatives = array();
		$steps        = array();
		$tests        = array();
		$names        = array();
		$name         = '*';
		$combinator   = '';
		$length       = strlen( $text );
		for ( $at = 0; $at < $length; $at += strlen( $part[0] ) ) {
			$is_known = preg_match( self::PART, $text, $part, PREG_UNMATCHED_AS_NULL, $at );
			$next     = $part['combinator'] ?? ( isset( $part['space'] ) ? ' ' : null );
			if ( ! $is_known || ( null !== $next && ! $tests ) ) {
				/* translators: %s: a CSS selector. */
				throw new Unreadable( esc_html( sprintf( __( 'The selector “%s” is not supported.', 'ashlar-blocks' ), $source ) ) );
			}
			if ( null === $next ) {
				$tests[] = self::test( $part );
				$name    = strtolower( $part['tag'] ?? $name );
				continue;
			}
			$steps[]    = array( $combinator, $tests );
			$tests      = array();
			$combinator = $next;
			if ( ',' === $next ) {
				$alternatives[] = $steps;
				$steps          = array();
				$names[ $name ] = true;
			}
			$name = '*';
		}
		self::$parsed[ $source ] = new self( $alternatives, $names );
		return self::$parsed[ $source ];
	}

	/**
	 * Finds the matching elements inside one, as `querySelectorAll` does.
	 *
	 * @param Fragment $fragment The HTML.
	 * @param Element  $scope    The element to look in.
	 * @return \Generator<Element>
	 */
	public function find( Fragment $fragment, Element $scope ): \Generator {
		for ( $place = $scope->place + 1; $place < $scope->end; $place++ ) {
			$element = isset( $this->names['*'] ) || isset( $this->names[ $fragment->name( $place ) ] ) ? $fragment->element( $place ) : null;
			if ( $element && $this->matches( $element, $fragment ) ) {
				yield $element;
			}
		}
	}

	/**
	 * Tells whether an element matches.
	 *
	 * @param Element  $element  The element.
	 * @param Fragment $fragment Its HTML.
	 */
	private function matches( Element $element, Fragment $fragment ): bool {
		foreach ( $this->alternatives as $steps ) {
			if ( self::matches_from( $steps, count( $steps ) - 1, $element, $fragment ) ) {
				return true;
			}
		}
		return false;
	}

	/**
	 * Matches steps from right to left.
	 *
	 * @param list<array{string, list<Closure(Element, Fragment): bool>}> $steps    The steps.
	 * @param int                                                         $index    The one that the element has to match.
	 * @param Element                                                     $element  The element.
	 * @param Fragment                                                    $fragment Its HTML.
	 */
	private static function matches_from( array $steps, int $index, Element $element, Fragment $fragment ): bool {
		list( $combinator, $tests ) = $steps[ $index ];
		foreach ( $tests as $test ) {
			if ( ! $test( $element, $fragment ) ) {
				return false;
			}
		}
		if ( 0 === $index ) {
			return true;
		}

		$is_upward = ' ' === $combinator || '>' === $combinator;
		while ( $is_upward ? $element->place : $element->previous ) {
			$element = $fragment->element( $is_upward ? $element->container : $element->previous );
			if ( self::matches_from( $steps, $index - 1, $element, $fragment ) ) {
				return true;
			}
			if ( '>' === $combinator || '+' === $combinator ) {
				break;
			}
		}
		return false;
	}

	/**
	 * Makes the test for one simple selector.
	 *
	 * @param array<int|string, string|null> $part What PART matched.
	 * @return Closure(Element, Fragment): bool
	 */
	private static function test( array $part ): Closure {
		if ( isset( $part['tag'] ) ) {
			$tag = strtolower( $part['tag'] );
			return static fn ( Element $element ): bool => '*' === $tag || $element->name === $tag;
		}
		if ( isset( $part['function'] ) ) {
			$inner = self::parse( (string) $part['inner'] );
			return static fn ( Element $element, Fragment $fragment ): bool => $inner->matches( $element, $fragment ) === ( 'is' === strtolower( $part['function'] ) );
		}
		if ( 'last-child' === $part['child'] ) {
			return static fn ( Element $element, Fragment $fragment ): bool => $element->place && $fragment->element( $element->container )->end === $element->end;
		}
		if ( isset( $part['child'] ) ) {
			return static fn ( Element $element ): bool => (int) ( $part['nth'] ?? 1 ) === $element->position;
		}

		$name     = strtolower( $part['attribute'] ?? ( '.' === $part['kind'] ? 'class' : 'id' ) );
		$operator = isset( $part['kind'] ) ? ( '.' === $part['kind'] ? '~=' : '=' ) : $part['operator'];
		$wanted   = $part['name'] ?? (string) preg_replace( '/^(["\'])(.*)\1$/s', '$2', (string) $part['value'] );
		return static function ( Element $element, Fragment $fragment ) use ( $name, $operator, $wanted ): bool {
			$value = $fragment->attribute( $element, $name );
			return null !== $value && match ( $operator ) {
				null => true,
				'=' => $value === $wanted,
				'~=' => '' !== $wanted && str_contains( strtr( " $value ", "\t\n\r\f", '    ' ), " $wanted " ),
				'^=' => '' !== $wanted && str_starts_with( $value, $wanted ),
				'$=' => '' !== $wanted && str_ends_with( $value, $wanted ),
				default => '' !== $wanted && str_contains( $value, $wanted ),
			};
		};
	}
}
