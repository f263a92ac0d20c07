import { __, sprintf } from '@wordpress/i18n';
import { toPlainText } from '../../../toolkit/text/plain-text';
import type { Attributes } from '../attributes';
import { times } from '../grid/grid';
import { areaAt, type Area } from '../grid/shape';
import { cellAt, measure, sectionsOf } from '../grid/stored';

function textsOf( { rows }: Attributes, areas: Area[] ): string[] {
	return [ ...new Set( areas ) ]
		.map( ( area ) =>
			toPlainText( cellAt( rows, area ).content )
				.replaceAll( '\n', ' ' )
				.trim()
		)
		.filter( Boolean );
}

/**
 * The texts of the column headers above a slot.
 *
 * @param attributes The block's attributes.
 * @param row        The slot's row.
 * @param column     Its column.
 */
export function columnHeaders(
	attributes: Attributes,
	row: number,
	column: number
): string[] {
	const { shape } = measure( attributes.rows );
	const above = Math.min( row, sectionsOf( attributes ).bodyStart );
	return textsOf(
		attributes,
		times( above, ( index ) => areaAt( shape, { row: index, column } ) )
	);
}

/**
 * Names a cell for screen readers, by its place and its headers.
 *
 * @param attributes The block's attributes.
 * @param area       The cell's area.
 * @param area.top
 * @param area.left
 */
export function cellName(
	attributes: Attributes,
	{ top, left }: Area
): string {
	const headers = columnHeaders( attributes, top, left );
	if (
		attributes.hasRowHeaders &&
		left > 0 &&
		top >= sectionsOf( attributes ).bodyStart
	) {
		const { shape } = measure( attributes.rows );
		headers.push(
			...textsOf( attributes, [
				areaAt( shape, { row: top, column: 0 } ),
			] )
		);
	}
	const place = sprintf(
		/* translators: 1: row number, 2: column number. */
		__( 'Row %1$d, column %2$d', 'ashlar-blocks' ),
		top + 1,
		left + 1
	);
	return [ place, ...headers ].join( ', ' );
}
