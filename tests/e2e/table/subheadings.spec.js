import { violations } from '../../support/axe';
import { visitTable } from '../../support/table';
import { expect, test } from '../../support/test';

const heading = ( content ) => [ { content, colspan: '2', header: 'true' } ];
const GROUPS = [
	[ 'Stone', 'Price' ],
	heading( 'Soft' ),
	[ 'Chalk', '1.2K' ],
	[ 'Tuff', '800' ],
	heading( 'Hard' ),
	[ 'Flint', '2K' ],
	[ 'Basalt', '900' ],
];

const headersOf = ( cell ) =>
	cell.evaluate( ( { headers } ) =>
		headers
			.split( ' ' )
			.map( ( id ) => document.getElementById( id ).textContent )
	);

test( 'a row becomes a subheading and a cell a header, and cells name both @essential', async ( {
	editor,
	page,
	table,
} ) => {
	await table.insert(
		[
			[ 'Stone', 'Kind', 'Price' ],
			[ 'Hard', '', '' ],
			[ 'Flint', 'Cut', '40' ],
			[ 'Sum', '', '41' ],
		],
		{ hasRowHeaders: true, hasFooter: true }
	);
	await table.cell( 2, 2 ).click();
	await editor.menu( 'Row', 'Subheading' );
	await table.cell( 3, 2 ).click();
	await editor.menu( 'Cell', 'Header cell' );

	const content = await editor.visit( page );
	await expect(
		content.locator( 'th[scope="rowgroup"][colspan="3"]' )
	).toHaveText( 'Hard' );
	expect( await headersOf( content.getByText( '40' ) ) ).toEqual( [
		'Price',
		'Hard',
		'Flint',
		'Cut',
	] );
	expect( await headersOf( content.getByText( '41' ) ) ).toEqual( [
		'Price',
		'Sum',
	] );
	expect( await violations( page ) ).toEqual( [] );
} );

test( 'a column is selected through the subheadings', async ( { table } ) => {
	await table.insert( GROUPS );
	await table.select( [ 1, 2 ], [ 7, 2 ] );
	await expect( table.selected ).toHaveText( [
		'Price',
		'1.2K',
		'800',
		'2K',
		'900',
	] );
} );

test( 'visitors sort and search under each subheading', async ( {
	editor,
	page,
	site,
} ) => {
	const table = await visitTable( { editor, page, site }, GROUPS, {
		sortable: true,
		searchable: true,
	} );
	const shown = table.locator( 'tbody tr:visible > :first-child' );
	await table.getByRole( 'button', { name: 'Price' } ).click();
	await expect( shown ).toHaveText( [
		'Soft',
		'Tuff',
		'Chalk',
		'Hard',
		'Basalt',
		'Flint',
	] );
	await table.getByRole( 'searchbox' ).fill( 'flint' );
	await expect( shown ).toHaveText( [ 'Hard', 'Flint' ] );
	await table.getByRole( 'searchbox' ).fill( 'soft' );
	await expect( shown ).toHaveText( [ 'Soft', 'Tuff', 'Chalk' ] );
	await expect( table ).toContainText( 'Rows shown: 2' );
} );
