<?php
/**
 * Today's addresses, for the editor.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Links;

use Ashlar\Feature;
use WP_REST_Request;

/**
 * POST /ashlar/v1/links. It changes nothing: the links are in the body because there can be many.
 */
final class LinksRoute implements Feature {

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
		register_rest_route(
			'ashlar/v1',
			'/links',
			array(
				'methods'             => 'POST',
				'callback'            => self::resolve( ... ),
				'permission_callback' => static fn (): bool => current_user_can( 'edit_posts' ) || current_user_can( 'edit_pages' ),
				'args'                => array(
					'links' => array(
						'type'     => 'array',
						'required' => true,
						'maxItems' => 500,
						'items'    => array( 'type' => 'object' ),
					),
				),
			)
		);
	}

	/**
	 * Answers with a target for each link, in order.
	 *
	 * @param WP_REST_Request $request The request.
	 * @return list<array{state: string, url: string|null}>
	 */
	private static function resolve( WP_REST_Request $request ): array {
		$links   = array_map( static fn ( array $link ): ?Link => Link::from( $link['type'] ?? null, $link['id'] ?? null, $link['url'] ?? null, self::origin( $link['block'] ?? null ) ), $request['links'] );
		$targets = Resolver::resolve( array_filter( $links ) );
		return array_map(
			static fn ( int|string $key ): array => array(
				'state' => $targets[ $key ]->state ?? Target::FOREIGN,
				'url'   => $targets[ $key ]->url ?? null,
			),
			array_keys( $links )
		);
	}

	/**
	 * Says which control wrote a link.
	 *
	 * @param mixed $block The name of the block, if our control in it asks.
	 */
	private static function origin( mixed $block ): string {
		return match ( true ) {
			! is_string( $block ) || '' === $block => Link::CORE,
			'ashlar/image-with-text' === $block => Link::EITHER,
			'ashlar/file-uploader' === $block => Link::DOWNLOAD,
			default => Link::CONTROL,
		};
	}
}
