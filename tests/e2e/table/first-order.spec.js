import {
	manyStones,
	rowsOf,
	shownRows,
	stones,
	TABLE,
	visitTable,
} from '../../support/table';
import { expect, test } from '../../support/test';

const firstCells = ( html ) =>
	html.match( /(?<=<tr[^>]*><t[dh][^>]*>)[^<]*/g ).slice( 1 );

test( 'a table starts in its first order, and comes back to it @essential', async ( {
	editor,
	page,
	site,
} ) => {
	const table = await visitTable( { editor, page, site }, manyStones( 3 ), {
		sortable: true,
		columnOrders: [ 'descending', 'none', '' ],
	} );
	await expect( table.getByRole( 'button' ) ).toHaveText( [
		'Stone',
		'Price',
	] );
	await expect( shownRows( table ) ).toHaveText( stones( 3, 2, 1 ) );
	await expect( table.locator( '[aria-sort="descending"]' ) ).toHaveText(
		'Stone'
	);
	for ( const [ name, sorted, order, rows ] of [
		[ 'Stone', 'Stone', 'ascending', [ 1, 2, 3 ] ],
		[ 'Stone', 'Stone', 'descending', [ 3, 2, 1 ] ],
		[ 'Price', 'Price', 'ascending', [ 3, 2, 1 ] ],
		[ 'Price', 'Price', 'descending', [ 1, 2, 3 ] ],
		[ 'Price', 'Stone', 'descending', [ 3, 2, 1 ] ],
	] ) {
		await table.getByRole( 'button', { name } ).click();
		await expect( shownRows( table ) ).toHaveText( stones( ...rows ) );
		await expect( table.locator( '[aria-sort]' ) ).toHaveText( sorted );
		await expect( table.locator( '[aria-sort]' ) ).toHaveAttribute(
			'aria-sort',
			order
		);
	}
} );

test( 'the server orders as the script does: under subheadings, with words and gaps last', async ( {
	editor,
	site,
} ) => {
	const lines = [
		[ 'Name', 'Price' ],
		[ 'Zinc', '' ],
		[ 'émery', 'n/a' ],
		[ 'Item 10', '$1,200' ],
		[ 'Item 9', '$90' ],
		[ 'Flint', '$90' ],
		[ { content: 'More', colspan: '2', header: 'true' } ],
		[ 'Slate', '$1' ],
		[ 'Chalk', '$2' ],
		[ 'Total', '$0' ],
	];
	const order = async ( columnOrders ) =>
		firstCells(
			await site.render(
				await editor.markup( TABLE, {
					rows: rowsOf( lines ),
					sortable: true,
					hasFooter: true,
					columnOrders,
				} )
			)
		).join();
	expect( await order( [ 'ascending' ] ) ).toBe(
		'émery,Flint,Item 9,Item 10,Zinc,More,Chalk,Slate,Total'
	);
	expect( await order( [ '', 'descending' ] ) ).toBe(
		'Item 10,Item 9,Flint,émery,Zinc,More,Chalk,Slate,Total'
	);
} );

test( 'shortcodes count by their results, and structured output keeps the table', async ( {
	editor,
	page,
	site,
} ) => {
	site.addPlugin(
		`add_shortcode( 'price', fn ( $given ) => 10 - $given['n'] );`
	);
	const markup = await editor.markup( TABLE, {
		rows: rowsOf( [
			[ 'Stone', 'Price' ],
			...[ 1, 3, 2, 4 ].map( ( n ) => [
				`Stone ${ n }`,
				`[price n=${ n }]`,
			] ),
		] ),
		sortable: true,
		pageSize: 2,
		columnOrders: [ '', 'ascending' ],
	} );
	const html = await site.render( markup );
	expect( firstCells( html ) ).toEqual( stones( 4, 3, 2, 1 ) );
	expect( html.match( /is-next-page[^>]*><td>[^<]*/g ) ).toEqual( [
		expect.stringContaining( 'Stone 2' ),
	] );

	const { id } = await site.createPost( markup );
	const { blocks } = await (
		await page.request.get( `/?rest_route=/ashlar/v1/posts/${ id }/blocks` )
	).json();
	expect( blocks[ 0 ].attributes.rows ).toHaveLength( 5 );
} );

test( 'rows that the server cannot move whole are ordered by the script', async ( {
	editor,
	page,
	site,
} ) => {
	const markup = await editor.markup( TABLE, {
		rows: rowsOf( manyStones( 3 ) ),
		sortable: true,
		columnOrders: [ 'descending' ],
	} );
	for ( const [ from, to ] of [
		[ 'Flint', '<table><tr><td>Flint</td></tr></table>' ],
		[ '$100</td></tr>', '$100<!-- </tr> -->' ],
	] ) {
		const { url } = await site.createPost(
			markup.replace( from, () => to )
		);
		await page.goto( url );
		await expect( page.getByRole( 'cell', { name: /^Stone/ } ) ).toHaveText(
			stones( 3, 2, 1 )
		);
	}
} );
