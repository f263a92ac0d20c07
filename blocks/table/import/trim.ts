// Finds the table among what a file holds around it.
import { pad, type Cell, type Grid } from '../grid/grid';
import { checkSize } from '../grid/shape';

/** The most lines that can stand above the header as its title. */
export const TITLE_LINES = 3;

const filledCells = ( row: readonly Cell[] = [] ) =>
	[ ...new Set( row ) ].filter( ( cell ) => cell.content );
const isFilled = ( row: readonly Cell[] ) =>
	row.some( ( cell ) => cell.content );

const trimRows = ( rows: Grid ): Grid =>
	rows.slice(
		Math.max( 0, rows.findIndex( isFilled ) ),
		rows.findLastIndex( isFilled ) + 1
	);

/**
 * Drops the empty rows and columns at each side, and makes ragged rows even.
 *
 * @param lines The rows.
 */
export function trim( lines: Grid ): Grid {
	const rows = trimRows( lines );
	let [ left, right ] = [ Infinity, 0 ];
	for ( const row of rows.filter( isFilled ) ) {
		left = Math.min(
			left,
			row.findIndex( ( cell ) => cell.content )
		);
		right = Math.max(
			right,
			row.findLastIndex( ( cell ) => cell.content ) + 1
		);
	}
	checkSize( rows.length, right - left );
	return rows.flatMap( ( row ) =>
		pad( [ row.slice( left, right ) ], 1, right - left )
	);
}

/**
 * Takes the title off the top: lines with one text each, above a line with several.
 *
 * @param lines    The rows.
 * @param hasTitle The author's choice, if any.
 */
export function splitTitle(
	lines: Grid,
	hasTitle?: boolean
): { title: string; rest: Grid } {
	const rows = trimRows( lines );
	const start = Math.max(
		0,
		rows.findIndex( ( row ) => filledCells( row ).length > 1 )
	);
	const above = rows.slice( 0, start ).filter( isFilled );
	const firstColumn = ( row: readonly Cell[] = [] ) =>
		row.findIndex( ( cell ) => cell.content );
	// A text further in, or one that reaches down, is part of a header.
	const isTitle =
		above.length <= TITLE_LINES &&
		above.every(
			( row ) =>
				firstColumn( row ) <= firstColumn( rows[ start ] ) &&
				! rows[ start ]?.includes(
					filledCells( row )[ 0 ] ?? { content: '' }
				)
		);

	let length = isTitle ? start : 0;
	if ( hasTitle !== undefined ) {
		length = hasTitle ? length || 1 : 0;
	}
	const texts = [
		...new Set( rows.slice( 0, length ).flatMap( filledCells ) ),
	].map( ( cell ) => cell.content );
	return { title: texts.join( '<br>' ), rest: rows.slice( length ) };
}

/**
 * Whether the first row is a header. It is, unless it has a number over a number. Years are headers.
 *
 * @param grid     The table.
 * @param grid."0"
 * @param grid."1"
 */
export function startsWithHeader( [ first = [], second = [] ]: Grid ): boolean {
	const isNumber = ( cell?: Cell ) =>
		/^[^\p{L}]*\d[^\p{L}]*$/u.test( cell?.content ?? '' );
	return ! first.some(
		( cell, column ) =>
			isNumber( cell ) &&
			! /^(19|20)\d\d$/.test( cell.content ) &&
			isNumber( second[ column ] )
	);
}
