<?php
/**
 * Sort and search for visitors.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table;

use Ashlar\Block\Table\Sorting\Ranks;
use Ashlar\Blocks\ViewScripts;
use Ashlar\Table\Cell;
use Ashlar\Table\Grid;
use WP_HTML_Tag_Processor;

/**
 * Tells the table's script what to add, and loads it only for a table that has one of the two.
 */
final class SortAndSearch {

	/**
	 * Marks a table for the script.
	 *
	 * @param string               $html       The block's HTML.
	 * @param array<string, mixed> $attributes The block's attributes.
	 */
	public static function add( string $html, array $attributes ): string {
		$start = strpos( $html, '<tbody' );
		if ( false === $start ) {
			return $html;
		}
		$body    = substr( $html, $start, (int) strrpos( $html, '</tbody>' ) - $start );
		$columns = empty( $attributes['sortable'] ) || self::has_merged_cells( $body ) ? array() : self::sortable_headers( $html );
		$config  = array_filter(
			array(
				'sort'   => (bool) $columns,
				'search' => ! empty( $attributes['searchable'] ),
			)
		);
		if ( ! $config ) {
			return $html;
		}

		$tags = new WP_HTML_Tag_Processor( $html );
		$tags->next_tag();
		ViewScripts::attach( 'table', $tags, 'data-ashlar-table', $config );
		if ( isset( $config['search'] ) ) {
			$tags->add_class( 'is-searchable' );
		}
		$types = is_array( $attributes['columnTypes'] ?? null ) ? $attributes['columnTypes'] : array();
		if ( $columns && str_contains( $body, '[' ) && strip_shortcodes( $body ) !== $body ) {
			Ranks::add_after_shortcodes( (string) $tags->get_attribute( 'data-wp-key' ), $types );
		}
		$index = 0;
		while ( $columns && $tags->next_tag() ) {
			if ( in_array( $tags->get_tag(), array( 'TH', 'TD' ), true ) ) {
				if ( isset( $columns[ $index ] ) ) {
					$tags->set_attribute( 'data-column', (string) $columns[ $index ] );
				}
				unset( $columns[ $index++ ] );
			}
		}
		return isset( $config['sort'] ) ? Ranks::add( $tags->get_updated_html(), $types ) : $tags->get_updated_html();
	}

	/**
	 * Gives the script its labels.
	 *
	 * @return array<string, array<string, string>>
	 */
	public static function page_settings(): array {
		return array(
			'sort'   => self::sort_labels(),
			'search' => self::search_labels(),
		);
	}

	/**
	 * Tells whether rows are tied together, or have cells outside their columns. A subheading stays where it is.
	 *
	 * @param string $body The table's body.
	 */
	private static function has_merged_cells( string $body ): bool {
		return str_contains( $body, 'span="' ) && array_filter( ( new Grid( $body ) )->cells, static fn ( Cell $cell ): bool => $cell->is_merged() && ! $cell->is_note && ! $cell->is_subheading );
	}

	/**
	 * Finds the header that stands directly over each single column.
	 *
	 * @param string $html The block's HTML.
	 * @return array<int, int> The column, by the header's index among the cells.
	 */
	private static function sortable_headers( string $html ): array {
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

	/**
	 * What sorting says.
	 *
	 * @return array<string, string>
	 */
	private static function sort_labels(): array {
		return array(
			/* translators: %s: a column's header. */
			'sortBy'     => __( 'Sort by %s', 'ashlar-blocks' ),
			/* translators: %s: a column's header. */
			'ascending'  => __( 'Sorted by %s, ascending.', 'ashlar-blocks' ),
			/* translators: %s: a column's header. */
			'descending' => __( 'Sorted by %s, descending.', 'ashlar-blocks' ),
			'unsorted'   => __( 'Back in the original order.', 'ashlar-blocks' ),
		);
	}

	/**
	 * What searching says.
	 *
	 * @return array<string, string>
	 */
	private static function search_labels(): array {
		return array(
			'search' => __( 'Search the table', 'ashlar-blocks' ),
			/* translators: %s: the number of rows. */
			'found'  => __( 'Rows shown: %s', 'ashlar-blocks' ),
			'none'   => __( 'No rows match.', 'ashlar-blocks' ),
		);
	}
}
