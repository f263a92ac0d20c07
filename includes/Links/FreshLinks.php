<?php
/**
 * Today's addresses on the page and in the editor.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Links;

use Ashlar\Feature;
use WP_Post;
use WP_REST_Request;
use WP_REST_Response;

/**
 * A post's links are updated once it is rendered, and those of a block outside a post, as in a
 * template or widget, with that block.
 */
final class FreshLinks implements Feature {

	/**
	 * The links of posts that were rendered inside the one being rendered, by their key. They are finished.
	 *
	 * @var array<string, true>
	 */
	private static array $inner = array();

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		Memo::add_hooks();
		Rows::add_hooks();
		Resolver::add_hooks();
		Upcoming::add_hooks();

		// After do_blocks() at 9 and shortcodes at 11.
		add_filter( 'the_content', self::filter_content( ... ), 12 );
		add_filter( 'get_the_excerpt', self::filter_excerpt( ... ), PHP_INT_MAX, 2 );
		add_filter( 'render_block_data', self::filter_attributes( ... ) );
		add_filter( 'render_block', self::filter_block( ... ), 10, 2 );
		add_action( 'rest_api_init', self::filter_for_editor( ... ) );
	}

	/**
	 * Updates a rendered post.
	 *
	 * @param mixed $html The post's HTML.
	 */
	private static function filter_content( mixed $html ): mixed {
		if ( ! is_string( $html ) || doing_filter( 'get_the_excerpt' ) ) {
			return $html;
		}
		$html = Markup::apply( $html, Markup::changes( array_diff_key( Markup::links( $html ), self::$inner ), true, get_post() ) );

		// A Query Loop in a post shows other posts, each of which has its own translations.
		$is_inner    = count( array_keys( $GLOBALS['wp_current_filter'], 'the_content', true ) ) > 1;
		self::$inner = $is_inner ? self::$inner + array_fill_keys( array_keys( Markup::links( $html ) ), true ) : array();
		return $html;
	}

	/**
	 * Updates a finished excerpt. Core strips the links from one that it makes, so none is resolved on the way.
	 *
	 * @param mixed $html The excerpt.
	 * @param mixed $post Its post.
	 */
	private static function filter_excerpt( mixed $html, mixed $post = null ): mixed {
		$links = is_string( $html ) ? Markup::links( $html ) : array();
		if ( ! $links ) {
			return $html;
		}
		Upcoming::follow( $post );
		return Markup::apply( $html, Markup::changes( $links, true, $post instanceof WP_Post ? $post : null ) );
	}

	/**
	 * Updates the attributes that `ashlar_link_attributes` names.
	 *
	 * @param array<string, mixed> $block The parsed block.
	 * @return array<string, mixed>
	 */
	private static function filter_attributes( array $block ): array {
		if ( ! isset( BlockLinks::named()[ $block['blockName'] ?? '' ] ) || doing_filter( 'get_the_excerpt' ) ) {
			return $block;
		}
		return BlockLinks::apply( $block, Markup::changes( BlockLinks::in_attributes( $block ), true, doing_filter( 'the_content' ) ? get_post() : null ) );
	}

	/**
	 * Updates a block that is rendered outside a post.
	 *
	 * @param mixed                $html  The block's HTML.
	 * @param array<string, mixed> $block The parsed block.
	 */
	private static function filter_block( mixed $html, array $block ): mixed {
		$links = is_string( $html ) && ! doing_filter( 'the_content' ) && ! doing_filter( 'get_the_excerpt' ) ? Markup::links( (string) ( $block['innerHTML'] ?? '' ) ) : array();
		return $links ? Markup::apply( $html, Markup::changes( $links ) ) : $html;
	}

	/**
	 * Updates a post as the editor loads it, so that it shows today's addresses and is not marked as changed.
	 */
	private static function filter_for_editor(): void {
		$update = static function ( mixed $response, mixed $post, WP_REST_Request $request ): mixed {
			// The editor's first request is made inside its page, and later ones ask for the user's language.
			$is_editor = 'GET' === $request->get_method() && ( is_admin() || 'user' === $request['_locale'] );
			$raw       = $is_editor && $response instanceof WP_REST_Response ? $response->data['content']['raw'] ?? null : null;
			if ( is_string( $raw ) ) {
				Upcoming::follow( $post );
				$response->data['content']['raw'] = Markup::apply( $raw, Markup::changes( Markup::links( $raw ), false ), true );
			}
			return $response;
		};
		foreach ( get_post_types( array( 'show_in_rest' => true ) ) as $type ) {
			add_filter( "rest_prepare_$type", $update, 10, 3 );
		}
	}
}
