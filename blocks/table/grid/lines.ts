// Inserting, deleting and moving rows and columns. A column is a row of the transposed grid.
import {
	mayHaveFootnote,
	withoutFootnotes,
} from '../../../common/text/footnotes';
import { mapParts } from '../content/parts';
import {
	oncePerCell,
	transpose,
	widthOf,
	type Cell,
	type Grid,
	type Table,
} from './grid';
import { checkSize } from './shape';

export type Axis = 'row' | 'column';

const along = ( grid: Grid, axis: Axis ) =>
	axis === 'row' ? grid : transpose( grid );

/** What a new cell takes over, where it is the look of a whole row or column. */
const SHARED = [ 'align', 'valign', 'background', 'color', 'header' ] as const;

// What the two nearest cells have in common. A cell that is merged across says nothing about its lane.
function sharedLook( lines: Grid, at: number, lane: number ): Cell {
	const [ first, second ] = [
		at - 1,
		at,
		at - 2,
		at + 1,
		at - 3,
		at + 2,
	].flatMap( ( index ) => {
		const line = lines[ index ] ?? [];
		const cell = line[ lane ];
		return cell && cell !== line[ lane - 1 ] && cell !== line[ lane + 1 ]
			? cell
			: [];
	} );
	const look = SHARED.filter(
		( key ) => first?.[ key ] && first[ key ] === second?.[ key ]
	).map( ( key ) => [ key, first?.[ key ] ] );
	return { content: '', ...Object.fromEntries( look ) };
}

/**
 * Inserts an empty row or column. A merged cell that it passes through grows.
 *
 * @param table The table.
 * @param axis  Which of the two.
 * @param at    The index that it is to have.
 */
export function insertLine( table: Table, axis: Axis, at: number ): Table {
	const lines = along( table.grid, axis );
	checkSize( lines.length + 1, widthOf( lines ) );

	const endsBody =
		axis === 'row' && at > table.head && at === lines.length - table.foot;
	const neighbor = lines[ endsBody ? at - 1 : at ] ?? lines[ at - 1 ] ?? [];
	const line = neighbor.map( ( cell, lane ) => {
		if ( lines[ at - 1 ]?.[ lane ] === lines[ at ]?.[ lane ] ) {
			return cell;
		}
		if (
			axis === 'column' &&
			cell.header &&
			lines.length > 1 &&
			lines[ 0 ]?.[ lane ] === lines.at( -1 )?.[ lane ]
		) {
			// A subheading goes on reaching across the table.
			return cell;
		}
		const look = sharedLook( lines, at, lane );
		// One row is enough to show how its column is aligned.
		const isAlone =
			cell !== neighbor[ lane - 1 ] && cell !== neighbor[ lane + 1 ];
		return axis === 'row' && isAlone && cell.align
			? { ...look, align: cell.align }
			: look;
	} );
	const grid = along( lines.toSpliced( at, 0, line ), axis );

	if ( axis === 'column' ) {
		return {
			...table,
			grid,
			widths: table.widths.toSpliced( at, 0, '' ),
			controls: table.controls.toSpliced( at, 0, {} ),
		};
	}
	// A row at the edge of the body joins the body.
	return {
		...table,
		grid,
		head: table.head + Number( at < table.head ),
		foot: table.foot + Number( at > lines.length - table.foot ),
	};
}

/**
 * Repeats rows or columns after themselves. A merged cell that holds them all, and more, grows.
 *
 * @param table The table.
 * @param axis  Which of the two.
 * @param from  The first to repeat.
 * @param to    The first after them.
 */
export function duplicateLines(
	table: Table,
	axis: Axis,
	from: number,
	to: number
): Table {
	const lines = along( table.grid, axis );
	const isTorn = ( cell: Cell, lane: number ) =>
		lines[ to - 1 ]?.[ lane ] === cell && lines[ from ]?.[ lane ] !== cell;
	if ( lines[ to ]?.some( isTorn ) ) {
		return duplicateLines( table, axis, from, to + 1 );
	}
	checkSize( lines.length + to - from, widthOf( lines ) );

	// A footnote can be referred to only once.
	const copy = oncePerCell( ( cell ) => ( {
		...cell,
		content: mayHaveFootnote( cell.content )
			? mapParts( cell.content, withoutFootnotes )
			: cell.content,
	} ) );
	const grows = ( cell: Cell, lane: number ) =>
		[ from, to - 1 ].every(
			( line ) => lines[ line ]?.[ lane ] === cell
		) &&
		( [ from - 1, to ].some(
			( line ) => lines[ line ]?.[ lane ] === cell
		) ||
			( axis === 'column' &&
				!! cell.header &&
				to - from === lines.length ) );
	const copies = lines
		.slice( from, to )
		.map( ( line ) =>
			line.map( ( cell, lane ) =>
				grows( cell, lane ) ? cell : copy( cell )
			)
		);
	const grid = along(
		[ ...lines.slice( 0, to ), ...copies, ...lines.slice( to ) ],
		axis
	);

	if ( axis === 'column' ) {
		const repeat = < Item >( items: readonly Item[] ) => [
			...items.slice( 0, to ),
			...items.slice( from ),
		];
		return {
			...table,
			grid,
			widths: repeat( table.widths ),
			controls: repeat( table.controls ),
		};
	}
	// The copies are in the section of the last row that they follow.
	return {
		...table,
		grid,
		head: table.head + ( to <= table.head ? to - from : 0 ),
		foot: table.foot + ( to > lines.length - table.foot ? to - from : 0 ),
	};
}

