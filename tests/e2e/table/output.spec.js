import { readFileSync } from 'node:fs';
import { manyStones, shownRows, stones, visitTable } from '../../support/table';
import { expect, test } from '../../support/test';

async function download( page ) {
	const [ file ] = await Promise.all( [
		page.waitForEvent( 'download' ),
		page.getByRole( 'button', { name: 'Download as CSV' } ).click(),
	] );
	return {
		name: file.suggestedFilename(),
		text: readFileSync( await file.path(), 'utf8' ),
	};
}

test( 'the download has the rows that match, of all pages and in their order @essential', async ( {
	editor,
	page,
	site,
} ) => {
	const table = await visitTable(
		{ editor, page, site },
		[ ...manyStones( 5 ), [ 'Total', '', '$1,500' ] ],
		{
			caption: 'Our <em>stones</em>',
			downloadable: true,
			searchable: true,
			sortable: true,
			pageSize: 1,
			hasFooter: true,
		}
	);
	expect( ( await download( page ) ).text ).toMatch(
		/Stone 5,Flint,\$100\r\nTotal,,"\$1,500"\r\n$/
	);
	await table.getByRole( 'searchbox' ).fill( 'slate' );
	await table.getByRole( 'button', { name: 'Price' } ).click();
	expect( await download( page ) ).toEqual( {
		name: 'Our stones.csv',
		text: '\ufeffStone,Kind,Price\r\nStone 4,Slate,$200\r\nStone 1,Slate,$500\r\n',
	} );
} );

test( 'a cell that a spreadsheet would run stays text, and no value changes', async ( {
	editor,
	page,
	site,
} ) => {
	await visitTable(
		{ editor, page, site },
		[
			[ { content: 'Both', colspan: '2' } ],
			[ '=1+1', '<b>@SUM</b>(A1)' ],
			[ '<br> +A1', 'a;=1' ],
			[ '-5', '10<sup>3</sup>' ],
			[
				{ content: '1<sup>st</sup>', rowspan: '2' },
				'<ul><li>a</li><li>b</li></ul>',
			],
			[ '40<sup data-fn="x">2</sup>' ],
		],
		{
			downloadable: true,
			hasFooter: true,
			footerType: 'note',
			note: 'A note',
		}
	);
	expect( ( await download( page ) ).text.split( '\r\n' ) ).toEqual( [
		'\ufeffBoth,',
		"'=1+1,'@SUM(A1)",
		`'+A1,"a;=1"`,
		'-5,10^3',
		'1st,"a\nb"',
		',40',
		'',
	] );
} );

test( 'Print prints the matching rows of that table, and nothing else', async ( {
	editor,
	page,
	site,
} ) => {
	const tables = await visitTable(
		{ editor, page, site },
		manyStones( 6 ),
		{ printable: true, searchable: true, pageSize: 1 },
		2
	);
	await page.evaluate( () => {
		window.print = () => ( window.printed = true );
	} );
	await tables.last().getByRole( 'searchbox' ).fill( 'flint' );
	await tables.last().getByRole( 'button', { name: 'Print' } ).click();
	expect( await page.evaluate( () => window.printed ) ).toBe( true );
	await page.emulateMedia( { media: 'print' } );
	await expect( shownRows( tables ) ).toHaveText( stones( 2, 5 ) );
	const title = page.getByRole( 'heading', { level: 1 } );
	await expect( title ).toBeHidden();

	await page.evaluate( () =>
		window.dispatchEvent( new Event( 'afterprint' ) )
	);
	await expect( title ).toBeVisible();
} );

test( 'Print has every column of a table that scrolls on the screen', async ( {
	editor,
	page,
	site,
} ) => {
	await page.addInitScript( () => ( window.print = () => {} ) );
	// A4 inside its margins. Chromium shrinks a page that is up to half as wide again.
	const paper = 718;
	await page.setViewportSize( { width: paper, height: 1000 } );
	for ( const columns of [ 9, 16 ] ) {
		const table = await visitTable(
			{ editor, page, site },
			Array( 3 ).fill( Array( columns ).fill( 'Sandstone' ) ),
			{ printable: true, minCellWidth: '200px' }
		);
		await table.getByRole( 'button', { name: 'Print' } ).click();
		await page.emulateMedia( { media: 'print' } );
		const { x, width } = await table.locator( 'table' ).boundingBox();
		expect( x + width ).toBeLessThan( 1.5 * paper );
		expect(
			await page.evaluate( () => document.documentElement.scrollWidth )
		).toBeGreaterThanOrEqual( Math.floor( x + width ) );
		await page.emulateMedia( { media: 'screen' } );
	}
} );
