<?php
/**
 * Which posts use which source.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Source;

use Ashlar\Limits\TooComplex;
use Ashlar\Reader\Tree;
use WP_Post;

/**
 * Records that when a post is saved, so that nothing has to search the posts. It is kept with the copy and
 * not in the post: neither a block comment nor a duplicate of a post brings a right to a file with it.
 */
final class Uses {

	/**
	 * Stands for the widgets, where a post's id would.
	 */
	public const WIDGETS = 0;

	/**
	 * What any author can put in a post, or every visitor sees.
	 */
	public const SHARED_TYPES = array( 'wp_block', 'wp_template', 'wp_template_part' );

	/**
	 * The most sources that one post keeps current.
	 */
	private const MOST = 50;

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		add_action( 'post_updated', static fn ( mixed $id, mixed $after, mixed $before ) => self::forget( (int) $id, self::content( $before ), self::content( $after ) ), 10, 3 );
		add_action( 'deleted_post', static fn ( mixed $id, mixed $post = null ) => self::forget( (int) $id, self::content( $post ), '' ), 10, 2 );
		add_action( 'save_post', static fn ( mixed $id, mixed $post = null ) => self::record( (int) $id, self::content( $post ) ), 10, 2 );
		add_action( 'add_option_widget_block', self::widgets_saved( ... ), 10, 2 );
		add_action( 'update_option_widget_block', self::widgets_saved( ... ), 10, 2 );
	}

	/**
	 * Tells whether a post may show a source's copy. A file has to be open to the post's author now, and to have
	 * been open to whoever put it there. So an Editor who publishes a Contributor's post lends it no rights.
	 *
	 * @param Source $source  The source.
	 * @param int    $post_id The post, or 0 outside any.
	 */
	public static function may_show( Source $source, int $post_id ): bool {
		if ( ! $source->attachment ) {
			return true;
		}
		$places = ( new Copy( $source->key() ) )->places();
		if ( isset( $places[ $post_id ] ) && self::is_entitled( $source, $post_id, $places[ $post_id ]['user'] ) ) {
			return true;
		}
		_prime_post_caches( array_filter( array_keys( $places ) ), false, false );
		foreach ( $places as $id => $place ) {
			if ( self::is_shared( $id ) && self::is_entitled( $source, $id, $place['user'] ) ) {
				return true;
			}
		}
		return false;
	}

	/**
	 * Tells whether a recorded use still holds. A file that has been deleted leaves its last copy to those who had it.
	 *
	 * @param Source $source  The source.
	 * @param int    $post_id The post.
	 * @param int    $user    Who put it there.
	 */
	public static function is_entitled( Source $source, int $post_id, int $user ): bool {
		return ! $source->attachment || ! Library::has( $source->attachment ) || $source->is_open_to( self::author( $post_id, $user ) );
	}

	/**
	 * Gives a post's author.
	 *
	 * @param int $post_id   The post.
	 * @param int $otherwise Who counts for widgets, and for a template without an author.
	 */
	public static function author( int $post_id, int $otherwise ): int {
		$author = $post_id ? (int) get_post( $post_id )?->post_author : 0;
		return $author ? $author : $otherwise;
	}

	/**
	 * Tells whether a place is shown as a part of other posts' pages.
	 *
	 * @param int $id The place.
	 */
	private static function is_shared( int $id ): bool {
		if ( self::WIDGETS === $id ) {
			return true;
		}
		$post = get_post( $id );
		return $post && in_array( $post->post_type, self::SHARED_TYPES, true ) && 'publish' === $post->post_status && '' === $post->post_password;
	}

	/**
	 * Gives a post's content, unless it is never shown.
	 *
	 * @param mixed $post The post.
	 */
	private static function content( mixed $post ): string {
		return $post instanceof WP_Post && 'revision' !== $post->post_type && 'trash' !== $post->post_status ? $post->post_content : '';
	}

	/**
	 * Follows a change of the block widgets, which are all in one option.
	 *
	 * @param mixed $before Its old value, or its name if it is new.
	 * @param mixed $after  Its new value.
	 */
	private static function widgets_saved( mixed $before, mixed $after ): void {
		$content = static fn ( mixed $widgets ): string => implode( '', array_filter( array_column( (array) $widgets, 'content' ), 'is_string' ) );
		self::forget( self::WIDGETS, $content( $before ), $content( $after ) );
		self::record( self::WIDGETS, $content( $after ) );
	}

	/**
	 * Records the sources in what has been saved.
	 *
	 * @param int    $id      The place.
	 * @param string $content Its content.
	 */
	private static function record( int $id, string $content ): void {
		foreach ( self::sources( $content ) as $source ) {
			$copy   = new Copy( $source->key() );
			$places = $copy->places();
			// WP-CLI and scheduled publishing have no user.
			$user = get_current_user_id() ? get_current_user_id() : self::author( $id, 0 );
			if ( ! $source->is_open_to( $user, self::author( $id, $user ) ) ) {
				$user = $places[ $id ]['user'] ?? null;
			}
			if ( null === $user ) {
				continue;
			}
			$places[ $id ] = array(
				'user'     => $user,
				'interval' => $source->interval,
			);
			$copy->set_places( $places );
			if ( ! $copy->state()['source'] ) {
				$copy->note( array( 'source' => $source->definition() ) );
				Schedule::soon();
			}
			Schedule::start();
		}
	}

	/**
	 * Takes a place off the sources that it no longer has.
	 *
	 * @param int    $id     The place.
	 * @param string $before Its old content.
	 * @param string $after  Its new content.
	 */
	private static function forget( int $id, string $before, string $after ): void {
		$old = $before === $after ? array() : self::sources( $before );
		foreach ( $old ? array_diff_key( $old, self::sources( $after ) ) : array() as $source ) {
			$copy = new Copy( $source->key() );
			if ( isset( $copy->places()[ $id ] ) ) {
				$copy->set_places( array_diff_key( $copy->places(), array( $id => true ) ) );
				$copy->note( array( 'wanted' => time() ) );
			}
		}
	}

	/**
	 * Finds the sources in some content. Of two tables with the same, the one that wants it more often counts.
	 *
	 * @param string $content Saved markup.
	 * @return array<string, Source> By key.
	 */
	private static function sources( string $content ): array {
		try {
			$level = str_contains( $content, 'wp:' . Sources::BLOCK ) && str_contains( $content, '"source"' ) ? Tree::blocks( $content ) : array();
		} catch ( TooComplex ) {
			return array();
		}
		$found = array();
		for ( ; $level; $level = array_merge( ...array_column( $level, 'innerBlocks' ) ) ) {
			foreach ( $level as $block ) {
				$source = Sources::BLOCK === $block['blockName'] ? Source::from( $block['attrs']['source'] ?? null ) : null;
				if ( $source && $source->interval < ( $found[ $source->key() ]->interval ?? PHP_INT_MAX ) ) {
					$found[ $source->key() ] = $source;
				}
			}
		}
		return array_slice( $found, 0, self::MOST, true );
	}
}
