<?php
/**
 * Looking things up in a rendered post.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Disclosure;

use Ashlar\Limits\Budget;

/**
 * Answers whether the reader has been shown something.
 */
final class Page {

	/**
	 * A passage of so many words may have additions between them, such as a glossary's, of up to GAP bytes.
	 */
	private const WORDS = 6;
	private const GAP   = 500;

	/**
	 * The letters of the text.
	 *
	 * @var string
	 */
	private string $letters;

	/**
	 * The HTML, without escapes.
	 *
	 * @var string
	 */
	private string $source;

	/**
	 * Where in the letters the last passage ended.
	 *
	 * @var int
	 */
	private int $read = 0;

	/**
	 * Where in the source the last search ended.
	 *
	 * @var int
	 */
	private int $found = 0;

	/**
	 * Prepares a post for searching.
	 *
	 * @param string $html Its HTML.
	 */
	public function __construct( string $html ) {
		Budget::check( 3 * strlen( $html ) );
		$this->letters = Text::letters( Text::untagged( $html ) );
		$this->source  = self::unescaped( $html );
	}

	/**
	 * Looks for text.
	 *
	 * @param string $text     Text without tags.
	 * @param bool   $in_order Whether it has to follow what was last looked for in order. A short text is found anywhere by chance.
	 */
	public function has_text( string $text, bool $in_order = false ): bool {
		Budget::check( 4 * strlen( $text ) );
		$letters = Text::letters( $text );
		$at      = strpos( $this->letters, $letters, $this->read );
		$end     = false === $at ? $this->find_words( $text ) : $at + strlen( $letters );
		if ( $in_order ) {
			$this->read = $end ?? $this->read;
			return null !== $end;
		}

		// What a shortcode encloses can end up in an attribute.
		$exact = trim( Text::decoded( $text ) );
		return null !== $end || str_contains( $this->letters, $letters ) || ( strlen( $exact ) >= 8 && str_contains( $this->source, $exact ) );
	}

	/**
	 * Looks for an address that has every part of this one.
	 *
	 * @param string $url      The address.
	 * @param bool   $is_whole Whether its host, query and fragment count too.
	 */
	public function has_address( string $url, bool $is_whole = true ): bool {
		$parts  = Address::parts( $url, $is_whole );
		$anchor = Address::stem( self::longest( $parts ) );
		return ! $parts || $this->has_source(
			$anchor,
			function ( int $at ) use ( $parts ): bool {
				$before = substr( $this->source, max( 0, $at - self::GAP ), min( $at, self::GAP ) );
				$start  = $at - strcspn( strrev( $before ), '"<>' );
				$length = strcspn( $this->source, '"<>', $start, self::GAP + strlen( implode( '/', $parts ) ) * 2 );
				return ! array_diff( $parts, Address::split( substr( $this->source, $start, $length ) ) );
			}
		);
	}

	/**
	 * Looks for an attribute with some value.
	 *
	 * @param string $value The value.
	 */
	public function has_attribute( string $value ): bool {
		$value = self::unescaped( $value );
		// Whole, with or without its quotes.
		return $this->has_source( $value, fn ( int $at ): bool => strspn( $this->source, "\"'= \t\n", max( 0, $at - 1 ), 1 ) && strspn( $this->source, "\"'> \t\n", $at + strlen( $value ), 1 ) );
	}

	/**
	 * Looks for some HTML by its most telling part: its longest text, or else its first address, or else its longest name.
	 *
	 * @param string $html The HTML.
	 */
	public function has_sign_of( string $html ): bool {
		Budget::check( 4 * strlen( $html ) );
		$text = self::longest( Text::passages( strip_shortcodes( $html ) ) );
		if ( '' !== Text::letters( $text ) ) {
			return $this->has_text( $text );
		}
		$address = Text::addresses( $html )->current();
		if ( $address ) {
			return $this->has_address( $address, false );
		}
		preg_match_all( '/(?<![\w&#-])[\w-]{4,}+(?!=)/', substr( strip_shortcodes( $html ), 0, 4 * KB_IN_BYTES ), $names );
		return $this->has_source( self::longest( $names[0] ) );
	}

	/**
	 * Looks in the HTML, starting where the last search ended.
	 *
	 * @param string        $part What to look for.
	 * @param callable|null $fits Tells whether it counts at some position.
	 */
	private function has_source( string $part, ?callable $fits = null ): bool {
		foreach ( array_unique( array( $this->found, 0 ) ) as $from ) {
			$at = strpos( $this->source, $part, $from );
			while ( false !== $at ) {
				Budget::check();
				if ( ! $fits || $fits( $at ) ) {
					$this->found = $at;
					return true;
				}
				$at = strpos( $this->source, $part, min( $at + 1, strlen( $this->source ) ) );
			}
		}
		return false;
	}

	/**
	 * Undoes the escapes of HTML, addresses and JSON.
	 *
	 * @param string $html The HTML.
	 */
	private static function unescaped( string $html ): string {
		return str_replace( '\/', '/', rawurldecode( Text::decoded( $html ) ) );
	}

	/**
	 * Looks for a sentence that has been added to.
	 *
	 * @param string $text The text.
	 * @return int|null Where it ends.
	 */
	private function find_words( string $text ): ?int {
		if ( substr_count( trim( $text ), ' ' ) + 1 < self::WORDS ) {
			return null;
		}
		$at = $this->read;
		for ( $word = strtok( $text, ' ' ); false !== $word; $word = strtok( ' ' ) ) {
			$letters = Text::letters( $word );
			$gap     = strpos( substr( $this->letters, $at, self::GAP + strlen( $letters ) ), $letters );
			if ( false === $gap ) {
				return null;
			}
			$at += $gap + strlen( $letters );
		}
		return $at;
	}

	/**
	 * Picks the longest of some strings.
	 *
	 * @param iterable $strings The strings.
	 * @phpstan-param iterable<string> $strings
	 */
	private static function longest( iterable $strings ): string {
		$longest = '';
		foreach ( $strings as $string ) {
			$longest = strlen( $string ) > strlen( $longest ) ? $string : $longest;
		}
		return $longest;
	}
}
