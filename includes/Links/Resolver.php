<?php
/**
 * What stored links lead to today.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Links;

/**
 * Resolves links of every kind, in queries that do not grow with their number. Never to a wrong
 * address: an id is believed only if the saved address does not lead to something else here.
 */
final class Resolver {

	/**
	 * The query parameters by which plain permalinks name content.
	 */
	private const IDENTITY = array( 'p', 'page_id', 'post_type', 'preview', 'cat', 'tag', 'taxonomy', 'term' );

	/**
	 * Resolves links.
	 *
	 * @param array<int|string, Link> $links     The links.
	 * @param bool                    $translate Whether to lead to the current language's version.
	 * @return array<int|string, Target> With the same keys, in no particular order.
	 */
	public static function resolve( array $links, bool $translate = false ): array {
		$files   = array_filter( $links, static fn ( Link $link ): bool => 'attachment' === $link->type );
		$others  = array_diff_key( $links, $files );
		$home    = home_url();
		$local   = array_filter( $others, static fn ( Link $link ): bool => Content::is_type( $link->type ) && null !== $link->path_under( $home ) );
		$content = new Content( $local );
		$moved   = array_filter( $local, static fn ( Link $link ): bool => ! $link->leads_to( $content->address( $link ) ) );
		$rivals  = new Rivals( $moved );

		$targets = array_map( static fn (): Target => new Target( Target::FOREIGN ), $others );
		$current = array();
		foreach ( $local as $key => $link ) {
			$state           = isset( $moved[ $key ] ) && $rivals->claim( $link ) ? Target::FOREIGN : $content->state( $link );
			$targets[ $key ] = new Target( $state );
			if ( Target::CURRENT === $state ) {
				$current[ $key ] = $translate ? self::translated( $link ) : $link;
			}
		}

		$versions = $translate ? new Content( $current ) : $content;
		foreach ( $current as $key => $version ) {
			// A translation that is still a draft is no better than none.
			$url             = Target::CURRENT === $versions->state( $version ) ? $versions->address( $version ) : $content->address( $local[ $key ] );
			$targets[ $key ] = new Target( Target::CURRENT, $version->moved_to( $url, array( ...self::IDENTITY, Content::query_var( $version->type ) ) ) );
		}
		return $targets + ( $files ? Attachments::resolve( $files ) : array() );
	}

	/**
	 * Gives the link to a target's version in the current language.
	 *
	 * @param Link $link The link.
	 */
	private static function translated( Link $link ): Link {
		// phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- WPML, Polylang and others answer this.
		$id = apply_filters( 'wpml_object_id', $link->id, $link->type, true );

		/**
		 * Filters which post or term a link leads to in the current language.
		 *
		 * @param int    $id   The post or term.
		 * @param string $type Its post type or taxonomy.
		 */
		$id = apply_filters( 'ashlar_link_translation', is_numeric( $id ) ? (int) $id : $link->id, $link->type );
		return Link::from( $link->type, $id, $link->url ) ?? $link;
	}
}
