import { widthOf, type Table } from './grid';
import { along, type Axis } from './lines';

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
