<?php
/**
 * What the editor asks about a source.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Source;

use Ashlar\Block\Table\Source\Reading\Reader;
use Ashlar\Limits\TooComplex;
use WP_Error;
use WP_REST_Request;

/**
 * POST /ashlar/v1/table-source/file, /status and /refresh, with the block's attribute and the post that is being edited.
 */
final class Routes {

	/**
	 * Registers the routes.
	 */
	public static function register(): void {
		$answers = array(
			'file'    => self::file( ... ),
			'status'  => self::status( ... ),
			'refresh' => self::refresh( ... ),
		);
		foreach ( $answers as $name => $answer ) {
			register_rest_route(
				'ashlar/v1',
				"/table-source/$name",
				array(
					'methods'             => 'POST',
					'callback'            => static fn ( WP_REST_Request $request ): array|WP_Error => self::answer( $request, $answer ),
					'permission_callback' => self::may_ask( ... ),
					'args'                => array(
						'source' => array(
							'type'     => 'object',
							'required' => true,
						),
						'post'   => array(
							'type'    => 'integer',
							'minimum' => 0,
							'default' => 0,
						),
					),
				)
			);
		}
	}

	/**
	 * Tells whether the user edits that post, or without one, any content.
	 *
	 * @param WP_REST_Request $request The request.
	 */
	private static function may_ask( WP_REST_Request $request ): bool {
		return $request['post'] ? current_user_can( 'edit_post', $request['post'] ) : current_user_can( 'edit_posts' ) || current_user_can( 'edit_pages' ) || current_user_can( 'edit_theme_options' );
	}

	/**
	 * Answers, if the source is open to the user and to the post's author. What the editor gets ends up in the post.
	 *
	 * @param WP_REST_Request $request The request.
	 * @param callable        $answer  Gives the answer.
	 * @phpstan-param callable(Source): array<string, mixed> $answer
	 * @return array<string, mixed>|WP_Error
	 */
	private static function answer( WP_REST_Request $request, callable $answer ): array|WP_Error {
		$source = Source::from( $request['source'] );
		if ( ! $source ) {
			return self::error( new Failure( 'address' ), 400 );
		}
		$user    = get_current_user_id();
		$is_left = $source->attachment && ! Library::has( $source->attachment ) && Uses::may_show( $source, $request['post'] );
		if ( ! $is_left && ! $source->is_open_to( $user, Uses::author( $request['post'], $user ) ) ) {
			return self::error( new Failure( 'forbidden' ), 403 );
		}
		try {
			return $answer( $source );
		} catch ( Failure $failure ) {
			return self::error( $failure, 422 );
		} catch ( TooComplex ) {
			return self::error( new Failure( 'server' ), 422 );
		}
	}

	/**
	 * Gives the file, for the browser to preview. Nothing is stored.
	 *
	 * @param Source $source The source.
	 * @return array{bytes: string}
	 */
	private static function file( Source $source ): array {
		$bytes = $source->bytes();
		Reader::check_kind( $bytes );
		return array( 'bytes' => base64_encode( $bytes ) ); // phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions -- JSON holds no bytes.
	}

	/**
	 * Reads the source now.
	 *
	 * @param Source $source The source.
	 * @return array<string, mixed>
	 */
	private static function refresh( Source $source ): array {
		// A table that is being linked has no snapshot yet.
		Refresh::run( $source, '' === $source->version );
		return self::status( $source );
	}

	/**
	 * Says how the source stands, and gives the copy if it is newer than the block's snapshot. Nothing is fetched.
	 *
	 * @param Source $source The source.
	 * @return array<string, mixed>
	 */
	private static function status( Source $source ): array {
		$copy    = new Copy( $source->key() );
		$state   = $copy->state();
		$cells   = $copy->is_newer_than( $source ) ? $copy->cells() : array();
		$failure = self::obstacle( $source ) ?? ( $state['failure'] ? new Failure( ...$state['failure'] ) : null );
		/* translators: 1: a date, 2: a time of day. */
		$when = static fn ( int $time ): string => sprintf( __( '%1$s at %2$s', 'ashlar-blocks' ), wp_date( get_option( 'date_format' ), $time ), wp_date( get_option( 'time_format' ), $time ) );

		return array_filter(
			array(
				'name'    => $source->attachment ? wp_basename( (string) get_attached_file( $source->attachment, true ) ) : $source->url,
				'worked'  => $state['worked'] ? $when( $state['worked'] ) : null,
				'failed'  => $state['failure'] ? $when( $state['tried'] ) : null,
				'failure' => $failure?->reason(),
				'copy'    => $cells ? array(
					'cells'   => $cells,
					'version' => $state['version'],
					'time'    => $state['worked'],
				) : null,
			),
			static fn ( mixed $value ): bool => null !== $value
		);
	}

	/**
	 * Gives what is known to stop the next reading.
	 *
	 * @param Source $source The source.
	 */
	private static function obstacle( Source $source ): ?Failure {
		if ( $source->attachment ) {
			return Library::has( $source->attachment ) ? null : new Failure( 'missing' );
		}
		$host = Hosts::of( $source->url );
		if ( null === $host ) {
			return new Failure( 'address' );
		}
		return Hosts::allows( $host ) ? null : new Failure( 'host', $host );
	}

	/**
	 * Words a failure.
	 *
	 * @param Failure $failure The failure.
	 * @param int     $status  The answer's status.
	 */
	private static function error( Failure $failure, int $status ): WP_Error {
		return new WP_Error( 'ashlar_source_' . strtr( $failure->cause, '-', '_' ), $failure->reason(), array( 'status' => $status ) );
	}
}
