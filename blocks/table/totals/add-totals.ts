import { toRows, type Cell, type Table } from '../grid/grid';
import { insertLine } from '../grid/lines';
import { cellText, isVoid, readAmount } from './amount';
import { columnOf } from './footer';

/**
 * Adds a row to the footer, with a sum under each column that is mostly numbers.
 *
 * @param table The table.
 * @param label The content of the row's first cell, where there are others.
 */
export function addTotals( table: Table, label: string ): Table {
	const row = table.grid.length;
	const rows = toRows( table.grid );
	const grown = insertLine( table, 'row', row );
	const totals = ( grown.grid[ row ] ?? [] ).map(
		( cell, column, { length } ): Cell => {
			if ( ! column && length > 1 ) {
				return { ...cell, content: label };
			}
			const texts = columnOf( rows, table.head, row - table.foot, column )
				.map( ( { content } ) => cellText( content ) )
				.filter( ( text ) => ! isVoid( text ) );
			return texts.filter( readAmount ).length * 2 >= texts.length
				? { ...cell, total: 'sum' }
				: cell;
		}
	);
	return { ...table, grid: [ ...table.grid, totals ], foot: table.foot + 1 };
}
