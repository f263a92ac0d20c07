<?php
/**
 * Keeps content with errors from being published.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Rules;

use Ashlar\Feature;
use stdClass;
use WP_Error;
use WP_REST_Request;

/**
 * Refuses it over REST, and keeps it a draft everywhere else. Drafts and autosaves always save.
 *
 * @phpstan-import-type Problem from Checker
 */
final class Enforcement implements Feature {

	private const PUBLISHED = array( 'publish', 'private' );

	/**
	 * These are the site's design or plumbing, and have no draft to fall back to.
	 */
	private const UNCHECKED = array( 'attachment', 'revision', 'nav_menu_item', 'custom_css', 'customize_changeset', 'oembed_cache', 'wp_template', 'wp_template_part', 'wp_navigation', 'wp_global_styles', 'wp_font_family', 'wp_font_face' );

	/**
	 * A digest of the content that REST has just let through, so that it is not checked twice.
	 *
	 * @var string
	 */
	private static string $passed = '';

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		add_action( 'rest_api_init', self::guard_rest( ... ) );
		// Late, to see the status and content that other plugins settle on.
		add_filter( 'wp_insert_post_data', self::hold_back( ... ), 99, 2 );
	}

	/**
	 * Tells whether rules apply to a type of post.
	 *
	 * @param string $post_type The type.
	 */
	public static function covers( string $post_type ): bool {
		return ! in_array( $post_type, self::UNCHECKED, true );
	}

	/**
	 * Gives a line for each problem.
	 *
	 * @param array<array<string, mixed>> $problems The problems.
	 * @phpstan-param list<Problem> $problems
	 * @return list<string>
	 */
	public static function lines( array $problems ): array {
		return array_map( static fn ( array $problem ): string => ltrim( Messages::title( $problem['block'] ) . ': ' . $problem['message'], ': ' ), $problems );
	}

	/**
	 * Watches every type of post that REST can write.
	 */
	private static function guard_rest(): void {
		foreach ( array_filter( get_post_types( array( 'show_in_rest' => true ) ), self::covers( ... ) ) as $type ) {
			add_filter( "rest_pre_insert_$type", static fn ( mixed $post, WP_REST_Request $request ): mixed => $post instanceof stdClass ? self::refuse( $post, $request, $type ) : $post, 99, 2 );
		}
	}

	/**
	 * Answers a request that would publish errors with a 400.
	 *
	 * @param stdClass        $post    What the request changes.
	 * @param WP_REST_Request $request The request.
	 * @param string          $type    The type of post.
	 */
	private static function refuse( stdClass $post, WP_REST_Request $request, string $type ): stdClass|WP_Error {
		$stored  = empty( $post->ID ) ? null : get_post( $post->ID );
		$content = (string) ( $post->post_content ?? $stored?->post_content );
		// The autosave route prepares its post with the same filter.
		if ( ! self::is_going_live( $post->post_status ?? $stored->post_status ?? 'draft' ) || preg_match( '#/autosaves/?$#i', $request->get_route() ) ) {
			return $post;
		}

		$errors = Checker::problems( $content, $type, $stored->ID ?? 0, true );
		if ( ! $errors ) {
			self::$passed = md5( $content );
			return $post;
		}
		return new WP_Error(
			'ashlar_invalid_content',
			implode( ' ', array_slice( self::lines( $errors ), 0, 5 ) ),
			array(
				'status'   => 400,
				'problems' => $errors,
			)
		);
	}

	/**
	 * Keeps a post with errors a draft, and tells the user why.
	 *
	 * @param array<string, mixed> $data  What is about to be stored, slashed.
	 * @param array<string, mixed> $given What was asked for.
	 * @return array<string, mixed>
	 */
	private static function hold_back( array $data, array $given ): array {
		$passed       = self::$passed;
		self::$passed = '';
		if ( ! self::is_going_live( $data['post_status'] ) || ! self::covers( $data['post_type'] ) ) {
			return $data;
		}
		$id      = (int) ( $given['ID'] ?? 0 );
		$content = stripslashes( $data['post_content'] );
		$errors  = md5( $content ) === $passed ? array() : Checker::problems( $content, $data['post_type'], $id, true );
		if ( ! $errors ) {
			return $data;
		}

		$is_held = ! $id || ! in_array( get_post_status( $id ), self::PUBLISHED, true );
		Notices::remember( $id, stripslashes( $data['post_title'] ), self::lines( $errors ), $is_held, (int) $data['post_author'] );
		if ( $is_held ) {
			$data['post_status'] = 'draft';
			// A draft's date follows the clock until it is published, unless one was chosen.
			if ( $id && '0000-00-00 00:00:00' === get_post_field( 'post_date_gmt', $id, 'raw' ) && strtotime( $data['post_date_gmt'] . ' UTC' ) <= time() && empty( $given['edit_date'] ) ) {
				$data['post_date_gmt'] = '0000-00-00 00:00:00';
			}
		}
		return $data;
	}

	/**
	 * Tells whether a status publishes or schedules. An import's posts are left as they were.
	 *
	 * @param string $status The status.
	 */
	private static function is_going_live( string $status ): bool {
		return in_array( $status, array( ...self::PUBLISHED, 'future' ), true ) && ! ( defined( 'WP_IMPORTING' ) && WP_IMPORTING );
	}
}
