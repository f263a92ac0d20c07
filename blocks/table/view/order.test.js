import { columnOrder } from './order';

const orderOf = ( cells, locale = 'en' ) =>
	columnOrder(
		cells.map( ( [ text, rank = NaN ] ) => ( { text, rank } ) ),
		locale
	);

describe( 'a column', () => {
	it( 'keeps equal cells in order, and other and empty cells last, in both directions', () => {
		const order = orderOf( [
			[ '' ],
			[ '5', 2 ],
			[ 'n/a' ],
			[ '1', 1 ],
			[ '5.0', 2 ],
			[ ' ' ],
		] );
		expect( order( 1 ) ).toEqual( [ 3, 1, 4, 2, 0, 5 ] );
		expect( order( -1 ) ).toEqual( [ 1, 4, 3, 2, 0, 5 ] );
	} );

	it( 'is collated in the page’s language where it has no ranks', () => {
		const cells = [ [ 'Zug' ], [ 'Äste' ], [ 'apfel' ] ];
		expect( orderOf( cells, 'de' )( 1 ) ).toEqual( [ 2, 1, 0 ] );
		expect( orderOf( cells, 'sv' )( 1 ) ).toEqual( [ 2, 0, 1 ] );
	} );

	it( 'takes a rank that is no finite number for none', () => {
		expect(
			orderOf( [
				[ 'b', -Infinity ],
				[ 'a', Infinity ],
				[ 'c', 1 ],
			] )( 1 )
		).toEqual( [ 2, 1, 0 ] );
	} );
} );
