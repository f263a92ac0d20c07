import { STONES, visitTable } from '../../support/table';
import { expect, test } from '../../support/test';

test( 'rows and columns are duplicated with their look, and without their footnotes', async ( {
	editor,
	table,
} ) => {
	await table.insert(
		STONES.with( 1, [
			{ content: 'Slate', background: '#ffee00' },
			'2800',
			'90',
		] )
	);
	await table.cell( 2, 2 ).click();
	await table.press( 'End' );
	await editor.menu( 'More', 'Footnote' );
	await editor.keyboard.type( 'Dry' );
	await table.cell( 2, 3 ).click();
	await editor.menu( 'Row', 'Duplicate row' );
	await editor.menu( 'Column', 'Duplicate column' );
	const texts = await table.texts();
	expect( texts[ 1 ][ 1 ] ).toContain( 'data-fn' );
	expect( texts[ 2 ] ).toEqual( [ 'Slate', '2800', '90', '90' ] );
	await expect( table.cell( 3, 1 ) ).toHaveCSS(
		'background-color',
		'rgb(255, 238, 0)'
	);
	await expect( table.focused ).toHaveAccessibleName( /^Row 3, column 4/ );
} );

test( 'rows and columns swap with their headers, and back', async ( {
	editor,
	table,
} ) => {
	await table.insert(
		[
			[ 'Stone', { content: 'Price', colspan: '2' } ],
			[ 'Unit', 'Cut', 'Rough' ],
			[ 'Slate', '90', '70' ],
		],
		{ headerRows: 2, hasRowHeaders: true }
	);
	const before = await editor.getEditedPostContent();
	await table.cell( 3, 2 ).click();
	await editor.menu( 'Data', 'Swap rows and columns' );
	await expect( table.block.locator( 'th[scope="col"]' ) ).toHaveText( [
		'Stone',
		'Unit',
		'Slate',
	] );
	await expect( table.block.locator( 'th[scope="row"]' ) ).toHaveText( [
		'Price',
		'Cut',
		'Rough',
	] );
	await expect( table.focused ).toHaveText( '90' );
	await editor.menu( 'Data', 'Swap rows and columns' );
	expect( await editor.getEditedPostContent() ).toBe( before );
} );

for ( const hasRowHeaders of [ false, true ] ) {
	test( `a subheading under the header is still one after two swaps, ${ hasRowHeaders ? 'with' : 'without' } row headers`, async ( {
		editor,
		table,
	} ) => {
		await table.insert(
			[
				[ 'Stone', 'Weight', 'Price' ],
				[ { content: 'Hard', colspan: '3', header: 'true' } ],
				[ 'Flint', '2600', '40' ],
			],
			{ hasRowHeaders }
		);
		await table.cell( 3, 2 ).click();
		await editor.menu( 'Data', 'Swap rows and columns' );
		await editor.menu( 'Data', 'Swap rows and columns' );
		await expect( table.block.locator( 'thead tr' ) ).toHaveCount( 1 );
		await expect( table.cell( 2, 1 ) ).toHaveText( 'Hard' );
		await expect( table.cell( 2, 1 ) ).toHaveAttribute(
			'scope',
			'rowgroup'
		);
	} );
}

test( 'rows are sorted as a visitor would get them, each under its subheading @essential', async ( {
	editor,
	page,
	site,
	table,
} ) => {
	const heading = ( content ) => [
		{ content, colspan: '2', header: 'true' },
	];
	const lines = [
		[ 'Stone', 'Size' ],
		heading( 'Soft' ),
		[ 'Tuff', 'n/a' ],
		[ 'Chalk', '3 GB' ],
		[ 'Marl', '' ],
		[ 'Élan', '20 KB' ],
		heading( 'Hard' ),
		[ 'Flint', '900 MB' ],
		[ 'Basalt', '1.5 GB' ],
		[ 'Total', '5 GB' ],
	];
	const settings = { hasFooter: true, hasRowHeaders: true, sortable: true };
	await table.insert( lines, settings );
	const visited = await visitTable( { editor, page, site }, lines, settings );
	const names = async () =>
		( await table.texts() ).map( ( row ) => row[ 0 ] );

	for ( const [ column, name ] of [
		[ 2, 'Size' ],
		[ 1, 'Stone' ],
	] ) {
		for ( const direction of [ 'ascending', 'descending' ] ) {
			await visited.getByRole( 'button', { name } ).click();
			await table.cell( 1, column ).click();
			await editor.menu( 'Column', `Sort ${ direction }` );
			const expected = await visited
				.locator( 'tr > :first-child' )
				.allTextContents();
			await expect.poll( names ).toEqual( expected );
		}
	}
	expect( ( await names() ).slice( 1, 6 ) ).toEqual( [
		'Soft',
		'Tuff',
		'Marl',
		'Élan',
		'Chalk',
	] );
} );

test( 'a sort that the server does not answer says so, and changes nothing', async ( {
	editor,
	problems,
	table,
} ) => {
	problems.allow( /status of 500/ );
	await table.insert();
	await editor.page.route(
		/column-type/,
		( route ) =>
			route.fulfill( {
				status: 500,
				json: { code: 'down', message: 'The server is resting.' },
			} ),
		{ times: 1 }
	);
	await table.cell( 1, 2 ).click();
	await editor.menu( 'Column', 'Sort ascending' );
	await expect( editor.snackbar ).toContainText(
		'The rows were not sorted. The server is resting.'
	);
	expect( await table.texts() ).toEqual( STONES );
} );
