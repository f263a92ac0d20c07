<?php
/**
 * Whether saved HTML was shown.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Disclosure;

use Ashlar\Limits\Budget;

/**
 * Finds each text and address of saved HTML in the rendered post, or what it was replaced by.
 */
final class Proof {

	/**
	 * So many letters do not meet by chance.
	 */
	private const UNIQUE = 24;

	/**
	 * Sets up one run.
	 *
	 * @param Page  $page  The rendered post.
	 * @param Trace $trace How it came about.
	 */
	public function __construct( private readonly Page $page, private readonly Trace $trace ) {}

	/**
	 * Tells whether HTML has anything to look for.
	 *
	 * @param string $html The HTML.
	 */
	public static function says_something( string $html ): bool {
		return '' !== Text::letters( Text::untagged( $html ) ) || Text::addresses( $html )->valid();
	}

	/**
	 * Looks for all of some saved HTML.
	 *
	 * @param string $html     The HTML.
	 * @param bool   $in_order Whether its text has to follow the last.
	 */
	public function has_html( string $html, bool $in_order ): bool {
		Budget::check( 4 * strlen( $html ) );
		foreach ( Text::addresses( $html ) as $address ) {
			// A shortcode can write an address.
			if ( ! str_contains( $address, '[' ) && ! $this->page->has_address( $address ) ) {
				return false;
			}
		}

		foreach ( Text::values( $html ) as $value ) {
			if ( ! str_contains( $value, '[' ) && ! $this->page->has_attribute( $value ) ) {
				return false;
			}
		}

		$missing = false;
		$replace = function ( array $found ) use ( &$missing ): string {
			$output  = $this->trace->replacement( $found[0] );
			$is_code = '[' === $found[0][0];
			if ( $is_code ) {
				$missing = $missing || ! $this->has_shortcode( $found[0], $found['attributes'], $output );
			} elseif ( null !== $output ) {
				$missing = $missing || ! $this->page->has_sign_of( $output );
			}
			return $is_code || null !== $output ? "\n" : $found[0];
		};
		$html    = preg_replace_callback( Text::shortcodes(), $replace, $html ) ?? $html;
		$smilies = get_option( 'use_smilies' ) ? $GLOBALS['wp_smiliessearch'] ?? null : null;
		if ( $smilies ) {
			// As core does, in each text between two tags.
			$html = preg_replace_callback( '/(?<=^|>)[^<>]++(?=<|$)/', static fn ( array $text ): string => preg_replace( $smilies, "\n", $text[0] ) ?? $text[0], $html ) ?? $html;
		}

		foreach ( Text::passages( $html ) as $passage ) {
			$passage = preg_replace_callback( '#^https?://\S++(?=\s*+$)#i', $replace, $passage ) ?? $passage;
			if ( ! $this->page->has_text( $passage, $in_order ) ) {
				return false;
			}
		}
		return ! $missing;
	}

	/**
	 * Tells whether each shortcode has shown what it encloses in its own place.
	 *
	 * @throws Withheld If one has dropped it.
	 */
	public function is_in_place(): bool {
		$in_place = true;
		foreach ( $this->trace->enclosures() as list( $content, $output ) ) {
			$own = new self( new Page( $output ), $this->trace );
			if ( $own->has_html( $content, true ) ) {
				continue;
			}
			// A footnote's text goes to the end of the post.
			if ( ! $own->has_html( $content, false ) && ( strlen( Text::letters( Text::untagged( $content ) ) ) < self::UNIQUE || ! $this->has_html( $content, false ) ) ) {
				throw new Withheld();
			}
			$in_place = false;
		}
		return $in_place;
	}

	/**
	 * Looks for the sentences and addresses in an attribute's value. Other strings are settings.
	 *
	 * @param mixed $value      The value.
	 * @param bool  $is_content Whether the block says that all of it is content.
	 */
	public function has_value( mixed $value, bool $is_content ): bool {
		if ( is_array( $value ) ) {
			foreach ( $value as $item ) {
				if ( ! $this->has_value( $item, false ) ) {
					return false;
				}
			}
			return true;
		}
		return match ( true ) {
			! is_string( $value ) => true,
			Text::is_address( $value ) => $this->page->has_address( $value ),
			$is_content || preg_match( '/\pL[.,:;!?]? \pL|\p{Lo}{4}|<\/\w/u', $value ) => $this->has_html( $value, false ),
			default => true,
		};
	}

	/**
	 * Looks for a shortcode's tag. One without attributes tells nothing.
	 *
	 * @param string      $tag        The tag.
	 * @param string      $attributes Its attributes.
	 * @param string|null $output     What it was replaced by, or null if it was not run.
	 */
	private function has_shortcode( string $tag, string $attributes, ?string $output ): bool {
		if ( '' === Text::letters( $attributes ) ) {
			return true;
		}
		if ( null === $output ) {
			return $this->page->has_text( Text::untagged( $tag ) );
		}
		$addresses = array_filter( array_map( Text::decoded( ... ), (array) shortcode_parse_atts( $attributes ) ), Text::is_address( ... ) );
		return $this->has_value( $addresses, false ) && $this->page->has_sign_of( $output );
	}
}
