<?php
/**
 * Whether a saved address once was its target’s.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Links;

use WP_Post;
use WP_Term;

/**
 * Takes the address apart by each shape that the site has used, and looks for every part in what the
 * target is or was.
 *
 * @phpstan-import-type Lists from Record
 */
final class Evidence {

	/**
	 * The records of what is loaded, by kind and id.
	 *
	 * @var array<string, array<int, Lists>>
	 */
	private array $records = array();

	/**
	 * Sets up one run.
	 *
	 * @param Content $content What the links name.
	 * @param Shapes  $shapes  The site's shapes.
	 */
	public function __construct( private readonly Content $content, private readonly Shapes $shapes ) {
		$content->load_parts( implode( ' ', Shapes::values() ) );
	}

	/**
	 * Tells whether there is evidence that a link's saved address was its target's.
	 *
	 * @param Link $link A link to a post or term.
	 */
	public function proves( Link $link ): bool {
		$item  = $this->content->find( $link );
		$path  = $link->path();
		$query = $link->query();
		if ( $link->is_plain() ) {
			// An id in the address works under any permalink structure, and says by itself what was meant.
			$id   = post_type_exists( $link->type ) ? $query['p'] ?? $query['page_id'] ?? null : ( 'category' === $link->type ? $query['cat'] ?? null : null );
			$name = $link->name_in_query();
			return null === $id ? $item && '' !== $name && $this->was_at( $item, $name ) : (string) $link->id === $id;
		}
		if ( ! $item ) {
			return false;
		}

		// A post that was published as it was made has that address as its GUID.
		if ( $item instanceof WP_Post && ( $link->leads_to( $item->guid ) || in_array( $path, $this->record( $item, 'address' ), true ) ) ) {
			return true;
		}
		foreach ( array( ...$this->shapes->of( $link->type ), $this->own_shape( $link, $item ) ) as $shape ) {
			$parts = Shapes::read( $shape, $path );
			if ( $parts && $this->had( $item, $parts ) ) {
				return true;
			}
		}
		return false;
	}

	/**
	 * Tells whether an address that is not on record at least looks like one of its target's: it has a shape
	 * of that type, and either the target's slug, or other parts that could all be the target's.
	 *
	 * @param Link   $link   A link to a post or term.
	 * @param Rivals $rivals What lives at the address, and above it.
	 */
	public function suggests( Link $link, Rivals $rivals ): bool {
		$item = $this->content->find( $link );
		$path = $link->path();
		if ( $link->is_plain() ) {
			return '' !== $link->name_in_query();
		}
		if ( $item && in_array( wp_basename( $path ), $this->slugs( $item ), true ) ) {
			return true;
		}
		foreach ( array( ...$this->shapes->of( $link->type ), $item ? $this->own_shape( $link, $item ) : '' ) as $shape ) {
			$parts = Shapes::read( $shape, $path );
			if ( $item && $parts && ! isset( $parts['path'] ) && ! $this->had( $item, array( 'postname' => Record::slugs( $item )[0] ) + $parts ) ) {
				continue;
			}
			if ( $parts && ( ! str_contains( $parts['path'] ?? '', '/' ) || $rivals->live_at( dirname( $path ) ) || ( $item && $this->was_under( $item, dirname( $parts['path'] ) ) ) ) ) {
				return true;
			}
		}
		return false;
	}

	/**
	 * Gives the shape of a target's present address, which has whatever plugins add, such as a language.
	 *
	 * @param Link            $link A link.
	 * @param WP_Post|WP_Term $item Its target.
	 */
	private function own_shape( Link $link, WP_Post|WP_Term $item ): string {
		$shape = '/' . $link->with_url( $this->content->address( $link ) )->path();
		$own   = '';
		for ( $depth = 0; $item && $depth < Record::MAX_DEPTH; $depth++ ) {
			$longer = rtrim( '/' . current( array_slice( Record::slugs( $item ), -1 ) ), '/' ) . $own;
			$own    = str_contains( $shape, $longer ) ? $longer : $own;
			$item   = $this->parent( $item );
		}
		$at = '' === $own ? false : strrpos( $shape, $own );
		return false === $at ? '' : substr_replace( $shape, '/%path%', $at, strlen( $own ) );
	}

