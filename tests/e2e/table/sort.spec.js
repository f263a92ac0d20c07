import { violations } from '../../support/axe';
import { publishLoop, queryLoop, visitLoop } from '../../support/query-loop';
import { rowsOf, TABLE, visitTable } from '../../support/table';
import { expect, test } from '../../support/test';
import {
	budgetOf,
	TABLE_CONTROLS_CSS_BUDGET,
	TABLE_SCRIPT_BUDGET,
	weigh,
} from '../../support/weight';

const PRICES = [
	[ 'Stone', 'Price' ],
	[ 'Émery', '$933,000,000' ],
	[ 'Slate', '' ],
	[ 'Flint<br>grey', '$955,555' ],
	[ 'Total', '$1' ],
];
const BOTH = {
	sortable: true,
	searchable: true,
	hasFooter: true,
	hasRowHeaders: true,
};
const MERGED = [
	[ 'Stone', 'Cut' ],
	[ { content: 'Slate', rowspan: '2' }, 'Thin' ],
	[ 'Thick' ],
	[ 'Flint', 'Raw' ],
];

test( 'a visitor sorts by keyboard: ascending, descending, then as it was @essential', async ( {
	editor,
	page,
	site,
} ) => {
	const table = await visitTable( { editor, page, site }, PRICES, BOTH );
	const header = table.getByRole( 'columnheader', { name: 'Price' } );
	await header.getByRole( 'button', { name: 'Price' } ).focus();
	// Orca would speak of a header whose direction changes, beside the status.
	await table.evaluate( ( root ) => {
		window.turned = 0;
		new window.MutationObserver(
			( changes ) => ( window.turned += changes.length )
		).observe( root, { subtree: true, attributeFilter: [ 'aria-sort' ] } );
	} );

	for ( const [ direction, said, order ] of [
		[
			'ascending',
			'Sorted by Price, ascending.',
			[ /Flint/, 'Émery', 'Slate', 'Total' ],
		],
		[
			'descending',
			'Sorted by Price, descending.',
			[ 'Émery', /Flint/, 'Slate', 'Total' ],
		],
		[
			null,
			'Back in the original order.',
			[ 'Émery', 'Slate', /Flint/, 'Total' ],
		],
	] ) {
		await page.keyboard.press( 'Enter' );
		await expect( table.getByRole( 'rowheader' ) ).toHaveText( order );
		await expect( header ).toHaveJSProperty( 'ariaSort', direction );
		await expect( table.getByRole( 'status' ).last() ).toHaveText( said );
		await expect( header.locator( ':focus-visible' ) ).toHaveCount( 1 );
	}
	expect( await page.evaluate( () => window.turned ) ).toBe( 0 );
} );

test( 'search ignores case and accents, counts the rows, and says when there are none @essential', async ( {
	editor,
	page,
	site,
} ) => {
	const table = await visitTable( { editor, page, site }, PRICES, BOTH );
	for ( const [ text, said, rows ] of [
		[ 'EMERY', 'Rows shown: 1', [ 'Émery', 'Total' ] ],
		[ 'grey 955', 'Rows shown: 1', [ /Flint/, 'Total' ] ],
		[ 'flintgrey', 'No rows match.', [ 'Total' ] ],
		[ '', 'Rows shown: 3', [ 'Émery', 'Slate', /Flint/, 'Total' ] ],
	] ) {
		await table
			.getByRole( 'searchbox', { name: 'Search the table' } )
			.fill( text );
		await expect( table.getByRole( 'rowheader' ) ).toHaveText( rows );
		await expect( table.getByRole( 'status' ).first() ).toHaveText( said );
	}
} );

