// Fits a workbook's formats to the table's parts, once it is known which rows are the header.
import { mapArea, oncePerCell, times, widthOf, type Grid } from '../grid/grid';

/**
 * Headers and captions are bold already.
 *
 * @param content Their rich text.
 */
export const withoutBold = ( content: string ) =>
	content.replace( /<\/?strong>/g, '' );

/**
 * Takes bold off the header, and gives a column's empty cells the alignment that all its values have,
 * since that is how the table keeps a column's alignment for the rows that are added later.
 *
 * @param grid       The table.
 * @param headerRows How many of its rows are the header.
 */
export function settle( grid: Grid, headerRows: number ): Grid {
	const right = widthOf( grid );
	const body = grid.slice( headerRows );
	const aligns = times( right, ( column ) => {
		const [ only, ...others ] = new Set(
			body.flatMap( ( row ) => {
				const cell = row[ column ];
				const isWide =
					cell === row[ column - 1 ] || cell === row[ column + 1 ];
				return cell?.content && ! isWide ? [ cell.align ] : [];
			} )
		);
		return others.length ? undefined : only;
	} );

	let at = { row: 0, column: 0 };
	const change = oncePerCell( ( cell ) => {
		if ( at.row < headerRows ) {
			return { ...cell, content: withoutBold( cell.content ) };
		}
		const align = aligns[ at.column ];
		return align && ! cell.content && ! cell.align
			? { ...cell, align }
			: cell;
	} );
	return mapArea(
		grid,
		{ top: 0, left: 0, bottom: grid.length, right },
		( cell, row, column ) => {
			at = { row, column };
			return change( cell );
		}
	);
}
