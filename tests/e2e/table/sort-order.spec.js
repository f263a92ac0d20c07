// The order of hard columns, from the saved markup to the visitor's click.
import { HARD_COLUMNS } from '../../support/hard-columns';
import { block } from '../../support/markup';
import { expect, test } from '../../support/test';

const COLUMNS = Object.entries( HARD_COLUMNS ).flatMap( ( [ type, columns ] ) =>
	columns.map( ( [ language, ...cells ] ) => ( { type, language, cells } ) )
);

// Each row has its number in a class, because WordPress curls the text.
const table = ( cells, order, attributes ) =>
	block(
		'ashlar/table',
		`<div class="wp-block-ashlar-table"><div class="wp-block-ashlar-table__scroll"><table><thead><tr><th scope="col">Value</th></tr></thead><tbody>${ order
			.map(
				( index ) =>
					`<tr class="row-${ index }"><td>${ cells[ index ] }</td></tr>`
			)
			.join( '' ) }</tbody></table></div></div>`,
		{ sortable: true, ...attributes }
	);
const indexes = ( cells ) => [ ...cells.keys() ];
const reversed = ( cells, attributes ) =>
	table( cells, indexes( cells ).reverse(), attributes );

// Gives each table's rows after one click, and after two.
async function sorted( { page, site }, content, language = 'en' ) {
	const url = new URL( ( await site.createPost( content ) ).url );
	url.searchParams.set( 'language', language );
	await page.goto( url.href );
	await page.locator( 'th button' ).last().waitFor();
	return page.locator( '.wp-block-ashlar-table' ).evaluateAll( ( tables ) =>
		tables.map( ( root ) =>
			[ 1, 2 ].map( () => {
				root.querySelector( 'button' ).click();
				return [ ...root.querySelectorAll( '[class^="row-"]' ) ].map(
					( row ) => Number( row.className.slice( 4 ) )
				);
			} )
		)
	);
}

test.beforeEach( ( { site } ) => {
	site.addPlugin(
		`add_filter( 'language_attributes', fn () => 'lang="' . esc_attr( $_GET['language'] ?? 'en' ) . '"' );
		add_shortcode( 'price', fn ( $given ) => '$' . number_format( (int) $given[0] ) );`
	);
} );

test( 'hard columns sort rightly in both directions, whatever order they start in', async ( {
	page,
	site,
} ) => {
	test.slow();
	const wrong = [];
	for ( const language of new Set(
		COLUMNS.map( ( column ) => column.language )
	) ) {
		const columns = COLUMNS.filter(
			( column ) => column.language === language
		);
		const results = await sorted(
			{ page, site },
			columns
				.map(
					( { cells } ) =>
						reversed( cells ) +
						table( cells, [ ...indexes( cells ).slice( 1 ), 0 ] )
				)
				.join( '' ),
			language
		);
		columns.forEach( ( { cells }, index ) => {
			const right = String( [
				indexes( cells ),
				indexes( cells ).reverse(),
			] );
			const result = results
				.slice( 2 * index, 2 * index + 2 )
				.find( ( orders ) => String( orders ) !== right );
			if ( result ) {
				wrong.push(
					`${ language }: ${ result[ 0 ].map( ( row ) => cells[ row ] ).join( ' | ' ) }`
				);
			}
		} );
	}
	expect( wrong ).toEqual( [] );
} );

test( 'the editor is told each hard column’s type', async ( { site } ) => {
	const types = await site.php(
		`wp_set_current_user( 1 );
		return array_map( function ( $column ) {
			$_GET['language'] = $column['language'];
			$request = new WP_REST_Request( 'POST', '/ashlar/v1/column-type' );
			$request->set_body_params( array( 'cells' => $column['cells'] ) );
			return rest_do_request( $request )->get_data()['type'];
		}, $args['columns'] );`,
		{ columns: COLUMNS }
	);
	expect(
		COLUMNS.flatMap( ( { type, cells }, index ) =>
			types[ index ] === type
				? []
				: `${ cells.join( ' | ' ) }: ${ types[ index ] }`
		)
	).toEqual( [] );
} );

