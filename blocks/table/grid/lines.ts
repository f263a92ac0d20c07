// Inserting rows and columns. A column is a row of the transposed grid.
import { transpose, widthOf, type Cell, type Grid, type Table } from './grid';
import { checkSize } from './shape';

export type Axis = 'row' | 'column';

export const along = ( grid: Grid, axis: Axis ) =>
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
