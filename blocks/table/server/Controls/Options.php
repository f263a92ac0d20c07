<?php
/**
 * What an author has switched on.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Controls;

use Ashlar\Block\Table\Sorting\Column;
use Ashlar\Table\Cell;
use Ashlar\Table\Grid;

/**
 * A table's settings for visitors, checked, and without those that its cells rule out.
 */
final class Options {

	/**
	 * More would bury the table. Mirrors blocks/table/editor/column-controls.tsx.
	 */
	private const MAX_FILTERS = 20;

	/**
	 * The columns that visitors can sort by, by the index of their header among the cells.
	 *
	 * @var array<int, int>
	 */
	public readonly array $sorted;

	/**
	 * The column of the first order, from 1, and negative for descending. 0 for the saved order.
	 *
	 * @var int
	 */
	public readonly int $first;

	/**
	 * `list` or `range`, by column.
	 *
	 * @var array<int, string>
	 */
	public readonly array $filters;

	/**
	 * The types that the author has set, by column.
	 *
	 * @var array<int, string>
	 */
	public readonly array $types;

	/**
	 * The rows on a page. 0 for all.
	 *
	 * @var int
	 */
	public readonly int $page_size;

	/**
	 * Those of `search`, `download`, `print` and `address` that are on.
	 *
	 * @var array<string, true>
	 */
	public readonly array $switches;

	/**
	 * Reads the settings.
	 *
	 * @param string       $html       The block's HTML.
	 * @param array<mixed> $attributes The attributes of its comment.
	 */
	public function __construct( string $html, array $attributes ) {
		$orders = self::by_column( $attributes['columnOrders'] ?? null, array( 'ascending', 'descending', 'none' ) );
		$sorted = empty( $attributes['sortable'] ) || self::has_merged_cells( $html ) ? array() : self::own_headers( $html );

		$this->sorted    = array_diff( $sorted, array_keys( $orders, 'none', true ) );
		$first           = array_key_first( array_intersect_key( $orders, array_flip( $this->sorted ) ) );
		$this->first     = null === $first ? 0 : ( 'ascending' === $orders[ $first ] ? 1 : -1 ) * ( $first + 1 );
		$this->filters   = array_slice( self::by_column( $attributes['columnFilters'] ?? null, array( 'list', 'range' ) ), 0, self::MAX_FILTERS, true );
		$this->types     = self::by_column( $attributes['columnTypes'] ?? null, Column::TYPES );
		$this->page_size = is_numeric( $attributes['pageSize'] ?? null ) ? (int) max( 0, min( 1e5, (float) $attributes['pageSize'] ) ) : 0;
		$this->switches  = array_filter(
			array(
				'search'   => ! empty( $attributes['searchable'] ),
				'download' => ! empty( $attributes['downloadable'] ),
				'print'    => ! empty( $attributes['printable'] ),
				'address'  => ! empty( $attributes['hasShareableView'] ),
			)
		);
	}

	/**
	 * Reads an attribute that has a word for each column.
	 *
	 * @param mixed    $value   The attribute.
	 * @param string[] $allowed The words that count.
	 * @return array<int, string>
	 */
	private static function by_column( mixed $value, array $allowed ): array {
		return array_filter( is_array( $value ) ? array_values( $value ) : array(), static fn ( mixed $word ): bool => in_array( $word, $allowed, true ) );
	}

	/**
	 * Tells whether rows are tied together, or have cells outside their columns. A subheading stays where it is.
	 *
	 * @param string $html The block's HTML.
	 */
	private static function has_merged_cells( string $html ): bool {
		$start = (int) strpos( $html, '<tbody' );
		$body  = substr( $html, $start, (int) strrpos( $html, '</tbody>' ) - $start );
		return str_contains( $body, 'span="' ) && array_filter( ( new Grid( $body ) )->cells, static fn ( Cell $cell ): bool => $cell->is_merged() && ! $cell->is_note && ! $cell->is_subheading );
	}

	/**
	 * Finds the header that stands directly over each single column.
	 *
	 * @param string $html The block's HTML.
	 * @return array<int, int> The column, by the header's index among the cells.
	 */
	private static function own_headers( string $html ): array {
		$cells   = ( new Grid( $html, true ) )->cells;
		$bottom  = max( array( 0, ...array_column( $cells, 'bottom' ) ) );
		$columns = array();
		foreach ( $cells as $index => $cell ) {
			if ( $cell->is_header && $cell->bottom === $bottom && 1 === $cell->right - $cell->left ) {
				$columns[ $index ] = $cell->left;
			}
		}
		return $columns;
	}
}
