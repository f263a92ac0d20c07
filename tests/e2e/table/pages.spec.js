import { violations } from '../../support/axe';
import {
	manyStones,
	rowsOf,
	shownRows,
	stones,
	TABLE,
	visitTable,
} from '../../support/table';
import { expect, test } from '../../support/test';
import {
	budgetOf,
	TABLE_CONTROLS_CSS_BUDGET,
	TABLE_FULL_SCRIPT_BUDGET,
	weigh,
} from '../../support/weight';

const EVERYTHING = {
	sortable: true,
	searchable: true,
	pageSize: 3,
	columnFilters: [ '', 'list', 'range' ],
	columnOrders: [ '', '', 'ascending' ],
	downloadable: true,
	printable: true,
	hasShareableView: true,
	isStacked: true,
	caption: 'Stones',
};
const SCRIPT = '**/table/view*.js*';

test( 'a visitor turns pages by keyboard, and picks their size @essential', async ( {
	editor,
	page,
	site,
} ) => {
	const table = await visitTable( { editor, page, site }, manyStones( 26 ), {
		pageSize: 2,
	} );
	const rows = shownRows( table );
	const press = ( name ) =>
		table.getByRole( 'button', { name, exact: true } ).press( 'Enter' );
	await expect( rows ).toHaveText( stones( 1, 2 ) );
	await expect(
		table.getByRole( 'button', { name: 'Previous page' } )
	).toBeDisabled();

	await press( 'Next page' );
	await expect( rows ).toHaveText( stones( 3, 4 ) );
	await expect( table.getByRole( 'status' ) ).toHaveText( '3–4 of 26' );
	await press( 'Page 5' );
	await expect( table.locator( '[aria-current="page"]' ) ).toBeFocused();
	await expect(
		table.getByRole( 'group', { name: 'Pages of the table' } )
	).toHaveText( '‹1…456…13›' );
	await press( 'Page 13' );
	await press( 'Next page' );
	await expect( rows ).toHaveText( stones( 25, 26 ) );
	await press( 'Previous page' );
	await expect( rows ).toHaveText( stones( 23, 24 ) );

	const size = table.getByLabel( 'Rows per page' );
	await expect( size.getByRole( 'option' ) ).toHaveText( [
		'2',
		'10',
		'25',
		'All',
	] );
	await size.selectOption( '10' );
	await expect( table.getByRole( 'status' ) ).toHaveText( '1–10 of 26' );
	await size.selectOption( 'All' );
	await expect( rows ).toHaveCount( 26 );
} );

test( 'a smaller page does not leave the visitor below the table', async ( {
	editor,
	page,
	site,
} ) => {
	const tables = await visitTable(
		{ editor, page, site },
		manyStones( 100 ),
		{ pageSize: 50 },
		2
	);
	const size = tables.first().getByLabel( 'Rows per page' );
	// Not every browser keeps what is in view in its place.
	await page.addStyleTag( { content: '* { overflow-anchor: none }' } );
	await size.focus();
	await size.selectOption( '10' );
	await expect( shownRows( tables.first() ) ).toHaveCount( 10 );
	await expect( size ).toBeInViewport();
} );

test( 'sort and search act on all rows, and print has every page', async ( {
	editor,
	page,
	site,
} ) => {
	const table = await visitTable( { editor, page, site }, manyStones( 12 ), {
		pageSize: 3,
		sortable: true,
		searchable: true,
	} );
	const rows = shownRows( table );
	await table.getByRole( 'button', { name: 'Page 2' } ).click();
	await table.getByRole( 'button', { name: 'Price' } ).click();
	await expect( rows ).toHaveText( stones( 12, 11, 10 ) );
	await table.getByRole( 'searchbox' ).fill( 'flint' );
	await expect( rows ).toHaveText( stones( 11, 8, 5 ) );
	await expect( table.getByRole( 'status' ) ).toHaveText( '1–3 of 4' );

	await page.emulateMedia( { media: 'print' } );
	await expect( rows ).toHaveText( stones( 11, 8, 5, 2 ) );
	await expect( table.getByRole( 'searchbox' ) ).toBeHidden();
	await expect( table.getByRole( 'group' ) ).toBeHidden();
} );

test( 'joined rows stay on one page, under their subheading, before the script and after', async ( {
	editor,
	page,
	site,
} ) => {
	const heading = ( content ) => [
		{ content, colspan: '2', header: 'true' },
	];
	const lines = [
		[ 'Stone', 'Cut' ],
		heading( 'Soft' ),
		[ 'Chalk', 'Raw' ],
		[ { content: 'Slate', rowspan: '2' }, 'Thin' ],
		[ 'Thick' ],
		heading( 'Hard' ),
		[ 'Flint', 'Raw' ],
		[ 'Granite', 'Raw' ],
		[ 'Basalt', 'Raw' ],
	];
	const first = [ 'Soft', 'Chalk', 'Slate', 'Thick' ];
	await page.route(
		SCRIPT,
		( route ) => route.fulfill( { contentType: 'text/javascript' } ),
		{ times: 1 }
	);
	const table = await visitTable( { editor, page, site }, lines, {
		pageSize: 2,
	} );
	await expect( shownRows( table ) ).toHaveText( first );

	await page.reload();
	for ( const rows of [
		first,
		[ 'Hard', 'Flint', 'Granite' ],
		[ 'Hard', 'Basalt' ],
	] ) {
		await expect( shownRows( table ) ).toHaveText( rows );
		await table
			.getByRole( 'button', { name: 'Next page' } )
			.press( 'Enter' );
	}
} );

