/** Rows that share a merged cell. They are shown, hidden and put on a page together. */
export type Unit = HTMLTableRowElement[];

/** The rows of one `<tbody>`, and the subheading that starts it. */
export interface Group {
	body: HTMLTableSectionElement;
	heading?: HTMLTableRowElement;
	/** In the order that they had at first. */
	units: Unit[];
	/** In the order that they have now. */
	sorted: Unit[];
	/** Those of them that match the search and the filters. */
	found: Unit[];
}

export const groupsOf = ( table: HTMLTableElement ): Group[] =>
	[ ...table.tBodies ].map( ( body ) => {
		const rows = [ ...body.rows ];
		const heading = rows[ 0 ]?.matches( '.is-subheading' )
			? rows.shift()
			: undefined;
		const hasSpans = body.querySelector( '[rowspan]' );
		const units: Unit[] = [];
		let end = 0;
		rows.forEach( ( row, index ) => {
			const unit = ( index < end && units.pop() ) || [];
			unit.push( row );
			units.push( unit );
			for ( const cell of hasSpans ? row.cells : [] ) {
				end = Math.max( end, index + cell.rowSpan );
			}
		} );
		return { body, heading, units, sorted: units, found: units };
	} );

/** As many as a table can have. Markup that claims more gets no more. */
const MAX_SLOTS = 50000;

/**
 * Lays rows out. A merged cell is in each slot that it covers.
 *
 * @param rows Rows that no cell from above reaches into.
 */
export function slotsOf( rows: Unit ): HTMLTableCellElement[][] {
	const slots = rows.map( (): HTMLTableCellElement[] => [] );
	let room = MAX_SLOTS;
	rows.forEach( ( row, top ) => {
		let left = 0;
		for ( const cell of row.cells ) {
			while ( slots[ top ]?.[ left ] ) {
				left++;
			}
			for ( const line of slots.slice( top, top + cell.rowSpan ) ) {
				for ( let at = 0; at < cell.colSpan && room-- > 0; at++ ) {
					line[ left + at ] = cell;
				}
			}
		}
	} );
	return slots;
}
