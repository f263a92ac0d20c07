<?php
/**
 * The texts of a table's body.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Sorting;

use Ashlar\Limits\Budget;
use Ashlar\Limits\TooComplex;
use Ashlar\Table\Grid;
use WP_HTML_Tag_Processor;

/**
 * Reads what a visitor sees in each cell, as blocks/table/view/text.ts does.
 */
final class Cells {

	/**
	 * The memory that working on one cell of a column can take, in bytes.
	 */
	public const WORKSPACE = 800;

	/**
	 * The most bytes that are kept of a cell.
	 */
	private const LONGEST = 4 * Plain::LONGEST;

	/**
	 * The most slots that merged cells may cover: all that a table can have.
	 */
	private const MAX_MERGED = 50000;

	/**
	 * The texts by column and row, with superscripts as `^{…}`. A merged cell's is in each of its slots.
	 *
	 * @var array<int, array<int, string>>
	 */
	public array $columns = array();

	/**
	 * For each row but the subheadings, how many `<tr>` come before it in the HTML.
	 *
	 * @var list<int>
	 */
	public array $places = array();

	/**
	 * For each of those rows, the number of its `<tbody>`.
	 *
	 * @var list<int>
	 */
	public array $groups = array();

	/**
	 * The cell that covers a slot from above or before, as its column and row.
	 *
	 * @var array<int, array<int, array{int, int}>>
	 */
	private array $covered = array();

	/**
	 * How many slots merged cells cover.
	 *
	 * @var int
	 */
	private int $merged = 0;

	/**
	 * The row that is being read, or null outside the body's rows.
	 *
	 * @var int|null
	 */
	private ?int $row = null;

	/**
	 * The column that is being read, or -1 before the row's first cell.
	 *
	 * @var int
	 */
	private int $column = -1;

	/**
	 * Reads the body of the first table. A table inside a cell is that cell's text.
	 *
	 * @param string $html The HTML.
	 */
	public function __construct( string $html ) {
		$tags    = new WP_HTML_Tag_Processor( $html );
		$place   = -1;
		$group   = 0;
		$depth   = -1;
		$in_mark = false;

		while ( $tags->next_token() ) {
			$name   = $tags->get_token_name();
			$ends   = $tags->is_tag_closer();
			$place += (int) ( 'TR' === $name && ! $ends );
			$text   = '';
			if ( '#text' === $name ) {
				$text = $tags->get_modifiable_text();
			} elseif ( ! $depth && ( 'TFOOT' === $name || ( 'TABLE' === $name && $ends ) ) ) {
				break;
			} elseif ( 'TABLE' === $name ) {
				$depth += $ends ? -1 : 1;
			} elseif ( 'SUP' === $name ) {
				// A footnote's number is never a power.
				$is_mark = $ends ? $in_mark : null !== $tags->get_attribute( 'data-fn' );
				$in_mark = $is_mark && ! $ends;
				$text    = $is_mark ? '' : ( $ends ? '}' : '^{' );
			} elseif ( 'IMG' === $name ) {
				$alt  = $tags->get_attribute( 'alt' );
				$text = is_string( $alt ) ? $alt : '';
			} elseif ( 'LI' === $name && ! $ends ) {
				// With a space, the items 1 and 200 would be one number.
				$text = '' !== trim( $this->text() ?? '' ) ? ' ; ' : '';
			} elseif ( 'BR' === $name || 'LI' === $name || ( $depth && 'TD' === $name ) ) {
				$text = ' ';
			} elseif ( $depth || $ends ) {
				continue;
			} elseif ( 'TBODY' === $name ) {
				++$group;
			} elseif ( 'TR' === $name && $group ) {
				Budget::check();
				$this->row    = $tags->has_class( Grid::SUBHEADING_CLASS ) ? null : $this->add_row( $place, $group );
				$this->column = -1;
			} elseif ( ( 'TD' === $name || 'TH' === $name ) && null !== $this->row ) {
				$this->column = $this->add_cell( $tags, $this->column + 1, $this->row );
				$in_mark      = false;
			}

			if ( '' !== $text && ! $in_mark ) {
				$this->add_text( $text );
			}
		}
		$this->fill_merged();
	}

	/**
	 * Gives the text so far of the cell that is being read, or null outside one.
	 */
	private function text(): ?string {
		return $this->columns[ $this->column ][ $this->row ?? -1 ] ?? null;
	}

	/**
	 * Adds to the cell that is being read.
	 *
	 * @param string $text A piece of its text.
	 */
	private function add_text( string $text ): void {
		$before = $this->text();
		if ( null !== $this->row && null !== $before && strlen( $before ) < self::LONGEST ) {
			$this->columns[ $this->column ][ $this->row ] .= strlen( $text ) > Plain::LONGEST ? mb_substr( (string) preg_replace( '/^\s+/', ' ', $text ), 0, Plain::LONGEST + 1 ) : $text;
		}
	}

	/**
	 * Records a row.
	 *
	 * @param int $place How many rows come before it.
	 * @param int $group Its `<tbody>`.
	 * @return int Its number.
	 */
	private function add_row( int $place, int $group ): int {
		$this->groups[] = $group;
		return array_push( $this->places, $place ) - 1;
	}

	/**
	 * Records a cell.
	 *
	 * @param WP_HTML_Tag_Processor $tags   At the cell.
	 * @param int                   $column The first column that it can be in.
	 * @param int                   $row    Its row.
	 * @return int Its column.
	 * @throws TooComplex If it takes the table past the limit.
	 */
	private function add_cell( WP_HTML_Tag_Processor $tags, int $column, int $row ): int {
		while ( isset( $this->covered[ $column ][ $row ] ) ) {
			++$column;
		}
		$this->columns[ $column ][ $row ] = '';

		$width  = max( 1, min( self::MAX_MERGED, (int) $tags->get_attribute( 'colspan' ) ) );
		$height = max( 1, min( self::MAX_MERGED, (int) $tags->get_attribute( 'rowspan' ) ) );
		if ( $width * $height > 1 ) {
			$this->merged += $width * $height;
			if ( $this->merged > self::MAX_MERGED ) {
				throw new TooComplex();
			}
			Budget::check( $width * $height * self::WORKSPACE );
			$origin = array( $column, $row );
			for ( $slot = 1; $slot < $width * $height; $slot++ ) {
				$this->covered[ $column + $slot % $width ][ $row + intdiv( $slot, $width ) ] = $origin;
			}
		}
		return $column;
	}

	/**
	 * Copies each merged cell's text to its other slots.
	 */
	private function fill_merged(): void {
		foreach ( $this->covered as $column => $slots ) {
			foreach ( array_intersect_key( $slots, $this->places ) as $row => list( $left, $top ) ) {
				$this->columns[ $column ][ $row ] = $this->columns[ $left ][ $top ];
			}
			ksort( $this->columns[ $column ] );
		}
		ksort( $this->columns );
		$this->covered = array();
	}
}
