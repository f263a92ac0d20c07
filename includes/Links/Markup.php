<?php
/**
 * Links in HTML.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Links;

use Generator;
use WP_HTML_Tag_Processor;
use WP_Post;

/**
 * Finds links that have an identity, and gives them today's address.
 */
final class Markup {

	/**
	 * The elements of our blocks that hold links from our control, and no rich text with links of its own.
	 * A file's description does have some, but only the file's link has `download`.
	 */
	private const HOLDERS = array(
		'wp-block-ashlar-bio__links'            => Link::CONTROL,
		'wp-block-ashlar-image-with-text__more' => Link::EITHER,
		'wp-block-ashlar-file-uploader__files'  => 'download',
	);

	/**
	 * Lists the links, up to the most that are resolved.
	 *
	 * @param string $html The HTML.
	 * @return array<string, Link> By their key.
	 */
	public static function links( string $html ): array {
		$links = array();
		foreach ( str_contains( $html, 'data-id' ) ? self::walk( new WP_HTML_Tag_Processor( $html ), $html ) : array() as $link ) {
			$links[ $link->key() ] = $link;
		}
		return $links;
	}

	/**
	 * Resolves links, and keeps those whose address has changed.
	 *
	 * @param array<int|string, Link> $links     By their key.
	 * @param bool                    $translate Whether to lead to the current language's version.
	 * @param WP_Post|null            $holder    The post that holds the links. One to a translation of it keeps its language.
	 * @return array<int|string, string> The new addresses, by key.
	 */
	public static function changes( array $links, bool $translate = true, ?WP_Post $holder = null ): array {
		$urls = array_filter( array_map( static fn ( Target $target ): ?string => $target->url, Resolver::resolve( $links ) ) );
		$urls = $translate ? Translations::addresses( array_intersect_key( $links, $urls ), $holder ) + $urls : $urls;
		// A relative address that is still right stays relative.
		$is_new = static fn ( string $url, int|string $key ): bool => $url !== $links[ $key ]->url && ! ( str_starts_with( $links[ $key ]->url, '/' ) && $links[ $key ]->leads_to( $url ) );
		return array_filter( $urls, $is_new, ARRAY_FILTER_USE_BOTH );
	}

	/**
	 * Writes new addresses.
	 *
	 * @param string                    $html       The HTML.
	 * @param array<int|string, string> $changes    What `changes` gave.
	 * @param bool                      $is_saved   Whether this is saved markup for the editor. Only core's blocks and ours are then
	 *                                              changed: another may repeat the address in its comment, and would turn invalid.
	 */
	public static function apply( string $html, array $changes, bool $is_saved = false ): string {
		if ( ! $changes || ! str_contains( $html, 'data-id' ) ) {
			return $html;
		}
		$tags = new WP_HTML_Tag_Processor( $html );
		foreach ( self::walk( $tags, $html ) as $block => $link ) {
			$url = $changes[ $link->key() ] ?? null;
			if ( $url && ( ! $is_saved || preg_match( '#^(ashlar/|[^/]*$)#', $block ) ) ) {
				$tags->set_attribute( 'href', $url );
			}
		}
		return $tags->get_updated_html();
	}

	/**
	 * Stops at each link, up to the limit. Which control wrote it shows in the markup alone, so the answer is the same before and after rendering.
	 *
	 * @param WP_HTML_Tag_Processor $tags At the start.
	 * @param string                $html Its HTML.
	 * @return Generator<string, Link> By the name of its block, where the HTML has block comments.
	 */
	private static function walk( WP_HTML_Tag_Processor $tags, string $html ): Generator {
		$blocks = array();
		$holds  = null;
		$left   = Resolver::MAX_LINKS;
		$marked = false;
		// Core's Language format stands around a link or just inside it, so a second reader keeps one token ahead.
		$ahead = new WP_HTML_Tag_Processor( str_contains( $html, '<bdo' ) ? $html : '' );
		$ahead->next_token();
		while ( $left && $tags->next_token() ) {
			$ahead->next_token();
			$name   = $tags->get_token_name();
			$marked = 'BDO' === $name ? (bool) $tags->get_attribute( 'lang' ) : $marked;
			if ( '#comment' === $name ) {
				$text = $tags->get_modifiable_text();
				if ( str_starts_with( $text, ' /wp:' ) ) {
					array_pop( $blocks );
				} elseif ( ! str_ends_with( $text, '/' ) && preg_match( '#^ wp:(\S+) #', $text, $found ) ) {
					$blocks[] = $found[1];
				}
			} elseif ( 'UL' === $name || 'P' === $name ) {
				$opened = $tags->is_tag_closer() ? null : current( array_filter( self::HOLDERS, static fn ( string $name ): bool => (bool) $tags->has_class( $name ), ARRAY_FILTER_USE_KEY ) );
				// A file's description is a paragraph inside the list.
				$holds = 'P' === $name && 'download' === $holds ? $holds : ( $opened ? $opened : null );
			} elseif ( 'A' === $name && ! $tags->is_tag_closer() ) {
				$link = Link::at( $tags, self::origin( $tags, $holds ), $marked || ( 'BDO' === $ahead->get_token_name() && $ahead->get_attribute( 'lang' ) ) );
				if ( $link ) {
					--$left;
					yield (string) end( $blocks ) => $link;
				}
			}
		}
	}

	/**
	 * Says which control wrote a link.
	 *
	 * @param WP_HTML_Tag_Processor $tags  At the link.
	 * @param string|null           $holds What the element around it holds, if it is one of ours.
	 */
	private static function origin( WP_HTML_Tag_Processor $tags, ?string $holds ): string {
		if ( 'download' === $holds ) {
			return null === $tags->get_attribute( 'download' ) ? Link::CORE : Link::DOWNLOAD;
		}
		return $holds ?? ( $tags->has_class( 'ashlar-button' ) ? Link::CONTROL : Link::CORE );
	}
}