test( 'nothing moves when the script arrives, and all rows show if it never does', async ( {
	editor,
	page,
	site,
} ) => {
	await page.route( SCRIPT, ( route ) =>
		route.fulfill( { contentType: 'text/javascript' } )
	);
	const table = await visitTable(
		{ editor, page, site },
		manyStones( 30 ),
		EVERYTHING
	);
	const setWait = ( action ) =>
		table.evaluate(
			( root, name ) => root.getAnimations()[ 0 ][ name ](),
			action
		);
	async function places() {
		const found = [];
		for ( const width of [ 320, 480, 700, 1280 ] ) {
			await page.setViewportSize( { width, height: 900 } );
			for ( const part of [
				table,
				...( await shownRows( table ).all() ),
			] ) {
				const { y, height } = await part.boundingBox();
				found.push(
					`${ width }: ${ y.toFixed() }, ${ height.toFixed() }`
				);
			}
		}
		return found;
	}
	await setWait( 'pause' );
	await expect( shownRows( table ) ).toHaveText( stones( 30, 29, 28 ) );
	const before = await places();
	await setWait( 'finish' );
	await expect( shownRows( table ) ).toHaveCount( 30 );

	await page.unroute( SCRIPT );
	await page.reload();
	await expect( table.getByRole( 'searchbox' ) ).toBeVisible();
	await expect( shownRows( table ) ).toHaveText( stones( 30, 29, 28 ) );
	expect( await places() ).toEqual( before );
} );

test( 'without script the table is whole, in its first order, with no control and no gap', async ( {
	browser,
	editor,
	site,
} ) => {
	const page = await browser.newPage( { javaScriptEnabled: false } );
	const table = await visitTable(
		{ editor, page, site },
		manyStones( 5 ),
		EVERYTHING
	);
	await expect( shownRows( table ) ).toHaveText( stones( 5, 4, 3, 2, 1 ) );
	await expect( table.locator( 'button, input, select' ) ).toHaveCount( 0 );
	expect( await table.boundingBox() ).toEqual(
		await table.locator( 'table' ).boundingBox()
	);
	await page.close();
} );

test( 'a link to an anchor in a hidden row goes to its page', async ( {
	editor,
	page,
	site,
} ) => {
	const lines = manyStones( 40 );
	lines[ 38 ][ 0 ] = '<span id="größe">Stone 38</span>';
	const markup = await editor.markup( TABLE, {
		rows: rowsOf( lines ),
		pageSize: 20,
		searchable: true,
		hasShareableView: true,
	} );
	const { url } = await site.createPost(
		`<p><a href="#größe">Go</a></p>${ markup }`
	);
	const target = page.getByText( 'Stone 38' );
	await page.goto( `${ url }#größe` );
	await expect( target ).toBeInViewport();

	for ( const hide of [
		() => page.getByRole( 'button', { name: 'Page 1' } ).click(),
		() => page.getByRole( 'searchbox' ).fill( 'slate' ),
	] ) {
		await hide();
		await expect( target ).toBeHidden();
		await page.getByRole( 'link', { name: 'Go', exact: true } ).click();
		await expect( target ).toBeInViewport();
	}
} );

test( 'with everything on it is within budget and accessible, and works stacked @essential', async ( {
	editor,
	page,
	site,
} ) => {
	const markup = ( attributes ) =>
		editor.markup( TABLE, {
			rows: rowsOf( manyStones( 30 ) ),
			...attributes,
		} );
	const simple = await markup( { searchable: true, caption: 'Plain' } );
	const { url } = await site.createPost(
		simple +
			( await markup( { ...EVERYTHING, headerColor: 'dark' } ) ) +
			simple.replace( 'Plain', 'Last' )
	);
	const { css, js } = await weigh( page, url );
	expect( js ).toBeLessThanOrEqual( TABLE_FULL_SCRIPT_BUDGET );
	expect( css ).toBeLessThanOrEqual(
		budgetOf( 'table' ).css + TABLE_CONTROLS_CSS_BUDGET
	);
	await expect( page.getByRole( 'searchbox' ) ).toHaveCount( 3 );
	const table = page.locator( '.wp-block-ashlar-table' ).nth( 1 );
	await expect( table.getByLabel( 'Sort by' ) ).toBeHidden();
	expect( await violations( page ) ).toEqual( [] );

	await page.setViewportSize( { width: 320, height: 700 } );
	expect( ( await table.locator( 'thead' ).boundingBox() ).height ).toBe( 1 );
	await expect(
		table.getByRole( 'columnheader', { name: 'Price' } )
	).toHaveCount( 1 );
	await expect(
		table.getByRole( 'button', { name: 'Price' } )
	).toHaveAttribute( 'tabindex', '-1' );
	await table.getByLabel( 'Sort by' ).selectOption( 'Stone, ascending' );
	await table
		.getByRole( 'combobox', { name: 'Kind' } )
		.selectOption( 'Flint' );
	await table.getByRole( 'button', { name: 'Next page' } ).click();
	await expect( shownRows( table ) ).toHaveText( stones( 11, 14, 17 ) );
	expect(
		await page.evaluate( () => document.documentElement.scrollWidth )
	).toBe( 320 );
	expect( await violations( page ) ).toEqual( [] );
} );

