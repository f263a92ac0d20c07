// The table as operations see it: a rectangle of slots, in which a merged cell is one object that
// fills several. Spans follow from that, so no operation has to keep them right.
import { layOut, type Area, type StoredCell, type StoredRow } from './shape';

export type Cell = Readonly< Omit< StoredCell, 'colspan' | 'rowspan' > >;

export type Grid = readonly ( readonly Cell[] )[];

/** A column's entries in `columnTypes`, `columnOrders` and `columnFilters`. */
export type ColumnControls = Readonly<
	Partial< Record< 'type' | 'order' | 'filter', string > >
>;

export interface Table {
	readonly grid: Grid;
	/** How many rows at the top are headers. */
	readonly head: number;
	/** How many rows at the bottom are the footer. */
	readonly foot: number;
	/** A CSS width or '' for each column. */
	readonly widths: readonly string[];
	/** What visitors can do with each column. */
	readonly controls: readonly ColumnControls[];
}

export const times = < Item >(
	length: number,
	make: ( index: number ) => Item
): Item[] => Array.from( { length }, ( _, index ) => make( index ) );

export const emptyCell = ( like?: Cell ): Cell =>
	like?.align ? { content: '', align: like.align } : { content: '' };

/**
 * A cell without its text, that looks the same.
 *
 * @param cell The cell.
 */
export function emptied( cell: Cell ): Cell {
	const { total, ...rest } = cell;
	return { ...rest, content: '' };
}

export const widthOf = ( grid: Grid ): number => grid[ 0 ]?.length ?? 0;

export const transpose = ( grid: Grid ): Grid =>
	times( widthOf( grid ), ( column ) =>
		grid.map( ( row ) => row[ column ] ?? emptyCell() )
	);

/**
 * Reads stored rows, filling any gaps with empty cells.
 *
 * @param rows  The rows.
 * @param shape Their shape, where it is known.
 */
export function toGrid( rows: StoredRow[], shape = layOut( rows ) ): Grid {
	const cells = new Map< Area | undefined, Cell >();
	rows.forEach( ( row, top ) =>
		row.cells.forEach( ( { colspan, rowspan, ...cell }, index ) =>
			cells.set( shape.areas[ top ]?.[ index ], cell )
		)
	);
	return shape.slots.map( ( slots ) =>
		times(
			shape.width,
			( column ) => cells.get( slots[ column ] ) ?? emptyCell()
		)
	);
}

export function toRows( grid: Grid ): StoredRow[] {
	return grid.map( ( row, top ) => ( {
		cells: row.flatMap( ( cell, left ) => {
			if (
				row[ left - 1 ] === cell ||
				grid[ top - 1 ]?.[ left ] === cell
			) {
				return [];
			}
			const stored: StoredCell = { ...cell };
			for ( let span = 1; row[ left + span ] === cell; ) {
				stored.colspan = String( ++span );
			}
			for ( let span = 1; grid[ top + span ]?.[ left ] === cell; ) {
				stored.rowspan = String( ++span );
			}
			return stored;
		} ),
	} ) );
}

/**
 * The part of a grid inside an area.
 *
 * @param grid The grid.
 * @param area The area.
 */
export const crop = ( grid: Grid, area: Area ): Grid =>
	grid
		.slice( area.top, area.bottom )
		.map( ( row ) => row.slice( area.left, area.right ) );

/**
 * Replaces each slot inside an area.
 *
 * @param grid    The grid.
 * @param area    The area.
 * @param replace Gives a slot's new cell.
 */
export const mapArea = (
	grid: Grid,
	area: Area,
	replace: ( cell: Cell, row: number, column: number ) => Cell
): Grid =>
	grid.map( ( cells, row ) =>
		row < area.top || row >= area.bottom
			? cells
			: cells.map( ( cell, column ) =>
					column < area.left || column >= area.right
						? cell
						: replace( cell, row, column )
				)
	);

/**
 * Wraps a change of one cell so that a merged cell, met in several slots, stays one object.
 *
 * @param change The change.
 */
export function oncePerCell(
	change: ( cell: Cell ) => Cell
): ( cell: Cell ) => Cell {
	const changed = new Map< Cell, Cell >();
	return ( cell ) => {
		const next = changed.get( cell ) ?? change( cell );
		changed.set( cell, next );
		return next;
	};
}

/**
 * Adds empty rows and columns at the end until a grid has at least this size.
 *
 * @param grid   The grid.
 * @param height The least number of rows.
 * @param width  The least number of columns.
 */
export const pad = ( grid: Grid, height: number, width: number ): Grid =>
	times( Math.max( height, grid.length ), ( row ) =>
		times(
			Math.max( width, widthOf( grid ) ),
			( column ) =>
				grid[ row ]?.[ column ] ??
				emptyCell( grid.at( -1 )?.[ column ] )
		)
	);
