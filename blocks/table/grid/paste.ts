import { splitCells } from './cells';
import {
	emptied,
	emptyCell,
	mapArea,
	oncePerCell,
	pad,
	times,
	toRows,
	widthOf,
	type Grid,
	type Table,
} from './grid';
import {
	checkSize,
	layOut,
	overlaps,
	TooManyCells,
	type Position,
} from './shape';
import { assemble, type SourceTable } from './source';

/**
 * Whether there is a table, and it is within the limit.
 *
 * @param source The table.
 */
export function fits( source: SourceTable | undefined ): boolean {
	try {
		return !! source && !! assemble( source );
	} catch ( error ) {
		if ( error instanceof TooManyCells ) {
			return false;
		}
		throw error;
	}
}

const areaOf = ( at: Position, cells: Grid ) => ( {
	top: at.row,
	left: at.column,
	bottom: at.row + cells.length,
	right: at.column + widthOf( cells ),
} );

/**
 * Writes cells into a table from one slot on, and grows it to hold them. Rows are added above the
 * footer, so that pasting into the body does not overwrite it.
 *
 * @param table    The table.
 * @param at       The slot of the first cell.
 * @param cells    The cells.
 * @param areWhole Whether they replace the look of the old ones too.
 */
export function pasteCells(
	table: Table,
	at: Position,
	cells: Grid,
	areWhole = false
): Table {
	const area = areaOf( at, cells );
	const footStart = table.grid.length - table.foot;
	const isInFooter = at.row >= footStart;
	const end = isInFooter ? table.grid.length : footStart;
	const added = Math.max( 0, area.bottom - end );
	const width = Math.max( area.right, widthOf( table.grid ) );
	checkSize( table.grid.length + added, width );

	const grown: Table = {
		grid: [
			...pad( table.grid.slice( 0, end ), end + added, width ),
			...pad( table.grid.slice( end ), 0, width ),
		],
		head: table.head,
		foot: table.foot + ( isInFooter ? added : 0 ),
		widths: times( width, ( column ) => table.widths[ column ] ?? '' ),
		controls: times( width, ( column ) => table.controls[ column ] ?? {} ),
	};
	// A merged cell that is only partly covered would be left with an impossible shape.
	const { grid } = layOut( toRows( grown.grid ) )
		.merged.filter( ( cell ) => overlaps( cell, area ) )
		.reduce( splitCells, grown );

	// A cell keeps its look where the new one brings none. Its alignment beats the spreadsheet's, which is rarely a choice.
	let under = emptyCell();
	const place = oncePerCell( ( cell ) =>
		areWhole
			? { ...cell }
			: {
					...emptied( under ),
					...Object.fromEntries(
						Object.entries( cell ).filter(
							( [ , value ] ) => value
						)
					),
					...( under.align && { align: under.align } ),
				}
	);
	return {
		...grown,
		grid: mapArea( grid, area, ( old, row, column ) => {
			under = old;
			return place(
				cells[ row - area.top ]?.[ column - area.left ] ?? old
			);
		} ),
	};
}

/**
 * Gives pasted cells the colors that they were copied with.
 *
 * @param table The table.
 * @param at    The slot of the first cell.
 * @param cells The cells as they were copied.
 */
export function pasteColors( table: Table, at: Position, cells: Grid ): Table {
	let copied = emptyCell();
	const paint = oncePerCell( ( cell ) => {
		const { background, color } = copied;
		return background || color ? { ...cell, background, color } : cell;
	} );
	return {
		...table,
		grid: mapArea(
			table.grid,
			areaOf( at, cells ),
			( cell, row, column ) => {
				copied = cells[ row - at.row ]?.[ column - at.column ] ?? cell;
				return paint( cell );
			}
		),
	};
}
