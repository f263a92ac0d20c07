<?php
/**
 * Other content at a link's saved address.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Links;

use stdClass;

/**
 * Tells whether an address still leads somewhere. `url_to_postid()` takes queries for each address,
 * so this loads everything whose slug or id ends one of them, and compares addresses.
 */
final class Rivals {

	/**
	 * How many candidates are looked at. Thousands of pages can share a slug.
	 */
	private const CANDIDATES = 10000;

	/**
	 * The addresses of that content, by their path.
	 *
	 * @var array<string, list<string>>
	 */
	private array $addresses = array();

	/**
	 * The slugs and ids of candidates that there was no room to load. Any of them may be at the address.
	 *
	 * @var array<int|string, true>
	 */
	private array $unknown = array();

	/**
	 * Whether there were too many candidates to look at.
	 *
	 * @var bool
	 */
	private bool $is_flooded = false;

	/**
	 * Loads the candidates.
	 *
	 * @param Link[] $links  Links whose target is no longer at their saved address.
	 * @param Link[] $unsure Those of them for which it matters what is one level above it.
	 */
	public function __construct( array $links, array $unsure ) {
		global $wpdb;
		$above = array_map( static fn ( Link $link ): string => self::slug( wp_basename( dirname( $link->path() ) ) ), $unsure );
		$words = array_filter( array_merge( array_values( $above ), ...array_map( self::words( ... ), array_values( $links ) ) ) );
		$limit = self::CANDIDATES + 1;
		$posts = "SELECT post_type AS type, ID AS id, post_name AS slug FROM $wpdb->posts WHERE post_status = 'publish'";
		$rows  = array(
			...Sql::rows( "$posts AND post_name IN ( %l ) LIMIT $limit", array_filter( $words, 'is_string' ) ),
			...Sql::rows( "$posts AND ID IN ( %l )", array_filter( $words, 'is_int' ) ),
			...Sql::rows( "SELECT taxonomy AS type, t.term_id AS id, slug FROM $wpdb->terms t JOIN $wpdb->term_taxonomy x ON x.term_id = t.term_id WHERE slug IN ( %l ) LIMIT $limit", array_filter( $words, 'is_string' ) ),
		);

		$this->is_flooded = count( $rows ) > self::CANDIDATES;
		$rows             = array_filter( $this->is_flooded ? array() : $rows, static fn ( stdClass $row ): bool => is_post_type_viewable( $row->type ) || is_taxonomy_viewable( $row->type ) );
		$found            = array_map( static fn ( stdClass $row ): Link => new Link( $row->type, (int) $row->id, '' ), $rows );
		$content          = new Content( $found );
		foreach ( $found as $index => $candidate ) {
			if ( ! $content->find( $candidate ) ) {
				$this->unknown += array_fill_keys( array( $rows[ $index ]->slug, $candidate->id ), true );
			}
		}

		$urls = array( ...array_map( $content->address( ... ), $found ), ...array_values( array_map( 'get_post_type_archive_link', get_post_types( array( 'has_archive' => true ) ) ) ) );
		foreach ( array_filter( $urls ) as $url ) {
			$this->addresses[ self::place( new Link( '', 0, $url ) ) ][] = $url;
		}
	}

	/**
	 * Tells whether a link's saved address leads to something other than its target.
	 *
	 * @param Link $link One of the links.
	 */
	public function claim( Link $link ): bool {
		$path = $link->path();
		if ( $this->is_flooded || ( $this->unknown && array_intersect_key( array_flip( self::words( $link ) ), $this->unknown ) ) ) {
			return true;
		}
		if ( $link->is_plain() ) {
			// Such an address works under any permalink structure, and leads to whatever has that slug today.
			$name = $link->name_in_query();
			return '' !== $name && array_filter( $this->addresses[ wp_basename( $name ) ] ?? array(), $link->leads_to( ... ) );
		}
		// The web server answers for a file or folder before WordPress is asked.
		return array_filter( $this->addresses[ $path ] ?? array(), $link->leads_to( ... ) ) || ( ! str_contains( $path, "\0" ) && ! str_contains( $path, '..' ) && file_exists( ABSPATH . $path ) );
	}

	/**
	 * Tells whether content lives at the level above an unsure link.
	 *
	 * @param string $path That level's path.
	 */
	public function live_at( string $path ): bool {
		return isset( $this->addresses[ $path ] );
	}

	/**
	 * Gives what an address is filed under: its path or, for a plain permalink, the slug that ends it.
	 *
	 * @param Link $link The address.
	 */
	private static function place( Link $link ): string {
		return $link->is_plain() ? wp_basename( (string) current( array_slice( $link->query(), -1 ) ) ) : $link->path();
	}

	/**
	 * Lists the slugs and the id that content at a link's saved address would have.
	 *
	 * @param Link $link The link.
	 * @return list<int|string>
	 */
	private static function words( Link $link ): array {
		$path  = $link->path();
		$last  = wp_basename( $link->is_plain() ? $link->name_in_query() : $path );
		$parts = Shapes::read( (string) get_option( 'permalink_structure' ), $path );
		$slugs = array_unique( array( explode( '.', $last )[0], $parts['postname'] ?? '' ) );
		return array_values( array_filter( array( ...array_map( self::slug( ... ), $slugs ), (int) ( $parts['post_id'] ?? 0 ) ) ) );
	}

	/**
	 * Spells a part of a path as the database has it.
	 *
	 * @param string $text The part.
	 */
	private static function slug( string $text ): string {
		return preg_match( '/^[a-z\d_-]{0,200}$/D', $text ) ? $text : sanitize_title_for_query( substr( $text, 0, 200 ) );
	}
}
