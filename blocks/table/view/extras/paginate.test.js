import { pageNumbers, paginate } from './paginate';

// Each unit is given by its number of rows.
function pagesOf( groups, size ) {
	const pages = [];
	const starts = paginate(
		groups.map( ( units ) => units.map( ( length ) => ( { length } ) ) ),
		size,
		( page ) => pages.push( page )
	);
	return { pages, starts };
}

it( 'fills pages across groups', () => {
	expect(
		pagesOf(
			[
				[ 1, 1, 1 ],
				[ 1, 1 ],
			],
			2
		)
	).toEqual( {
		pages: [ 1, 1, 2, 2, 3 ],
		starts: [ 0, 2, 4, 5 ],
	} );
} );

it( 'lets a page run over before it parts joined rows', () => {
	expect( pagesOf( [ [ 1, 3, 1, 1, 1 ] ], 2 ) ).toEqual( {
		pages: [ 1, 1, 2, 2, 3 ],
		starts: [ 0, 4, 6, 7 ],
	} );
} );

it( 'puts a group without rows with the next row, and makes no page for it alone', () => {
	expect( pagesOf( [ [ 1 ], [], [ 1 ], [] ], 1 ).pages ).toEqual( [
		1, 2, 2, 2,
	] );
	expect( pagesOf( [ [] ], 5 ).starts ).toEqual( [ 0, 0 ] );
} );

it.each( [
	[ 1, 1, [ 1 ] ],
	[ 7, 7, [ 1, 2, 3, 4, 5, 6, 7 ] ],
	[ 4, 24, [ 1, 2, 3, 4, 5, 0, 24 ] ],
	[ 5, 24, [ 1, 0, 4, 5, 6, 0, 24 ] ],
	[ 21, 24, [ 1, 0, 20, 21, 22, 23, 24 ] ],
] )( 'on page %i of %i offers %j', ( page, last, numbers ) => {
	expect( pageNumbers( page, last ) ).toEqual( numbers );
} );
