// Between the block's attributes and the grid.
import type { Structure } from '../attributes';
import { times, toGrid, toRows, type Table } from './grid';
import {
	contains,
	isClearAbove,
	layOut,
	MAX_CELLS,
	outline,
	TooManyCells,
	type Area,
	type Shape,
	type StoredCell,
	type StoredRow,
} from './shape';

interface Measured {
	/** The rows, made rectangular if they were not. */
	rows: StoredRow[];
	shape: Shape;
	/** Its spans or gaps take it over the limit. It is saved as it is, and cannot be edited. */
	isTooLarge?: boolean;
}

export interface Sections {
	/** The first row after the header. */
	bodyStart: number;
	/** The first row of the footer, or the table's height. */
	footStart: number;
}

const measured = new WeakMap< StoredRow[], Measured >();

function isRegular( rows: StoredRow[], shape: Shape ): boolean {
	const claimed = rows
		.flatMap( ( row ) => row.cells )
		.reduce(
			( sum, cell ) =>
				sum + Number( cell.colspan ?? 1 ) * Number( cell.rowspan ?? 1 ),
			0
		);
	const laidOut = shape.areas
		.flat()
		.reduce(
			( sum, area ) =>
				sum + ( area.bottom - area.top ) * ( area.right - area.left ),
			0
		);
	return claimed === laidOut && laidOut === shape.width * shape.height;
}

function layOutStored( stored: StoredRow[] ): Measured {
	// Cells that are really there have been paid for by the parser, however many they are.
	const cells = stored.reduce( ( sum, row ) => sum + row.cells.length, 0 );
	try {
		const shape = layOut( stored, Math.max( MAX_CELLS, 2 * cells ) );
		if ( isRegular( stored, shape ) ) {
			return { rows: stored, shape };
		}
		const rows = toRows( toGrid( stored, shape ) );
		return { rows, shape: layOut( rows ) };
	} catch ( error ) {
		if ( ! ( error instanceof TooManyCells ) ) {
			throw error;
		}
		return { rows: stored, shape: outline( stored ), isTooLarge: true };
	}
}

/**
 * Gives the shape of stored rows. It is worked out once, and handed on while only text changes.
 *
 * @param stored The attribute `rows`.
 */
export function measure( stored: StoredRow[] ): Measured {
	let result = measured.get( stored );
	if ( ! result ) {
		result = layOutStored( stored );
		measured.set( stored, result );
	}
	return result;
}

/**
 * Changes one cell's text. Every other row, and the shape, stay the same objects, which is what
 * keeps typing in a large table fast.
 *
 * @param stored  The attribute `rows`.
 * @param area    The cell's area in their shape.
 * @param content Its new text.
 * @param other   What else changes.
 */
export function setContent(
	stored: StoredRow[],
	area: Area,
	content: string,
	other?: Pick< StoredCell, 'total' >
): StoredRow[] {
	const { rows, shape } = measure( stored );
	const areas = shape.areas[ area.top ] ?? [];
	const cells = ( rows[ area.top ]?.cells ?? [] ).map( ( cell, index ) =>
		areas[ index ]?.left === area.left
			? { ...cell, ...other, content }
			: cell
	);
	const next = rows.with( area.top, { cells } );
	measured.set( next, { rows: next, shape } );
	return next;
}

const hasFooterRows = ( { hasFooter, footerType }: Structure ) =>
	hasFooter && footerType === 'rows';

/**
 * Finds the header and footer. HTML lets no cell span two sections, so each grows to hold its
 * merged cells whole, and the header comes first.
 *
 * @param structure The block's attributes.
 */
export function sectionsOf( structure: Structure ): Sections {
	const { shape } = measure( structure.rows );
	const count = ( rows: number ) =>
		Math.min( shape.height, Math.max( 1, Math.floor( rows ) || 1 ) );

	let bodyStart = structure.hasColumnHeaders
		? count( structure.headerRows )
		: 0;
	while ( ! isClearAbove( shape, bodyStart ) ) {
		bodyStart++;
	}
	let footStart =
		shape.height -
		( hasFooterRows( structure ) ? count( structure.footerRows ) : 0 );
	while ( ! isClearAbove( shape, footStart ) ) {
		footStart--;
	}
	return { bodyStart, footStart: Math.max( bodyStart, footStart ) };
}

export function readTable( structure: Structure ): Table {
	const { rows, shape } = measure( structure.rows );
	const { bodyStart, footStart } = sectionsOf( structure );
	return {
		grid: toGrid( rows, shape ),
		head: bodyStart,
		foot: shape.height - footStart,
		widths: times(
			shape.width,
			( column ) => structure.columnWidths?.[ column ] ?? ''
		),
		controls: times( shape.width, ( column ) => ( {
			type: structure.columnTypes?.[ column ],
			order: structure.columnOrders?.[ column ],
			filter: structure.columnFilters?.[ column ],
		} ) ),
	};
}

/**
 * Gives the attribute that stores a word for each column. Without any, it stores nothing.
 *
 * @param words The words.
 */
export const perColumn = (
	words: readonly ( string | undefined )[]
): string[] | undefined =>
	words.some( Boolean ) ? words.map( ( word ) => word ?? '' ) : undefined;

/**
 * Gives the attributes that store a table.
 *
 * @param table  The table.
 * @param before The table that it was made from, if any. Switches change only where it differs.
 */
export function writeTable(
	table: Table,
	before?: Table
): Partial< Structure > {
	const changes: Partial< Structure > = {
		rows: toRows( table.grid ),
		columnWidths: perColumn( table.widths ),
		columnTypes: perColumn( table.controls.map( ( { type } ) => type ) ),
		columnOrders: perColumn( table.controls.map( ( { order } ) => order ) ),
		columnFilters: perColumn(
			table.controls.map( ( { filter } ) => filter )
		),
	};
	if ( table.head > 0 || table.head !== before?.head ) {
		changes.hasColumnHeaders = table.head > 0;
		changes.headerRows = table.head || 1;
	}
	if ( table.foot > 0 || before?.foot ) {
		changes.hasFooter = table.foot > 0;
		changes.footerType = 'rows';
		changes.footerRows = table.foot || 1;
	}
	return changes;
}

/**
 * The stored cell that has an area.
 *
 * @param stored The attribute `rows`.
 * @param area   An area of their shape.
 */
export function cellAt( stored: StoredRow[], area: Area ): StoredCell {
	const { rows, shape } = measure( stored );
	const index = shape.areas[ area.top ]?.indexOf( area ) ?? -1;
	return rows[ area.top ]?.cells[ index ] ?? { content: '' };
}

/**
 * The stored cells that lie wholly in an area, in reading order.
 *
 * @param stored The attribute `rows`.
 * @param area   The area.
 */
export function cellsIn( stored: StoredRow[], area: Area ): StoredCell[] {
	const { rows, shape } = measure( stored );
	return rows.slice( area.top, area.bottom ).flatMap( ( { cells }, row ) =>
		cells.filter( ( cell, index ) => {
			const own = shape.areas[ area.top + row ]?.[ index ];
			return own && contains( area, own );
		} )
	);
}
