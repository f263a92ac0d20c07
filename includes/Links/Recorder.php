<?php
/**
 * Keeps the record when an address changes.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Links;

use Ashlar\Feature;
use WP_Post;
use WP_Term;
use WP_User;

/**
 * Writes to what has changed, and not to all that lies under it: `Evidence` finds the rest through the ancestors.
 */
final class Recorder implements Feature {

	/**
	 * How many children are told of a parent that they lose without a hook of their own.
	 */
	private const CHILDREN = 200;

	/**
	 * The addresses of the posts that are being saved, from before.
	 *
	 * @var array<int, string>
	 */
	private static array $addresses = array();

	/**
	 * The terms that are being saved, as they were.
	 *
	 * @var array<int, mixed>
	 */
	private static array $terms = array();

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		add_action( 'pre_post_update', self::before_post( ... ) );
		add_action( 'post_updated', self::post_updated( ... ), 10, 3 );
		add_action( 'wp_after_insert_post', self::after_post( ... ) );
		add_action( 'before_delete_post', static fn ( mixed $id ) => self::tell_children( get_post( $id ) ) );
		add_action( 'delete_term_relationships', self::categories_removed( ... ), 10, 3 );
		add_action( 'update_post_meta', self::file_replaced( ... ), 10, 3 );

		add_action( 'edit_terms', self::before_term( ... ) );
		add_action( 'edited_term', self::after_term( ... ) );
		add_action( 'pre_delete_term', static fn ( mixed $id ) => self::tell_children( get_term( $id ) ) );

		add_action( 'profile_update', self::user_updated( ... ), 10, 2 );
		add_action( 'delete_user', self::user_replaced( ... ), 10, 2 );

