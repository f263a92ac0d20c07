// Finds the table among what a file holds around it.
import { pad, type Cell, type Grid } from '../grid/grid';
import { checkSize } from '../grid/shape';
import { hasWordOverNumber, startsWithHeader } from './header';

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

function isTitleLine(
	row: readonly Cell[],
	table: Grid,
	isSetApart: boolean,
	next: readonly Cell[] = []
): boolean {
	const [ first = [] ] = table;
	const column = row.findIndex( ( cell ) => cell.content );
	const text = row[ column ];
	// A text that reaches down is part of a header.
	if ( ! text || first.includes( text ) ) {
		return false;
	}
	if ( isSetApart || column <= first.findIndex( ( cell ) => cell.content ) ) {
		return true;
	}
	// Further in, it may be the header of a group of columns, or the only one that has a header.
	// A group needs more than one heading under it.
	return (
		( row.lastIndexOf( text ) === column ||
			next.filter( ( cell ) => cell.content ).length === 1 ) &&
		( !! first[ column ]?.content || ! table[ 1 ]?.[ column ]?.content ) &&
		startsWithHeader( table ) &&
		( filledCells( first ).length > 2 || hasWordOverNumber( table ) )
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
	const above = rows.slice( 0, start );
	const end = above.findIndex(
		( row, index ) =>
			isFilled( row ) &&
			! isTitleLine(
				row,
				rows.slice( start, start + 2 ),
				! above
					.slice( index, index + TITLE_LINES + 1 )
					.every( isFilled ),
				above[ index + 1 ]
			)
	);

	let length = end < 0 ? start : end;
	if ( above.filter( isFilled ).length > TITLE_LINES ) {
		length = 0;
	}
	if ( hasTitle !== undefined ) {
		length = hasTitle ? length || 1 : 0;
	}
	const texts = [
		...new Set( rows.slice( 0, length ).flatMap( filledCells ) ),
	].map( ( cell ) => cell.content );
	return { title: texts.join( '<br>' ), rest: rows.slice( length ) };
}
