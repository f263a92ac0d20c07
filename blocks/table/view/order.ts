export interface SortCell {
	text: string;
	/** Its place among the column's values, from 1. The server gives none to text. */
	rank: number;
}

/**
 * Gives a function that orders a column's rows. The ranks come from blocks/table/server/Sorting/.
 *
 * Cells without a rank, such as "n/a" among numbers, follow the others in both directions, and
 * empty cells come last. Equal cells keep their order.
 *
 * @param cells  The column.
 * @param locale The page's language.
 */
export function columnOrder(
	cells: SortCell[],
	locale: string
): ( direction: number ) => number[] {
	const { compare } = new Intl.Collator( locale, { numeric: true } );
	const rows = cells.map( ( cell, index ) => {
		// However a code's hyphen was curled.
		const text = cell.text.trim().replace( /\p{Pd}/gu, '-' );
		const rank = Number.isFinite( cell.rank ) ? cell.rank : 0;
		return { index, text, rank, group: rank ? 0 : 1 + Number( ! text ) };
	} );
	return ( direction ) =>
		[ ...rows ]
			.sort(
				( a, b ) =>
					a.group - b.group ||
					direction *
						( a.group
							? compare( a.text, b.text )
							: a.rank - b.rank )
			)
			.map( ( row ) => row.index );
}
