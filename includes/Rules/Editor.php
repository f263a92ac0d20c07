<?php
/**
 * Content checks in the editor.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Rules;

use Ashlar\Blocks\Assets;
use Ashlar\Feature;
use WP_REST_Request;

/**
 * Loads screens/checks with the checks that it can run itself, and answers it for the rest.
 */
final class Editor implements Feature {

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		add_action( 'enqueue_block_editor_assets', self::enqueue( ... ) );
		add_action( 'rest_api_init', self::register_route( ... ) );
	}

	/**
	 * Gives the checks as the script takes them: without callbacks, which only PHP can run.
	 *
	 * @return array{checks: object, itemFormat: string}
	 */
	public static function config(): array {
		$declarative = static fn ( array $checks ): array => array_values( array_filter( $checks, static fn ( array $check ): bool => ! isset( $check['callback'] ) ) );
		return array(
			'checks'     => (object) array_map( $declarative, Registry::checks() ),
			'itemFormat' => Messages::item_format(),
		);
	}

	/**
	 * Loads the script where there is a post, unless the site has no check at all.
	 */
	private static function enqueue(): void {
		$screen = function_exists( 'get_current_screen' ) ? get_current_screen() : null;
		$config = self::config();
		if ( in_array( $screen?->base, array( 'post', 'site-editor' ), true ) && ( (array) $config['checks'] || array_diff( LinkChecks::severities(), array( 'off' ) ) ) ) {
			Assets::register_script( 'checks' );
			wp_enqueue_script( 'ashlar-checks' );
			wp_enqueue_style( Assets::register_style( 'checks' ) );
			Assets::configure( 'rules', $config, 'ashlar-checks' );
		}
	}

	/**
	 * Registers POST /ashlar/v1/checks, which stores nothing.
	 */
	private static function register_route(): void {
		register_rest_route(
			'ashlar/v1',
			'/checks',
			array(
				'methods'             => 'POST',
				'callback'            => static fn ( WP_REST_Request $request ): array => Checker::problems( $request['content'], $request['post_type'] ),
				'permission_callback' => static fn ( WP_REST_Request $request ): bool => current_user_can( get_post_type_object( $request['post_type'] )->cap->edit_posts ?? 'do_not_allow' ),
				'args'                => array(
					'content'   => array(
						'type'     => 'string',
						'required' => true,
					),
					'post_type' => array(
						'type'    => 'string',
						'default' => 'post',
					),
				),
			)
		);
	}
}
