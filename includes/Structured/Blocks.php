<?php
/**
 * A post's blocks as data.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Structured;

use Ashlar\Disclosure\Access;
use Ashlar\Disclosure\Gate;
use Ashlar\Disclosure\Rendering;
use Ashlar\Disclosure\Withheld;
use Ashlar\Limits\Budget;
use Ashlar\Limits\TooComplex;
use Ashlar\Reader\Tree;
use WP_Error;
use WP_Post;

/**
 * The code behind ashlar_get_blocks(), the REST route and the GraphQL field.
 */
final class Blocks {

	/**
	 * Gives a post's blocks.
	 *
	 * @param int|WP_Post  $post      The post.
	 * @param array<mixed> $options   `ignored` and `aggregated`.
	 * @param string       $password  The post's password, if the reader has given one.
	 * @param bool         $is_remote Whether they are asked for over REST or GraphQL.
	 * @return list<array<string, mixed>>|WP_Error
	 */
	public static function of( int|WP_Post $post, array $options, string $password = '', bool $is_remote = false ): array|WP_Error {
		$post = $post ? get_post( $post ) : null;
		if ( ! $post || ! ( post_type_supports( $post->post_type, 'editor' ) || 'revision' === $post->post_type ) ) {
			return self::not_found();
		}
		$is_readable = 'publish' === $post->post_status || is_post_publicly_viewable( $post ) || current_user_can( 'read_post', $post->ID );
		$is_locked   = post_password_required( $post ) && ! hash_equals( $post->post_password, $password ) && ! current_user_can( 'edit_post', $post->ID );
		if ( ! $is_readable || $is_locked ) {
			return self::refusal( 'rest_forbidden', __( 'You may not read this post, or it needs its password.', 'ashlar-blocks' ) );
		}
		$access = Access::to( $post, $is_remote );
		if ( Access::None === $access ) {
			return self::refusal( 'ashlar_closed', __( 'This site does not give you this post as blocks.', 'ashlar-blocks' ) );
		}

		try {
			$blocks = Budget::run( static fn (): array => self::read( $post, $options, $access, $password ) );
			// JSON is written into a string that is copied as it grows.
			Budget::check( 2 * self::json_size( $blocks ) );
			return $blocks;
		} catch ( Withheld ) {
			return self::refusal( 'ashlar_withheld', __( 'This site hides or changes part of this post for you, so its blocks are not given out.', 'ashlar-blocks' ) );
		} catch ( TooComplex $error ) {
			return new WP_Error( 'ashlar_too_complex', $error->reason(), array( 'status' => 422 ) );
		}
	}

	/**
	 * Reads a post's blocks.
	 *
	 * @param WP_Post      $post     The post.
	 * @param array<mixed> $options  `ignored` and `aggregated`.
	 * @param Access       $access   How much of it the reader gets.
	 * @param string       $password Its password.
	 * @return list<array<string, mixed>>
	 */
	private static function read( WP_Post $post, array $options, Access $access, string $password ): array {
		$tree        = Tree::parse( $post->post_content, $post->ID, $post );
		$description = Description::prepare( $post, $tree, $options );
		if ( Access::Shown === $access && $tree && ! Rendering::is_under_way( $post ) ) {
			$tree = Gate::shown( $post, $tree, $password, $description->saved( ... ) );
		}
		return $description->level( $tree );
	}

	/**
	 * Gives the error for a reader who might get further as another user.
	 *
	 * @param string $code    Its code.
	 * @param string $message Its message.
	 */
	private static function refusal( string $code, string $message ): WP_Error {
		return new WP_Error( $code, $message, array( 'status' => rest_authorization_required_code() ) );
	}

	/**
	 * Gives about the most bytes that a value takes as JSON.
	 *
	 * @param mixed $value The value.
	 */
	private static function json_size( mixed $value ): int {
		if ( ! is_array( $value ) ) {
			return is_string( $value ) ? 2 + strlen( $value ) + preg_match_all( '#["/\\\\]#', $value ) + 8 * preg_match_all( '/[\x00-\x1f\xc0-\xff]/', $value ) : 24;
		}
		$size = 2;
		foreach ( $value as $key => $item ) {
			$size += strlen( (string) $key ) + 4 + self::json_size( $item );
		}
		return $size;
	}

	/**
	 * Gives the error for a post that does not exist, or has no content to show.
	 */
	public static function not_found(): WP_Error {
		return new WP_Error( 'rest_post_invalid_id', __( 'There is no such post.', 'ashlar-blocks' ), array( 'status' => 404 ) );
	}
}
