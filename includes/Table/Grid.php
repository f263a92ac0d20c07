<?php
/**
 * The layout of a saved table.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Table;

use Ashlar\Limits\TooComplex;
use Ashlar\Markup\Plain;
use Generator;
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
	 * The most headers over one column, or beside one row, that are worth naming on each cell.
	 */
	private const MAX_HEADERS = 16;

	/**
	 * How many different tags are remembered, so as not to read them again.
	 */
	private const KNOWN_TAGS = 1000;

	public const SUBHEADING_CLASS = 'is-subheading';

	public const NOTE_CLASS = 'wp-block-ashlar-table__note';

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
	 * The columns that come directly after a row header, as keys.
	 *
	 * @var array<int, true>
	 */
	private array $edges = array();

	/**
	 * The first row below every column header.
	 *
	 * @var int
	 */
	private int $head_end = 0;

	/**
	 * How many columns there are.
	 *
	 * @var int
	 */
	private int $width = 0;

	/**
	 * Reads a table.
	 *
	 * @param string $html      The block's HTML.
	 * @param bool   $head_only Stop at the body, which can be long.
	 * @throws TooComplex If it is past the limit.
	 */
	public function __construct( string $html, bool $head_only = false ) {
		$height   = (int) preg_match_all( '/<tr/i', $html );
		$row      = -1;
		$column   = 0;
		$slots    = 0;
		$in_head  = false;
		$is_note  = false;
		$has_note = false;
		$group    = null;
		// For each column, the first row that no cell above covers.
		$free_from = array();

		foreach ( $head_only ? $this->walk( $html ) : $this->tags( $html ) as $tag ) {
			if ( $tag->is_cell ) {
				// A cell that comes before any row is in row -1.
				while ( ( $free_from[ $column ] ?? -1 ) > $row ) {
					++$column;
				}
				$rows   = $tag->rows < $height ? $tag->rows : $height;
				$bottom = $row + $rows < $height ? $row + $rows : $height;
				$right  = $column + $tag->columns;
				$slots += ( $bottom > $row ? $bottom - $row : 1 ) * $tag->columns;
				if ( $is_note && ! $has_note ) {
					// The editor does not count the note.
					$slots   -= $tag->columns;
					$has_note = true;
				}
				if ( $slots > self::MAX_CELLS ) {
					throw new TooComplex();
				}

				$cell          = new Cell( $row, $column, $bottom, $right, 'TH' === $tag->name, $in_head, $is_note );
				$this->cells[] = $cell;
				if ( null !== $group ) {
					$cell->group         = $group;
					$cell->is_subheading = $group === $row;
				}
				if ( $cell->is_header ) {
					$cell->scope = $tag->scope;
					$this->add_header( $cell, count( $this->cells ) - 1 );
				}
				while ( $column < $right ) {
					$free_from[ $column++ ] = $bottom;
				}
				if ( $right > $this->width ) {
					$this->width = $right;
				}
			} elseif ( 'TR' === $tag->name ) {
				++$row;
				$column  = 0;
				$is_note = $tag->is_note;
				$group   = ! $in_head && $tag->is_subheading ? $row : $group;
			} else {
				$in_head   = 'THEAD' === $tag->name;
				$group     = null;
				$free_from = array();
				if ( $head_only && ! $in_head ) {
					return;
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
	 * Gives the row from which on a cell has every header of its columns above it.
	 */
	public function head_end(): int {
		return $this->head_end;
	}

	/**
	 * Divides the columns wherever a row header ends. Cells that span the same rows and start in
	 * the same zone have the same row headers, and those in zone 0 have none.
	 *
	 * @return list<int> Each column's zone.
	 */
	public function zones(): array {
		$zones = array();
		for ( $column = 0, $zone = 0; $column < $this->width; $column++ ) {
			$zone   += (int) isset( $this->edges[ $column ] );
			$zones[] = $zone;
		}
		return $zones;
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
	 * Lists the tags of sections, rows and cells. In plain HTML, those after the head are found by searching.
	 *
	 * @param string $html The block's HTML.
	 * @return Generator<Tag>
	 * @throws TooComplex If PCRE gives up on a tag.
	 */
	private function tags( string $html ): Generator {
		$body = strpos( $html, '<tbody>', (int) strrpos( $html, '<thead' ) );
		// The text of a header that is never closed runs on to the next cell.
		if ( false === $body || ! Plain::is( $html ) || ! preg_match( '#<t[dh][ />]#', $html, $first, PREG_OFFSET_CAPTURE, $body ) ) {
			yield from $this->walk( $html );
			return;
		}

		yield from $this->walk( substr( $html, 0, $first[0][1] ) );
		$known = array();
		foreach ( Plain::slices( $html, $first[0][1] ) as $slice ) {
			$known = count( $known ) < self::KNOWN_TAGS ? $known : array();
			if ( false === preg_match_all( '#<t(?:[dhr]|body|foot)' . Plain::REST_OF_TAG . '#', $slice, $found ) ) {
				throw new TooComplex();
			}
			foreach ( $found[0] as $tag ) {
				yield $known[ $tag ] ??= Tag::from( $tag );
			}
		}
	}

	/**
	 * Lists those tags in any HTML, and gives the cells in the head their text.
	 *
	 * @param string $html The HTML.
	 * @return Generator<Tag>
	 */
	private function walk( string $html ): Generator {
		$tags    = new WP_HTML_Tag_Processor( $html );
		$open    = null;
		$in_mark = false;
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
			} elseif ( in_array( $name, Tag::NAMES, true ) ) {
				$tag = Tag::at( $tags );
				yield $tag;
				if ( $tag->is_cell ) {
					// It has been recorded by now.
					$cell = $this->cells[ count( $this->cells ) - 1 ];
					$open = $cell->in_head ? $cell : null;
				}
			}
		}
	}

	/**
	 * Records what a header stands over or beside.
	 *
	 * @param Cell $cell  The header.
	 * @param int  $index Its index in `cells`.
	 */
	private function add_header( Cell $cell, int $index ): void {
		if ( $cell->in_head ) {
			$this->head_end = max( $this->head_end, $cell->bottom );
			for ( $column = $cell->left; $column < $cell->right; $column++ ) {
				$this->by_column[ $column ][] = $index;
			}
		} elseif ( $cell->is_subheading && 'rowgroup' === $cell->scope ) {
			$this->titles[ $cell->top ] = $index;
		} elseif ( $cell->is_subheading ) {
			for ( $column = $cell->left; $column < $cell->right; $column++ ) {
				$this->renamed[ $cell->top ][ $column ] = array( $index );
			}
		} else {
			$this->edges[ $cell->right ] = true;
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
