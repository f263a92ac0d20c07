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
	 * The addresses that have been built, by type and id.
	 *
	 * @var array<string, string>
	 */
	private array $addresses = array();

	/**
	 * Loads what some links name.
	 *
	 * @param Link[] $links The links.
	 */
	public function __construct( array $links ) {
		$to_posts    = array_filter( $links, static fn ( Link $link ): bool => post_type_exists( $link->type ) );
		$this->posts = Posts::load( array_column( $to_posts, 'id' ) );
		$this->terms = self::load_terms( array_column( array_diff_key( $links, $to_posts ), 'id' ) );
		$this->load_parts( (string) get_option( 'permalink_structure' ) );
	}

	/**
	 * Loads the categories and authors of the posts, if addresses are made of them.
	 *
	 * @param string $structures One or more permalink structures.
	 */
	public function load_parts( string $structures ): void {
		$posts = array_filter( $this->posts, static fn ( WP_Post $post ): bool => 'post' === $post->post_type );
		if ( $posts && str_contains( $structures, '%category%' ) ) {
			$this->terms += self::load_terms( array( (int) get_option( 'default_category' ), ...self::load_categories( array_keys( $posts ) ) ) );
		}
		if ( $posts && str_contains( $structures, '%author%' ) ) {
			update_post_author_caches( $posts );
		}
	}

	/**
	 * Gives all that is loaded of a kind, with its ancestors.
	 *
	 * @param string $kind `post` or `term`.
	 * @return array<int, WP_Post|WP_Term> By id.
	 */
	public function all( string $kind ): array {
		return 'post' === $kind ? $this->posts : $this->terms;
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
		if ( ! $found ) {
			return Rows::is_missing( post_type_exists( $link->type ) ? 'post' : 'term', $link->id ) ? Target::GONE : Target::FOREIGN;
		}
		if ( ( $found instanceof WP_Post ? $found->post_type : $found->taxonomy ) !== $link->type ) {
			return Target::FOREIGN;
		}
		if ( $found instanceof WP_Post && 'trash' === $found->post_status ) {
			return Target::GONE;
		}
		return ( $found instanceof WP_Post ? is_post_publicly_viewable( $found ) : is_term_publicly_viewable( $found ) ) ? Target::CURRENT : Target::HIDDEN;
	}

	/**
	 * Gives the address of what a link's id names, or '' unless that is public.
	 *
	 * @param Link $link The link.
	 */
	public function address( Link $link ): string {
		$key = "$link->type $link->id";
		if ( ! isset( $this->addresses[ $key ] ) ) {
			$found = Target::CURRENT === $this->state( $link ) ? $this->find( $link ) : null;
			$url   = $found instanceof WP_Term ? get_term_link( $found ) : ( $found ? get_permalink( $found ) : '' );

			$this->addresses[ $key ] = is_string( $url ) ? $url : '';
		}
		return $this->addresses[ $key ];
	}

	/**
	 * Finds what a link's id names.
	 *
	 * @param Link $link The link.
	 */
	public function find( Link $link ): WP_Post|WP_Term|null {
		return ( post_type_exists( $link->type ) ? $this->posts : $this->terms )[ $link->id ] ?? null;
	}

	/**
	 * Loads terms and their ancestors.
	 *
	 * @param int[] $ids The terms.
	 * @return array<int, WP_Term> By id.
	 */
	private static function load_terms( array $ids ): array {
		$ids = Rows::admit( 'term', $ids );
		_prime_term_caches( $ids, false );
		$terms = array_map( static fn ( int|string $id ): mixed => get_term( (int) $id ), array_keys( array_filter( wp_cache_get_multiple( $ids, 'terms' ) ) ) );
		return array_column( array_filter( $terms, static fn ( mixed $term ): bool => $term instanceof WP_Term ), null, 'term_id' );
	}

	/**
	 * Fills the cache of posts' categories. `update_object_term_cache()` would load all their tags too.
	 *
	 * @param int[] $ids The posts.
	 * @return list<int> The categories.
	 */
	private static function load_categories( array $ids ): array {
		$known = array_filter( wp_cache_get_multiple( $ids, 'category_relationships' ), 'is_array' );
		$new   = array_fill_keys( array_diff( $ids, array_keys( $known ) ), array() );
		$terms = wp_get_object_terms(
			array_keys( $new ),
			'category',
			array(
				'fields'                 => 'all_with_object_id',
				'update_term_meta_cache' => false,
			)
		);
		if ( is_array( $terms ) ) {
			foreach ( $terms as $term ) {
				$new[ get_object_vars( $term )['object_id'] ][] = $term->term_id;
			}
			wp_cache_add_multiple( $new, 'category_relationships' );
		}
		return array_values( wp_parse_id_list( array_filter( array_merge( ...$known, ...$new ), 'is_numeric' ) ) );
	}
}
