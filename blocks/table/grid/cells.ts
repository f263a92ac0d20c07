// Operations on an area of cells.
import { isBlank } from '../../../common/text/rich-text';
import { withoutFormats } from '../content/formats';
import { fromParts, toParts } from '../content/parts';
import {
	crop,
	emptied,
	mapArea,
	oncePerCell,
	type Cell,
	type Table,
} from './grid';
import type { Area } from './shape';

/**
 * Makes one cell of an area. Each text becomes a line of it.
 *
 * @param table The table.
 * @param area  The area, which must lie in one of header, body and footer, and cut no merged cell.
 */
export function mergeCells( table: Table, area: Area ): Table {
	const cells = [ ...new Set( crop( table.grid, area ).flat() ) ];
	const merged = {
		...( cells[ 0 ] && emptied( cells[ 0 ] ) ),
		content: fromParts(
			cells
				.map( ( cell ) => cell.content )
				.filter( ( content ) => ! isBlank( content ) )
				.flatMap( toParts )
		),
	};
	return { ...table, grid: mapArea( table.grid, area, () => merged ) };
}

/**
 * Splits every merged cell in an area. Its text stays in its first slot.
 *
 * @param table The table.
 * @param area  The area, which must cut no merged cell.
 */
export function splitCells( table: Table, area: Area ): Table {
	const seen = new Set();
	const grid = mapArea( table.grid, area, ( cell ) => {
		const isFirst = ! seen.has( cell );
		seen.add( cell );
		return isFirst ? cell : emptied( cell );
	} );
	return { ...table, grid };
}

/**
 * Changes each cell that lies wholly in an area. A merged cell that reaches out of it stays as it is.
 *
 * @param table  The table.
 * @param area   The area.
 * @param change Gives a cell's replacement.
 */
export function changeCells(
	table: Table,
	area: Area,
	change: ( cell: Cell ) => Cell
): Table {
	const { grid } = table;
	const outside = new Set( [
		...( grid[ area.top - 1 ] ?? [] ),
		...( grid[ area.bottom ] ?? [] ),
		...grid.flatMap( ( row ) => [
			row[ area.left - 1 ],
			row[ area.right ],
		] ),
	] );
	const changeInside = oncePerCell( ( cell ) =>
		outside.has( cell ) ? cell : change( cell )
	);
	return { ...table, grid: mapArea( grid, area, changeInside ) };
}

export const setOnCells = (
	table: Table,
	area: Area,
	values: Partial< Cell >
): Table => changeCells( table, area, ( cell ) => ( { ...cell, ...values } ) );

export const clearCells = ( table: Table, area: Area ): Table =>
	changeCells( table, area, emptied );

/**
 * Makes a row a subheading, or an ordinary row again. Its cells are merged if only one has text.
 *
 * @param table The table.
 * @param row   A row of the body, of which no cell spans rows.
 * @param isOn  Which of the two.
 */
export function setSubheading(
	table: Table,
	row: number,
	isOn: boolean
): Table {
	const cells = table.grid[ row ] ?? [];
	const area = { top: row, bottom: row + 1, left: 0, right: cells.length };
	const marked = setOnCells( table, area, {
		header: isOn ? 'true' : undefined,
	} );
	if (
		[ ...new Set( cells ) ].filter( ( cell ) => ! isBlank( cell.content ) )
			.length > 1
	) {
		return marked;
	}
	return ( isOn ? mergeCells : splitCells )( marked, area );
}

export const changeContents = (
	table: Table,
	area: Area,
	change: ( content: string ) => string
): Table =>
	changeCells( table, area, ( cell ) => ( {
		...cell,
		content: change( cell.content ),
	} ) );

export const clearFormatting = ( table: Table, area: Area ): Table =>
	changeCells(
		table,
		area,
		( { align, valign, background, color, ...cell } ) => ( {
			...cell,
			content: withoutFormats( cell.content ),
		} )
	);
