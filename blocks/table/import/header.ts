// Guesses which rows of a table are its header.
import type { Cell, Grid } from '../grid/grid';

const MOST_HEADER_ROWS = 3;

/** Headings without a letter: a season, a month, a day, a time, and a range. */
const HEADINGS = [
	/^(19|20)\d\d ?[-–/] ?((19|20)?\d)?\d\**$/,
	/^(19|20)\d\d ?(\*+|[[(]\d[\])]|[¹²³])$/,
	/^\d\d?[-./](19|20)\d\d$/,
	/^\d{1,4}([-./]) ?\d\d?\1 ?\d{0,4}\.?$/,
	/^\d\d?:\d\d/,
	/^['’]?\d+ ?([-–/] ?\d+ ?%?|\+)$/,
];

// Bold and italic do not change what a text is.
const textOf = ( cell?: Cell ) =>
	cell?.content.replace( /<\/?(strong|em)>/g, '' ) ?? '';

const isNumber = ( cell?: Cell ) =>
	/^[^\p{L}]*\d[^\p{L}]*$/u.test(
		cell?.content.replace( /<[^>]*>/g, '' ) ?? ''
	);

// `23/24` is a season even over a score such as `3/5`.
function isShortSeason( text = '' ) {
	const [ , from, to ] = /^['’]?(\d\d)[-–/](\d\d)$/.exec( text ) ?? [];
	return Number( from ) + 1 === Number( to );
}

function isHeading( cell: Cell, below?: Cell ) {
	const [ text, under ] = [ textOf( cell ), textOf( below ) ];
	return (
		/^(19|20)\d\d$/.test( text ) ||
		( isShortSeason( text ) && ! isShortSeason( under ) ) ||
		HEADINGS.some(
			( pattern ) => pattern.test( text ) && ! pattern.test( under )
		)
	);
}

const isWordOverNumber = ( cell?: Cell, below?: Cell ) =>
	!! cell?.content &&
	isNumber( below ) &&
	( ! isNumber( cell ) || isHeading( cell, below ) );

/**
 * Whether some column shows that the first row is a header.
 *
 * @param grid The table.
 */
export function hasWordOverNumber( grid: Grid ): boolean {
	const [ first = [], second = [] ] = grid;
	return first.some( ( cell, column ) =>
		isWordOverNumber( cell, second[ column ] )
	);
}

/**
 * Whether the first row is a header. It is, unless it has a number over a number of its kind. Years
 * are headers, and so is a row that is empty only in the corner.
 *
 * @param grid The table.
 */
export function startsWithHeader( grid: Grid ): boolean {
	const [ first = [], second = [] ] = grid;
	const hasEmptyCorner =
		!! second[ 0 ]?.content &&
		! isNumber( second[ 0 ] ) &&
		first.findLastIndex( ( cell ) => ! cell.content ) === 0;
	return (
		hasEmptyCorner ||
		! first.some(
			( cell, column ) =>
				cell !== second[ column ] &&
				isNumber( cell ) &&
				isNumber( second[ column ] ) &&
				! isHeading( cell, second[ column ] )
		)
	);
}

// A header over several columns may have their own headers under it, or only their data.
function hasSubheaders( grid: Grid ): boolean {
	const [ first = [], second = [], third ] = grid;
	if ( ! third ) {
		return false;
	}
	const columns = first.flatMap( ( cell, column ) =>
		cell.content
			? {
					cell,
					isGroup:
						cell === first[ column - 1 ] ||
						cell === first[ column + 1 ],
					reachesDown: cell === second[ column ],
					below: second[ column ],
					next: third?.[ column ],
				}
			: []
	);
	const groups = columns.filter(
		( { isGroup, reachesDown } ) => isGroup && ! reachesDown
	);
	// In a CSV file, only the gap after a heading is left of its merge.
	if ( ! groups.length ) {
		return (
			first.some(
				( cell, column ) =>
					! cell.content &&
					first[ column - 1 ]?.content &&
					isWordOverNumber( second[ column ], third[ column ] )
			) &&
			third.every(
				( cell, column ) =>
					! isNumber( cell ) ||
					isWordOverNumber( second[ column ], cell )
			)
		);
	}
	if ( columns.some( ( { reachesDown } ) => reachesDown ) ) {
		return true;
	}
	const singles = columns.filter( ( { isGroup } ) => ! isGroup );
	if (
		singles.length &&
		singles.every( ( { below } ) => ! below?.content )
	) {
		return true;
	}
	// A cell as wide as the header above it, such as “closed”, divides nothing.
	const isUndivided = groups.every( ( { cell, below } ) =>
		first.every(
			( other, column ) => other !== cell || second[ column ] === below
		)
	);
	return (
		startsWithHeader( grid.slice( 1, 3 ) ) &&
		( ! singles.length ||
			( ! isUndivided &&
				groups.some( ( { below, next } ) =>
					isWordOverNumber( below, next )
				) ) )
	);
}

/**
 * How many rows the header of a table has.
 *
 * @param grid A table that starts with a header.
 */
export function countHeaderRows( grid: Grid ): number {
	let count = 1;
	while (
		count < MOST_HEADER_ROWS &&
		hasSubheaders( grid.slice( count - 1, count + 2 ) )
	) {
		count++;
	}
	return count;
}
