<?php
/**
 * Links in HTML.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Links;

use WP_HTML_Tag_Processor;

/**
 * Finds links that have an identity, and gives them today's address.
 */
final class Markup {

	/**
	 * Lists the links.
	 *
	 * @param string $html The HTML.
	 * @return array<string, Link> By their key.
	 */
	public static function links( string $html ): array {
		$links = array();
		$tags  = new WP_HTML_Tag_Processor( str_contains( $html, 'data-id' ) ? $html : '' );
		while ( $tags->next_tag( array( 'tag_name' => 'A' ) ) ) {
			$link = Link::at( $tags );
			if ( $link ) {
				$links[ $link->key() ] = $link;
			}
		}
		return $links;
	}

	/**
	 * Resolves links, and keeps those whose address has changed.
	 *
	 * @param array<int|string, Link> $links     By their key.
	 * @param bool                    $translate Whether to lead to the current language's version.
	 * @return array<int|string, string> The new addresses, by key.
	 */
	public static function changes( array $links, bool $translate = true ): array {
		$changes = array();
		foreach ( $links ? Resolver::resolve( $links, $translate ) : array() as $key => $target ) {
			$link = $links[ $key ];
			// A relative address that is still right stays relative.
			if ( $target->url && $target->url !== $link->url && ! ( str_starts_with( $link->url, '/' ) && $link->leads_to( $target->url ) ) ) {
				$changes[ $key ] = $target->url;
			}
		}
		return $changes;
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
		$tags = new WP_HTML_Tag_Processor( $html );
		$open = array();
		while ( $changes && $tags->next_token() ) {
			if ( $is_saved && '#comment' === $tags->get_token_name() && preg_match( '#^ (/?)wp:(\S+) (.*/$)?#s', $tags->get_modifiable_text(), $comment ) && empty( $comment[3] ) ) {
				$open = $comment[1] ? array_slice( $open, 1 ) : array( $comment[2], ...$open );
			} elseif ( 'A' === $tags->get_token_name() && preg_match( '#^(ashlar/|[^/]*$)#', $open[0] ?? '' ) ) {
				$url = $changes[ Link::at( $tags )?->key() ?? '' ] ?? null;
				if ( $url ) {
					$tags->set_attribute( 'href', $url );
				}
			}
		}
		return $tags->get_updated_html();
	}
}
