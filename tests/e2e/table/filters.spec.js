import { manyStones, shownRows, stones, visitTable } from '../../support/table';
import { expect, test } from '../../support/test';

test( 'filters combine with each other and with search, and one button clears all @essential', async ( {
	editor,
	page,
	site,
} ) => {
	const table = await visitTable( { editor, page, site }, manyStones( 15 ), {
		searchable: true,
		columnFilters: [ '', 'list', 'range' ],
	} );
	const rows = shownRows( table );
	const kind = table.getByRole( 'combobox', { name: 'Kind' } );
	await expect( kind.getByRole( 'option' ) ).toHaveText( [
		'All',
		'Émery',
		'Flint',
		'Slate',
	] );
	await kind.selectOption( 'Flint' );
	await expect( rows ).toHaveText( stones( 2, 5, 8, 11, 14 ) );
	await table.getByLabel( 'Price up to' ).fill( '1100' );
	await table.getByLabel( 'Price from' ).fill( '500' );
	await expect( rows ).toHaveText( stones( 5, 8, 11 ) );
	await table.getByRole( 'searchbox' ).fill( '11' );
	await expect( rows ).toHaveText( stones( 5, 11 ) );
	await table.getByRole( 'searchbox' ).fill( 'slate' );
	await expect( table.getByText( 'No rows match.' ).first() ).toBeVisible();

	await table.getByRole( 'button', { name: 'Clear all' } ).click();
	await expect( rows ).toHaveCount( 15 );
	await expect( kind ).toHaveValue( '' );
} );

test( 'from–to reads dates, units and scales as sorting does, and anything else gets a list', async ( {
	editor,
	page,
	site,
} ) => {
	const table = await visitTable(
		{ editor, page, site },
		[
			[ 'Name', 'Date', 'Weight', 'Length', 'Sales', 'Size' ],
			[ 'A', '31/12/2025', '900 g', '5 km', '1.234,50 €', 'XL' ],
			[ 'B', '01/02/2026 18:30', '1.1 kg', '10 km', '-5,00 €', 'S' ],
			[ 'C', '02/02/2026', '5 kg', '42 km', '2 Mio. €', 'M' ],
			[ 'D', 'TBA', '', '', '', '' ],
		],
		{ columnFilters: [ '', ...Array( 5 ).fill( 'range' ) ] }
	);
	for ( const [ name, from, to, rows ] of [
		[ 'Date', '2025-12-31', '2026-02-01', 'AB' ],
		[ 'Date', '2026-01-01', '', 'BC' ],
		[ 'Weight (kg)', '0.9', '1.1', 'AB' ],
		[ 'Length', '10', '', 'BC' ],
		[ 'Sales', '-5', '0', 'B' ],
		[ 'Sales', '1234.5', '1234.5', 'A' ],
	] ) {
		await table.getByRole( 'button', { name: 'Clear all' } ).click();
		await table.getByLabel( `${ name } from` ).fill( from );
		await table.getByLabel( `${ name } up to` ).fill( to );
		await expect( shownRows( table ), name ).toHaveText( [ ...rows ] );
	}
	await expect( table.getByRole( 'option' ) ).toHaveText( [
		'All',
		'S',
		'M',
		'XL',
	] );
} );

test( 'a merged cell counts for each of its rows, a list for each item, and markup stays text', async ( {
	editor,
	page,
	site,
} ) => {
	const table = await visitTable(
		{ editor, page, site },
		[
			[
				{ content: 'Slate', rowspan: '2' },
				'<ul><li>Roof</li><li>Floor</li></ul>',
				'1',
			],
			[ '&lt;b&gt;', '20' ],
			[ 'Flint', 'Floor', '300' ],
			[ 'Chalk', 'Wall', '4' ],
		],
		{ hasColumnHeaders: false, columnFilters: [ 'list', 'list', 'range' ] }
	);
	const use = table.getByRole( 'combobox', { name: 'Column 2' } );
	await expect( use.getByRole( 'option' ) ).toHaveText( [
		'All',
		'<b>',
		'Floor',
		'Roof',
		'Wall',
	] );
	await use.selectOption( 'Floor' );
	await expect( shownRows( table ) ).toHaveText( [
		'Slate',
		'<b>',
		'Flint',
	] );
	await use.selectOption( 'All' );
	await table
		.getByRole( 'combobox', { name: 'Column 1' } )
		.selectOption( 'Slate' );
	await table.getByLabel( 'Column 3 from' ).fill( '10' );
	await expect( shownRows( table ) ).toHaveText( [ 'Slate', '<b>' ] );
} );

test( 'no setting in the comment upsets the server', async ( { site } ) => {
	const table =
		'<div class="wp-block-ashlar-table"><div class="wp-block-ashlar-table__scroll"><table><thead><tr><th>A</th></tr></thead><tbody><tr><td rowspan="9">1</td></tr><tr></tr><tr><td>2</td><td>3</td></tr></tbody></table></div></div>';
	for ( const json of [
		'1e999',
		'-1',
		'"range"',
		'[[1],null,{"a":1}]',
		'{"a":"range","b":"descending"}',
		JSON.stringify( Array( 5000 ).fill( 'range' ) ),
	] ) {
		const settings = [
			'pageSize',
			'columnFilters',
			'columnOrders',
			'columnTypes',
			'sortable',
			'printable',
		].map( ( key ) => `"${ key }":${ json }` );
		const html = await site.render(
			`<!-- wp:ashlar/table {${ settings }} -->${ table }<!-- /wp:ashlar/table -->`
		);
		expect( html.match( /<td/g ) ).toHaveLength( 3 );
	}
} );
