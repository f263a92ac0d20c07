<?php
/**
 * The posts and terms that links name.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Links;

use WP_Post;
use WP_Term;

/**
 * Loads them together, with all that their addresses are built from.
 */
final class Content {

	/**
	 * The posts that exist, by id.
	 *
	 * @var array<int, WP_Post>
	 */
	private array $posts;

	/**
	 * The terms that exist, by id.
	 *
	 * @var array<int, WP_Term>
	 */
	private array $terms;

	/**
	 * Loads what some links name.
	 *
	 * @param Link[] $links The links.
	 */
	public function __construct( array $links ) {
		$to_posts    = array_filter( $links, static fn ( Link $link ): bool => post_type_exists( $link->type ) );
		$this->posts = Posts::load( array_column( $to_posts, 'id' ) );
		$this->terms = self::load_terms( array_column( array_diff_key( $links, $to_posts ), 'id' ) );

		// One query for each level of parents. The list of those seen ends a loop among them.
		for ( $level = $this->posts, $seen = $level; $level; $seen += $level ) {
			$level = array_diff_key( Posts::load( array_column( $level, 'post_parent' ) ), $seen );
		}
		$structure = (string) get_option( 'permalink_structure' );
		if ( $this->posts && str_contains( $structure, '%category%' ) ) {
			update_object_term_cache( array_keys( $this->posts ), 'post' );
			self::load_terms( array_merge( ...array_map( static fn ( WP_Post $post ): array => array_column( get_the_category( $post->ID ), 'term_id' ), array_values( $this->posts ) ) ) );
		}
		if ( $this->posts && str_contains( $structure, '%author%' ) ) {
			update_post_author_caches( $this->posts );
		}
	}

	/**
	 * Tells whether a stored type is a post type or taxonomy here.
	 *
	 * @param string $type The type.
	 */
	public static function is_type( string $type ): bool {
		return post_type_exists( $type ) || taxonomy_exists( $type );
	}

	/**
	 * Gives the query parameter that names content of a type, or ''.
	 *
	 * @param string $type A post type or taxonomy.
	 */
	public static function query_var( string $type ): string {
		$taxonomy = get_taxonomy( $type );
		return (string) ( get_post_type_object( $type )->query_var ?? ( $taxonomy ? $taxonomy->query_var : '' ) );
	}

	/**
	 * Says what a link's id names.
	 *
	 * @param Link $link The link.
	 * @return string A state of `Target`.
	 */
	public function state( Link $link ): string {
		$found = $this->find( $link );
		if ( ! $found || ( $found instanceof WP_Post && 'trash' === $found->post_status ) ) {
			return Target::GONE;
		}
		if ( ( $found instanceof WP_Post ? $found->post_type : $found->taxonomy ) !== $link->type ) {
			return Target::FOREIGN;
		}
		return ( $found instanceof WP_Post ? is_post_publicly_viewable( $found ) : is_term_publicly_viewable( $found ) ) ? Target::CURRENT : Target::HIDDEN;
	}

	/**
	 * Gives the address of what a link's id names, or '' unless that is public.
	 *
	 * @param Link $link The link.
	 */
	public function address( Link $link ): string {
		$found = Target::CURRENT === $this->state( $link ) ? $this->find( $link ) : null;
		$url   = $found instanceof WP_Term ? get_term_link( $found ) : ( $found ? get_permalink( $found ) : '' );
		return is_string( $url ) ? $url : '';
	}

	/**
	 * Finds what a link's id names.
	 *
	 * @param Link $link The link.
	 */
	private function find( Link $link ): WP_Post|WP_Term|null {
		return ( post_type_exists( $link->type ) ? $this->posts : $this->terms )[ $link->id ] ?? null;
	}

	/**
	 * Loads terms and their ancestors.
	 *
	 * @param int[]               $ids   The terms.
	 * @param array<int, WP_Term> $known Those that are loaded already.
	 * @return array<int, WP_Term> By id.
	 */
	private static function load_terms( array $ids, array $known = array() ): array {
		$ids = array_diff( array_unique( array_filter( $ids ) ), array_keys( $known ) );
		if ( ! $ids ) {
			return $known;
		}
		_prime_term_caches( $ids, false );
		foreach ( array_keys( array_filter( wp_cache_get_multiple( $ids, 'terms' ) ) ) as $id ) {
			$term = get_term( (int) $id );
			if ( $term instanceof WP_Term ) {
				$known[ $term->term_id ] = $term;
			}
		}
		return self::load_terms( array_diff( array_column( $known, 'parent' ), $ids ), $known );
	}
}
