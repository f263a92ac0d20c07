<?php
/**
 * How much of a post a reader gets as data.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Disclosure;

use Ashlar\Settings\Settings;
use WP_Post;

/**
 * Decided before the post is read, and only for a reader whom core lets in.
 */
enum Access: string {

	// Every block.
	case All = 'all';

	// What the site shows this reader.
	case Shown = 'shown';

	// Nothing.
	case None = 'none';

	/**
	 * Gives the current user's access.
	 *
	 * @param WP_Post $post      The post.
	 * @param bool    $is_remote Whether it is asked for over REST or GraphQL.
	 */
	public static function to( WP_Post $post, bool $is_remote ): self {
		$access = match ( true ) {
			current_user_can( 'edit_post', $post->ID ) => self::All,
			$is_remote && Settings::get( 'structured_editors_only' ) => self::None,
			default => self::Shown,
		};

		/**
		 * Filters how much of a post the current user gets as structured output.
		 *
		 * @param string  $access `all`, `shown` for what the site shows this user, or `none`. Anything else is `none`.
		 * @param WP_Post $post   The post.
		 */
		$name = apply_filters( 'ashlar_structured_access', $access->value, $post );
		return self::tryFrom( is_string( $name ) ? $name : '' ) ?? self::None;
	}
}
