<?php
/**
 * A post as the site shows it to this reader.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Disclosure;

use Ashlar\Limits\Budget;
use Ashlar\Limits\TooComplex;
use Ashlar\Reader\Node;
use WP_Post;
use WP_REST_Request;
use WP_REST_Response;

/**
 * Plugins hide content at many hooks. Asking core's own route passes through all of them.
 */
final class Rendering {

	/**
	 * For each shortcode, WordPress searches the rest of the post for a closing tag. This many bytes take it a few seconds.
	 */
	private const MAX_SEARCH = 5e9;

	/**
	 * The posts that are being rendered, by id.
	 *
	 * @var array<int, true>
	 */
	private static array $under_way = array();

	/**
	 * Tells whether a post is being rendered. Code that asks for its blocks meanwhile must not start that again.
	 *
	 * @param WP_Post|null $post The post. By default, any.
	 */
	public static function is_under_way( ?WP_Post $post = null ): bool {
		return $post ? isset( self::$under_way[ $post->ID ] ) : (bool) self::$under_way;
	}

	/**
	 * Gives a post's HTML.
	 *
	 * @param WP_Post $post     The post.
	 * @param Node[]  $nodes    All its blocks.
	 * @param string  $password Its password, if the reader has given one.
	 */
	public static function html( WP_Post $post, array $nodes, string $password ): string {
		self::check_room( $nodes );

		$outer                        = $GLOBALS['post'] ?? null;
		self::$under_way[ $post->ID ] = true;
		// Some shortcodes print.
		ob_start();
		try {
			return self::from_route( $post, $password ) ?? self::from_filter( $post );
		} finally {
			ob_end_clean();
			unset( self::$under_way[ $post->ID ] );
			self::enter( $outer );
		}
	}

	/**
	 * Makes sure that WordPress can render some blocks. Its filters cannot be stopped on the way.
	 *
	 * @param Node[] $nodes The blocks.
	 * @throws TooComplex If it may not.
	 */
	private static function check_room( array $nodes ): void {
		$pattern    = Text::shortcodes();
		$bytes      = 0;
		$parts      = 0;
		$shortcodes = 0;
		foreach ( $nodes as $node ) {
			$html        = $node->block['innerHTML'] . implode( '', array_filter( $node->overrides, 'is_string' ) );
			$bytes      += strlen( $html );
			$parts      += substr_count( $html, '<' ) + substr_count( $html, "\n" );
			$shortcodes += (int) preg_match_all( $pattern, $html );
		}
		Budget::check( 2500 * count( $nodes ) + 10 * $bytes + 130 * $parts );
		if ( $shortcodes * $bytes > self::MAX_SEARCH ) {
			throw new TooComplex( esc_html__( 'The content has too many shortcodes for its length. Split it into several posts.', 'ashlar-blocks' ) );
		}
	}

	/**
	 * Asks core's route, if the post has one that can be asked.
	 *
	 * @param WP_Post $post     The post.
	 * @param string  $password Its password.
	 * @throws Withheld If the route refuses.
	 */
	private static function from_route( WP_Post $post, string $password ): ?string {
		$route = rest_get_route_for_post( $post );
		// The routes of patterns and templates are for editors alone.
		if ( '' === $route || ( get_post_type_object( $post->post_type )?->_builtin && ! is_post_type_viewable( $post->post_type ) ) ) {
			return null;
		}

		$request = new WP_REST_Request( 'GET', $route );
		$request->set_query_params( '' === $password ? array() : array( 'password' => $password ) );
		$data = (array) ( wp_is_serving_rest_request() ? self::serve( $request ) : self::dispatch( $request ) );

		// A site that has switched the REST API off still has its theme and GraphQL.
		if ( 'rest_no_route' === ( $data['code'] ?? null ) && ! wp_is_serving_rest_request() ) {
			return null;
		}
		$html = ( (array) ( $data['content'] ?? array() ) )['rendered'] ?? null;
		return is_string( $html ) ? $html : throw new Withheld();
	}

	// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals -- Core's hooks, which it skips for a request from PHP.

	/**
	 * Gives the data of a route's reply.
	 *
	 * @param WP_REST_Request $request The request.
	 */
	private static function dispatch( WP_REST_Request $request ): mixed {
		$reply = rest_ensure_response( apply_filters( 'rest_post_dispatch', rest_do_request( $request ), rest_get_server(), $request ) );
		return $reply instanceof WP_REST_Response ? $reply->get_data() : null;
	}

	/**
	 * Gives that data as if the reader had asked for the route over HTTP. Some guards go by the address.
	 *
	 * Outside a REST request this must not be done: core's authentication would log out a user who sent no nonce.
	 *
	 * @param WP_REST_Request $request The request.
	 */
	private static function serve( WP_REST_Request $request ): mixed {
		global $wp;
		$outer                        = array( $_SERVER, $wp->query_vars );
		$_SERVER['REQUEST_URI']       = wp_make_link_relative( rest_url( $request->get_route() ) );
		$wp->query_vars['rest_route'] = $request->get_route();
		try {
			return is_wp_error( rest_get_server()->check_authentication() ) ? null : apply_filters( 'rest_pre_echo_response', self::dispatch( $request ), rest_get_server(), $request );
		} finally {
			$_SERVER        = $outer[0];
			$wp->query_vars = $outer[1];
		}
	}

	/**
	 * Renders a post as a theme would.
	 *
	 * @param WP_Post $post The post.
	 */
	private static function from_filter( WP_Post $post ): string {
		self::enter( $post );
		return (string) apply_filters( 'the_content', $post->post_content );
	}

	// phpcs:enable

	/**
	 * Sets the current post.
	 *
	 * @param mixed $post The post, or null.
	 */
	private static function enter( mixed $post ): void {
		$GLOBALS['post'] = $post; // phpcs:ignore WordPress.WP.GlobalVariablesOverride -- Filters read it.
		if ( $post instanceof WP_Post ) {
			setup_postdata( $post );
		}
	}
}
