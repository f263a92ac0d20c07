<?php
/**
 * What ties a table's cells to their headers.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Table;

use Ashlar\Limits\Allowance;
use Ashlar\Markup\Attribute;
use Ashlar\Markup\Tags;
use WP_HTML_Tag_Processor;

/**
 * Gives cells `id` and `headers` where `scope` is not enough, and roles and labels where the table stacks.
 */
final class Descriptions {

	/**
	 * Browsers can stop treating a table as one when CSS stacks it, unless roles say what it is.
	 */
	public const ROLES = array(
		'TABLE' => 'table',
		'THEAD' => 'rowgroup',
		'TBODY' => 'rowgroup',
		'TFOOT' => 'rowgroup',
		'TR'    => 'row',
	);

	/**
	 * Describes a table's cells. It may throw `TooComplex`.
	 *
	 * @param string $html       The block's HTML.
	 * @param bool   $is_stacked Whether the table stacks on small screens.
	 */
	public static function add( string $html, bool $is_stacked ): string {
		$grid = new Grid( $html );
		if ( $grid->has_too_many_headers() ) {
			return $html;
		}
		$prefix = $grid->is_ambiguous() ? wp_unique_id( 'ashlar-table-' ) . '-' : null;
		if ( PlainDescriptions::can_add( $html ) ) {
			return ( new PlainDescriptions( $grid, $prefix, $is_stacked ) )->add( $html );
		}
		$index = -1;
		$added = 0;

		return Tags::each(
			$html,
			static function ( WP_HTML_Tag_Processor $tags ) use ( $grid, $prefix, $is_stacked, &$index, &$added ): void {
				$name = (string) $tags->get_tag();
				if ( $is_stacked && isset( self::ROLES[ $name ] ) ) {
					$tags->set_attribute( 'role', self::ROLES[ $name ] );
				}
				if ( 'TH' !== $name && 'TD' !== $name ) {
					return;
				}

				$cell    = $grid->cells[ ++$index ];
				$columns = $cell->is_note || $grid->is_title( $index ) ? array() : $grid->column_headers( $cell );
				$headers = $prefix ? array_merge( $columns, $grid->subheadings( $cell ), $grid->row_headers( $cell ) ) : array();
				$label   = $is_stacked ? $grid->text_of( $columns ) : '';
				$added  += strlen( $label ) + count( $headers ) * strlen( (string) $prefix );
				Allowance::check( $added );
				if ( $prefix ) {
					self::link( $tags, $prefix, $cell->is_header ? $index : null, $headers );
				}
				if ( $is_stacked ) {
					self::label( $tags, $cell, $label );
				}
			}
		);
	}

	/**
	 * Gives the current cell its `id` and `headers`.
	 *
	 * @param WP_HTML_Tag_Processor $tags    At the cell.
	 * @param string                $prefix  This table's prefix for ids.
	 * @param int|null              $own     The cell's index, if it is a header.
	 * @param int[]                 $headers The indexes of its headers.
	 */
	private static function link( WP_HTML_Tag_Processor $tags, string $prefix, ?int $own, array $headers ): void {
		if ( null !== $own ) {
			$tags->set_attribute( 'id', $prefix . $own );
		}
		if ( $headers ) {
			$tags->set_attribute( 'headers', $prefix . implode( " $prefix", $headers ) );
		}
	}

	/**
	 * Gives the current cell its role, and the label that it shows when stacked.
	 *
	 * @param WP_HTML_Tag_Processor $tags  At the cell.
	 * @param Cell                  $cell  The cell.
	 * @param string                $label The text of its column headers.
	 */
	private static function label( WP_HTML_Tag_Processor $tags, Cell $cell, string $label ): void {
		$tags->set_attribute( 'role', $cell->role() );
		if ( '' !== $label && ! $cell->in_head ) {
			Attribute::set_text( $tags, 'data-label', $label );
		}
	}
}
