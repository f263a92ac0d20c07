<?php
/**
 * Our options on core's Table.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Extension\Table;

use Ashlar\Blocks\Assets;
use Ashlar\Blocks\StylesOnDemand;
use Ashlar\Extensions\Extensions;
use Ashlar\Feature;
use Ashlar\Limits\Allowance;
use Ashlar\Markup\Tags;
use Ashlar\Table\Grid;
use Ashlar\Table\Marks;
use Ashlar\Table\ScrollRegion;
use WP_HTML_Tag_Processor;

/**
 * Enhances a core table that uses one of the options, and leaves every other as it is.
 */
final class CoreTable implements Feature {

	/**
	 * The classes of common/table/look.ts.
	 */
	private const CLASSES = '/(?<![\w-])ashlar-(header-[a-z]+|borders-[a-z]+|centered-header|sticky-column|min-cell-width)(?![\w-])/';

	/**
	 * What common/table/header-color.ts takes for a color.
	 */
	private const COLOR = '/^(?:#[\da-f]{3,8}|var:preset\|color\|(?<slug>[\p{L}\p{N}-]+))$/iuD';

	/**
	 * The colors that it knows by name.
	 */
	private const NAMES = array( 'primary', 'dark', 'light', 'success', 'warning' );

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		add_action( 'init', self::register( ... ) );
	}

	/**
	 * Starts the extension, if it is on.
	 */
	private static function register(): void {
		if ( Extensions::is_on( 'table' ) ) {
			StylesOnDemand::for_pattern( self::CLASSES, Assets::register_style( 'extensions/table/table', array(), 'ashlar-core-table' ) );
			StylesOnDemand::for_pattern( '/"ashlar":\{"header":/', 'ashlar-core-table' );
			add_filter( 'render_block_core/table', Allowance::limit( self::render( ... ) ), 10, 2 );
			add_filter( 'render_block_core/table', Allowance::limit( self::name_marks( ... ) ), 10, 2 );
		}
	}

	/**
	 * Names and colors ticks and crosses.
	 *
	 * @param string $html The block's HTML.
	 */
	private static function name_marks( string $html ): string {
		$named = Marks::name( $html );
		if ( $named !== $html ) {
			wp_enqueue_style( 'ashlar-core-table' );
		}
		return $named;
	}

	/**
	 * Adds the header's color, the minimum width, `scope` and the scroll region.
	 *
	 * @param string               $html  The block's HTML.
	 * @param array<string, mixed> $block The parsed block.
	 */
	private static function render( string $html, array $block ): string {
		$classes = $block['attrs']['className'] ?? null;
		$color   = self::header_color( $block );
		$name    = $block['attrs']['style']['ashlar']['header'] ?? null;
		$name    = in_array( $name, self::NAMES, true ) ? $name : null;
		$tags    = new WP_HTML_Tag_Processor( $html );
		if ( ! ( $color || $name || ( is_string( $classes ) && preg_match( self::CLASSES, $classes ) ) ) || ! $tags->next_tag() ) {
			return $html;
		}
		wp_enqueue_style( 'ashlar-core-table' );

		if ( $name ) {
			$tags->add_class( "ashlar-header-$name" );
		}
		if ( $color ) {
			$tags->add_class( 'ashlar-header-color' );
			$tags->set_attribute( 'style', "--ashlar-table-header:$color;" . $tags->get_attribute( 'style' ) );
		}
		$width = $block['attrs']['ashlarMinCellWidth'] ?? null;
		if ( is_string( $width ) && preg_match( '/^\d*\.?\d+(px|r?em)$/D', $width ) ) {
			$tags->set_attribute( 'style', "--ashlar-table-cell-width:$width;" . $tags->get_attribute( 'style' ) );
		}

		$cells = ( new Grid( $html ) )->cells;
		$index = 0;
		$html  = Tags::each(
			$tags->get_updated_html(),
			static function ( WP_HTML_Tag_Processor $tags ) use ( $cells, &$index ): void {
				$cell = $cells[ $index ] ?? null;
				if ( 'TR' === $tags->get_tag() && $cell?->left ) {
					$tags->add_class( 'is-continued' );
				} elseif ( $cell && in_array( $tags->get_tag(), array( 'TH', 'TD' ), true ) ) {
					++$index;
					if ( $cell->is_header && ! $tags->get_attribute( 'scope' ) ) {
						$tags->set_attribute( 'scope', $cell->in_head ? 'col' : 'row' );
					}
				}
			}
		);
		// Core's figure is the box that scrolls.
		return ScrollRegion::add( $html, 'wp-block-table', 'figcaption' );
	}

	/**
	 * Gives the header's color as CSS, if it has one.
	 *
	 * @param array<string, mixed> $block The parsed block.
	 */
	private static function header_color( array $block ): ?string {
		$color = $block['attrs']['style']['ashlar']['header'] ?? null;
		if ( ! is_string( $color ) || ! preg_match( self::COLOR, $color, $found ) ) {
			return null;
		}
		return isset( $found['slug'] ) ? "var(--wp--preset--color--{$found['slug']})" : $color;
	}
}
