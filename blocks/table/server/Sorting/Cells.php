<?php
/**
 * The texts of a table's body.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Sorting;

use Ashlar\Limits\Budget;
use Ashlar\Table\Grid;
use WP_HTML_Tag_Processor;

/**
 * Reads what a visitor sees in each cell, as blocks/table/view/text.ts does.
 */
final class Cells {

	/**
	 * The most bytes that are kept of a cell.
	 */
	private const LONGEST = 4 * Plain::LONGEST;

	/**
	 * Reads the body's cells. A table inside a cell is that cell's text. A subheading counts as a row without cells.
	 *
	 * @param string $html From `<tbody>` on.
	 * @return array<int, array<int, string>> By column and row, with superscripts as `^{…}`.
	 */
	public static function read( string $html ): array {
		$tags    = new WP_HTML_Tag_Processor( $html );
		$columns = array();
		$row     = -1;
		$column  = -1;
		$depth   = 0;
		$in_mark = false;
		$skips   = false;

		while ( $tags->next_token() ) {
			$name = $tags->get_token_name();
			$ends = $tags->is_tag_closer();
			$text = '';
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
				$text = '' === trim( $columns[ $column ][ $row ] ?? '' ) ? '' : ' ; ';
			} elseif ( 'BR' === $name || 'LI' === $name || ( $depth && 'TD' === $name ) ) {
				$text = ' ';
			} elseif ( $depth ) {
				continue;
			} elseif ( 'TR' === $name && ! $ends ) {
				Budget::check();
				++$row;
				$column = -1;
				$skips  = $tags->has_class( Grid::SUBHEADING_CLASS );
			} elseif ( ( 'TD' === $name || 'TH' === $name ) && ! $ends && ! $skips ) {
				$columns[ ++$column ][ $row ] = '';
				$in_mark                      = false;
			}

			if ( '' !== $text && $column >= 0 && ! $in_mark && strlen( $columns[ $column ][ $row ] ) < self::LONGEST ) {
				$columns[ $column ][ $row ] .= strlen( $text ) > Plain::LONGEST ? mb_substr( (string) preg_replace( '/^\s+/', ' ', $text ), 0, Plain::LONGEST + 1 ) : $text;
			}
		}
		return $columns;
	}
}
