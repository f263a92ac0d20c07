<?php
/**
 * Our styles for core's blocks.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Extensions;

use Ashlar\Blocks\Assets;
use Ashlar\Blocks\StylesOnDemand;
use Ashlar\Feature;
use WP_Block_Styles_Registry;

/**
 * Registers them. Core would load a style's CSS wherever its block is, so that is done here instead.
 */
final class BlockStyles implements Feature {

	/**
	 * What gives each extension's labels, by its folder.
	 *
	 * @var array<string, callable(): array<string, string>>
	 */
	private static array $labels = array();

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		// After themes, whose style of the same name stays as it is.
		add_action( 'init', self::register( ... ), 20 );
	}

	/**
	 * Declares an extension's styles. Each has a stylesheet of its name in that folder.
	 *
	 * @param string   $block  The folder, which is named for core's block.
	 * @param callable $labels Gives the labels by style, once translations are ready.
	 * @phpstan-param callable(): array<string, string> $labels
	 */
	public static function add( string $block, callable $labels ): void {
		self::$labels[ $block ] = $labels;
	}

	/**
	 * Gives our own styles.
	 *
	 * @return array<string, array<string, array{label: string, style_handle: string}>>
	 */
	private static function defaults(): array {
		$styles = array();
		foreach ( array_filter( self::$labels, Extensions::is_on( ... ), ARRAY_FILTER_USE_KEY ) as $block => $labels ) {
			foreach ( $labels() as $name => $label ) {
				$styles[ "core/$block" ][ $name ] = array(
					'label'        => $label,
					'style_handle' => Assets::register_style( "extensions/$block/$name", array(), "ashlar-style-$name" ),
				);
			}
		}
		return $styles;
	}

	/**
	 * Registers the styles.
	 */
	private static function register(): void {
		/**
		 * Filters the styles that the plugin adds to blocks.
		 *
		 * @param array $styles By block, then by name: a `label`, and a `style_handle`, an `inline_style` or both.
		 */
		$styles = apply_filters( 'ashlar_block_styles', self::defaults() );

		foreach ( (array) $styles as $block => $names ) {
			foreach ( (array) $names as $name => $style ) {
				if ( ! is_array( $style ) || ! is_string( $style['label'] ?? null ) || ! preg_match( '/^[a-z][\w-]*$/i', (string) $name ) ) {
					_doing_it_wrong( 'ashlar_block_styles', esc_html__( 'Give each style a name without spaces, and a label.', 'ashlar-blocks' ), '' );
				} elseif ( ! WP_Block_Styles_Registry::get_instance()->is_registered( (string) $block, $name ) ) {
					self::register_one( (string) $block, $name, $style );
				}
			}
		}
	}

	/**
	 * Registers one style, and has its CSS wait for a block that uses it.
	 *
	 * @param string       $block The block's name.
	 * @param string       $name  The style's name.
	 * @param array<mixed> $style Its label and CSS.
	 */
	private static function register_one( string $block, string $name, array $style ): void {
		register_block_style(
			$block,
			array(
				'name'  => $name,
				'label' => $style['label'],
			)
		);

		$handles = is_string( $style['style_handle'] ?? null ) ? array( $style['style_handle'] ) : array();
		if ( is_string( $style['inline_style'] ?? null ) ) {
			$inline = sanitize_title( "ashlar-style-$block-$name" );
			wp_register_style( $inline, false, $handles, \Ashlar\VERSION );
			wp_add_inline_style( $inline, $style['inline_style'] );
			$handles = array( $inline );
		}
		foreach ( $handles as $handle ) {
			StylesOnDemand::for_class( $block, "is-style-$name", $handle );
		}
	}
}
