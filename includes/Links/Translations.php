<?php
/**
 * Links in the visitor’s language.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Links;

use WP_Post;

/**
 * Leads a link to its target's version in the current language, unless the author chose the language.
 */
final class Translations {

	/**
	 * Gives the addresses of the versions.
	 *
	 * @param array<int|string, Link> $links  Links whose target is current.
	 * @param WP_Post|null            $holder The post that holds them.
	 * @return array<int|string, string> For those that lead to another version.
	 */
	public static function addresses( array $links, ?WP_Post $holder ): array {
		$versions = array_filter( array_map( self::version( ... ), $links ) );
		if ( $versions && $holder ) {
			// Versions of one post have the same version in this language. A link between them is there to change the language.
			$own      = array( $holder->ID, self::id( $holder->ID, $holder->post_type ) );
			$versions = array_filter( $versions, static fn ( Link $version ): bool => $version->type !== $holder->post_type || ! in_array( $version->id, $own, true ) );
		}

		$addresses = array();
		// A translation that is still a draft is no better than none.
		foreach ( $versions ? array_filter( Resolver::addresses( $versions ) ) : array() as $key => $url ) {
			$addresses[ $key ] = Verdicts::readdressed( $links[ $key ], $url );
		}
		return $addresses;
	}

	/**
	 * Gives the link to another version of its target, if that is the one for the current language.
	 *
	 * @param Link $link The link.
	 */
	public static function version( Link $link ): ?Link {
		$id = $link->names_language || 'attachment' === $link->type ? $link->id : self::id( $link->id, $link->type );
		return $id === $link->id ? null : new Link( $link->type, $id, $link->url );
	}

	/**
	 * Gives the id of a post's or term's version in the current language.
	 *
	 * @param int    $id   The post or term.
	 * @param string $type Its post type or taxonomy.
	 */
	private static function id( int $id, string $type ): int {
		// phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- WPML, Polylang and others answer this.
		$version = apply_filters( 'wpml_object_id', $id, $type, true );

		/**
		 * Filters which post or term a link leads to in the current language.
		 *
		 * @param int    $id   The post or term.
		 * @param string $type Its post type or taxonomy.
		 */
		$version = apply_filters( 'ashlar_link_translation', is_numeric( $version ) ? (int) $version : $id, $type );
		return Link::from( $type, $version, '/' )->id ?? $id;
	}
}