test( 'each change is one message in one live region', async ( {
	editor,
	page,
	site,
} ) => {
	// A block theme loads a script of core's that needs the real clock.
	await site.useTheme( 'classic' );
	await page.clock.install();
	const table = await visitTable(
		{ editor, page, site },
		manyStones( 30 ),
		EVERYTHING
	);
	await page.clock.pauseAt( Date.now() + 60_000 );
	await table
		.locator( '[role="status"], [aria-live]' )
		.evaluate( ( status ) => {
			window.said = [];
			new MutationObserver( () =>
				window.said.push( status.textContent )
			).observe( status, { childList: true } );
		} );
	for ( const act of [
		() => table.getByRole( 'button', { name: 'Stone' } ).click(),
		() => table.getByRole( 'searchbox' ).pressSequentially( 'flint' ),
		() => table.getByRole( 'button', { name: 'Next page' } ).click(),
		() => table.getByRole( 'button', { name: 'Clear all' } ).click(),
	] ) {
		await act();
		await page.clock.runFor( 2000 );
	}
	expect( await page.evaluate( () => window.said ) ).toEqual( [
		'Sorted by Stone, ascending.',
		'1–3 of 10',
		'4–6 of 10',
		'1–3 of 30',
	] );
} );

test( 'a change with the same count as the last is announced too', async ( {
	editor,
	page,
	site,
} ) => {
	const table = await visitTable(
		{ editor, page, site },
		manyStones( 30 ),
		EVERYTHING
	);
	const status = table.getByRole( 'status' );
	for ( const kind of [ 'Slate', 'Flint', 'Émery' ] ) {
		const before = await status.textContent();
		await table
			.getByRole( 'combobox', { name: 'Kind' } )
			.selectOption( kind );
		await expect.poll( () => status.textContent() ).not.toBe( before );
		await expect( status ).toHaveText( '1–3 of 10' );
	}
} );

test( 'a copy of a paged table starts anew', async ( {
	editor,
	page,
	site,
} ) => {
	const tables = await visitTable( { editor, page, site }, manyStones( 9 ), {
		...EVERYTHING,
		hasShareableView: false,
	} );
	await tables.getByRole( 'button', { name: 'Stone' } ).click();
	await tables.getByRole( 'button', { name: 'Page 2' } ).click();
	await tables.evaluate( ( table ) =>
		table.after( table.cloneNode( true ) )
	);
	await expect( shownRows( tables ) ).toHaveText(
		stones( 4, 5, 6, 9, 8, 7 )
	);
	await expect( tables.getByRole( 'searchbox' ) ).toHaveCount( 2 );
} );

test( 'an Author sets it all up in the sidebar, and the settings follow their columns @essential', async ( {
	editor,
	page,
	table,
} ) => {
	await table.insert( manyStones( 6 ) );
	await table.cell( 2, 2 ).click();
	for ( const name of [
		'Sort by column',
		'Pages',
		'Download as CSV',
		'Print',
		'Keep the view in the address',
		'Exempt from sorting',
	] ) {
		await ( await table.setting( name ) ).check();
	}
	const size = await table.setting( 'Rows per page' );
	await size.fill( '' );
	await size.fill( '2' );
	await (
		await table.setting( 'Filter for visitors' )
	).selectOption( 'list' );
	await (
		await table.setting( 'First order' )
	).selectOption( 'Price, ascending' );
	await expect( table.block ).toContainText(
		'Visitors see 2 of the 6 rows at a time.'
	);
	await table.cell( 2, 2 ).click();
	await editor.menu( 'Column', 'Move column earlier' );

	const content = await editor.visit( page );
	await expect( content.locator( 'thead' ).getByRole( 'button' ) ).toHaveText(
		[ 'Stone', 'Price' ]
	);
	await content
		.getByRole( 'combobox', { name: 'Kind' } )
		.selectOption( 'Slate' );
	await expect( content.getByRole( 'cell', { name: /Stone/ } ) ).toHaveText(
		stones( 4, 1 )
	);
	await expect( page ).toHaveURL( /table-1-is-1=Slate/ );
} );