	/**
	 * Tells whether a post or term has had every part of an address.
	 *
	 * @param WP_Post|WP_Term       $item  The post or term.
	 * @param array<string, string> $parts What stands for each tag.
	 */
	private function had( WP_Post|WP_Term $item, array $parts ): bool {
		if ( isset( $parts['path'] ) || ! $item instanceof WP_Post ) {
			return isset( $parts['path'] ) && $this->was_at( $item, $parts['path'] );
		}

		$date    = sprintf( '/^%s-%s-%s/', $parts['year'] ?? '\d+', $parts['monthnum'] ?? '\d+', $parts['day'] ?? '\d+' );
		$id      = (string) $item->ID;
		$is_same = isset( $parts['post_id'] ) ? $id === $parts['post_id'] : isset( $parts['postname'] );
		return $is_same
			&& ( ! isset( $parts['postname'] ) || in_array( $parts['postname'], $this->slugs( $item ), true ) )
			&& preg_grep( $date, array( $item->post_date, ...$this->record( $item, 'date' ) ) )
			&& ( ! isset( $parts['author'] ) || in_array( $parts['author'], array( ...$this->record( $item, 'author' ), ...Record::names( get_userdata( (int) $item->post_author ) ) ), true ) )
			&& ( ! isset( $parts['category'] ) || $this->was_in( $item, $parts['category'] ) );
	}

	/**
	 * Tells whether a post has been in the category that had a path.
	 *
	 * @param WP_Post $post The post.
	 * @param string  $path The path.
	 */
	private function was_in( WP_Post $post, string $path ): bool {
		// The default category stands in the address of a post that has none.
		$ids = array( (int) get_option( 'default_category' ), ...array_column( get_the_category( $post->ID ), 'term_id' ) );
		return in_array( $path, $this->record( $post, 'category' ), true )
			|| array_filter( wp_array_slice_assoc( $this->content->all( 'term' ), $ids ), fn ( WP_Term $term ): bool => $this->was_at( $term, $path ) );
	}

	/**
	 * Tells whether a post or term has had a path: by its own record, or through its ancestors'.
	 *
	 * @param WP_Post|WP_Term $item  The post or term.
	 * @param string          $path  Slugs, with slashes between them.
	 * @param int             $depth How many levels were climbed, which ends a loop among parents.
	 */
	private function was_at( WP_Post|WP_Term $item, string $path, int $depth = 0 ): bool {
		// A term's slug is unique, and leads to it without its ancestors'.
		if ( in_array( $path, $this->record( $item, 'path' ), true ) || ( $item instanceof WP_Term && ! $depth && in_array( $path, $this->slugs( $item ), true ) ) ) {
			return true;
		}
		$own = Record::slugs( $item );
		if ( array( '' ) === $own ) {
			// An ancestor that is a draft without a slug is left out of addresses.
			return $depth && $this->was_under( $item, $path, $depth );
		}
		$segments = explode( '/', $path );
		return in_array( array_pop( $segments ), array( ...$own, ...$this->record( $item, 'slug' ) ), true ) && $this->was_under( $item, implode( '/', $segments ), $depth );
	}

	/**
	 * Tells whether the parent of a post or term has had a path.
	 *
	 * @param WP_Post|WP_Term $item  The post or term.
	 * @param string          $path  The path, or '' for no parent.
	 * @param int             $depth How many levels were climbed.
	 */
	private function was_under( WP_Post|WP_Term $item, string $path, int $depth = 0 ): bool {
		$parent = $depth < Record::MAX_DEPTH ? $this->parent( $item ) : null;
		return $parent ? $this->was_at( $parent, $path, $depth + 1 ) : '' === $path;
	}

	/**
	 * Gives the parent that is part of an address.
	 *
	 * @param WP_Post|WP_Term $item A post or term.
	 */
	private function parent( WP_Post|WP_Term $item ): WP_Post|WP_Term|null {
		return $this->content->all( $item instanceof WP_Post ? 'post' : 'term' )[ Record::parent( $item ) ] ?? null;
	}

	/**
	 * Lists the slugs that a post or term has had.
	 *
	 * @param WP_Post|WP_Term $item The post or term.
	 * @return list<string>
	 */
	private function slugs( WP_Post|WP_Term $item ): array {
		return array( ...Record::slugs( $item ), ...$this->record( $item, 'slug' ), ...array_map( wp_basename( ... ), $this->record( $item, 'path' ) ) );
	}

	/**
	 * Gives one list of a record. The first that is asked for loads all of its kind.
	 *
	 * @param WP_Post|WP_Term $item Whose it is.
	 * @param string          $name The list.
	 * @return list<string>
	 */
	private function record( WP_Post|WP_Term $item, string $name ): array {
		$kind = $item instanceof WP_Post ? 'post' : 'term';

		$this->records[ $kind ] ??= Record::of_many( $kind, array_keys( $this->content->all( $kind ) ) );
		return $this->records[ $kind ][ $item instanceof WP_Post ? $item->ID : $item->term_id ][ $name ] ?? array();
	}
}
