<?php
/**
 * The rows that show before the script has run.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Controls;

use Ashlar\Table\Grid;
use WP_HTML_Tag_Processor;

/**
 * Marks the row that starts the second page, from which the stylesheet hides all. It counts as
 * blocks/table/view/extras/paginate.ts does.
 */
final class FirstPage {

	private const BREAK_CLASS = 'is-next-page';

	/**
	 * Marks that row.
	 *
	 * @param string $html The block's HTML.
	 * @param int    $size The rows on a page.
	 * @return string|null Null if all rows fit on one.
	 */
	public static function mark( string $html, int $size ): ?string {
		$tags    = new WP_HTML_Tag_Processor( $html );
		$depth   = -1;
		$in_body = false;
		$rows    = 0;
		$tied    = 0;
		while ( $size && $tags->next_tag( array( 'tag_closers' => 'visit' ) ) ) {
			$name   = $tags->get_tag();
			$opens  = ! $tags->is_tag_closer();
			$depth += 'TABLE' === $name ? ( $opens ? 1 : -1 ) : 0;
			if ( ( 'TABLE' === $name && $depth < 0 ) || ( 'TFOOT' === $name && ! $depth ) ) {
				break;
			}
			if ( $depth || ! $opens ) {
				continue;
			}
			if ( 'TBODY' === $name ) {
				$in_body = true;
				$tied    = 0;
			} elseif ( $in_body && 'TR' === $name ) {
				$is_full = $rows >= max( $size, $tied );
				if ( $is_full && ! $tags->has_bookmark( 'break' ) ) {
					$tags->set_bookmark( 'break' );
				}
				if ( $tags->has_class( Grid::SUBHEADING_CLASS ) ) {
					continue;
				}
				if ( $is_full && $tags->seek( 'break' ) ) {
					$tags->add_class( self::BREAK_CLASS );
					return $tags->get_updated_html();
				}
				++$rows;
			} elseif ( $in_body ) {
				$tied = max( $tied, $rows - 1 + min( 65534, (int) $tags->get_attribute( 'rowspan' ) ) );
			}
		}
		return null;
	}

	/**
	 * Takes the mark off again.
	 *
	 * @param string $html The block's HTML.
	 */
	public static function unmark( string $html ): string {
		$tags = new WP_HTML_Tag_Processor( $html );
		if ( $tags->next_tag( array( 'class_name' => self::BREAK_CLASS ) ) ) {
			$tags->remove_class( self::BREAK_CLASS );
		}
		return $tags->get_updated_html();
	}
}
