// Operations on an area of cells. The area must not cut a merged cell: see `areaBetween`.
import { isBlank } from '../../../common/text/rich-text';
import { crop, emptyCell, mapArea, oncePerCell, type Table } from './grid';
import type { Align, Area } from './shape';

/**
 * Makes one cell of an area. Each text becomes a line of it.
 *
 * @param table The table.
 * @param area  The area, which must lie in one of header, body and footer.
 */
export function mergeCells( table: Table, area: Area ): Table {
	const cells = [ ...new Set( crop( table.grid, area ).flat() ) ];
	const merged = {
		...cells[ 0 ],
		content: cells
			.map( ( cell ) => cell.content )
			.filter( ( content ) => ! isBlank( content ) )
			.join( '<br>' ),
	};
	return { ...table, grid: mapArea( table.grid, area, () => merged ) };
}

/**
 * Splits every merged cell in an area. Its text stays in its first slot.
 *
 * @param table The table.
 * @param area  The area.
 */
export function splitCells( table: Table, area: Area ): Table {
	const seen = new Set();
	const grid = mapArea( table.grid, area, ( cell ) => {
		const isFirst = ! seen.has( cell );
		seen.add( cell );
		return isFirst ? cell : emptyCell( cell );
	} );
	return { ...table, grid };
}

export const clearCells = ( table: Table, area: Area ): Table => ( {
	...table,
	grid: mapArea( table.grid, area, oncePerCell( emptyCell ) ),
} );

/**
 * Aligns the columns of an area, from top to bottom. A cell that reaches into other columns stays as it is.
 *
 * @param table The table.
 * @param area  The area.
 * @param align The alignment, or none for the default.
 */
export function alignColumns(
	table: Table,
	area: Area,
	align: Align | undefined
): Table {
	const outside = new Set(
		table.grid.flatMap( ( row ) => [
			row[ area.left - 1 ],
			row[ area.right ],
		] )
	);
	const change = oncePerCell( ( cell ) =>
		outside.has( cell )
			? cell
			: { content: cell.content, ...( align && { align } ) }
	);
	return {
		...table,
		grid: mapArea(
			table.grid,
			{ ...area, top: 0, bottom: table.grid.length },
			change
		),
	};
}