/**
 * Deletes rows or columns. A merged cell that reaches beyond them shrinks, and keeps its text.
 *
 * @param table The table.
 * @param axis  Which of the two.
 * @param from  The first to delete.
 * @param to    The first to keep.
 */
export function deleteLines(
	table: Table,
	axis: Axis,
	from: number,
	to: number
): Table {
	const lines = along( table.grid, axis );
	if ( to - from >= lines.length ) {
		return { grid: [], head: 0, foot: 0, widths: [], controls: [] };
	}
	const grid = along( lines.toSpliced( from, to - from ), axis );

	if ( axis === 'column' ) {
		return {
			...table,
			grid,
			widths: table.widths.toSpliced( from, to - from ),
			controls: table.controls.toSpliced( from, to - from ),
		};
	}
	const deletedOf = ( start: number, end: number ) =>
		Math.max( 0, Math.min( to, end ) - Math.max( from, start ) );
	return {
		...table,
		grid,
		head: table.head - deletedOf( 0, table.head ),
		foot: table.foot - deletedOf( lines.length - table.foot, lines.length ),
	};
}

/**
 * Gives a test of whether rows or columns can move by a distance. They cannot if that would tear a
 * merged cell, or take a row out of the header, body or footer.
 *
 * @param table The table.
 * @param axis  Which of the two.
 * @param from  The first to move.
 * @param to    The first to stay.
 */
export function moveTest( table: Table, axis: Axis, from: number, to: number ) {
	const lines = along( table.grid, axis );
	const walls =
		axis === 'row' ? [ table.head, lines.length - table.foot ] : [];
	const cellsAcross = ( edge: number ) =>
		( lines[ edge ] ?? [] ).flatMap( ( cell, index ) =>
			lines[ edge - 1 ]?.[ index ] === cell ? [ { cell, index } ] : []
		);

	return ( distance: number ): boolean => {
		const [ start, middle, end ] =
			distance < 0
				? [ from + distance, from, to ]
				: [ from, to, to + distance ];
		return (
			start >= 0 &&
			end <= lines.length &&
			! walls.some( ( wall ) => start < wall && wall < end ) &&
			// A cell across one of the three edges stays whole only if it covers both groups.
			[ start, middle, end ]
				.flatMap( cellsAcross )
				.every(
					( { cell, index } ) =>
						lines[ start ]?.[ index ] === cell &&
						lines[ end - 1 ]?.[ index ] === cell
				)
		);
	};
}

/**
 * How far rows or columns would go if they were moved one step: past one neighbor, or past all that
 * are merged with it.
 *
 * @param table     The table.
 * @param axis      Which of the two.
 * @param from      The first to move.
 * @param to        The first to stay.
 * @param direction -1 for towards the start, 1 for towards the end.
 * @return The signed distance, or 0 if they cannot move.
 */
export function moveDistance(
	table: Table,
	axis: Axis,
	from: number,
	to: number,
	direction: -1 | 1
): number {
	const canMove = moveTest( table, axis, from, to );
	const most = axis === 'row' ? table.grid.length : widthOf( table.grid );
	for ( let steps = 1; steps < most; steps++ ) {
		if ( canMove( steps * direction ) ) {
			return steps * direction;
		}
	}
	return 0;
}

/**
 * Moves rows or columns.
 *
 * @param table    The table.
 * @param axis     Which of the two.
 * @param from     The first to move.
 * @param to       The first to stay.
 * @param distance One that `moveTest` allows.
 */
export function moveLines(
	table: Table,
	axis: Axis,
	from: number,
	to: number,
	distance: number
): Table {
	const move = < Item >( items: readonly Item[] ) =>
		items
			.toSpliced( from, to - from )
			.toSpliced( from + distance, 0, ...items.slice( from, to ) );
	return {
		...table,
		grid: along( move( along( table.grid, axis ) ), axis ),
		widths: axis === 'column' ? move( table.widths ) : table.widths,
		controls: axis === 'column' ? move( table.controls ) : table.controls,
	};
}

/**
 * Puts rows in another order. Each stays between the same rows that are not among them, such as subheadings.
 *
 * @param table The table.
 * @param order Rows of which no cell spans rows, in their new order.
 */
export function reorderRows( table: Table, order: number[] ): Table {
	const moved = new Set( order );
	let group = 0;
	const groups = table.grid.map( ( cells, row ) =>
		moved.has( row ) ? group : ++group
	);
	const next = order
		.toSorted( ( a, b ) => ( groups[ a ] ?? 0 ) - ( groups[ b ] ?? 0 ) )
		.values();
	return {
		...table,
		grid: table.grid.map( ( cells, row ) =>
			moved.has( row )
				? ( table.grid[ next.next().value ?? row ] ?? cells )
				: cells
		),
	};
}
