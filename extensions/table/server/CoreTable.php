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
			add_filter( 'render_block_core/table', Allowance::limit( self::render( ... ) ), 10, 2 );
		}
	}

	/**
	 * Adds the minimum width, `scope` and the scroll region.
	 *
	 * @param string               $html  The block's HTML.
	 * @param array<string, mixed> $block The parsed block.
	 */
	private static function render( string $html, array $block ): string {
		$classes = $block['attrs']['className'] ?? null;
		$tags    = new WP_HTML_Tag_Processor( $html );
		if ( ! is_string( $classes ) || ! preg_match( self::CLASSES, $classes ) || ! $tags->next_tag() ) {
			return $html;
		}
		wp_enqueue_style( 'ashlar-core-table' );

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
}
