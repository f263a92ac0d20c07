<?php
/**
 * The quick way to describe a table's cells.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Table;

use Ashlar\Limits\Allowance;
use Ashlar\Markup\Attribute;
use Ashlar\Markup\Plain;
use Ashlar\Markup\Tags;
use WP_HTML_Tag_Processor;

/**
 * Writes what `Descriptions` would, byte for byte, into a table as the editor saves it. What the
 * cells of a column or row have in common is worked out once.
 */
final class PlainDescriptions {

	/**
	 * Finds a tag that has an attribute of ours already, which would have to be replaced.
	 */
	private const TAKEN = '#<t[a-z]++(?:[^">]|"[^"]*+")*? (?:data-label|headers|id|role)[ =/>]#';

	/**
	 * Makes a key of two numbers, of which the second is a span.
	 */
	private const KEY = Tag::MAX_SPAN + 1;

	/**
	 * Prepares for one table.
	 *
	 * @param Grid        $grid       Its cells.
	 * @param string|null $prefix     Its prefix for ids, if it needs any.
	 * @param bool        $is_stacked Whether it stacks on small screens.
	 */
	public function __construct(
		private readonly Grid $grid,
		private readonly ?string $prefix,
		private readonly bool $is_stacked,
	) {}

	/**
	 * Tells whether a table can be described in this way.
	 *
	 * @param string $html The block's HTML.
	 */
	public static function can_add( string $html ): bool {
		return Plain::is( $html ) && 0 === preg_match( self::TAKEN, $html );
	}

	/**
	 * Describes the cells. It may throw `TooComplex`.
	 *
	 * @param string $html The block's HTML.
	 */
	public function add( string $html ): string {
		$grid       = $this->grid;
		$cells      = $grid->cells;
		$prefix     = $this->prefix;
		$is_stacked = $this->is_stacked;
		$head_end   = $grid->head_end();
		$zones      = $grid->zones();
		$written    = array();
		$length     = 0;
		$index      = -1;
		$top        = null;
		$group      = null;
		// By a cell's columns: its label, its headers in the head, and those in the current subheading.
		$labels = array();
		$above  = array();
		$under  = array();
		// By a cell's zone and last row: its headers in the current row.
		$beside = array();

		foreach ( Plain::slices( $html ) as $read => $slice ) {
			// Each piece but the first starts where a cell's attributes do.
			$pieces = (array) preg_split( '#<t[dh]\K(?=[ />])#', $is_stacked ? self::add_roles( $slice ) : $slice );
			$slice  = (string) array_shift( $pieces );
			foreach ( $pieces as $piece ) {
				$cell = $cells[ ++$index ];
				$key  = $cell->left * self::KEY + $cell->right - $cell->left;
				if ( $cell->top < $head_end || $cell->in_head || $cell->is_note || ( $cell->is_subheading && $grid->is_title( $index ) ) ) {
					$columns = $cell->is_note || $grid->is_title( $index ) ? array() : $grid->column_headers( $cell );
					$slice  .= $cell->in_head ? '' : $this->label( $columns );
					$ids     = $this->ids( $columns ) . $this->ids( $grid->subheadings( $cell ) );
				} else {
					$slice .= $labels[ $key ] ??= $this->label( $grid->column_headers( $cell ) );
					$ids    = $above[ $key ] ??= $this->ids( $grid->column_headers( $cell ) );
					if ( null !== $cell->group && ! $cell->is_subheading ) {
						$under = $cell->group === $group ? $under : array();
						$group = $cell->group;
						$ids  .= $under[ $key ] ??= $this->ids( $grid->subheadings( $cell ) );
					}
				}

				if ( null !== $prefix ) {
					if ( $cell->top !== $top ) {
						$top    = $cell->top;
						$beside = array();
					}
					$zone = $zones[ $cell->left ];
					if ( $zone ) {
						$ids .= $beside[ $zone ][ $cell->bottom ] ??= $this->ids( $grid->row_headers( $cell ) );
					}
					if ( '' !== $ids ) {
						$slice .= ' headers="' . substr( $ids, 1 ) . '"';
					}
					if ( $cell->is_header ) {
						$slice .= " id=\"$prefix$index\"";
					}
				}
				if ( $is_stacked ) {
					$slice .= $cell->is_header ? " role=\"{$cell->role()}\"" : ' role="cell"';
				}
				$slice .= $piece;
			}
			$written[] = $slice;
			$length   += strlen( $slice );
			Allowance::check( $length - $read );
		}
		return implode( '', $written );
	}

	/**
	 * Gives the table, its sections and its rows their roles.
	 *
	 * @param string $html A slice.
	 */
	private static function add_roles( string $html ): string {
		foreach ( Descriptions::ROLES as $name => $role ) {
			$html = (string) preg_replace( '#<' . strtolower( $name ) . '(?=[ />])#', "\$0 role=\"$role\"", $html );
		}
		return $html;
	}

	/**
	 * Writes the ids of some headers, each after a space.
	 *
	 * @param int[] $headers Their indexes.
	 */
	private function ids( array $headers ): string {
		return $headers && $this->prefix ? " $this->prefix" . implode( " $this->prefix", $headers ) : '';
	}

	/**
	 * Has the HTML API write the attribute that holds a label, after a space.
	 *
	 * @param int[] $columns The indexes of a cell's column headers.
	 */
	private function label( array $columns ): string {
		$text = $this->is_stacked ? $this->grid->text_of( $columns ) : '';
		if ( '' === $text ) {
			return '';
		}
		$html = Tags::each( '<td>', static fn ( WP_HTML_Tag_Processor $tags ) => Attribute::set_text( $tags, 'data-label', $text ) );
		return substr( $html, strlen( '<td' ), -1 );
	}
}
