<?php
/**
 * Tells a user why a post was not published.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Rules;

use Ashlar\Feature;
use WP_Post;

/**
 * Shows the reasons on their next admin page or, after Quick Edit, in the post's row.
 */
final class Notices implements Feature {

	/**
	 * What this request has to say, by post.
	 *
	 * @var array<int, string>
	 */
	private static array $now = array();

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		add_action( 'admin_notices', self::show( ... ) );
		add_filter( 'display_post_states', self::add_to_row( ... ), 10, 2 );
	}

	/**
	 * Keeps the reasons until they can be shown.
	 *
	 * @param int      $post_id The post, or 0 for a new one.
	 * @param string   $title   Its title.
	 * @param string[] $lines   Its errors.
	 * @param bool     $is_held Whether it was kept a draft. If not, it is published already.
	 * @param int      $author  Who is told, if no user is doing this.
	 */
	public static function remember( int $post_id, string $title, array $lines, bool $is_held, int $author ): void {
		$format = $is_held
			/* translators: 1: a post's title, 2: its errors. */
			? __( '“%1$s” stays a draft, because its content has errors. %2$s', 'ashlar-blocks' )
			/* translators: 1: a post's title, 2: its errors. */
			: __( '“%1$s” is published, but its content has errors. %2$s', 'ashlar-blocks' );
		$text = sprintf( $format, wp_strip_all_tags( $title ), implode( ' ', array_slice( $lines, 0, 10 ) ) );

		self::$now[ $post_id ] = $text;
		$key                   = self::key( is_user_logged_in() ? get_current_user_id() : $author );
		set_transient( $key, array_slice( array_unique( array_filter( array( ...(array) get_transient( $key ), $text ) ) ), -20 ), DAY_IN_SECONDS );
	}

	/**
	 * Names a user's transient.
	 *
	 * @param int $user The user.
	 */
	private static function key( int $user ): string {
		return "ashlar_notices_$user";
	}

	/**
	 * Shows what is waiting, once. The block editor hides admin notices, and has its own list.
	 */
	private static function show(): void {
		$key   = self::key( get_current_user_id() );
		$texts = get_current_screen()?->is_block_editor() ? false : get_transient( $key );
		if ( is_array( $texts ) ) {
			delete_transient( $key );
			wp_admin_notice( implode( '<br>', array_map( 'esc_html', $texts ) ), array( 'type' => 'error' ) );
		}
	}

	/**
	 * Adds the reasons to the row that Quick Edit sends back.
	 *
	 * @param mixed $states What the row says of the post.
	 * @param mixed $post   The post.
	 */
	private static function add_to_row( mixed $states, mixed $post ): mixed {
		if ( is_array( $states ) && $post instanceof WP_Post && isset( self::$now[ $post->ID ] ) ) {
			$states['ashlar'] = '<span role="alert">' . esc_html( self::$now[ $post->ID ] ) . '</span>';
		}
		return $states;
	}
}
