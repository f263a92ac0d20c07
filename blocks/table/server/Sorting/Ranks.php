<?php
/**
 * The order of a table's rows.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Sorting;

use Ashlar\Limits\Allowance;
use Ashlar\Limits\Budget;
use Ashlar\Markup\Tags;
use Ashlar\Table\Grid;
use WP_HTML_Tag_Processor;

/**
 * Gives each row its place in every column, as `data-ranks="3,,12"`, so that the page's script needs
 * no rules for reading values. The ranks are on the rows because rows get moved and copied.
 */
final class Ranks {

	/**
	 * The memory that reading one cell of a column can take, in bytes.
	 */
	public const WORKSPACE = 800;

	/**
	 * The column types of tables whose shortcodes are still to be run, by the table's `data-wp-key`.
	 *
	 * @var array<string, array<mixed>>
	 */
	private static array $waiting = array();

	/**
	 * Ranks a table's rows.
	 *
	 * @param string       $html  The block's HTML.
	 * @param array<mixed> $types The attribute `columnTypes`.
	 */
	public static function add( string $html, array $types ): string {
		$start = (int) strpos( $html, '<tbody' );
		$body  = substr( $html, $start );
		$rows  = array();
		$page  = Language::of_page();
		foreach ( Cells::read( $body ) as $column => $texts ) {
			Budget::check( count( $texts ) * self::WORKSPACE );
			$type = in_array( $types[ $column ] ?? null, Column::TYPES, true ) ? $types[ $column ] : null;
			foreach ( ( new Column( $texts, $page ) )->ranks( $type ) as $row => $rank ) {
				$before       = $rows[ $row ] ?? '';
				$rows[ $row ] = $before . str_repeat( ',', $column - substr_count( $before, ',' ) ) . $rank;
			}
		}
		if ( ! $rows && ! str_contains( $body, 'data-ranks' ) ) {
			return $html;
		}

		$row   = 0;
		$depth = 0;
		// `Tags` visits no closing tags, so a table inside a cell is told by where it ends.
		$parts = (array) preg_split( '#(?=</table\b)#i', $body );
		foreach ( $parts as $index => $part ) {
			$parts[ $index ] = Tags::each(
				(string) $part,
				static function ( WP_HTML_Tag_Processor $tags ) use ( $rows, &$row, &$depth ): void {
					$depth += (int) ( 'TABLE' === $tags->get_tag() );
					if ( 0 === $depth && 'TR' === $tags->get_tag() ) {
						$ranks = $rows[ $row++ ] ?? false;
						$tags->set_attribute( 'data-ranks', $ranks );
					}
				}
			);
			--$depth;
		}
		return substr( $html, 0, $start ) . implode( '', $parts );
	}

	/**
	 * Has a table ranked again once its shortcodes have become values, which is after its block is rendered.
	 *
	 * @param string       $key   Its `data-wp-key`.
	 * @param array<mixed> $types The attribute `columnTypes`.
	 */
	public static function add_after_shortcodes( string $key, array $types ): void {
		self::$waiting[ $key ] = $types;
		foreach ( array( 'the_content', 'widget_block_content' ) as $hook ) {
			add_filter( $hook, array( self::class, 'add_waiting' ), 12 );
		}
	}

	/**
	 * Ranks the tables that have waited for their shortcodes.
	 *
	 * @param mixed $content A post's or widget's HTML.
	 */
	public static function add_waiting( mixed $content ): mixed {
		if ( ! is_string( $content ) || ! self::$waiting ) {
			return $content;
		}
		$parts = (array) preg_split( '/(?<=data-wp-key=")(?=ashlar-)/', $content );
		foreach ( $parts as $index => $part ) {
			$part = (string) $part;
			$key  = (string) strstr( $part, '"', true );
			if ( isset( self::$waiting[ $key ] ) && str_contains( $part, '</tbody>' ) && ! Grid::is_too_long( $part ) ) {
				$parts[ $index ] = Allowance::spend( strlen( $part ), static fn (): string => self::add( $part, self::$waiting[ $key ] ) ) ?? $part;
				unset( self::$waiting[ $key ] );
			}
		}
		return $parts ? implode( '', $parts ) : $content;
	}
}
