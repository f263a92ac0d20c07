// Which cells are headers, and of what.
import { isBlank } from '../../../common/text/rich-text';
import type { Structure } from '../attributes';
import type { Area, Shape, StoredCell } from './shape';
import { measure, sectionsOf } from './stored';

export type Scope = 'col' | 'row' | 'rowgroup' | undefined;

export const isMarkedHeader = ( cell: StoredCell | undefined ) =>
	cell?.header === 'true';

/** A shape is handed on only while nothing but text changes. */
const found = new WeakMap< Shape, { key: string; rows: Set< number > } >();

/**
 * Finds the subheadings: rows of the body that have only headers. Each heads the rows up to the next.
 *
 * @param structure The block's attributes.
 */
export function subheadingsOf( structure: Structure ): Set< number > {
	const { rows, shape, isTooLarge } = measure( structure.rows );
	const { bodyStart, footStart } = sectionsOf( structure );
	const key = [ bodyStart, footStart, structure.hasRowHeaders ].join();
	let result = found.get( shape );
	if ( result?.key !== key ) {
		result = { key, rows: new Set() };
		for ( let top = bodyStart; top < footStart; top++ ) {
			const cells = rows[ top ]?.cells ?? [];
			if (
				isMarkedHeader( cells.at( -1 ) ) &&
				shape.width > 1 &&
				! isTooLarge &&
				shape.slots[ top ]?.every(
					( area ) => area?.top === top && area.bottom === top + 1
				) &&
				cells
					.slice( Number( structure.hasRowHeaders ) )
					.every( isMarkedHeader )
			) {
				result.rows.add( top );
			}
		}
		found.set( shape, result );
	}
	return result.rows;
}

export interface RowRole {
	isInHead: boolean;
	isSubheading: boolean;
	hasRowHeaders: boolean;
}

/**
 * Gives the `scope` of each cell in a row.
 *
 * @param cells The cells.
 * @param areas Their areas.
 * @param role  What the row is.
 */
export function scopesOf(
	cells: StoredCell[],
	areas: Area[],
	role: RowRole
): Scope[] {
	if ( role.isInHead || role.isSubheading ) {
		// One text names the rows under it. Several name their columns anew.
		const isTitle =
			role.isSubheading &&
			cells.filter( ( { content } ) => ! isBlank( content ) ).length < 2;
		return cells.map( () => ( isTitle ? 'rowgroup' : 'col' ) );
	}
	return cells.map( ( cell, index ) =>
		isMarkedHeader( cell ) ||
		( role.hasRowHeaders && areas[ index ]?.left === 0 )
			? 'row'
			: undefined
	);
}
