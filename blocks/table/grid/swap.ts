import { isBlank } from '../../../common/text/rich-text';
import { splitCells } from './cells';
import {
	oncePerCell,
	times,
	toRows,
	transpose,
	widthOf,
	type Cell,
	type Table,
} from './grid';
import { isMarkedHeader } from './headers';
import { layOut } from './shape';

/**
 * Makes the rows columns. Column headers become row headers, and the other way round. Totals stay as
 * text, since they no longer stand under their numbers.
 *
 * @param table         The table.
 * @param hasRowHeaders Whether its first column is headers.
 * @return The new table, whose first column is headers if the old one had a header row.
 */
export function swapAxes( table: Table, hasRowHeaders: boolean ): Table {
	const body = table.grid.slice( table.head, table.grid.length - table.foot );
	let head = Number( hasRowHeaders );
	// With only the text at its top, a column of headers is a subheading on its side.
	const hasOwnText = ( cell: Cell | undefined ) =>
		cell && cell !== table.grid[ 0 ]?.[ head ] && ! isBlank( cell.content );
	while (
		head < widthOf( body ) - 1 &&
		body.every( ( row ) => isMarkedHeader( row[ head ] ) ) &&
		body.some( ( row ) => hasOwnText( row[ head ] ) )
	) {
		head++;
	}

	const swapped: Table = {
		grid: transpose( table.grid ),
		head,
		foot: 0,
		widths: times( table.grid.length, () => '' ),
		controls: times( table.grid.length, () => ( {} ) ),
	};
	// No cell may reach from the header into the body.
	const { grid } = layOut( toRows( swapped.grid ) )
		.merged.filter( ( { top, bottom } ) => top < head && head < bottom )
		.reduce( splitCells, swapped );

	let [ top, left ] = [ 0, 0 ];
	const convert = oncePerCell( ( { total, header, ...cell } ) =>
		top >= head && ( header || ( left > 0 && left < table.head ) )
			? { ...cell, header: 'true' }
			: cell
	);
	return {
		...swapped,
		grid: grid.map( ( cells, row ) =>
			cells.map( ( cell, column ) => {
				[ top, left ] = [ row, column ];
				return convert( cell );
			} )
		),
	};
}
