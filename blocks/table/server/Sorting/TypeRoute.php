<?php
/**
 * What the editor asks about a column.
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
				'callback'            => self::answer( ... ),
				'permission_callback' => static fn (): bool => current_user_can( 'edit_posts' ) || current_user_can( 'edit_pages' ) || current_user_can( 'edit_theme_options' ),
				'args'                => array(
					'cells' => array(
						'type'     => 'array',
						'items'    => array( 'type' => 'string' ),
						'maxItems' => 50000,
						'required' => true,
					),
					'ranks' => array(
						'type'    => 'boolean',
						'default' => false,
					),
					'type'  => array(
						'type' => 'string',
					),
				),
			)
		);
	}

	/**
	 * Answers with the type that the page would take the column for, and on request each cell's rank.
	 *
	 * @param WP_REST_Request $request The request.
	 * @return array{type: string, ranks?: list<int>}|WP_Error
	 */
	private static function answer( WP_REST_Request $request ): array|WP_Error {
		try {
			return Budget::run(
				static function () use ( $request ): array {
					$html  = '<table><tbody><tr><td>' . implode( '</td></tr><tr><td>', $request['cells'] );
					$texts = array_slice( ( new Cells( $html ) )->columns[0] ?? array(), 0, 50000 );
					Budget::check( count( $texts ) * Cells::WORKSPACE );
					$column = new Column( $texts, Language::of_page() );
					$answer = array( 'type' => $column->guess() );
					if ( $request['ranks'] ) {
						$ranks           = $column->ranks( in_array( $request['type'], Column::TYPES, true ) ? $request['type'] : null );
						$answer['ranks'] = array_map( static fn ( int $row ): int => $ranks[ $row ] ?? 0, array_keys( $texts ) );
					}
					return $answer;
				}
			);
		} catch ( TooComplex $error ) {
			return new WP_Error( 'ashlar_too_complex', $error->reason(), array( 'status' => 422 ) );
		}
	}
}
