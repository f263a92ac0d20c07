<?php
/**
 * What the table's controls say.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Controls;

/**
 * The type `Labels` in blocks/table/view/view.ts.
 */
final class Labels {

	/**
	 * Gives them.
	 *
	 * @return array<string, string>
	 */
	public static function get(): array {
		return array(
			/* translators: %s: a column's header. */
			'sortBy'     => __( 'Sort by %s', 'ashlar-blocks' ),
			/* translators: %s: a column's header. */
			'ascending'  => __( 'Sorted by %s, ascending.', 'ashlar-blocks' ),
			/* translators: %s: a column's header. */
			'descending' => __( 'Sorted by %s, descending.', 'ashlar-blocks' ),
			'unsorted'   => __( 'Back in the original order.', 'ashlar-blocks' ),
			'order'      => __( 'Sort by', 'ashlar-blocks' ),
			'original'   => __( 'Original order', 'ashlar-blocks' ),
			/* translators: %s: a column's header. */
			'up'         => __( '%s, ascending', 'ashlar-blocks' ),
			/* translators: %s: a column's header. */
			'down'       => __( '%s, descending', 'ashlar-blocks' ),
			/* translators: %d: column number. */
			'column'     => __( 'Column %d', 'ashlar-blocks' ),
			'search'     => __( 'Search the table', 'ashlar-blocks' ),
			/* translators: %s: the number of rows. */
			'found'      => __( 'Rows shown: %s', 'ashlar-blocks' ),
			'none'       => __( 'No rows match.', 'ashlar-blocks' ),
			'all'        => __( 'All', 'ashlar-blocks' ),
			/* translators: %s: a column's header. Names the field for its least value. */
			'from'       => __( '%s from', 'ashlar-blocks' ),
			/* translators: %s: a column's header. Names the field for its greatest value. */
			'to'         => __( '%s up to', 'ashlar-blocks' ),
			'clear'      => __( 'Clear all', 'ashlar-blocks' ),
			/* translators: 1: the first row on a page. 2: the last. 3: how many rows there are. */
			'range'      => __( '%1$s–%2$s of %3$s', 'ashlar-blocks' ),
			'size'       => __( 'Rows per page', 'ashlar-blocks' ),
			'pages'      => __( 'Pages of the table', 'ashlar-blocks' ),
			/* translators: %s: the number of a page. */
			'page'       => __( 'Page %s', 'ashlar-blocks' ),
			'previous'   => __( 'Previous page', 'ashlar-blocks' ),
			'next'       => __( 'Next page', 'ashlar-blocks' ),
			'download'   => __( 'Download as CSV', 'ashlar-blocks' ),
			'print'      => __( 'Print', 'ashlar-blocks' ),
		);
	}
}
