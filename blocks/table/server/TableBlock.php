<?php
/**
 * The Accessible Table block on the page.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table;

use Ashlar\Block\Table\Controls\Controls;
use Ashlar\Block\Table\Controls\Labels;
use Ashlar\Block\Table\Sorting\TypeRoute;
use Ashlar\Blocks\Assets;
use Ashlar\Blocks\Excerpts;
use Ashlar\Blocks\StylesOnDemand;
use Ashlar\Blocks\ViewScripts;
use Ashlar\Feature;
use Ashlar\Limits\Allowance;
use Ashlar\Table\Descriptions;
use Ashlar\Table\Grid;
use Ashlar\Table\Marks;
use Ashlar\Table\ScrollRegion;

/**
 * Adds what cannot be saved: ids must be unique on the page, and labels are in the site's language.
 */
final class TableBlock implements Feature {

	/**
	 * Finds a block comment that switches on a control for visitors.
	 */
	private const HAS_CONTROLS = '#wp:ashlar/table \{[^>]*"(?:(?:sortable|searchable|downloadable|printable)":true|pageSize":[1-9]|columnFilters":)#';

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		ViewScripts::register( 'table', static fn (): array => Labels::get(), true );
		add_action( 'init', self::register_styles( ... ) );
		add_filter( 'render_block_ashlar/table', Allowance::limit( self::render( ... ) ), 10, 2 );
		add_action( 'rest_api_init', TypeRoute::register( ... ) );
		add_action( 'enqueue_block_editor_assets', self::configure_editor( ... ) );
	}

	/**
	 * Declares the stylesheet of the controls. Their classes load only for a page with a table.
	 */
	private static function register_styles(): void {
		StylesOnDemand::for_pattern( self::HAS_CONTROLS, Assets::register_style( 'table/controls', array(), 'ashlar-table-controls' ) );
	}

	/**
	 * Tells the editor the site's language. Its page is in the author's, and an Author may not read the settings.
	 */
	private static function configure_editor(): void {
		Assets::configure( 'table', array( 'siteLocale' => get_locale() ) );
		Assets::translate_chunk( 'table/tools' );
	}

	/**
	 * Enhances the saved table.
	 *
	 * @param string               $html  The block's HTML.
	 * @param array<string, mixed> $block The parsed block.
	 */
	private static function render( string $html, array $block ): string {
		if ( Excerpts::is_being_made() || Grid::is_too_long( $html ) ) {
			return $html;
		}
		$attributes = (array) $block['attrs'];
		$is_stacked = ! empty( $attributes['isStacked'] );

		// Most tables need nothing on their cells, and a large one takes a while to walk through.
		$spans = substr_count( $html, 'span="' ) - substr_count( $html, '__note"><td colspan="' );
		if ( $is_stacked || $spans > 0 || ( $attributes['headerRows'] ?? 1 ) > 1 || str_contains( $html, 'data-header=' ) ) {
			$html = Descriptions::add( $html, $is_stacked );
		}
		return Marks::name( Controls::add( ScrollRegion::add( $html, 'wp-block-ashlar-table__scroll', 'caption' ), $attributes ) );
	}
}
