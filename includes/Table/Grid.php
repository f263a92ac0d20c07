<?php
/**
 * The layout of a saved table.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Table;

use Ashlar\Limits\TooComplex;
use WP_HTML_Tag_Processor;

/**
 * Reads a table's cells, and says which headers apply to each.
 */
final class Grid {

	/**
	 * The editor's limit, in blocks/table/grid/shape.ts. A merged cell counts for every slot that it covers.
	 */
	private const MAX_CELLS = 50000;

	/**
	 * HTML's own limit.
	 */
	private const MAX_SPAN = 1000;

	/**
	 * The most headers over one column, or beside one row, that are worth naming on each cell.
	 */
	private const MAX_HEADERS = 16;

	public const SUBHEADING_CLASS = 'is-subheading';

	private const NOTE_CLASS = 'wp-block-ashlar-table__note';

	/**
	 * The cells, in the order of the markup.
	 *
	 * @var list<Cell>
	 */
	public array $cells = array();

	/**
	 * For each column, the indexes of the header cells over it.
	 *
	 * @var array<int, list<int>>
	 */
	private array $by_column = array();

	/**
	 * For each row, the indexes of the header cells beside it.
	 *
	 * @var array<int, list<int>>
	 */
	private array $by_row = array();

	/**
	 * For each subheading's row, the index of its title.
	 *
	 * @var array<int, int>
	 */
	private array $titles = array();

	/**
	 * For each subheading's row that names columns anew, the indexes of its header over each.
	 *
	 * @var array<int, array<int, list<int>>>
	 */
	private array $renamed = array();

	/**
	 * How many slots the cells cover.
	 *
	 * @var int
	 */
	private int $slots = 0;

	/**
	 * Whether the note has come, which the editor does not count.
	 *
	 * @var bool
	 */
	private bool $has_note = false;

	/**
	 * Reads a table. One that is past the limit throws `TooComplex`.
	 *
	 * @param string $html      The block's HTML.
	 * @param bool   $head_only Stop at the body, which can be long.
	 */
	public function __construct( string $html, bool $head_only = false ) {
		$height  = substr_count( strtolower( $html ), '<tr' );
		$tags    = new WP_HTML_Tag_Processor( $html );
		$row     = -1;
		$column  = 0;
		$in_head = false;
		$is_note = false;
		$group   = null;
		$open    = null;
		$in_mark = false;
		// For each column, the first row that no cell above covers.
		$free_from = array();

		while ( $tags->next_token() ) {
			$name = $tags->get_token_name();
			if ( 'SUP' === $name ) {
				// A footnote's number is no part of a header's text.
				$in_mark = null !== $tags->get_attribute( 'data-fn' );
			} elseif ( $open && ! $in_mark && in_array( $name, array( '#text', 'BR', 'LI', 'IMG' ), true ) ) {
				$alt         = $tags->get_attribute( 'alt' );
				$open->text .= '#text' === $name ? $tags->get_modifiable_text() : ( is_string( $alt ) ? " $alt " : ' ' );
			} elseif ( $tags->is_tag_closer() ) {
				$open = 'TH' === $name || 'TD' === $name ? null : $open;
			} elseif ( 'THEAD' === $name || 'TBODY' === $name || 'TFOOT' === $name ) {
				$in_head   = 'THEAD' === $name;
				$group     = null;
				$free_from = array();
				if ( $head_only && ! $in_head ) {
					return;
				}
			} elseif ( 'TR' === $name ) {
				++$row;
				$column  = 0;
				$is_note = (bool) $tags->has_class( self::NOTE_CLASS );
				$group   = ! $in_head && $tags->has_class( self::SUBHEADING_CLASS ) ? $row : $group;
			} elseif ( 'TH' === $name || 'TD' === $name ) {
				while ( ( $free_from[ $column ] ?? 0 ) > $row ) {
					++$column;
				}
				$bottom = min( $height, $row + min( $height, max( 1, (int) $tags->get_attribute( 'rowspan' ) ) ) );
				$right  = $column + min( self::MAX_SPAN, max( 1, (int) $tags->get_attribute( 'colspan' ) ) );
				$cell   = new Cell( $row, $column, $bottom, $right, 'TH' === $name, $in_head, $is_note );
				$open   = $in_head ? $cell : null;

				$cell->group         = $group;
				$cell->is_subheading = $group === $row;
				$this->add( $cell, 'rowgroup' === $tags->get_attribute( 'scope' ) );
				while ( $column < $right ) {
					$free_from[ $column++ ] = $bottom;
				}
			}
		}
	}

	/**
	 * Tells, without reading it, whether a table has too many cells even if none is merged.
	 *
	 * @param string $html The block's HTML.
	 */
	public static function is_too_long( string $html ): bool {
		return preg_match_all( '#<t[dh][\s/>]#i', $html ) > self::MAX_CELLS + (int) str_contains( $html, self::NOTE_CLASS );
	}