		foreach ( array( 'permalink_structure', 'category_base', 'tag_base' ) as $option ) {
			add_action( "update_option_$option", static fn ( mixed $old ) => Record::add( 'site', 0, array( $option => array_filter( array( $old ), is_string( ... ) ) ) ) );
		}
	}

	/**
	 * Notes a post's whole address, which a plugin may build from things that we know nothing of.
	 *
	 * @param mixed $id The post.
	 */
	private static function before_post( mixed $id ): void {
		$post = get_post( $id );
		if ( $post && 'attachment' !== $post->post_type && is_post_publicly_viewable( $post ) ) {
			self::$addresses[ $post->ID ] ??= (string) get_permalink( $post );
		}
	}

	/**
	 * Records that address if it has changed, once the post's terms and metadata are saved too.
	 *
	 * @param mixed $id The post.
	 */
	private static function after_post( mixed $id ): void {
		$id     = (int) $id;
		$before = self::$addresses[ $id ] ?? '';
		unset( self::$addresses[ $id ] );
		if ( '' !== $before && get_permalink( $id ) !== $before ) {
			Record::add( 'post', $id, array( 'address' => array_filter( array( ( new Link( '', 0, $before ) )->path() ) ) ) );
		}
	}

	/**
	 * Records the parts of a post's address that have changed. Core keeps a slug and a date only for a post
	 * that is published at the time, and is of a type without parents.
	 *
	 * @param mixed $id     The post.
	 * @param mixed $after  What it is.
	 * @param mixed $before What it was.
	 */
	private static function post_updated( mixed $id, mixed $after, mixed $before ): void {
		if ( ! $after instanceof WP_Post || ! $before instanceof WP_Post || ! is_post_type_viewable( $before->post_type ) || 'auto-draft' === $before->post_status ) {
			return;
		}
		$has_moved = $before->post_name !== $after->post_name || Record::parent( $before ) !== Record::parent( $after );
		if ( '' === $before->post_name ) {
			// A draft without a slug has no address, but its published children do.
			self::tell_children( $has_moved ? $before : null );
			return;
		}

		$day       = substr( $before->post_date, 0, 10 );
		$is_dated  = 'post' === $before->post_type && '0000-00-00 00:00:00' !== $before->post_date_gmt;
		$is_handed = 'post' === $before->post_type && (int) $before->post_author !== (int) $after->post_author;
		Record::add(
			'post',
			$before->ID,
			array(
				'path'   => $has_moved ? self::paths( $before ) : array(),
				'date'   => $is_dated && ! str_starts_with( $after->post_date, $day ) ? array( $day ) : array(),
				'author' => $is_handed && Shapes::has_used( '%author%' ) ? Record::names( get_userdata( (int) $before->post_author ) ) : array(),
			)
		);
	}

	/**
	 * Records the categories that a post leaves.
	 *
	 * @param mixed $id       The post.
	 * @param mixed $removed  The categories, by their `term_taxonomy_id`.
	 * @param mixed $taxonomy The taxonomy.
	 */
	private static function categories_removed( mixed $id, mixed $removed, mixed $taxonomy ): void {
		$post = 'category' === $taxonomy ? get_post( $id ) : null;
		if ( 'post' === $post?->post_type && '' !== $post->post_name && Shapes::has_used( '%category%' ) ) {
			$left = array_filter( get_the_category( $post->ID ), static fn ( WP_Term $term ): bool => in_array( $term->term_taxonomy_id, wp_parse_id_list( $removed ), true ) );
			Record::add( 'post', $post->ID, array( 'category' => array_merge( ...array_map( self::paths( ... ), array_values( $left ) ) ) ) );
		}
	}

	/**
	 * Records the file that an attachment had.
	 *
	 * @param mixed $row The row of metadata that is about to change.
	 * @param mixed $id  Its post.
	 * @param mixed $key Its key.
	 */
	private static function file_replaced( mixed $row, mixed $id, mixed $key ): void {
		if ( '_wp_attached_file' === $key ) {
			Record::add( 'post', (int) $id, array( 'file' => array_filter( array( get_post_meta( (int) $id, $key, true ) ), is_string( ... ) ) ) );
		}
	}

	/**
	 * Notes a term as it is.
	 *
	 * @param mixed $id The term.
	 */
	private static function before_term( mixed $id ): void {
		self::$terms[ (int) $id ] = get_term( (int) $id );
	}

	/**
	 * Records a term's path if it has changed.
	 *
	 * @param mixed $id The term.
	 */
	private static function after_term( mixed $id ): void {
		$before = self::$terms[ (int) $id ] ?? null;
		$after  = get_term( (int) $id );
		unset( self::$terms[ (int) $id ] );
		if ( $before instanceof WP_Term && $after instanceof WP_Term && is_taxonomy_viewable( $after->taxonomy ) && ( $before->slug !== $after->slug || $before->parent !== $after->parent ) ) {
			Record::add( 'term', $after->term_id, array( 'path' => self::paths( $before ) ) );
		}
	}

	/**
	 * Records the name that a user had in addresses.
	 *
	 * @param mixed $id     The user.
	 * @param mixed $before What they were.
	 */
	private static function user_updated( mixed $id, mixed $before ): void {
		$after = get_userdata( (int) $id );
		if ( $after && $before instanceof WP_User && $before->user_nicename !== $after->user_nicename && Shapes::has_used( '%author%' ) ) {
			Record::add( 'user', $after->ID, array( 'slug' => array( rawurldecode( $before->user_nicename ) ) ) );
		}
	}

	/**
	 * Hands a deleted user's names to the one who gets their posts.
	 *
	 * @param mixed $id   The user.
	 * @param mixed $heir The other, if any.
	 */
	private static function user_replaced( mixed $id, mixed $heir ): void {
		if ( $heir && Shapes::has_used( '%author%' ) ) {
			Record::add( 'user', (int) $heir, array( 'slug' => Record::names( get_userdata( (int) $id ) ) ) );
		}
	}

	/**
	 * Records the paths that children have under a parent which cannot keep them itself.
	 *
	 * @param mixed $item The parent: a post or term.
	 */
	private static function tell_children( mixed $item ): void {
		global $wpdb;
		$children = array();
		if ( $item instanceof WP_Post && is_post_type_hierarchical( $item->post_type ) && is_post_type_viewable( $item->post_type ) ) {
			$children = Sql::rows( $wpdb->prepare( "SELECT ID AS id, post_name AS slug FROM $wpdb->posts WHERE post_type = %s AND post_name <> ''", $item->post_type ) . ' AND post_parent IN ( %l ) ORDER BY ID LIMIT ' . self::CHILDREN, array( $item->ID ) );
		} elseif ( $item instanceof WP_Term && is_taxonomy_hierarchical( $item->taxonomy ) && is_taxonomy_viewable( $item->taxonomy ) ) {
			$children = Sql::rows( "SELECT t.term_id AS id, slug FROM $wpdb->terms t JOIN $wpdb->term_taxonomy x ON x.term_id = t.term_id WHERE parent IN ( %l ) ORDER BY t.term_id LIMIT " . self::CHILDREN, array( $item->term_id ) );
		}

		$paths = $children ? self::paths( $item ) : array();
		foreach ( $children as $child ) {
			Record::add( $item instanceof WP_Post ? 'post' : 'term', (int) $child->id, array( 'path' => self::under( $paths, rawurldecode( $child->slug ) ) ) );
		}
	}

	/**
	 * Lists the paths that a post or term has had, also through its ancestors, so that it can leave them.
	 *
	 * @param WP_Post|WP_Term $item  The post or term.
	 * @param int             $depth How many levels were climbed, which ends a loop among parents.
	 * @return list<string> The present one last.
	 */
	private static function paths( WP_Post|WP_Term $item, int $depth = 0 ): array {
		$id     = $depth < Record::MAX_DEPTH ? Record::parent( $item ) : 0;
		$parent = $id ? ( $item instanceof WP_Post ? get_post( $id ) : get_term( $id ) ) : null;
		$above  = $parent instanceof WP_Post || $parent instanceof WP_Term ? self::paths( $parent, $depth + 1 ) : array( '' );
		$record = $item instanceof WP_Post ? Record::of( 'post', $item->ID ) : Record::of( 'term', $item->term_id );
		return array_merge( $record['path'] ?? array(), ...array_map( static fn ( string $slug ): array => self::under( $above, $slug ), Record::slugs( $item ) ) );
	}

	/**
	 * Adds a slug to paths.
	 *
	 * @param string[] $paths The paths.
	 * @param string   $slug  The slug.
	 * @return list<string>
	 */
	private static function under( array $paths, string $slug ): array {
		return array_values( array_map( static fn ( string $path ): string => trim( "$path/$slug", '/' ), $paths ) );
	}
}
