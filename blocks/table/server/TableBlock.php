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
use Ashlar\Markup\Attribute;
use Ashlar\Markup\Tags;
use Ashlar\Table\Cell;
use Ashlar\Table\Grid;
use Ashlar\Table\Marks;
use Ashlar\Table\ScrollRegion;
use WP_HTML_Tag_Processor;

/**
 * Adds what cannot be saved: ids must be unique on the page, and labels are in the site's language.
 */
final class TableBlock implements Feature {

	/**
	 * Finds a block comment that switches on a control for visitors.
	 */
	private const HAS_CONTROLS = '#wp:ashlar/table \{[^>]*"(?:(?:sortable|searchable|downloadable|printable)":true|pageSize":[1-9]|columnFilters":)#';

	private const ROLES = array(
		'TABLE' => 'table',
		'THEAD' => 'rowgroup',
		'TBODY' => 'rowgroup',
		'TFOOT' => 'rowgroup',
		'TR'    => 'row',
	);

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
			$html = self::describe_cells( $html, $is_stacked );
		}
		return Marks::name( Controls::add( ScrollRegion::add( $html, 'wp-block-ashlar-table__scroll', 'caption' ), $attributes ) );
	}

	/**
	 * Ties cells to their headers.
	 *
	 * @param string $html       The block's HTML.
	 * @param bool   $is_stacked Whether the table stacks on small screens.
	 */
	private static function describe_cells( string $html, bool $is_stacked ): string {
		$grid = new Grid( $html );
		if ( $grid->has_too_many_headers() ) {
			return $html;
		}
		$prefix = $grid->is_ambiguous() ? wp_unique_id( 'ashlar-table-' ) . '-' : null;
		$index  = -1;
		$added  = 0;

		return Tags::each(
			$html,
			static function ( WP_HTML_Tag_Processor $tags ) use ( $grid, $prefix, $is_stacked, &$index, &$added ): void {
				$name = (string) $tags->get_tag();
				// Browsers can stop treating a table as one when CSS stacks it, unless roles say what it is.
				if ( $is_stacked && isset( self::ROLES[ $name ] ) ) {
					$tags->set_attribute( 'role', self::ROLES[ $name ] );
				}
				if ( 'TH' !== $name && 'TD' !== $name ) {
					return;
				}

				$cell    = $grid->cells[ ++$index ];
				$columns = $cell->is_note || $grid->is_title( $index ) ? array() : $grid->column_headers( $cell );
				$headers = $prefix ? array_merge( $columns, $grid->subheadings( $cell ), $grid->row_headers( $cell ) ) : array();
				$label   = $is_stacked ? $grid->text_of( $columns ) : '';
				$added  += strlen( $label ) + count( $headers ) * strlen( (string) $prefix );
				Allowance::check( $added );
				if ( $prefix ) {
					self::link( $tags, $prefix, $cell->is_header ? $index : null, $headers );
				}
				if ( $is_stacked ) {
					self::label( $tags, $cell, $label );
				}
			}
		);
	}

	/**
	 * Gives the current cell its `id` and `headers`.
	 *
	 * @param WP_HTML_Tag_Processor $tags    At the cell.
	 * @param string                $prefix  This table's prefix for ids.
	 * @param int|null              $own     The cell's index, if it is a header.
	 * @param int[]                 $headers The indexes of its headers.
	 */
	private static function link( WP_HTML_Tag_Processor $tags, string $prefix, ?int $own, array $headers ): void {
		if ( null !== $own ) {
			$tags->set_attribute( 'id', $prefix . $own );
		}
		if ( $headers ) {
			$tags->set_attribute( 'headers', $prefix . implode( " $prefix", $headers ) );
		}
	}

	/**
	 * Gives the current cell its role, and the label that it shows when stacked.
	 *
	 * @param WP_HTML_Tag_Processor $tags  At the cell.
	 * @param Cell                  $cell  The cell.
	 * @param string                $label The text of its column headers.
	 */
	private static function label( WP_HTML_Tag_Processor $tags, Cell $cell, string $label ): void {
		$header_role = $cell->in_head || 'col' === $tags->get_attribute( 'scope' ) ? 'columnheader' : 'rowheader';
		$tags->set_attribute( 'role', $cell->is_header ? $header_role : 'cell' );
		if ( '' !== $label && ! $cell->in_head ) {
			Attribute::set_text( $tags, 'data-label', $label );
		}
	}
}
