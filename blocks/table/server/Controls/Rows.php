<?php
/**
 * What the script needs to know of the rows.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Controls;

use Ashlar\Block\Table\Sorting\Cells;
use Ashlar\Block\Table\Sorting\Column;
use Ashlar\Block\Table\Sorting\Language;
use Ashlar\Disclosure\Rendering;
use Ashlar\Limits\Budget;
use Ashlar\Markup\Attribute;
use Ashlar\Markup\Tags;
use WP_HTML_Tag_Processor;

/**
 * Gives each row its place in every column, as `data-ranks="3,,12"`, and its `data-values` for from–to
 * filters, so that the page's script needs no rules for reading values. They are on the rows because
 * rows get moved and copied.
 */
final class Rows {

	/**
	 * Each filter's column, kind (`list`, `number` or `date`) and unit.
	 *
	 * @var list<array{int, string, string}>
	 */
	public array $filters = array();

	/**
	 * The block's HTML, with its rows described and in their first order.
	 *
	 * @var string
	 */
	public readonly string $html;

	/**
	 * The two attributes, by row.
	 *
	 * @var array<string, array<int, string>>
	 */
	private array $lists = array(
		'data-ranks'  => array(),
		'data-values' => array(),
	);

	/**
	 * Works through a table.
	 *
	 * @param string  $html    The block's HTML.
	 * @param Options $options Its settings.
	 */
	public function __construct( string $html, Options $options ) {
		$wanted = array_flip( $options->sorted ) + $options->filters;
		if ( ! $wanted ) {
			$this->html = $html;
			return;
		}

		$cells = new Cells( $html );
		$page  = Language::of_page();
		$order = array();
		foreach ( array_intersect_key( $cells->columns, $wanted ) as $index => $texts ) {
			Budget::check( count( $texts ) * Cells::WORKSPACE );
			$column = new Column( $texts, $page );
			$type   = $options->types[ $index ] ?? null;
			$ranks  = $column->ranks( $type );
			$this->append( 'data-ranks', $index, $ranks );
			if ( isset( $options->filters[ $index ] ) ) {
				$scale           = 'range' === $options->filters[ $index ] ? $column->scale( $type ) : null;
				$this->filters[] = array( $index, $scale->kind ?? 'list', $scale->unit ?? '' );
				$this->append( 'data-values', $index, $scale->values ?? array() );
			}
			// The check for hidden content looks for the saved texts in their saved order.
			if ( abs( $options->first ) === $index + 1 && ! Rendering::is_under_way() ) {
				$order = FirstOrder::of( $cells->groups, $texts, $ranks, $options->first > 0, $page->code );
			}
		}
		$html       = $this->describe( $html, $cells->places );
		$this->html = $order ? FirstOrder::apply( $html, $cells->places, $order ) : $html;
	}

	/**
	 * Adds a column to each row's list.
	 *
	 * @param string                 $name   The attribute.
	 * @param int                    $column The column.
	 * @param array<int, int|string> $values By row.
	 */
	private function append( string $name, int $column, array $values ): void {
		foreach ( $values as $row => $value ) {
			$before = $this->lists[ $name ][ $row ] ?? '';

			$this->lists[ $name ][ $row ] = $before . str_repeat( ',', $column - substr_count( $before, ',' ) ) . $value;
		}
	}

	/**
	 * Writes the lists to the rows, and the filters to the table.
	 *
	 * @param string $html   The block's HTML.
	 * @param int[]  $places Where each row is among the `<tr>`.
	 */
	private function describe( string $html, array $places ): string {
		$lists = array_filter( $this->lists, static fn ( array $rows, string $name ): bool => $rows || str_contains( $html, $name ), ARRAY_FILTER_USE_BOTH );
		$tags  = new WP_HTML_Tag_Processor( $html );
		if ( $this->filters && $tags->next_tag( array( 'tag_name' => 'table' ) ) ) {
			Attribute::set_json( $tags, 'data-filters', array( 'columns' => $this->filters ) );
			$html = $tags->get_updated_html();
		}
		$rows  = array_flip( $places );
		$place = 0;
		return ! $lists ? $html : Tags::each(
			$html,
			static function ( WP_HTML_Tag_Processor $tags ) use ( $lists, $rows, &$place ): void {
				$row = 'TR' === $tags->get_tag() ? $rows[ $place++ ] ?? null : null;
				foreach ( null === $row ? array() : $lists as $name => $values ) {
					$tags->set_attribute( $name, $values[ $row ] ?? false );
				}
			}
		);
	}
}
