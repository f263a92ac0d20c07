// Where the cells of stored rows lie, once their spans are laid out.

export type Align = 'left' | 'center' | 'right';

export type VerticalAlign = 'top' | 'middle' | 'bottom';

export interface CellLook {
	align?: Align;
	valign?: VerticalAlign;
	/** A preset's slug, or a color that starts with `#`. */
	background?: string;
	/** The text's color, in the same form. */
	color?: string;
}

export const TOTALS = [ 'sum', 'average', 'min', 'max', 'count' ] as const;

export type TotalKind = ( typeof TOTALS )[ number ];

/** A cell as it is stored. Spans are strings, because they are read from HTML attributes. */
export interface StoredCell extends CellLook {
	content: string;
	/** Makes a header of a cell in the body or footer. */
	header?: 'true';
	/** In the footer, has the editor write its column's total into the cell. */
	total?: TotalKind;
	colspan?: string;
	rowspan?: string;
}

export const kindOf = ( cell: StoredCell ): TotalKind | undefined =>
	cell.total && TOTALS.find( ( kind ) => kind === cell.total );

export interface StoredRow {
	cells: StoredCell[];
}

export interface Position {
	row: number;
	column: number;
}

/** A rectangle of slots. `bottom` and `right` are the first row and column outside it. */
export interface Area {
	top: number;
	left: number;
	bottom: number;
	right: number;
}

export interface Shape {
	width: number;
	height: number;
	/** The area of each stored cell, in the order of the stored rows. */
	areas: Area[][];
	/** The area that covers each slot. A ragged table has gaps here. */
	slots: ( Area | undefined )[][];
	/** The areas of more than one slot. */
	merged: Area[];
}

export const MAX_CELLS = 50_000;

/** HTML's own limit. */
export const MAX_COLSPAN = 1000;

export class TooManyCells extends Error {}

export function checkSize(
	rows: number,
	columns: number,
	limit = MAX_CELLS
): void {
	if ( rows * columns > limit ) {
		throw new TooManyCells();
	}
}

const span = ( value: string | undefined ) =>
	value ? Math.max( 1, parseInt( value, 10 ) || 1 ) : 1;

const columnsOf = ( cell: StoredCell ) =>
	Math.min( span( cell.colspan ), MAX_COLSPAN );

// In HTML, rowspan="0" reaches the end.
const bottomOf = ( cell: StoredCell, top: number, height: number ) =>
	cell.rowspan === '0'
		? height
		: Math.min( height, top + span( cell.rowspan ) );

/**
 * Gives each cell its spans and each row its own line, at a cost that the spans do not raise. It has
 * no slots, so it serves for saving a table and not for editing it.
 *
 * @param rows The rows.
 */
export function outline( rows: StoredRow[] ): Shape {
	const height = rows.length;
	let width = 0;
	const areas = rows.map( ( { cells }, top ) => {
		let right = 0;
		return cells.map( ( cell ) => {
			const left = right;
			right += columnsOf( cell );
			width = Math.max( width, right );
			return { top, left, bottom: bottomOf( cell, top, height ), right };
		} );
	} );
	return { width, height, areas, slots: [], merged: [] };
}

/**
 * Lays rows out as a browser does, except that a span stops where it would overlap another.
 *
 * @param  rows  The rows.
 * @param  limit The most slots that they may take.
 * @throws {Error} `TooManyCells`, before it builds anything large.
 */
export function layOut( rows: StoredRow[], limit = Infinity ): Shape {
	const height = rows.length;
	const slots: Shape[ 'slots' ] = rows.map( () => [] );
	const merged: Area[] = [];
	let width = 0;

	const areas = rows.map( ( { cells }, top ) => {
		const taken = slots[ top ] ?? [];
		let left = 0;
		return cells.map( ( cell ) => {
			while ( taken[ left ] ) {
				left++;
			}
			const wanted = left + columnsOf( cell );
			let right = left + 1;
			while ( right < wanted && ! taken[ right ] ) {
				right++;
			}
			const bottom = bottomOf( cell, top, height );
			width = Math.max( width, right );
			checkSize( height, width, limit );

			const area = { top, left, bottom, right };
			for ( let row = top; row < bottom; row++ ) {
				const line = slots[ row ] ?? [];
				for ( let column = left; column < right; column++ ) {
					line[ column ] = area;
				}
			}
			if ( isMerged( area ) ) {
				merged.push( area );
			}
			return area;
		} );
	} );

	return { width, height, areas, slots, merged };
}

export const isMerged = ( { top, left, bottom, right }: Area ): boolean =>
	bottom - top > 1 || right - left > 1;

export const overlaps = ( a: Area, b: Area ): boolean =>
	a.top < b.bottom &&
	b.top < a.bottom &&
	a.left < b.right &&
	b.left < a.right;

export const contains = ( outer: Area, inner: Area ): boolean =>
	outer.top <= inner.top &&
	outer.left <= inner.left &&
	inner.bottom <= outer.bottom &&
	inner.right <= outer.right;

export const slotArea = ( { row, column }: Position ): Area => ( {
	top: row,
	left: column,
	bottom: row + 1,
	right: column + 1,
} );

export const areaAt = ( shape: Shape, at: Position ): Area =>
	shape.slots[ at.row ]?.[ at.column ] ?? slotArea( at );

const union = ( a: Area, b: Area ): Area => ( {
	top: Math.min( a.top, b.top ),
	left: Math.min( a.left, b.left ),
	bottom: Math.max( a.bottom, b.bottom ),
	right: Math.max( a.right, b.right ),
} );

const size = ( area: Area ) =>
	( area.bottom - area.top ) * ( area.right - area.left );

/**
 * The smallest area that holds two slots and cuts no merged cell.
 *
 * @param shape The table's shape.
 * @param from  One corner.
 * @param to    The other.
 */
export function areaBetween(
	shape: Shape,
	from: Position,
	to: Position
): Area {
	let area = union( slotArea( from ), slotArea( to ) );
	for ( let before = 0; size( area ) > before; ) {
		before = size( area );
		for ( const cell of shape.merged ) {
			area = overlaps( cell, area ) ? union( cell, area ) : area;
		}
	}
	return area;
}

/**
 * The area that two corners select. It passes through a cell that reaches across the table, such as a
 * subheading, or no column of such a table could be selected alone.
 *
 * @param shape The table's shape.
 * @param from  One corner.
 * @param to    The other.
 */
export function selectedArea(
	shape: Shape,
	from: Position,
	to: Position
): Area {
	const corners = [ areaAt( shape, from ), areaAt( shape, to ) ];
	const merged = shape.merged.filter(
		( cell ) =>
			cell.right - cell.left < shape.width || corners.includes( cell )
	);
	return areaBetween( { ...shape, merged }, from, to );
}

/**
 * Whether no cell spans the line above a row.
 *
 * @param shape The table's shape.
 * @param row   The row.
 */
export const isClearAbove = ( shape: Shape, row: number ): boolean =>
	( shape.slots[ row ] ?? [] ).every(
		( area ) => ! area || area.top === row
	);
