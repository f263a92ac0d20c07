<?php
/**
 * The table that a post has saved.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Source;

use Ashlar\Limits\Budget;
use Ashlar\Reader\Attributes;
use WP_HTML_Tag_Processor;

/**
 * Parses only the few rows that say how the table looks. The saved markup is exactly known, and a
 * linked table has neither merged cells nor tables in cells, so its rows can be told apart by their tags.
 *
 * @phpstan-type Cell array<string, string>
 */
final class Snapshot {

	public const NOTE_CLASS = 'wp-block-ashlar-table__note';

	/**
	 * The block's settings, with their defaults.
	 *
	 * @var array<string, mixed>
	 */
	public readonly array $settings;

	/**
	 * The note's HTML.
	 *
	 * @var string
	 */
	public readonly string $note;

	/**
	 * How many rows came from the source. Those after them have totals, and are the table's own.
	 *
	 * @var int
	 */
	public readonly int $height;

	/**
	 * The rows that have been parsed.
	 *
	 * @var array<int, list<Cell>>
	 */
	private array $parsed = array();

	/**
	 * Describes a table.
	 *
	 * @param string   $before The HTML up to the end of the caption.
	 * @param string[] $rows   That of each row.
	 * @param string   $after  That from `</table>` on.
	 * @param mixed    $attrs  The block's comment.
	 * @phpstan-param list<string> $rows
	 */
	private function __construct( public readonly string $before, private array $rows, public readonly string $after, mixed $attrs ) {
		$this->settings = self::read( '', array( 'hasColumnHeaders', 'headerRows', 'hasRowHeaders', 'hasFooter', 'footerType', 'footerRows', 'columnWidths' ), $attrs );
		$this->note     = str_starts_with( (string) end( $this->rows ), '<tr class="' . self::NOTE_CLASS ) ? (string) ( self::read( (string) array_pop( $this->rows ), array( 'note' ) )['note'] ?? '' ) : '';

		$height = count( $this->rows );
		while ( $height && array_column( $this->row( $height - 1 ), 'total' ) ) {
			--$height;
		}
		$this->height = $height;
	}

	/**
	 * Reads a block.
	 *
	 * @param array<string, mixed> $block The parsed block.
	 * @return self|null Null if it is not a table as we save it.
	 */
	public static function of( array $block ): ?self {
		$html = (string) $block['innerHTML'];
		$end  = strrpos( $html, '</table>' );
		if ( ! preg_match( '/<(?:colgroup|thead|tbody|tfoot)[\s>]/', $html, $found, PREG_OFFSET_CAPTURE ) || $end < $found[0][1] ) {
			return null;
		}
		$before = substr( $html, 0, $found[0][1] );
		// Inside an attribute or a comment, the source's text would not be text.
		$tags = new WP_HTML_Tag_Processor( $before );
		while ( $tags->next_token() ) {
			Budget::check();
		}
		if ( $tags->paused_at_incomplete_token() ) {
			return null;
		}
		Budget::check( 100 * substr_count( $html, '<tr' ) );
		$rows = array_slice( (array) preg_split( '/(?=<tr[\s>])/', substr( $html, $found[0][1], (int) $end - $found[0][1] ) ), 1 );
		return new self( $before, array_map( 'strval', $rows ), substr( $html, (int) $end ), $block['attrs'] );
	}

	/**
	 * Gives a row's cells, as the attribute `rows` has them.
	 *
	 * @param int $index The row.
	 * @return list<Cell>
	 */
	public function row( int $index ): array {
		if ( ! isset( $this->parsed[ $index ] ) ) {
			Budget::check( 500 * substr_count( $this->rows[ $index ] ?? '', '<t' ) );
			$this->parsed[ $index ] = self::read( $this->rows[ $index ] ?? '', array( 'rows' ) )['rows'][0]['cells'] ?? array();
		}
		return $this->parsed[ $index ];
	}

	/**
	 * Gives the rows of totals.
	 *
	 * @return list<list<Cell>>
	 */
	public function own_rows(): array {
		return array_map( $this->row( ... ), array_slice( array_keys( $this->rows ), $this->height ) );
	}

	/**
	 * Finds the header and footer of a table with these settings. Mirrors blocks/table/grid/stored.ts.
	 *
	 * @param int $height Its number of rows.
	 * @return array{int, int} The first row of the body, and that of the footer.
	 */
	public function sections( int $height ): array {
		$count = static fn ( mixed $rows ): int => (int) min( $height, max( 1, floor( (float) $rows ) ) );
		$body  = $this->settings['hasColumnHeaders'] ? $count( $this->settings['headerRows'] ) : 0;
		$foot  = $this->settings['hasFooter'] && 'rows' === $this->settings['footerType'] ? $count( $this->settings['footerRows'] ) : 0;
		return array( $body, max( $body, $height - $foot ) );
	}

	/**
	 * Reads attributes of a table that has only one row.
	 *
	 * @param string   $row   The row's HTML.
	 * @param string[] $names The attributes.
	 * @param mixed    $attrs The block's comment.
	 * @return array<string, mixed>
	 */
	private static function read( string $row, array $names, mixed $attrs = array() ): array {
		$block = array(
			'blockName' => Sources::BLOCK,
			'attrs'     => $attrs,
			'innerHTML' => '<table>' . explode( '</tr>', $row, 2 )[0] . '</tr></table>',
		);
		return ( new Attributes( $block, $names ) )->values;
	}
}
