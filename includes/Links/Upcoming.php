<?php
/**
 * The links that a request is about to need.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Links;

use Generator;
use WP_Post;

/**
 * Notes what is being rendered: a list of posts, a post, a template, its parts, the widgets. Nothing
 * is read until some link has to be resolved, and then all of theirs are resolved with it.
 */
final class Upcoming {

	/**
	 * How many notes of each kind are kept. The oldest go first.
	 */
	private const NOTES = 20;

	/**
	 * How many posts of a list are looked into.
	 */
	private const POSTS = 100;

	/**
	 * How many synced patterns are looked into at a time.
	 */
	private const PATTERNS = 200;

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		add_filter( 'the_posts', self::note_list( ... ), 99 );
		// Before do_blocks() at 9.
		add_filter( 'the_content', self::note_content( ... ), 8 );
		add_filter( 'get_the_excerpt', self::note_excerpt( ... ), 8, 2 );
		add_filter( 'widget_block_content', self::note_widgets( ... ), 8 );
		add_filter( 'get_block_templates', self::note_templates( ... ), 99, 2 );
		add_filter( 'render_block_data', self::note_block( ... ), 9, 3 );
		foreach ( array( 'post', 'file' ) as $source ) {
			add_action( "render_block_core_template_part_$source", static fn ( mixed ...$given ) => self::note( array( $given[3] ?? null ) ), 10, 4 );
		}
	}

	/**
	 * Notes that the other posts of a list will follow one of them.
	 *
	 * @param mixed $post The post.
	 */
	public static function follow( mixed $post ): void {
		$lists = $post instanceof WP_Post ? Memo::get( 'lists' ) : array();
		foreach ( $lists as $index => $ids ) {
			if ( in_array( $post->ID, $ids, true ) ) {
				$posts = array_filter( wp_cache_get_multiple( $ids, 'posts' ) );
				self::note( array( ...array_column( $posts, 'post_content' ), ...array_column( $posts, 'post_excerpt' ), ...array_map( self::footnotes( ... ), $posts ) ) );
				unset( $lists[ $index ] );
				Memo::set( 'lists', $lists );
			}
		}
	}

	/**
	 * Lists the links in what was noted, the latest first. A note is dropped once it is read to its end.
	 *
	 * @return Generator<string, Link> By their key.
	 */
	public static function links(): Generator {
		$block = Memo::get( 'block' );
		Memo::set( 'block', array() );
		self::note( $block ? array( serialize_block( $block ) ) : array() );

		$seen  = array();
		$refs  = array();
		$notes = Memo::get( 'notes' );
		while ( $notes ) {
			// One at a time, so that what the caller has no room for is there for its next turn.
			$latest = array_pop( $notes );
			$markup = array_shift( $latest );
			yield from self::links_in( $markup );
			Memo::set( 'notes', $latest ? array( ...$notes, $latest ) : $notes );

			preg_match_all( '/<!-- wp:block \{"ref":\K\d+/', $markup, $found );
			$refs += array_flip( array_slice( wp_parse_id_list( $found[0] ), 0, self::PATTERNS ) );
			if ( ! Memo::get( 'notes' ) ) {
				// Core is about to load these patterns one by one.
				$level = array_slice( array_diff_key( $refs, $seen ), 0, self::PATTERNS - count( $seen ), true );
				$seen += $level;
				self::note( array_map( static fn ( WP_Post $post ): string => 'wp_block' === $post->post_type ? $post->post_content : '', Posts::load( array_keys( $level ) ) ) );
			}
			$notes = Memo::get( 'notes' );
		}
	}

	/**
	 * Gives the HTML of a post's footnotes, which core keeps in its metadata.
	 *
	 * @param object $post The post, as it is cached.
	 * @phpstan-param object{ID: int, post_content: string} $post
	 */
	private static function footnotes( object $post ): string {
		$json  = str_contains( $post->post_content, '<!-- wp:footnotes' ) ? get_post_meta( $post->ID, 'footnotes', true ) : null;
		$notes = is_string( $json ) && strlen( $json ) < MB_IN_BYTES ? json_decode( $json, true, 4 ) : null;
		return implode( '', array_filter( array_column( (array) $notes, 'content' ), 'is_string' ) );
	}

	/**
	 * Lists the links in markup.
	 *
	 * @param string $markup Saved markup.
	 * @return Generator<string, Link> By their key.
	 */
	private static function links_in( string $markup ): Generator {
		yield from Markup::links( $markup );
		// Comment by comment, as a second tree of the blocks being rendered may not fit in memory.
		foreach ( array_keys( BlockLinks::named() ) as $name ) {
			$pattern = '/<!-- wp:' . preg_quote( (string) strip_core_block_namespace( (string) $name ), '/' ) . ' \{[^<>]*+>/';
			$from    = 0;
			while ( preg_match( $pattern, $markup, $found, PREG_OFFSET_CAPTURE, $from ) ) {
				$from = $found[0][1] + 1;
				yield from BlockLinks::in_attributes( parse_blocks( $found[0][0] )[0] );
			}
		}
	}

	/**
	 * Notes a query's posts, in case their content is shown.
	 *
	 * @param mixed $posts The posts.
	 */
	private static function note_list( mixed $posts ): mixed {
		if ( is_array( $posts ) && count( $posts ) > 1 ) {
			$ids = array_column( array_filter( array_slice( $posts, 0, self::POSTS ), static fn ( mixed $post ): bool => $post instanceof WP_Post ), 'ID' );
			Memo::set( 'lists', array_slice( array( ...Memo::get( 'lists' ), $ids ), -self::NOTES ) );
		}
		return $posts;
	}

	/**
	 * Notes a post that is about to be rendered.
	 *
	 * @param mixed $content Its saved markup.
	 */
	private static function note_content( mixed $content ): mixed {
		if ( ! doing_filter( 'get_the_excerpt' ) ) {
			// On a post's own page, a list that holds it is a menu, whose other posts are not shown.
			if ( ! is_singular() || get_queried_object_id() !== get_the_ID() ) {
				self::follow( get_post() );
			}
			self::note( array( $content ) );
		}
		return $content;
	}

	/**
	 * Notes a post whose excerpt is about to be made. A list of files resolves its links there too.
	 *
	 * @param mixed $excerpt The excerpt so far.
	 * @param mixed $post    The post.
	 */
	private static function note_excerpt( mixed $excerpt, mixed $post = null ): mixed {
		if ( '' === $excerpt && $post instanceof WP_Post && has_block( 'ashlar/file-uploader', $post ) ) {
			self::follow( $post );
			self::note( array( $post->post_content ) );
		}
		return $excerpt;
	}

	/**
	 * Notes all block widgets as the first is rendered. They share one option, which is loaded by then.
	 *
	 * @param mixed $content One widget's saved markup.
	 */
	private static function note_widgets( mixed $content ): mixed {
		$others = Memo::get( 'widgets' ) ? array() : array_column( array_filter( (array) get_option( 'widget_block' ), 'is_array' ), 'content' );
		Memo::set( 'widgets', array( true ) );
		self::note( $others );
		self::note( array( $content ) );
		return $content;
	}

	/**
	 * Notes the templates that a block theme chooses from for this page.
	 *
	 * @param mixed $templates The templates.
	 * @param mixed $query     What was asked for.
	 */
	private static function note_templates( mixed $templates, mixed $query = null ): mixed {
		if ( is_array( $templates ) && is_array( $query ) && isset( $query['slug__in'] ) ) {
			self::note( array_column( $templates, 'content' ) );
		}
		return $templates;
	}

	/**
	 * Notes an outermost block, whoever renders it, for the blocks inside it.
	 *
	 * @param mixed $block     The parsed block.
	 * @param mixed $source    The same, before any filter.
	 * @param mixed $enclosing The block around it.
	 */
	private static function note_block( mixed $block, mixed $source = null, mixed $enclosing = null ): mixed {
		$has_more = is_array( $block ) && ( ! empty( $block['innerBlocks'] ) || 'core/block' === ( $block['blockName'] ?? '' ) );
		if ( $has_more && ! $enclosing && ! doing_filter( 'the_content' ) && ! doing_filter( 'get_the_excerpt' ) ) {
			Memo::set( 'block', $block );
		}
		return $block;
	}

	/**
	 * Notes markup that is about to be rendered.
	 *
	 * @param array<mixed> $markups Saved markup.
	 */
	private static function note( array $markups ): void {
		$may_link = static fn ( mixed $markup ): bool => is_string( $markup ) && ( str_contains( $markup, 'data-id' ) || str_contains( $markup, '"url"' ) || str_contains( $markup, '"ref"' ) );
		$markups  = array_values( array_filter( $markups, $may_link ) );
		if ( $markups ) {
			Memo::set( 'notes', array_slice( array( ...Memo::get( 'notes' ), $markups ), -self::NOTES ) );
		}
	}
}
