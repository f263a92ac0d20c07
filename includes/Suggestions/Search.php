<?php
/**
 * A search by title.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Suggestions;

use Ashlar\Files\FileType;
use Ashlar\Links\Content;
use WP_Post;
use WP_Query;
use WP_Term;

/**
 * Finds posts, terms and files, ordered by where the text falls in their title.
 */
final class Search {

	private const LIMIT = 20;

	/**
	 * Describes a search.
	 *
	 * @param string   $text  What to find. Without it, the latest posts are found.
	 * @param string[] $types The post types and taxonomies to look in.
	 */
	public function __construct( private readonly string $text, private readonly array $types ) {}

	/**
	 * Runs it.
	 *
	 * @return list<array<string, mixed>>
	 */
	public function results(): array {
		$found = array();
		foreach ( array( ...$this->posts(), ...$this->terms() ) as $item ) {
			$found[] = $this->describe( $item, null );
		}
		foreach ( $this->translations() as $match ) {
			$found[] = $this->describe( post_type_exists( $match['type'] ) ? get_post( (int) $match['id'] ) : get_term( (int) $match['id'] ), $match['title'] );
		}

		$found = array_filter( $found );
		usort( $found, fn ( array $a, array $b ): int => $this->position( $a['translation'] ?? $a['title'] ) <=> $this->position( $b['translation'] ?? $b['title'] ) );
		$unique = array();
		foreach ( $found as $result ) {
			$unique[ "{$result['type']} {$result['id']}" ] ??= $result;
		}
		return array_slice( array_values( $unique ), 0, '' === $this->text ? 5 : self::LIMIT );
	}

	/**
	 * Says where the text falls in a title, whatever the case and accents.
	 *
	 * @param string $title The title.
	 */
	private function position( string $title ): int {
		$title = remove_accents( $title );
		return preg_match( '/' . preg_quote( remove_accents( $this->text ), '/' ) . '/iu', $title, $found, PREG_OFFSET_CAPTURE ) ? mb_strlen( substr( $title, 0, $found[0][1] ) ) : PHP_INT_MAX;
	}

	/**
	 * Finds posts and files.
	 *
	 * @return array<mixed>
	 */
	private function posts(): array {
		global $wpdb;
		$types = array_diff( array_filter( $this->types, 'post_type_exists' ), '' === $this->text && count( $this->types ) > 1 ? array( 'attachment' ) : array() );
		// Titles are stored with or without entities, depending on who saved them.
		$texts = array_unique( array( $this->text, str_replace( '&', '&amp;', $this->text ) ) );

		// In the database, so that the best are found among however many match.
		$clauses = static function ( array $clauses, WP_Query $query ) use ( $wpdb, $texts ): array {
			if ( $query->get( 'ashlar_search' ) ) {
				$likes              = array_map( static fn ( string $text ): string => $wpdb->prepare( "$wpdb->posts.post_title LIKE %s", '%' . $wpdb->esc_like( $text ) . '%' ), $texts );
				$clauses['where']  .= ' AND ( ' . implode( ' OR ', $likes ) . ' )';
				$clauses['orderby'] = $wpdb->prepare( "INSTR( LOWER( $wpdb->posts.post_title ), LOWER( %s ) ), ", $texts[0] ) . $clauses['orderby'];
			}
			return $clauses;
		};
		add_filter( 'posts_clauses', $clauses, 10, 2 );
		$posts = $types ? get_posts(
			array(
				'ashlar_search'    => true,
				'post_type'        => $types,
				'post_status'      => array( 'publish', 'inherit' ),
				'numberposts'      => 40,
				'suppress_filters' => false,
			)
		) : array();
		remove_filter( 'posts_clauses', $clauses );
		return $posts;
	}

	/**
	 * Finds terms.
	 *
	 * @return array<mixed>
	 */
	private function terms(): array {
		$taxonomies = array_filter( $this->types, 'taxonomy_exists' );
		$terms      = $taxonomies ? get_terms(
			array(
				'taxonomy'   => $taxonomies,
				'name__like' => str_replace( '&', '&amp;', $this->text ),
				'hide_empty' => false,
				'number'     => 5 * self::LIMIT,
			)
		) : array();
		return is_array( $terms ) ? $terms : array();
	}

	/**
	 * Asks for content whose title matches in another language.
	 *
	 * @return array<array{id: numeric, type: string, title: string}>
	 */
	private function translations(): array {
		/**
		 * Filters the translated titles that match a search for a link.
		 *
		 * @param array    $matches Each has the `id` and `type` of what to link to, and the translated `title`.
		 * @param string   $text    The search.
		 * @param string[] $types   The post types and taxonomies that are wanted.
		 */
		$matches = '' === $this->text ? array() : (array) apply_filters( 'ashlar_link_translated_titles', array(), $this->text, $this->types );
		return array_filter( $matches, static fn ( mixed $item ): bool => is_array( $item ) && is_numeric( $item['id'] ?? null ) && is_string( $item['title'] ?? null ) && is_string( $item['type'] ?? null ) && Content::is_type( $item['type'] ) );
	}

	/**
	 * Describes a result, in plain text.
	 *
	 * @param mixed       $item        A post or term.
	 * @param string|null $translation The translated title that matched.
	 * @return array<string, mixed>|null Null for what is not wanted, or not for this user to see.
	 */
	private function describe( mixed $item, ?string $translation ): ?array {
		if ( $item instanceof WP_Term ) {
			$taxonomy = get_taxonomy( $item->taxonomy );
			$result   = array( $item->term_id, $item->taxonomy, $item->name, get_term_link( $item ), $taxonomy ? $taxonomy->labels->singular_name : '' );
		} elseif ( $item instanceof WP_Post && 'attachment' === $item->post_type && current_user_can( 'read_post', $item->ID ) ) {
			$url = (string) wp_get_attachment_url( $item->ID );
			/* translators: %s: a file extension, such as PDF. */
			$result = array( $item->ID, 'attachment', $item->post_title, $url, sprintf( __( 'Media: %s', 'ashlar-blocks' ), FileType::extension( $url ) ) );
		} elseif ( $item instanceof WP_Post && 'publish' === $item->post_status ) {
			$result = array( $item->ID, $item->post_type, $item->post_title, get_permalink( $item ), get_post_type_object( $item->post_type )?->labels->singular_name );
		} else {
			return null;
		}

		$result[2] = html_entity_decode( wp_strip_all_tags( $result[2] ), ENT_QUOTES | ENT_HTML5, 'UTF-8' );
		return in_array( $result[1], $this->types, true ) ? array_combine( array( 'id', 'type', 'title', 'url', 'label', 'translation' ), array( ...$result, $translation ) ) : null;
	}
}
