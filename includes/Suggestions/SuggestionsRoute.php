<?php
/**
 * What our link control suggests.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Suggestions;

use Ashlar\Feature;
use WP_Error;
use WP_REST_Request;

/**
 * GET /ashlar/v1/link-suggestions?search=…&profile=…
 */
final class SuggestionsRoute implements Feature {

	/**
	 * The types of each profile.
	 *
	 * @var array<string, string[]>
	 */
	private static array $profiles = array();

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		add_action( 'rest_api_init', self::register( ... ) );
	}

	/**
	 * Adds a profile.
	 *
	 * @param string       $name  Its name.
	 * @param array<mixed> $types Its post types and taxonomies.
	 * @return bool Whether it is well-formed.
	 */
	public static function add_profile( string $name, array $types ): bool {
		if ( '' === $name || ! $types || array_filter( $types, 'is_string' ) !== $types ) {
			_doing_it_wrong( 'ashlar_register_link_profile', esc_html__( 'A profile needs a name, and a list of post types and taxonomies.', 'ashlar-blocks' ), '' );
			return false;
		}
		self::$profiles[ $name ] = $types;
		return true;
	}

	/**
	 * Registers the route.
	 */
	private static function register(): void {
		$text = array(
			'type'      => 'string',
			'default'   => '',
			'maxLength' => 200,
		);
		register_rest_route(
			'ashlar/v1',
			'/link-suggestions',
			array(
				'callback'            => self::suggest( ... ),
				'permission_callback' => static fn (): bool => current_user_can( 'edit_posts' ) || current_user_can( 'edit_pages' ),
				'args'                => array(
					'search'  => $text,
					'profile' => $text,
				),
			)
		);
	}

	/**
	 * Answers a search.
	 *
	 * @param WP_REST_Request $request The request.
	 * @return list<array<string, mixed>>|WP_Error
	 */
	private static function suggest( WP_REST_Request $request ): array|WP_Error {
		$types = array_keys( array( ...array_filter( get_post_types(), 'is_post_type_viewable' ), ...array_filter( get_taxonomies(), 'is_taxonomy_viewable' ) ) );
		$types = array_diff( $types, array( 'post_format' ) );
		if ( '' !== $request['profile'] ) {
			if ( ! isset( self::$profiles[ $request['profile'] ] ) ) {
				/* translators: %s: the name of a link profile. */
				return new WP_Error( 'ashlar_unknown_profile', sprintf( __( 'There is no link profile “%s”. Register it with ashlar_register_link_profile().', 'ashlar-blocks' ), $request['profile'] ), array( 'status' => 400 ) );
			}
			$types = array_intersect( $types, self::$profiles[ $request['profile'] ] );
		}
		return ( new Search( trim( $request['search'] ), array_values( $types ) ) )->results();
	}
}
