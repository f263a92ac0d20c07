<?php
/**
 * Blocks over REST.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Structured;

use Ashlar\Feature;
use WP_Error;
use WP_REST_Posts_Controller;
use WP_REST_Request;

/**
 * GET /ashlar/v1/posts/<id>/blocks
 */
final class BlocksRoute implements Feature {

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		add_action( 'rest_api_init', self::register( ... ) );
	}

	/**
	 * Registers the route.
	 */
	private static function register(): void {
		$types = array(
			'type'    => 'array',
			'items'   => array( 'type' => 'string' ),
			'default' => array(),
		);
		register_rest_route(
			'ashlar/v1',
			'/posts/(?P<id>\d+)/blocks',
			array(
				array(
					'methods'             => 'GET',
					'callback'            => self::get( ... ),
					'permission_callback' => self::may_read( ... ),
					'args'                => array(
						'id'         => array( 'type' => 'integer' ),
						'ignored'    => $types,
						'aggregated' => $types,
						'password'   => array( 'type' => 'string' ),
					),
				),
				'schema' => static fn (): array => (array) wp_json_file_decode( __DIR__ . '/schema.json', array( 'associative' => true ) ),
			)
		);
	}

	/**
	 * Asks core's own controller for the post's type.
	 *
	 * @param WP_REST_Request $request The request.
	 */
	private static function may_read( WP_REST_Request $request ): bool|WP_Error {
		$post       = $request['id'] ? get_post( $request['id'] ) : null;
		$controller = $post ? get_post_type_object( $post->post_type )?->get_rest_controller() : null;
		return $controller instanceof WP_REST_Posts_Controller ? $controller->get_item_permissions_check( $request ) : Blocks::not_found();
	}

	/**
	 * Answers.
	 *
	 * @param WP_REST_Request $request The request.
	 * @return array{blocks: array<mixed>}|WP_Error
	 */
	private static function get( WP_REST_Request $request ): array|WP_Error {
		$blocks = Blocks::of( $request['id'], $request->get_params(), (string) $request['password'], true );
		return $blocks instanceof WP_Error ? $blocks : array( 'blocks' => self::for_json( $blocks ) );
	}

	/**
	 * Makes attributes an object also where there are none. PHP would write an empty list.
	 *
	 * @param array<array<string, mixed>> $blocks The blocks.
	 * @return array<array<string, mixed>>
	 */
	private static function for_json( array $blocks ): array {
		foreach ( $blocks as &$block ) {
			$block['attributes'] = (object) $block['attributes'];
			$block['children']   = self::for_json( $block['children'] );
		}
		return $blocks;
	}
}
