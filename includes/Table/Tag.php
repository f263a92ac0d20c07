<?php
/**
 * A tag that lays out a table.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Table;

use WP_HTML_Tag_Processor;

/**
 * What the opening tag of a section, row or cell says.
 */
final class Tag {

	public const NAMES = array( 'THEAD', 'TBODY', 'TFOOT', 'TR', 'TH', 'TD' );

	/**
	 * HTML's own limit.
	 */
	public const MAX_SPAN = 1000;

	/**
	 * Describes a tag.
	 *
	 * @param string $name          One of `NAMES`.
	 * @param bool   $is_cell       Whether it is a `th` or `td`.
	 * @param int    $rows          How many rows a cell asks for.
	 * @param int    $columns       How many columns it spans.
	 * @param string $scope         Its `scope`.
	 * @param bool   $is_note       Whether a row is the note under the table.
	 * @param bool   $is_subheading Whether it is marked as a subheading.
	 */
	private function __construct(
		public readonly string $name,
		public readonly bool $is_cell,
		public readonly int $rows = 1,
		public readonly int $columns = 1,
		public readonly string $scope = '',
		public readonly bool $is_note = false,
		public readonly bool $is_subheading = false,
	) {}

	/**
	 * Reads the current tag.
	 *
	 * @param WP_HTML_Tag_Processor $tags At the tag.
	 */
	public static function at( WP_HTML_Tag_Processor $tags ): self {
		$name = (string) $tags->get_tag();
		if ( 'TH' !== $name && 'TD' !== $name ) {
			return new self( $name, false, is_note: (bool) $tags->has_class( Grid::NOTE_CLASS ), is_subheading: (bool) $tags->has_class( Grid::SUBHEADING_CLASS ) );
		}
		return new self(
			$name,
			true,
			max( 1, (int) $tags->get_attribute( 'rowspan' ) ),
			min( self::MAX_SPAN, max( 1, (int) $tags->get_attribute( 'colspan' ) ) ),
			(string) $tags->get_attribute( 'scope' )
		);
	}

	/**
	 * Reads a tag that stands alone.
	 *
	 * @param string $html The tag.
	 */
	public static function from( string $html ): self {
		$tags = new WP_HTML_Tag_Processor( $html );
		$tags->next_tag();
		return self::at( $tags );
	}
}
