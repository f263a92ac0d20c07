import type { Table } from './grid';
import { along, type Axis } from './lines';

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
