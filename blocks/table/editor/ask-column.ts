import apiFetch from '@wordpress/api-fetch';
import type { Attributes } from '../attributes';
import { times } from '../grid/grid';
import { subheadingsOf } from '../grid/headers';
import { areaAt } from '../grid/shape';
import { cellAt, measure, sectionsOf } from '../grid/stored';

/**
 * Gives a column's cells in the body, without the subheadings.
 *
 * @param attributes The block's attributes.
 * @param column     The column.
 */
export function bodyColumn( attributes: Attributes, column: number ) {
	const { shape } = measure( attributes.rows );
	const { bodyStart, footStart } = sectionsOf( attributes );
	const subheadings = subheadingsOf( attributes );
	return times( footStart - bodyStart, ( index ) => bodyStart + index )
		.filter( ( row ) => ! subheadings.has( row ) )
		.map( ( row ) => ( {
			row,
			content: cellAt( attributes.rows, areaAt( shape, { row, column } ) )
				.content,
		} ) );
}

/**
 * Has the server read a column as it would for the page.
 *
 * @param cells         The column.
 * @param options       What else to ask.
 * @param options.ranks Asks for each cell's rank.
 * @param options.type  The type that the author has set.
 */
export const askColumn = (
	cells: { content: string }[],
	options?: { ranks: true; type?: string }
) =>
	apiFetch< { type: string; ranks?: number[] } >( {
		// The site's language decides, not the author's.
		path: '/ashlar/v1/column-type?_locale=site',
		method: 'POST',
		data: { cells: cells.map( ( { content } ) => content ), ...options },
	} );