	/**
	 * Tells whether cells have so many headers that naming them would outweigh the table.
	 */
	public function has_too_many_headers(): bool {
		return max( array( 0, ...array_map( 'count', $this->by_column ), ...array_map( 'count', $this->by_row ) ) ) > self::MAX_HEADERS;
	}

	/**
	 * Tells whether `scope` alone leaves it unclear which headers a cell has.
	 */
	public function is_ambiguous(): bool {
		foreach ( $this->cells as $cell ) {
			if ( ! $cell->is_note && ( $cell->is_merged() || $cell->is_subheading || ( $cell->in_head && $cell->top > 0 ) ) ) {
				return true;
			}
		}
		return false;
	}

	/**
	 * Finds the column headers above a cell, from the top.
	 *
	 * @param Cell $cell The cell.
	 * @return list<int> Their indexes in `cells`.
	 */
	public function column_headers( Cell $cell ): array {
		return $this->collect( $this->by_column, $cell->left, $cell->right, static fn ( Cell $header ): bool => $header->bottom <= $cell->top );
	}

	/**
	 * Finds the headers that a cell has in the subheading above it.
	 *
	 * @param Cell $cell The cell.
	 * @return list<int> Their indexes in `cells`.
	 */
	public function subheadings( Cell $cell ): array {
		if ( null === $cell->group || $cell->is_subheading ) {
			return array();
		}
		return isset( $this->titles[ $cell->group ] ) ? array( $this->titles[ $cell->group ] ) : $this->collect( $this->renamed[ $cell->group ] ?? array(), $cell->left, $cell->right, static fn (): bool => true );
	}

	/**
	 * Tells whether a cell is a subheading's only text, which belongs to no column.
	 *
	 * @param int $index Its index in `cells`.
	 */
	public function is_title( int $index ): bool {
		return ( $this->titles[ $this->cells[ $index ]->top ] ?? null ) === $index;
	}

	/**
	 * Finds the row headers before a cell.
	 *
	 * @param Cell $cell The cell.
	 * @return list<int> Their indexes in `cells`.
	 */
	public function row_headers( Cell $cell ): array {
		return $this->collect( $this->by_row, $cell->top, $cell->bottom, static fn ( Cell $header ): bool => $header->right <= $cell->left );
	}

	/**
	 * Joins the texts of header cells into a label, which is cut short if it is long.
	 *
	 * @param int[] $indexes Their indexes in `cells`.
	 */
	public function text_of( array $indexes ): string {
		$label = implode( ', ', array_diff( array_map( fn ( int $index ): string => $this->cells[ $index ]->label(), $indexes ), array( '' ) ) );
		return mb_strlen( $label ) > Cell::MAX_LABEL ? mb_substr( $label, 0, Cell::MAX_LABEL - 1 ) . '…' : $label;
	}

	/**
	 * Records a cell.
	 *
	 * @param Cell $cell     The cell.
	 * @param bool $is_title Whether its scope is the rows under it.
	 * @throws TooComplex If it takes the table past the limit.
	 */
	private function add( Cell $cell, bool $is_title ): void {
		$rows           = max( 1, $cell->bottom - $cell->top ) - (int) ( $cell->is_note && ! $this->has_note );
		$this->has_note = $this->has_note || $cell->is_note;
		$this->slots   += $rows * ( $cell->right - $cell->left );
		if ( $this->slots > self::MAX_CELLS ) {
			throw new TooComplex();
		}

		$index         = count( $this->cells );
		$this->cells[] = $cell;
		if ( $cell->is_header && $cell->in_head ) {
			for ( $column = $cell->left; $column < $cell->right; $column++ ) {
				$this->by_column[ $column ][] = $index;
			}
		} elseif ( $cell->is_header && $cell->is_subheading && $is_title ) {
			$this->titles[ $cell->top ] = $index;
		} elseif ( $cell->is_header && $cell->is_subheading ) {
			for ( $column = $cell->left; $column < $cell->right; $column++ ) {
				$this->renamed[ $cell->top ][ $column ] = array( $index );
			}
		} elseif ( $cell->is_header ) {
			for ( $row = $cell->top; $row < $cell->bottom; $row++ ) {
				$this->by_row[ $row ][] = $index;
			}
		}
	}

	/**
	 * Collects the headers of some rows or columns.
	 *
	 * @param array<int, list<int>> $lines   The headers of each.
	 * @param int                   $from    The first to look at.
	 * @param int                   $to      The first not to.
	 * @param callable(Cell): bool  $applies Whether a header counts.
	 * @return list<int> Indexes in `cells`, in the order of the markup.
	 */
	private function collect( array $lines, int $from, int $to, callable $applies ): array {
		$found = array();
		for ( $line = $from; $line < $to; $line++ ) {
			foreach ( $lines[ $line ] ?? array() as $index ) {
				if ( $applies( $this->cells[ $index ] ) ) {
					$found[ $index ] = $index;
				}
			}
		}
		sort( $found );
		return $found;
	}
}