test( 'only those who write may ask for a type', async ( { site } ) => {
	for ( const [ role, status ] of [
		[ '', 401 ],
		[ 'subscriber', 403 ],
		[ 'contributor', 200 ],
	] ) {
		expect(
			(
				await site.rest(
					role,
					'/ashlar/v1/column-type',
					{ cells: [ '1' ] },
					'POST'
				)
			).status
		).toBe( status );
	}
} );

test( 'a type that is set beats the guess, and one that is unknown does not', async ( {
	page,
	site,
} ) => {
	const columns = [
		[ 'text', 'April', 'June', 'May' ],
		[ 'number', '1.10', '1.2', '1.9' ],
		[ 'number', 'B 1', 'C 2', 'A 3' ],
		[ 'version', '1.5', '1.25', '1.100' ],
		[ 'duration', '12:30', '59:00', '10:02:03' ],
		[ 'date', 'Jan', 'April', 'Bob' ],
		[ 'day-first', '02/01/2024', '01/02/2024', '01/03/2024' ],
		[ 'month-first', '1/12', '2/1', '10/3' ],
		...[ 'constructor', 7, [ null ], { a: 1 } ].map( ( type ) => [
			type,
			'900 g',
			'5 kg',
			'1 t',
		] ),
	];
	const results = await sorted(
		{ page, site },
		columns
			.map( ( [ type, ...cells ] ) =>
				reversed( cells, { columnTypes: [ type ] } )
			)
			.join( '' )
	);
	expect( results.map( ( [ up ] ) => up ) ).toEqual(
		columns.map( () => [ 0, 1, 2 ] )
	);
} );

test( 'equal cells keep their order, and other and empty cells come last', async ( {
	page,
	site,
} ) => {
	const cells = [ '', '5', 'n/a', '1', '5.0', ' ' ];
	expect(
		await sorted( { page, site }, table( cells, indexes( cells ) ) )
	).toEqual( [
		[
			[ 3, 1, 4, 2, 0, 5 ],
			[ 1, 4, 3, 2, 0, 5 ],
		],
	] );
} );

test( 'values are read however many cells stand in for one', async ( {
	page,
	site,
} ) => {
	const columns = [
		[ '900', '1,200', 'TBD', 'TBD', 'TBD' ],
		[ '900 g', '5 kg', 'n/a', 'n/a' ],
		[ 'January', 'February', 'March', 'First quarter' ],
		[ '9am', '1pm', 'By appointment', 'By appointment' ],
		[ '5 Dec 2023', '1 Feb 2024', 'TBA', 'TBA', 'TBA' ],
		[ '$9.50', '$1,200', 'Contact us', 'On request', 'Sold out' ],
	];
	const results = await sorted(
		{ page, site },
		columns.map( ( cells ) => reversed( cells ) ).join( '' )
	);
	expect(
		results.map( ( [ up ], index ) =>
			up.map( ( row ) => columns[ index ][ row ] )
		)
	).toEqual( columns );
} );

test( 'a cell counts as what it shows: a shortcode’s result, a description, an inner table, its first 100 characters', async ( {
	page,
	site,
} ) => {
	const columns = [
		[ '[price 20]', '[price 955555]', '[price 1000000]' ],
		[ '<img alt="900 g">', '<img alt="5 kg">', '<img alt="1 t">' ],
		[
			'900 g',
			'<table><tbody><tr><td>5 kg</td></tr></tbody></table>',
			'1 t',
		],
		[ `1${ ' '.repeat( 100 ) }K`, '2', '3' ],
	];
	const results = await sorted(
		{ page, site },
		columns.map( ( cells ) => reversed( cells ) ).join( '' )
	);
	expect( results.map( ( [ up ] ) => up ) ).toEqual(
		columns.map( () => [ 0, 1, 2 ] )
	);
} );

test( 'a column of 50,000 cells is ranked within PHP’s usual limits', async ( {
	site,
} ) => {
	site.addPlugin(
		`ini_set( 'memory_limit', '128M' ); set_time_limit( 30 );`
	);
	const cells = Array.from(
		{ length: 49_999 },
		( _, index ) => `${ index + 1 } h 5 min`
	);
	const ranks = ( await site.render( reversed( cells ) ) ).match(
		/(?<=data-ranks=")\d+/g
	);
	expect( ranks.join() ).toBe(
		indexes( cells )
			.map( ( index ) => 49_999 - index )
			.join()
	);
} );
