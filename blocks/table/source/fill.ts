// A table with new cells from its source. Mirrors blocks/table/server/Source/Filled.php.
import { toPlainText } from '../../../common/text/plain-text';
import type { Structure } from '../attributes';
import { toRows, type Cell } from '../grid/grid';
import { checkSize, type CellLook } from '../grid/shape';
import { readTable, sectionsOf } from '../grid/stored';
import { updateTotals } from '../totals/footer';
import { matchColumns } from './columns';
import { sourceHeight } from './lock';

/** The attributes that hold a value for each column. */
const BY_COLUMN = [
	'columnWidths',
	'columnTypes',
	'columnOrders',
	'columnFilters',
];

const LOOKS = [ 'align', 'valign', 'background', 'color' ] as const;

const sharedLook = ( cells: ( Cell | undefined )[] ): CellLook =>
	Object.fromEntries(
		LOOKS.filter( ( key ) =>
			cells.every(
				( cell ) => cell?.[ key ] && cell[ key ] === cells[ 0 ]?.[ key ]
			)
		).flatMap( ( key ) =>
			cells[ 0 ] ? [ [ key, cells[ 0 ][ key ] ] ] : []
		)
	);

/**
 * Puts a source's cells into a table. The columns keep their looks and settings, and totals are worked out anew.
 *
 * @param  before   The block's attributes.
 * @param  cells    The new cells.
 * @param  locale   The site's language.
 * @param  settings What changes with them, for a table that is being linked.
 * @throws {Error} `TooManyCells`.
 */
export function fill(
	before: Structure,
	cells: string[][],
	locale: string,
	settings: Partial< Structure > = {}
): Partial< Structure > {
	const { grid } = readTable( before );
	const old = sectionsOf( before );
	const saved = sourceHeight( before.rows );
	const own = grid.slice( saved );
	const [ first = [] ] = cells;
	checkSize( cells.length + own.length, first.length );

	const { bodyStart, footStart } = sectionsOf( {
		...before,
		...settings,
		rows: [ ...cells, ...own ].map( () => ( { cells: [] } ) ),
	} );
	const columns = matchColumns(
		( grid[ Math.max( 0, old.bodyStart - 1 ) ] ?? [] ).map( ( cell ) =>
			old.bodyStart ? toPlainText( cell.content ) : ''
		),
		( cells[ bodyStart - 1 ] ?? first ).map( ( content ) =>
			bodyStart ? toPlainText( content ) : ''
		)
	);

	// Rows come and go, so the body has one look for each column: that of a row from its middle. Before
	// a table is linked its cells can differ, and only what they share is kept.
	const end = Math.min( old.footStart, saved );
	const middle = Math.min(
		saved - 1,
		Math.floor( ( old.bodyStart + end ) / 2 )
	);
	const models = Object.keys( settings ).length
		? grid.slice( old.bodyStart, end )
		: grid.slice( middle, middle + 1 );
	const bodyLooks = columns.map( ( column ) =>
		sharedLook( models.map( ( row ) => row[ column ] ) )
	);
	function looksOf( row: number ): CellLook[] {
		if ( row >= bodyStart && row < footStart ) {
			return bodyLooks;
		}
		const model =
			grid[
				row < bodyStart
					? Math.min( saved - 1, row )
					: row - cells.length + saved
			];
		return columns.map( ( column ) => sharedLook( [ model?.[ column ] ] ) );
	}

	const rows = toRows( [
		...cells.map( ( contents, row ) =>
			looksOf( row ).map( ( look, column ) => ( {
				...look,
				content: contents[ column ] ?? '',
			} ) )
		),
		...own.map( ( row ) =>
			columns.map( ( column ) => {
				const cell = row[ column ];
				// A merged cell is split, and its text stays in its first slot.
				const isFirst = cell && row.indexOf( cell ) === column;
				return {
					...sharedLook( [ cell ] ),
					content: isFirst ? cell.content : '',
					...( isFirst && cell.total && { total: cell.total } ),
				};
			} )
		),
	] );

	const moved = BY_COLUMN.flatMap( ( name ) => {
		const values: string[] | undefined = Reflect.get( before, name );
		const next = columns.map( ( column ) => values?.[ column ] ?? '' );
		return values
			? [ [ name, next.some( Boolean ) ? next : undefined ] ]
			: [];
	} );
	return {
		...settings,
		...Object.fromEntries( moved ),
		rows: updateTotals( { ...before, ...settings, rows }, locale, before ),
	};
}
