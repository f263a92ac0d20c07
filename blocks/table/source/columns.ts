/**
 * Finds for each new column the old one whose settings it takes: that with the same heading, or else one in
 * the same place whose heading has gone. Mirrors blocks/table/server/Source/Columns.php.
 *
 * @param before The old headings.
 * @param after  The new ones.
 * @return -1 for a column that is new.
 */
export function matchColumns( before: string[], after: string[] ): number[] {
	const free = new Map< string, number[] >();
	before.forEach( ( heading, column ) =>
		free.set( heading, [ ...( free.get( heading ) ?? [] ), column ] )
	);
	const found = after.map( ( heading ) =>
		heading ? ( free.get( heading )?.shift() ?? -1 ) : -1
	);
	const taken = new Set( found );
	return found.map( ( old, column ) =>
		old < 0 && column < before.length && ! taken.has( column )
			? column
			: old
	);
}
