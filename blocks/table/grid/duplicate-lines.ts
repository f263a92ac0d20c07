import {
	mayHaveFootnote,
	withoutFootnotes,
} from '../../../common/text/footnotes';
import { mapParts } from '../content/parts';
import { oncePerCell, widthOf, type Cell, type Table } from './grid';
import { along, type Axis } from './lines';
import { checkSize } from './shape';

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
