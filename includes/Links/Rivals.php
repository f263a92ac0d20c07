<?php
/**
 * Other content at a link's saved address.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Links;

/**
 * Tells whether an address still leads somewhere. `url_to_postid()` takes queries for each address,
 * so this loads everything whose slug or id occurs in one of them, and compares addresses.
 */
final class Rivals {

	/**
	 * The addresses of that content, by their path.
	 *
	 * @var array<string, list<string>>
	 */
	private array $addresses = array();

	/**
	 * Loads the candidates.
	 *
	 * @param Link[] $links Links whose target is no longer at their saved address.
	 */
	public function __construct( array $links ) {
		global $wpdb;
		$home  = home_url();
		$words = array();
		foreach ( $links as $link ) {
			$parts = (array) preg_split( '#[/=&.]#', $link->path_under( $home ) . '/' . rawurldecode( (string) wp_parse_url( $link->url, PHP_URL_QUERY ) ), -1, PREG_SPLIT_NO_EMPTY );
			array_push( $words, ...array_map( static fn ( string|false $part ): string => sanitize_title_for_query( (string) $part ), $parts ) );
		}
		$words = array_values( array_unique( array_filter( $words ) ) );
		if ( ! $words ) {
			return;
		}

		$marks = implode( ',', array_fill( 0, count( $words ), '%s' ) );
		$ids   = implode( ',', array( 0, ...array_map( 'intval', array_filter( $words, 'ctype_digit' ) ) ) );
		// phpcs:disable WordPress.DB -- No API asks by slug or id across all types.
		$rows = array(
			...$wpdb->get_results( $wpdb->prepare( "SELECT post_type AS type, ID AS id FROM $wpdb->posts WHERE post_status = 'publish' AND ( post_name IN ( $marks ) OR ID IN ( $ids ) )", $words ) ),
			...$wpdb->get_results( $wpdb->prepare( "SELECT taxonomy AS type, t.term_id AS id FROM $wpdb->terms t JOIN $wpdb->term_taxonomy x ON x.term_id = t.term_id WHERE slug IN ( $marks ) OR t.term_id IN ( $ids )", $words ) ),
		);
		// phpcs:enable

		$found   = array_map( static fn ( \stdClass $row ): Link => new Link( $row->type, (int) $row->id, '' ), array_filter( $rows, static fn ( \stdClass $row ): bool => Content::is_type( $row->type ) ) );
		$content = new Content( $found );
		$urls    = array( ...array_map( $content->address( ... ), $found ), ...array_values( array_map( 'get_post_type_archive_link', get_post_types( array( 'has_archive' => true ) ) ) ) );
		foreach ( array_filter( $urls ) as $url ) {
			$this->addresses[ (string) ( new Link( '', 0, $url ) )->path_under( $home ) ][] = $url;
		}
	}

	/**
	 * Tells whether a link's saved address leads to something other than its target.
	 *
	 * @param Link $link One of the links.
	 */
	public function claim( Link $link ): bool {
		wp_parse_str( (string) wp_parse_url( $link->url, PHP_URL_QUERY ), $query );
		$path = (string) $link->path_under( home_url() );
		// An id in the address works under any permalink structure, and says by itself what was meant.
		$id = $query['p'] ?? $query['page_id'] ?? $query['cat'] ?? null;
		if ( '' === $path && is_numeric( $id ) ) {
			return (int) $id !== $link->id;
		}
		// The bare address of the site always leads to its front page.
		$is_front = '' === $path && ! isset( $query[ Content::query_var( $link->type ) ] ) && ! isset( $query['term'] );
		return $is_front || array_filter( $this->addresses[ $path ] ?? array(), $link->leads_to( ... ) );
	}
}
