<?php
/**
 * Block styles that load only where the block is.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Blocks;

use Ashlar\Feature;
use WP_Block_Type_Registry;
use WP_Post;

/**
 * Keeps our CSS off pages that do not hold our blocks.
 *
 * In a classic theme WordPress 6.8 loads the `style` of every registered block on every page, and
 * later releases do when a site opts out of loading on demand. The filter that changes this is the
 * site's to set, not ours. View styles always wait for their block, so ours are registered as those.
 */
final class StylesOnDemand implements Feature {

	/**
	 * Stylesheets that belong to no block of ours, each with a pattern for content that needs it.
	 *
	 * @var list<array{string, string}>
	 */
	private static array $others = array();

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		add_filter( 'register_block_type_args', self::defer_styles( ... ), 10, 2 );
		add_action( 'wp_enqueue_scripts', self::enqueue_for_head( ... ) );
		add_action( 'enqueue_block_assets', self::enqueue_for_editor( ... ) );
	}

	/**
	 * Has a stylesheet loaded in the editor, and in a classic theme's head for content that needs it.
	 * Whoever renders that content still has to enqueue it.
	 *
	 * @param string $pattern A regular expression that finds such content.
	 * @param string $handle  The stylesheet.
	 */
	public static function for_pattern( string $pattern, string $handle ): void {
		self::$others[] = array( $pattern, $handle );
	}

	/**
	 * Has a stylesheet loaded in the editor, and wherever a block has a class.
	 *
	 * @param string $block      The block's name.
	 * @param string $class_name The class.
	 * @param string $handle     The stylesheet.
	 */
	public static function for_class( string $block, string $class_name, string $handle ): void {
		$pattern = '/(?<![\w-])' . preg_quote( $class_name, '/' ) . '(?![\w-])/';
		self::for_pattern( $pattern, $handle );
		add_filter(
			"render_block_$block",
			static function ( mixed $html, array $parsed ) use ( $pattern, $handle ): mixed {
				if ( is_string( $parsed['attrs']['className'] ?? null ) && preg_match( $pattern, $parsed['attrs']['className'] ) ) {
					wp_enqueue_style( $handle );
				}
				return $html;
			},
			10,
			2
		);
	}

	/**
	 * Enqueues every stylesheet that content can need.
	 */
	public static function enqueue_all(): void {
		array_map( 'wp_enqueue_style', array_column( self::$others, 1 ) );
		foreach ( WP_Block_Type_Registry::get_instance()->get_all_registered() as $type ) {
			if ( Registry::is_ours( $type->name ) ) {
				array_map( 'wp_enqueue_style', $type->view_style_handles );
			}
		}
	}

	/**
	 * Gives the editor every such stylesheet, because an author can pick any.
	 */
	private static function enqueue_for_editor(): void {
		if ( is_admin() ) {
			array_map( 'wp_enqueue_style', array_column( self::$others, 1 ) );
		}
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
		foreach ( self::$others as list( $pattern, $handle ) ) {
			if ( preg_match( $pattern, $post->post_content ) ) {
				wp_enqueue_style( $handle );
			}
		}
		foreach ( WP_Block_Type_Registry::get_instance()->get_all_registered() as $type ) {
			$shortcode = Shortcodes::tag_of( $type->name );
			if ( Registry::is_ours( $type->name ) && ( has_block( $type->name, $post ) || ( $shortcode && has_shortcode( $post->post_content, $shortcode ) ) ) ) {
				array_map( 'wp_enqueue_style', $type->view_style_handles );
			}
		}
	}
}
