import fc from 'fast-check';
import { totalOf } from './total';

const total = ( column, kind = 'sum', locale = 'en' ) =>
	totalOf(
		column.split( '|' ).map( ( content ) => ( { content } ) ),
		kind,
		locale
	);

describe( 'a sum is written as its column is', () => {
	it.each( [
		[ '0.1|0.2', '0.3' ],
		[ '9007199254740993|0.01', '9007199254740993.01' ],
		[ '1.000,25 €|234,25 €', '1.234,50 €' ],
		[ '800,25&nbsp;€|434,25&nbsp;€', '1.234,50\u00a0€' ],
		[ '12,– €|3,50 €', '15,50 €' ],
		[ '$1,200|34.5||–', '$1,234.5' ],
		[ '1 200,5 kg|900 kg', '2 100,5 kg' ],
		[ 'CHF 1’200.50|CHF 900.00', 'CHF 2’100.50' ],
		[ '₹12,34,567|₹90,00,000', '₹1,02,34,567' ],
		[ '600|600', '1200' ],
		[ '$1200|$900', '$2100' ],
		[ '.5|0.250', '0.750' ],
		[ '12.5%|0|7.5%', '20.0%' ],
		[ '1 day|3 days', '4 days' ],
		[ '$5.00|($7.50)', '($2.50)' ],
		[ '$5|$(7)', '$(2)' ],
		[ '£5|−£7', '−£2' ],
		[ '€ 5|€ -7', '€ -2' ],
		[ '+5|-5', '0' ],
		[ '12 m<sup>2</sup>|<em>3</em> m²', '15 m²' ],
		[ '4<sup data-fn="a" class="fn"><a href="#a">1</a></sup>|1', '5' ],
		[ '١٢٫٥|٣', '١٥٫٥' ],
	] )( '%s is %s', ( column, sum ) => {
		expect( total( column ) ).toBe( sum );
	} );

	it( 'asks the site’s language only where the column cannot tell', () => {
		expect( total( '1.200|800', 'sum', 'de' ) ).toBe( '2.000' );
		expect( total( '1.200|800', 'sum', 'en' ) ).toBe( '801.200' );
		expect( total( '1.200|0.5', 'sum', 'de' ) ).toBe( '1.700' );
	} );

	it( 'for any amounts in cents', () => {
		const property = fc.property(
			fc.array( fc.integer( { min: -1e9, max: 1e9 } ), { minLength: 1 } ),
			fc.constantFrom( 'de', 'en', 'fr', 'de-CH' ),
			( cents, locale ) => {
				const { format } = new Intl.NumberFormat( locale, {
					minimumFractionDigits: 2,
				} );
				const write = ( amount ) => `${ format( amount / 100 ) } €`;
				expect(
					total( cents.map( write ).join( '|' ), 'sum', locale )
				).toBe( write( cents.reduce( ( a, b ) => a + b ) ) );
			}
		);
		expect( () =>
			fc.assert( property, { seed: 18, numRuns: 200 } )
		).not.toThrow();
	} );
} );

it.each( [
	[ 'average', '1|2', '1.5' ],
	[ 'average', '1|1|2|', '1.33' ],
	[ 'average', '2|4', '3' ],
	[ 'average', '$1|$2', '$1.50' ],
	[ 'average', '0,01 €|0,02 €', '0,02 €' ],
	[ 'average', '-0.01|-0.02', '-0.02' ],
	[ 'min', '10|9.5|-2', '-2.0' ],
	[ 'max', '1,200|900', '1,200' ],
	[ 'count', 'a||–|<span class="ashlar-yes">✓</span>', '2' ],
] )( 'the %s of %s is %s', ( kind, column, result ) => {
	expect( total( column, kind ) ).toBe( result );
} );

it.each( [
	[ '5||n/a', 'text', 2 ],
	[ '5|1:30', 'text', 1 ],
	[ '1.2.2024', 'text', 0 ],
	[ '5|10–20', 'text', 1 ],
	[ 'SKU-001|SKU-002', 'text', 0 ],
	[ '10+|20+', 'text', 0 ],
	[ '9<sup>2</sup>|1½', 'text', 0 ],
	[ 'from $5|from $6', 'text', 0 ],
	[ '5<br>600', 'text', 0 ],
	[ '5 kg|900 g', 'units', 1 ],
	[ '5 mm|1 m', 'units', 1 ],
	[ '$5|€5', 'units', 1 ],
	[ '1.2K|800', 'units', 1 ],
	[ '1.5|1,5', 'marks', 1 ],
	[ '|–', 'empty', 0 ],
] )( '%s has no sum: %s', ( column, cause, index ) => {
	expect( total( column ) ).toMatchObject( { cause, index } );
} );

it( 'a total that follows edits of single cells is the one that a fresh column gets', () => {
	const text = fc.oneof(
		{
			weight: 6,
			arbitrary: fc
				.integer( { min: -20, max: 1100 } )
				.map( ( value ) => `$${ value }` ),
		},
		fc.constantFrom(
			'',
			'0',
			'1',
			'7',
			'$1,200',
			'$1.5',
			'$2,5',
			'€3',
			'x'
		)
	);
	const property = fc.property(
		fc.array( fc.tuple( fc.nat( 3 ), text ), {
			minLength: 8,
			maxLength: 20,
		} ),
		fc.constantFrom( 'sum', 'average', 'min', 'max' ),
		( edits, kind ) => {
			let column = [ '$5', '$10', '$20', '$40' ].map( ( content ) => ( {
				content,
			} ) );
			const columns = edits.map(
				( [ index, content ] ) =>
					( column = column.with( index, { content } ) )
			);
			expect(
				columns.map( ( cells ) => totalOf( cells, kind, 'en' ) )
			).toEqual(
				columns.map( ( cells ) =>
					totalOf(
						cells.map( ( cell ) => ( { ...cell } ) ),
						kind,
						'en'
					)
				)
			);
		}
	);
	expect( () =>
		fc.assert( property, { seed: 18, numRuns: 300 } )
	).not.toThrow();
} );
