<?php
/**
 * A snapshot with new cells.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Source;

use Ashlar\Block\Table\Source\Reading\Delimited;
use Ashlar\Block\Table\Source\Totals\Total;
use Ashlar\Limits\Budget;
use Ashlar\Limits\TooComplex;

/**
 * Writes what the editor would save for them. Mirrors blocks/table/source/fill.ts and blocks/table/markup.ts.
 *
 * @phpstan-import-type Cell from Snapshot
 */
final class Filled {

	/**
	 * The attributes that hold a value for each column.
	 */
	private const BY_COLUMN = array( 'columnWidths', 'columnTypes', 'columnOrders', 'columnFilters' );

	private const EDITOR_ONLY = ' hidden data-editor-only=""';

	/**
	 * For each column, the one that it was in the snapshot, or -1.
	 *
	 * @var list<int>
	 */
	private readonly array $columns;

	/**
	 * The rows of totals.
	 *
	 * @var list<list<Cell>>
	 */
	private readonly array $own;

	/**
	 * The first row of the body.
	 *
	 * @var int
	 */
	private readonly int $body;

	/**
	 * The first row of the footer.
	 *
	 * @var int
	 */
	private readonly int $foot;

	/**
	 * Lays the table out.
	 *
	 * @param Snapshot   $snapshot The saved table.
	 * @param string[][] $cells    The copy.
	 * @phpstan-param non-empty-list<list<string>> $cells
	 * @throws TooComplex If the totals take it past the limit.
	 */
	public function __construct( private readonly Snapshot $snapshot, private readonly array $cells ) {
		$this->own = $snapshot->own_rows();
		$height    = count( $cells ) + count( $this->own );
		if ( $height * count( $cells[0] ) > Delimited::MAX_CELLS ) {
			throw new TooComplex();
		}
		list( $this->body, $this->foot ) = $snapshot->sections( $height );

		$last          = $this->body - 1;
		$headings      = static fn ( array $row ): array => array_map( static fn ( string $html ): string => $last < 0 ? '' : html_entity_decode( $html, ENT_QUOTES | ENT_HTML5, 'UTF-8' ), $row );
		$this->columns = Columns::match( $headings( array_column( $snapshot->row( max( 0, $last ) ), 'content' ) ), $headings( $cells[ $last ] ?? $cells[0] ) );
	}

	/**
	 * Moves the columns' settings with them.
	 *
	 * @param array<string, mixed> $attrs The block's comment.
	 * @return array<string, mixed>
	 */
	public function attributes( array $attrs ): array {
		foreach ( self::BY_COLUMN as $name ) {
			if ( is_array( $attrs[ $name ] ?? null ) ) {
				$attrs[ $name ] = array_map( static fn ( int $old ): mixed => $attrs[ $name ][ $old ] ?? '', $this->columns );
			}
		}
		return $attrs;
	}

	/**
	 * Writes the block's HTML.
	 */
	public function html(): string {
		$settings = $this->snapshot->settings;
		$width    = count( $this->columns );
		$wrap     = static fn ( string $tag, string $html, string $props = '' ): string => '' === $html ? '' : "<$tag$props>$html</$tag>";

		$is_note_shown = $settings['hasFooter'] && 'note' === $settings['footerType'];
		$note          = $wrap( 'tr', $wrap( 'td', $this->snapshot->note, $width > 1 ? " colspan=\"$width\"" : '' ), ' class="' . Snapshot::NOTE_CLASS . '"' . ( $is_note_shown ? '' : self::EDITOR_ONLY ) );
		$foot          = $this->rows( $this->foot, count( $this->cells ) + count( $this->own ) );

		return $this->snapshot->before
			. $wrap( 'colgroup', Look::columns( $this->attributes( $settings )['columnWidths'] ?? array() ) )
			. $wrap( 'thead', $this->rows( 0, $this->body ) )
			. $wrap( 'tbody', $this->rows( $this->body, $this->foot ) )
			. $wrap( 'tfoot', $foot . $note, '' !== $foot || $is_note_shown ? '' : self::EDITOR_ONLY )
			. $this->snapshot->after;
	}

	/**
	 * Writes some rows.
	 *
	 * @param int $from The first.
	 * @param int $to   The first not to.
	 */
	private function rows( int $from, int $to ): string {
		$html  = '';
		$looks = array();
		for ( $row = $from; $row < $to; $row++ ) {
			Budget::check( 2 * strlen( $html ) );
			$model             = $this->model( $row );
			$looks[ $model ] ??= array_map( fn ( int $old ): string => Look::cell( $this->snapshot->row( $model )[ $old ] ?? array() ), $this->columns );

			$html .= '<tr>';
			foreach ( $this->cells[ $row ] ?? $this->totals( $row ) as $column => $content ) {
				$scope = $row < $this->body ? 'col' : ( ! $column && $this->snapshot->settings['hasRowHeaders'] ? 'row' : '' );
				$look  = $looks[ $model ][ $column ];
				// A value is text, and no shortcode. WordPress would turn the shorter &#91; back.
				$content = isset( $this->cells[ $row ] ) ? str_replace( '[', '&#091;', $content ) : $content;
				$html   .= $scope && '' !== trim( $content ) ? "<th scope=\"$scope\"$look>$content</th>" : "<td$look>$content</td>";
			}
			$html .= '</tr>';
		}
		return $html;
	}

	/**
	 * Finds the row of the snapshot whose look a row takes: in the header and footer that in the same place, and else one from the middle.
	 *
	 * @param int $row The row.
	 */
	private function model( int $row ): int {
		$saved               = $this->snapshot->height;
		list( $body, $foot ) = $this->snapshot->sections( $saved + count( $this->own ) );
		if ( $row >= min( $this->foot, count( $this->cells ) ) ) {
			return $row - count( $this->cells ) + $saved;
		}
		return min( $saved - 1, $row < $this->body ? $row : intdiv( $body + min( $foot, $saved ), 2 ) );
	}

	/**
	 * Gives the contents of one of the table's own rows.
	 *
	 * @param int $row The row.
	 * @return list<string>
	 */
	private function totals( int $row ): array {
		$own      = $this->own[ $row - count( $this->cells ) ];
		$body     = array_slice( $this->cells, $this->body, $this->foot - $this->body );
		$contents = array();
		foreach ( $this->columns as $column => $old ) {
			$cell       = $own[ $old ] ?? array();
			$content    = $cell['content'] ?? '';
			$is_total   = $row >= $this->foot && in_array( $cell['total'] ?? '', Total::KINDS, true );
			$contents[] = $is_total ? Total::write_into( $content, Total::of( array_column( $body, $column ), $cell['total'], get_locale() ) ) : $content;
		}
		return $contents;
	}
}