test( 'the controls are accessible, also when stacked, and within their budget @essential', async ( {
	editor,
	page,
	site,
} ) => {
	const table = await visitTable( { editor, page, site }, PRICES, {
		...BOTH,
		isStacked: true,
		headerColor: 'primary',
	} );
	const { css, js } = await weigh( page, page.url() );
	expect( js ).toBeGreaterThan( 0 );
	expect( js ).toBeLessThanOrEqual( TABLE_SCRIPT_BUDGET );
	expect( css ).toBeLessThanOrEqual(
		budgetOf( 'table' ).css + TABLE_CONTROLS_CSS_BUDGET
	);
	expect( await violations( page ) ).toEqual( [] );

	await page.setViewportSize( { width: 320, height: 700 } );
	await table.getByLabel( 'Sort by' ).selectOption( 'Price, ascending' );
	await expect( table.getByRole( 'rowheader' ).first() ).toContainText(
		'Flint'
	);
	expect( await violations( page ) ).toEqual( [] );
} );

test( 'without the script the table is whole and has no control', async ( {
	browser,
	editor,
	site,
} ) => {
	const page = await browser.newPage( { javaScriptEnabled: false } );
	const table = await visitTable( { editor, page, site }, PRICES, BOTH );
	await expect( table.getByRole( 'row' ) ).toHaveCount( 5 );
	await expect( table.locator( 'button, input' ) ).toHaveCount( 0 );
	await page.close();
} );

test( 'merged body cells rule sorting out, the editor says so, and search keeps their rows together', async ( {
	editor,
	page,
	table,
} ) => {
	await table.insert( MERGED, { sortable: true, searchable: true } );
	await expect( table.block ).toContainText(
		'cannot sort this table while its body has merged cells'
	);

	const content = await editor.visit( page );
	await content.getByRole( 'searchbox' ).fill( 'thick' );
	await expect( content.getByRole( 'cell' ) ).toHaveText( [
		'Slate',
		'Thin',
		'Thick',
	] );
	await expect( content.getByRole( 'button' ) ).toHaveCount( 0 );
} );

test( 'under a group header each column sorts by its own, and a link stays a link', async ( {
	editor,
	page,
	site,
} ) => {
	const table = await visitTable(
		{ editor, page, site },
		[
			[
				{ content: 'Stone', rowspan: '2' },
				{ content: 'Price', colspan: '2' },
			],
			[ 'Cut', '<a href="/raw">Raw</a>' ],
			[ 'Slate', '1', '10' ],
			[ 'Flint', '2', '2' ],
		],
		{ sortable: true }
	);
	await expect( table.getByRole( 'button' ) ).toHaveCount( 3 );
	await table.getByRole( 'button', { name: 'Sort by Raw' } ).click();
	await expect( table.getByRole( 'cell' ).first() ).toHaveText( 'Flint' );
	await expect( table.locator( 'button a' ) ).toHaveCount( 0 );
} );

test( 'a copy of a sorted and searched table shows all its rows, under controls of its own', async ( {
	editor,
	page,
	site,
} ) => {
	const tables = await visitTable( { editor, page, site }, PRICES, BOTH );
	await tables.getByRole( 'button', { name: 'Price' } ).click();
	await tables.getByRole( 'searchbox' ).fill( 'slate' );
	await tables.evaluate( ( table ) =>
		table.after( table.cloneNode( true ) )
	);

	const copy = tables.last();
	await expect( copy.getByRole( 'rowheader' ) ).toHaveCount( 4 );
	await expect( copy.locator( '[aria-sort]' ) ).toHaveCount( 0 );
	await copy.getByRole( 'searchbox' ).fill( 'flint' );
	await expect( tables.getByRole( 'rowheader' ) ).toHaveText( [
		'Slate',
		'Total',
		/Flint/,
		'Total',
	] );
} );

