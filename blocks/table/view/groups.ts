/** The rows of one `<tbody>`, and the subheading that starts it. */
export interface Group {
	body: HTMLTableSectionElement;
	heading?: HTMLTableRowElement;
	rows: HTMLTableRowElement[];
}

export const groupsOf = ( table: HTMLTableElement ): Group[] =>
	[ ...table.tBodies ].map( ( body ) => {
		const rows = [ ...body.rows ];
		const heading = rows[ 0 ]?.matches( '.is-subheading' )
			? rows.shift()
			: undefined;
		return { body, heading, rows };
	} );
