/**
 * Shares units out to pages. A page takes units until it has at least `size` rows, so that rows
 * which are joined stay together. Mirrors blocks/table/server/Controls/FirstPage.php.
 *
 * @param groups Each group's units.
 * @param size   The rows on a page.
 * @param visit  Gets each unit and its page, from 1. A group without units is visited once, with none.
 * @return How many rows come before each page, and last how many there are.
 */
export function paginate< Unit extends { length: number } >(
	groups: Unit[][],
	size: number,
	visit: ( page: number, group: number, unit?: Unit ) => void
): number[] {
	const starts = [ 0 ];
	const total = groups
		.flat()
		.reduce( ( sum, { length } ) => sum + length, 0 );
	let count = 0;
	groups.forEach( ( units, group ) => {
		for ( const unit of units.length ? units : [ undefined ] ) {
			if ( count < total && count - ( starts.at( -1 ) ?? 0 ) >= size ) {
				starts.push( count );
			}
			visit( starts.length, group, unit );
			count += unit?.length ?? 0;
		}
	} );
	return [ ...starts, total ];
}

/**
 * Picks the page numbers to offer: at most seven places, with 0 for a gap.
 *
 * @param page The current page.
 * @param last The last.
 */
export function pageNumbers( page: number, last: number ): number[] {
	const length = Math.min( 7, last );
	const from = Math.max( 1, Math.min( page - 3, last - 6 ) );
	return Array.from( { length }, ( _, place ) => {
		const number = from + place;
		if ( ! place || place === length - 1 ) {
			return place ? last : 1;
		}
		const isGap =
			( place === 1 && number > 2 ) ||
			( place === 5 && number < last - 1 );
		return isGap ? 0 : number;
	} );
}
