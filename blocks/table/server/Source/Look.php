<?php
/**
 * How a saved cell or column looks.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Source;

use Ashlar\Block\Table\Source\Totals\Total;

/**
 * Mirrors blocks/table/cell-look.ts. A value that we would not have written is left out.
 */
final class Look {

	/**
	 * For each of a cell's colors: its property, and the class that says it has one.
	 */
	private const COLORS = array(
		'background' => array( 'background-color', 'has-background' ),
		'color'      => array( 'color', 'has-text-color' ),
	);

	/**
	 * Gives a cell's attributes, each after a space.
	 *
	 * @param array<string, string> $cell The cell.
	 */
	public static function cell( array $cell ): string {
		$classes = array();
		$styles  = array();
		$data    = array();
		if ( in_array( $cell['align'] ?? '', array( 'left', 'center', 'right' ), true ) ) {
			$classes[]          = "has-text-align-{$cell['align']}";
			$data['data-align'] = $cell['align'];
		}
		if ( in_array( $cell['valign'] ?? '', array( 'top', 'middle', 'bottom' ), true ) ) {
			$styles[]            = "vertical-align:{$cell['valign']}";
			$data['data-valign'] = $cell['valign'];
		}
		foreach ( self::COLORS as $key => list( $property, $marker ) ) {
			$color = $cell[ $key ] ?? '';
			if ( ! preg_match( '/^(#[0-9a-f]{3,8}|[\p{L}\p{N}-]{1,100})$/iuD', $color ) ) {
				continue;
			}
			if ( str_starts_with( $color, '#' ) ) {
				$styles[] = "$property:$color";
			} else {
				$classes[] = "has-$color-$property";
			}
			$classes[]           = $marker;
			$data[ "data-$key" ] = $color;
		}
		if ( in_array( $cell['total'] ?? '', Total::KINDS, true ) ) {
			$data['data-total'] = $cell['total'];
		}

		$html = '';
		$all  = array(
			'class' => implode( ' ', $classes ),
			'style' => implode( ';', $styles ),
		) + $data;
		foreach ( array_filter( $all, static fn ( string $value ): bool => '' !== $value ) as $name => $value ) {
			$html .= " $name=\"$value\"";
		}
		return $html;
	}

	/**
	 * Gives the `col` elements, if any column has a width.
	 *
	 * @param array<mixed> $widths The attribute `columnWidths`.
	 */
	public static function columns( array $widths ): string {
		$columns = array_map( static fn ( mixed $width ): string => is_string( $width ) && preg_match( '/^(\d{0,20}\.)?\d{1,20}(px|r?em|%)$/D', $width ) ? "<col style=\"width:$width\" />" : '<col />', $widths );
		return array_diff( $columns, array( '<col />' ) ) ? implode( '', $columns ) : '';
	}
}
