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
	 * So many letters do not meet by chance, and count wherever they stand.
	 */
	private const UNIQUE = 24;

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
		$this->source  = str_replace( '\/', '/', rawurldecode( Text::decoded( $html ) ) );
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
		if ( null !== $end ) {
			$this->read = $in_order ? $end : $this->read;
			return true;
		}

		$exact = trim( Text::decoded( $text ) );
		return ( ( ! $in_order || strlen( $letters ) >= self::UNIQUE ) && str_contains( $this->letters, $letters ) )
			// What a shortcode encloses can end up in an attribute.
			|| ( strlen( $exact ) >= 8 && str_contains( $this->source, $exact ) );
	}

	/**
	 * Looks for an address. Plugins move files to other hosts, sizes and formats, and add to queries.
	 *
	 * @param string $url        The address.
	 * @param bool   $with_query Whether its query has to be there too.
	 */
	public function has_address( string $url, bool $with_query = true ): bool {
		$parts = (array) wp_parse_url( $url );
		$path  = rawurldecode( (string) ( $parts['path'] ?? '' ) );
		$name  = preg_match( '#([^/]+?)(-scaled|-rotated|-e\d+|-\d+x\d+)*\.(?!html?$|php$|aspx?$)\w{2,5}$#i', substr( $path, -300 ), $file ) && str_contains( $path, '/' ) ? "/$file[1]" : null;
		$place = '' === trim( $path, '/' ) ? (string) ( $parts['host'] ?? '' ) : untrailingslashit( $path );
		$query = $with_query && ! $name ? explode( '&', rawurldecode( (string) ( $parts['query'] ?? '' ) ) ) : array();

		foreach ( array( $name ?? $place, ...$query ) as $part ) {
			if ( ! $this->has_source( $part ) ) {
				return false;
			}
		}
		return true;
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
	 * @param string $part What to look for.
	 */
	private function has_source( string $part ): bool {
		Budget::check();
		$at          = strpos( $this->source, $part, $this->found );
		$at          = false === $at ? strpos( $this->source, $part ) : $at;
		$this->found = (int) $at;
		return false !== $at;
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