test( 'a sorted table in a Query Loop is not mixed up with the one in its place on the next page @essential', async ( {
	editor,
	page,
	site,
} ) => {
	site.addPlugin(
		`add_filter( 'render_block', fn ( $html ) => str_replace( 'PAGE', $_GET['query-1-page'] ?? '', $html ) );`
	);
	const aside = await editor.markup( TABLE, {
		rows: rowsOf( [ [ 'Stone' ], [ 'Slate PAGE' ], [ 'Flint PAGE' ] ] ),
		sortable: true,
	} );
	const loop = await visitLoop(
		page,
		await publishLoop(
			site,
			await queryLoop( site, [ 'One', 'Two', 'Three' ], { aside } )
		)
	);
	const cells = page.getByRole( 'cell' );
	for ( const number of [ 2, 3 ] ) {
		await page.getByRole( 'button', { name: 'Stone' } ).click();
		await expect( cells ).toHaveText( [ /Flint/, /Slate/ ] );
		await loop.next();
		await expect( cells ).toHaveText( [
			`Slate ${ number }`,
			`Flint ${ number }`,
		] );
	}
} );

test( 'search finds what the author typed, after WordPress has curled it', async ( {
	editor,
	page,
	site,
} ) => {
	const typed = [ "O'Brien", '10x20', '24"', 'Mon - Fri' ];
	const table = await visitTable(
		{ editor, page, site },
		[ 'Text', ...typed, '1,200' ].map( ( text ) => [ text ] ),
		{ searchable: true }
	);
	const shown = [ 'O’Brien', '10×20', '24″', 'Mon – Fri', '1,200' ];
	for ( const [ index, text ] of [ ...typed, '1200' ].entries() ) {
		await table.getByRole( 'searchbox' ).fill( text );
		await expect( table.getByRole( 'cell' ) ).toHaveText( [
			shown[ index ],
		] );
	}
} );

test( 'an author sees the guessed type, and sets another that follows its column', async ( {
	editor,
	page,
	table,
} ) => {
	await table.insert(
		[
			[ 'Age', 'Name' ],
			[ '30', 'May' ],
			[ '4', 'June' ],
			[ '12', 'April' ],
		],
		{ sortable: true }
	);
	const types = async () =>
		( await editor.getBlocks() )[ 0 ].attributes.columnTypes;
	await table.cell( 2, 1 ).click();
	const shown = async ( column ) =>
		( await table.setting( `Sort column ${ column } as` ) ).locator(
			':checked'
		);
	await expect( await shown( 1 ) ).toHaveText( 'Automatic: Numbers' );

	await table.cell( 2, 2 ).click();
	await expect( await shown( 2 ) ).toHaveText( 'Automatic: Dates and times' );
	await table.press( 'End', 'a' );
	await expect( await shown( 2 ) ).toHaveText( 'Automatic: Text and codes' );
	await table.press( 'Backspace' );
	expect( await types() ).toBeUndefined();

	const control = await table.setting( 'Sort column 2 as' );
	await control.selectOption( 'Text and codes' );
	await control.selectOption( 'Automatic: Dates and times' );
	expect( await types() ).toBeUndefined();
	await table.cell( 2, 2 ).click();
	await table.undo();
	await expect.poll( types ).toEqual( [ '', 'text' ] );

	await editor.menu( 'Column', 'Insert column before' );
	await expect.poll( types ).toEqual( [ '', '', 'text' ] );

	const content = await editor.visit( page );
	await content.getByRole( 'button', { name: 'Name' } ).click();
	await expect( content.locator( 'tbody td:last-child' ) ).toHaveText( [
		'April',
		'June',
		'May',
	] );
} );

test( 'a header keeps its lines in the sort button', async ( {
	editor,
	page,
	site,
} ) => {
	const table = await visitTable(
		{ editor, site, page },
		[
			[
				'<strong>Stone</strong><br><em>cut</em>',
				'<strong>Price</strong><ul><li><em>net</em></li></ul>',
			],
			...PRICES.slice( 1 ),
		],
		{ sortable: true }
	);
	await expect( table.getByRole( 'button' ) ).toHaveCount( 2 );
	for ( const button of await table.getByRole( 'button' ).all() ) {
		const first = await button.locator( 'strong' ).boundingBox();
		const second = await button.locator( 'em' ).boundingBox();
		expect( second.y ).toBeGreaterThan( first.y + first.height / 2 );
	}
} );
