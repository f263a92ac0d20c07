<?php
/**
 * The guess that the editor shows.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Sorting;

use Ashlar\Limits\Budget;
use Ashlar\Limits\TooComplex;
use WP_Error;
use WP_REST_Request;

/**
 * POST /ashlar/v1/column-type, with the HTML of a column's cells.
 */
final class TypeRoute {

	/**
	 * Registers the route.
	 */
	public static function register(): void {
		register_rest_route(
			'ashlar/v1',
			'/column-type',
			array(
				'methods'             => 'POST',
				'callback'            => self::guess( ... ),
				'permission_callback' => static fn (): bool => current_user_can( 'edit_posts' ) || current_user_can( 'edit_pages' ) || current_user_can( 'edit_theme_options' ),
				'args'                => array(
					'cells' => array(
						'type'     => 'array',
						'items'    => array( 'type' => 'string' ),
						'maxItems' => 50000,
						'required' => true,
					),
				),
			)
		);
	}

	/**
	 * Answers with the type that the page would take the column for.
	 *
	 * @param WP_REST_Request $request The request.
	 * @return array{type: string}|WP_Error
	 */
	private static function guess( WP_REST_Request $request ): array|WP_Error {
		$html = '<tr><td>' . implode( '</td></tr><tr><td>', $request['cells'] );
		try {
			$texts = Budget::run( static fn (): array => array_slice( Cells::read( $html )[0] ?? array(), 0, 50000 ) );
		} catch ( TooComplex $error ) {
			return new WP_Error( 'ashlar_too_complex', $error->getMessage(), array( 'status' => 422 ) );
		}
		return array( 'type' => ( new Column( $texts, Language::of_page() ) )->guess() );
	}
}
