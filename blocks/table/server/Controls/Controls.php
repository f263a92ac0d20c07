<?php
/**
 * A table's controls for visitors.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Controls;

use Ashlar\Blocks\ViewScripts;
use Ashlar\Markup\Pieces;
use WP_HTML_Tag_Processor;

/**
 * Tells the table's script what to add, and loads it and its styles only for a table that has a control.
 */
final class Controls {

	/**
	 * Marks a table for the script.
	 *
	 * @param string       $html       The block's HTML.
	 * @param array<mixed> $attributes The attributes of its comment.
	 */
	public static function add( string $html, array $attributes ): string {
		if ( ! str_contains( $html, '<tbody' ) ) {
			return $html;
		}
		$options = new Options( $html, $attributes );
		$rows    = new Rows( $html, $options );
		// A feed runs no script.
		if ( is_feed() ) {
			return $rows->html;
		}
		$paged  = FirstPage::mark( $rows->html, $options->page_size );
		$config = $options->switches + array_filter(
			array(
				'sort'    => (bool) $options->sorted,
				'first'   => $options->first,
				'filters' => (bool) $rows->filters,
				'perPage' => $paged ? $options->page_size : 0,
			)
		);
		if ( ! array_diff_key( $config, array( 'address' => true ) ) ) {
			return $rows->html;
		}

		$tags = new WP_HTML_Tag_Processor( $paged ?? $rows->html );
		$tags->next_tag();
		ViewScripts::attach( 'table', $tags, 'data-ashlar-table', $config, (bool) array_diff( array_keys( $config ), array( 'sort', 'first', 'search' ) ) );
		wp_enqueue_style( 'ashlar-table-controls' );
		$tags->add_class( 'is-waiting' );
		if ( isset( $config['search'] ) ) {
			$tags->add_class( 'is-searchable' );
		}
		if ( ( $options->sorted || $options->filters ) && str_contains( $html, '[' ) && strip_shortcodes( $html ) !== $html ) {
			AfterShortcodes::expect( (string) $tags->get_attribute( 'data-wp-key' ), $options );
		}
		self::mark_headers( $tags, $options->sorted );

		$above = array_merge(
			isset( $config['search'] ) ? array( 'search' ) : array(),
			array_column( $rows->filters, 1 ),
			$options->sorted && ! empty( $attributes['isStacked'] ) ? array( 'order' ) : array(),
			$rows->filters ? array( 'result' ) : array()
		);
		$below = array_merge(
			$paged ? array( 'count', 'pages' ) : array(),
			isset( $config['download'] ) || isset( $config['print'] ) ? array( 'actions' ) : array()
		);
		return self::keep_room( $tags->get_updated_html(), $above, $below );
	}

	/**
	 * Gives each header that sorts its column.
	 *
	 * @param WP_HTML_Tag_Processor $tags    Before the first cell.
	 * @param array<int, int>       $columns The column, by the header's index among the cells.
	 */
	private static function mark_headers( WP_HTML_Tag_Processor $tags, array $columns ): void {
		$index = 0;
		while ( $columns && $tags->next_tag() ) {
			if ( in_array( $tags->get_tag(), array( 'TH', 'TD' ), true ) ) {
				if ( isset( $columns[ $index ] ) ) {
					$tags->set_attribute( 'data-column', (string) $columns[ $index ] );
				}
				unset( $columns[ $index++ ] );
			}
		}
	}

	/**
	 * Puts an empty box where each control will be. A box's size does not depend on what it holds.
	 *
	 * @param string   $html  The block's HTML.
	 * @param string[] $above The kinds of control above the table.
	 * @param string[] $below Those under it.
	 */
	private static function keep_room( string $html, array $above, array $below ): string {
		$html  = rtrim( $html );
		$start = (int) strpos( $html, '<table' );
		$head  = Pieces::cut( substr( $html, 0, $start ), static fn ( WP_HTML_Tag_Processor $tags ): bool => (bool) $tags->has_class( 'wp-block-ashlar-table__scroll' ) );
		if ( 2 !== count( $head ) || ! str_ends_with( $html, '</div></div>' ) ) {
			return $html;
		}
		return $head[0] . self::bar( $above ) . $head[1] . substr( $html, $start, -strlen( '</div>' ) ) . self::bar( $below ) . '</div>';
	}

	/**
	 * Writes a row of empty boxes. Having no quotes, it cannot end an attribute that was left open.
	 *
	 * @param string[] $kinds What each is for.
	 */
	private static function bar( array $kinds ): string {
		$boxes = implode( '', array_map( static fn ( string $kind ): string => "<div class=wp-block-ashlar-table__$kind></div>", $kinds ) );
		return '' === $boxes ? '' : "<div class=wp-block-ashlar-table__bar>$boxes</div>";
	}
}
