<?php
/**
 * Buttons in a table's cells.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Extension\Table;

use Ashlar\Blocks\Shortcodes;
use Ashlar\Blocks\StylesOnDemand;
use Ashlar\Buttons\Button;
use Ashlar\Feature;

/**
 * [table_cta] and [table_placeholder], and the CSS of a link that is shown as a button.
 */
final class TableButtons implements Feature {

	/**
	 * Adds the shortcodes.
	 */
	public static function add_hooks(): void {
		Shortcodes::add( 'table_cta', self::table_cta( ... ) );
		Shortcodes::add( 'table_placeholder', self::table_placeholder( ... ) );

		StylesOnDemand::for_pattern( '/ashlar-table-button|\[table_cta\b/', 'ashlar-button' );
		add_filter( 'render_block_core/table', self::load_button_style( ... ) );
		add_filter( 'render_block_ashlar/table', self::load_button_style( ... ) );
	}

	/**
	 * Loads the button's CSS for a table that has a link shown as one.
	 *
	 * @param mixed $html The block's HTML.
	 */
	private static function load_button_style( mixed $html ): mixed {
		if ( is_string( $html ) && str_contains( $html, 'ashlar-table-button' ) ) {
			wp_enqueue_style( 'ashlar-button' );
		}
		return $html;
	}

	/**
	 * Renders [table_cta].
	 *
	 * @param array<string|int, string>|string $given Its attributes.
	 */
	private static function table_cta( array|string $given ): string {
		wp_enqueue_style( 'ashlar-button' );
		return Button::link( Button::read( (array) $given, 'table_cta', '#', __( 'Click Here', 'ashlar-blocks' ), true ), ' ashlar-table-button' );
	}

	/**
	 * Renders [table_placeholder]: nothing to see, that holds a column's width.
	 *
	 * @param array<string|int, string>|string $given Its attributes.
	 */
	private static function table_placeholder( array|string $given ): string {
		$width = trim( shortcode_atts( array( 'width' => '100' ), (array) $given, 'table_placeholder' )['width'] );
		if ( ! preg_match( '/^(\d*\.?\d+)\s?(px|em|rem)?$/D', $width, $found ) ) {
			return Shortcodes::error( __( 'The “width” must be a number, or a length in px, em or rem.', 'ashlar-blocks' ) );
		}
		return sprintf( '<span style="display:block;width:%s%s"></span>', $found[1], $found[2] ?? 'px' );
	}
}
