<?php
/**
 * Block styles that load only where the block is.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Blocks;

use WP_Block_Type_Registry;
use WP_Post;

/**
 * Keeps our CSS off pages that do not hold our blocks.
 *
 * In a classic theme WordPress 6.8 loads the `style` of every registered block on every page, and
 * later releases do when a site opts out of loading on demand. The filter that changes this is the
 * site's to set, not ours. View styles always wait for their block, so ours are registered as those.
 */
final class StylesOnDemand {

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		add_filter( 'register_block_type_args', self::defer_styles( ... ), 10, 2 );
		add_action( 'wp_enqueue_scripts', self::enqueue_for_head( ... ) );
	}

	/**
	 * Turns a block's `style` into view and editor styles.
	 *
	 * @param array<string, mixed> $args The block type's arguments.
	 * @param string               $name The block's name.
	 * @return array<string, mixed>
	 */
	private static function defer_styles( array $args, string $name ): array {
		if ( Registry::is_ours( $name ) ) {
			$styles                       = $args['style_handles'] ?? array();
			$args['view_style_handles']   = array_merge( $styles, $args['view_style_handles'] ?? array() );
			$args['editor_style_handles'] = array_merge( $styles, $args['editor_style_handles'] ?? array() );
			$args['style_handles']        = array();
		}
		return $args;
	}

	/**
	 * Enqueues the styles of the blocks in the post being shown.
	 *
	 * A classic theme prints its head before it renders content. Without this the styles would
	 * arrive in the footer, after the blocks have been drawn without them.
	 */
	private static function enqueue_for_head(): void {
		$post = is_singular() && ! wp_is_block_theme() ? get_queried_object() : null;
		if ( ! $post instanceof WP_Post || post_password_required( $post ) ) {
			return;
		}
		foreach ( WP_Block_Type_Registry::get_instance()->get_all_registered() as $type ) {
			$shortcode = Shortcodes::TAGS[ $type->name ] ?? null;
			if ( Registry::is_ours( $type->name ) && ( has_block( $type->name, $post ) || ( $shortcode && has_shortcode( $post->post_content, $shortcode ) ) ) ) {
				array_map( 'wp_enqueue_style', $type->view_style_handles );
			}
		}
	}
}
