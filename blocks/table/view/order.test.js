import { columnOrder } from './order';
import { fold } from './text';

describe( 'a column', () => {
	it.each( [
		[ 'en', [ '2', '10', '100' ] ],
		[ 'en', [ '$955,555', '$1,000,000.50', '$933,000,000' ] ],
		[ 'en', [ '999,00 €', '1.234 €', '1.234,50 €', '12.000 €' ] ],
		[ 'de', [ '1,234', '2', '1.234' ] ],
		[ 'en', [ '1.234', '2', '1,234' ] ],
		[ 'fr', [ '999,5', '1 234,5', '10\u202f000' ] ],
		[ 'en', [ '(300)', '-$20', '−5', '-0.5', '0', '.5', '1e3' ] ],
		[ 'en', [ '-3%', '2.5%', '10%' ] ],
		[ 'en', [ '1.25 kg', '1.5 kg', '10 kg' ] ],
		[ 'ar', [ '٢', '١٠' ] ],
		[
			'en',
			[
				'2023-12-31',
				'2024-01-02',
				'2024-01-02T09:30:00Z',
				'2024-01-02 10:00',
			],
		],
		[ 'en-US', [ '02/01/2024', '13/01/2024', '01/02/2024' ] ],
		[ 'de', [ '01/02/2024', '01/13/2024', '02/01/2024' ] ],
		[ 'en-US', [ '01/02/2024', '02/01/2024' ] ],
		[ 'en-GB', [ '02/01/2024', '01/02/2024' ] ],
		[ 'de', [ '31.12.99', '2.1.2024', '1.2.2024' ] ],
		[
			'en',
			[
				'Dec 31st, 2023',
				'2 January 2024',
				'Sept. 2024',
				'Friday, October 4, 2024',
			],
		],
		[
			'de',
			[
				'9. Januar 2024',
				'3. März 2024',
				'1. Okt. 2024',
				'2. Dezember 2024',
			],
		],
		[ 'pl', [ '9 stycznia 2024', '3 marca 2024', '1 grudnia 2024' ] ],
		[ 'es', [ '9 de enero de 2024', '3 de abril de 2024' ] ],
		[ 'ja', [ '2024年2月1日', '2024年10月1日' ] ],
		[ 'en', [ 'January', 'February', 'April' ] ],
		[ 'en', [ '12:30 am', '9:00 am', '12:15 pm', '1:00 pm' ] ],
		[ 'en', [ '1.2.3', '1.2.10', '1.10.0' ] ],
		[ 'en', [ 'A2', 'A10', 'B1' ] ],
		[ 'de', [ 'apfel', 'Äste', 'Zug' ] ],
		[ 'sv', [ 'apfel', 'Zug', 'Äste' ] ],
	] )( 'in %s is ordered %j', ( locale, sorted ) => {
		for ( const texts of [
			sorted.toReversed(),
			[ ...sorted.slice( 1 ), sorted[ 0 ] ],
		] ) {
			const order = columnOrder( texts, locale );
			expect( order( 1 ).map( ( index ) => texts[ index ] ) ).toEqual(
				sorted
			);
			expect( order( -1 ).map( ( index ) => texts[ index ] ) ).toEqual(
				sorted.toReversed()
			);
		}
	} );

	it( 'keeps equal cells in order, and other and empty cells last, in both directions', () => {
		const order = columnOrder( [ '', '5', 'n/a', '1', '5.0', ' ' ], 'en' );
		expect( order( 1 ) ).toEqual( [ 3, 1, 4, 2, 0, 5 ] );
		expect( order( -1 ) ).toEqual( [ 1, 4, 3, 2, 0, 5 ] );
	} );

	it( 'reads a value from the first 100 characters of a cell', () => {
		const long = `1${ ' '.repeat( 100 ) }x1`;
		expect( columnOrder( [ '3', long, '2' ], 'en' )( 1 ) ).toEqual( [
			1, 2, 0,
		] );
	} );
} );

it( 'search ignores case and accents', () => {
	expect( fold( 'ÉMERY Łódź Straße İzmir Øre' ) ).toBe(
		'emery lodz strasse izmir ore'
	);
} );
