<?php
/**
 * Today's addresses on the page and in the editor.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Links;

use Ashlar\Reader\Tree;
use WP_REST_Request;
use WP_REST_Response;

/**
 * A post's links are resolved together, once it is rendered. Blocks outside a post, as in a
 * template or widget, are resolved one by one.
 */
final class FreshLinks {

	/**
	 * While a post is rendered: the links in its blocks' attributes, and their new address if any.
	 *
	 * @var array<int|string, string|null>
	 */
	private static array $ahead = array();

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		Memo::add_hooks();
		Rows::add_hooks();

		// Around do_blocks() at 9, and after shortcodes at 11.
		add_filter( 'the_content', self::look_ahead( ... ), 8 );
		add_filter( 'the_content', self::filter_content( ... ), 12 );
		add_filter( 'render_block_data', self::filter_attributes( ... ) );
		add_filter( 'render_block', self::filter_block( ... ), 10, 2 );
		add_action( 'rest_api_init', self::filter_for_editor( ... ) );
	}

	/**
	 * Resolves the links in attributes before their blocks are rendered.
	 *
	 * @param mixed $content A post's saved markup.
	 */
	private static function look_ahead( mixed $content ): mixed {
		$is_there = static fn ( int|string $name ): bool => is_string( $content ) && has_block( (string) $name, $content );
		// Most posts have no such block, and are spared a second parse.
		$blocks = array_filter( array_keys( BlockLinks::named() ), $is_there ) ? Tree::flatten( parse_blocks( $content ), 'innerBlocks' ) : array();
		$links  = array_merge( ...array_map( BlockLinks::in_attributes( ... ), $blocks ) );

		self::$ahead = Markup::changes( $links ) + array_fill_keys( array_keys( $links ), null );
		return $content;
	}

	/**
	 * Updates a rendered post.
	 *
	 * @param mixed $html The post's HTML.
	 */
	private static function filter_content( mixed $html ): mixed {
		self::$ahead = array();
		return is_string( $html ) ? Markup::apply( $html, Markup::changes( Markup::links( $html ) ) ) : $html;
	}

	/**
	 * Updates the attributes that `ashlar_link_attributes` names.
	 *
	 * @param array<string, mixed> $block The parsed block.
	 * @return array<string, mixed>
	 */
	private static function filter_attributes( array $block ): array {
		if ( ! isset( BlockLinks::named()[ $block['blockName'] ?? '' ] ) ) {
			return $block;
		}
		$links = BlockLinks::in_attributes( $block );
		return BlockLinks::apply( $block, array_filter( self::$ahead ) + Markup::changes( array_diff_key( $links, self::$ahead ) ) );
	}

	/**
	 * Updates a block that is rendered outside a post.
	 *
	 * @param mixed                $html  The block's HTML.
	 * @param array<string, mixed> $block The parsed block.
	 */
	private static function filter_block( mixed $html, array $block ): mixed {
		return is_string( $html ) && ! doing_filter( 'the_content' ) ? Markup::apply( $html, Markup::changes( Markup::links( (string) ( $block['innerHTML'] ?? '' ) ) ) ) : $html;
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
				$response->data['content']['raw'] = Markup::apply( $raw, Markup::changes( Markup::links( $raw ), false ), true );
			}
			return $response;
		};
		foreach ( get_post_types( array( 'show_in_rest' => true ) ) as $type ) {
			add_filter( "rest_prepare_$type", $update, 10, 3 );
		}
	}
}
