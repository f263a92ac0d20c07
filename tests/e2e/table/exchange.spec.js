import { readFileSync } from 'node:fs';
import { onDisk } from '../../support/on-disk';
import { STONES, TABLE } from '../../support/table';
import { expect, test } from '../../support/test';

const csv = ( text, encoding ) => ( {
	name: 'data.csv',
	mimeType: 'text/csv',
	buffer: Buffer.from( text, encoding ),
} );

async function pick(
	editor,
	file,
	open = () => editor.menu( 'Data', 'Import a file' )
) {
	const chooser = editor.page.waitForEvent( 'filechooser' );
	await open();
	await ( await chooser ).setFiles( file.buffer ? onDisk( file ) : file );
	return editor.page.getByRole( 'dialog', { name: /^Import/ } );
}

// In the shapes that these programs put on the clipboard.
const RANGES = {
	Excel: [
		{
			html: '<html><head><style><!--td{font-weight:400}.xl65{font-weight:700;color:red}--></style></head><body><table><!--StartFragment--><col width=64><tr><td class=xl65>a</td><td></td><td>c<br>\n  d</td></tr><tr><td colspan=2>e</td><td><font class=font5>&nbsp;</font></td></tr></table></body></html>',
		},
		[
			[ '<strong>a</strong>', '', 'c<br>d' ],
			[ 'e', '' ],
		],
	],
	'Excel, without a table tag': [
		{ html: '<col><tr><td>1</td><td>2</td></tr>' },
		[ [ '1', '2' ] ],
	],
	'Google Sheets': [
		{
			html: '<google-sheets-html-origin><style type="text/css"><!--td {border: 1px solid #ccc;}--></style><table><tbody><tr><td style="font-style:italic;font-family:Arial">a</td><td><a class="in-cell-link" href="https://example.com/?a=1&amp;b=2" style="color:blue">b</a></td></tr></tbody></table>',
		},
		[
			[
				'<em>a</em>',
				'<a href="https://example.com/?a=1&amp;b=2">b</a>',
			],
		],
	],
	'Google Docs': [
		{
			html: '<b style="font-weight:normal" id="docs-internal-guid-1"><div><table><tr><td><p><span style="font-weight:400">a </span><span style="font-weight:700">b</span></p></td><td><ul><li><p><span>c</span></p></li><li><p><span>d</span></p></li></ul></td></tr></table></div></b>',
		},
		[ [ 'a <strong>b</strong>', '<ul><li>c</li><li>d</li></ul>' ] ],
	],
	Word: [
		{
			html: '<table class=MsoTableGrid><tr><td><p class=MsoNormal><b><span lang=EN-GB>a\nb<o:p></o:p></span></b></p><p class=MsoNormal>c</p></td><td><p class=MsoNormal><o:p>&nbsp;</o:p></p></td></tr></table>',
		},
		[ [ '<strong>a b</strong><br>c', '' ] ],
	],
	LibreOffice: [
		{
			html: '<table cellspacing="0"><colgroup span="2" width="85"></colgroup><tr>\n\t<td rowspan=2 align="left"><b><font color="#FF0000">&lt;b&gt;</font></b></td>\n\t<td sdval="7" sdnum="1033;0;000">007</td></tr><tr><td align="left"><br></td></tr></table>',
		},
		[ [ '<strong>&lt;b></strong>', '007' ], [ '' ] ],
	],
	'a web page with scripts': [
		{
			html: '<table><tr><td onclick="x()"><script>x()</script><a href="javascript:x()">a</a></td><td><img src="x" alt="b" onerror="x()"></td></tr></table>',
		},
		[ [ 'a', 'b' ] ],
	],
	'tab-separated text': [
		{ plain: 'a\t\tc\r\n"two\nlines ""here"""\t"quoted"\t<b>\r\n' },
		[
			[ 'a', '', 'c' ],
			[ 'two<br>lines "here"', '"quoted"', '&lt;b>' ],
		],
	],
};

for ( const [ source, [ data, texts ] ] of Object.entries( RANGES ) ) {
	test( `a range from ${ source } makes the table when pasted into the placeholder`, async ( {
		editor,
		table,
	} ) => {
		await editor.insertBlock( { name: TABLE } );
		await table.block.getByLabel( 'Rows', { exact: true } ).focus();
		await editor.paste( data );
		expect( await table.texts() ).toEqual( texts );
	} );
}

test( 'a copied range is pasted from a cell on, growing the table in one undo step @essential', async ( {
	table,
} ) => {
	await table.insert();
	await table.cell( 2, 1 ).click();
	await table.press(
		'Home',
		'Shift+End',
		'Shift+ArrowRight',
		'Shift+ArrowDown',
		'ControlOrMeta+c'
	);
	await table.cell( 3, 3 ).click();
	await table.press( 'ControlOrMeta+v' );
	await expect
		.poll( () => table.texts() )
		.toEqual( [
			[ 'Stone', 'Weight', 'Price', '' ],
			[ 'Slate', '2800', '90', '' ],
			[ 'Flint', '2600', 'Slate', '2800' ],
			[ '', '', 'Flint', '2600' ],
		] );
	await table.undo();
	expect( await table.texts() ).toEqual( STONES );
} );

test( 'cutting gives HTML and tab-separated text, and empties the range @essential', async ( {
	table,
} ) => {
	await table.insert( [ [ '<em>a</em><br>b', '=1+1', 'stays' ] ] );
	await table.cell( 1, 1 ).click();
	await table.cell( 1, 2 ).click( { modifiers: [ 'Shift' ] } );
	const { html, plain } = await table.editor.clipboardEvent( 'cut' );
	expect( html ).toMatch(
		/<td><em>a<\/em><br>b<\/td><td style="mso-number-format[^>]*>=1\+1<\/td>/
	);
	expect( plain ).toBe( `"a\nb"\t'=1+1` );
	expect( await table.texts() ).toEqual( [ [ '', '', 'stays' ] ] );
} );

test( 'text without tabs stays in one cell, and a table pasted into a paragraph is core’s', async ( {
	editor,
	table,
} ) => {
	await table.insert( [ [ '', 'b' ] ] );
	await table.cell( 1, 1 ).click();
	await editor.paste( { plain: 'one, two\nthree' } );
	expect( await table.texts() ).toEqual( [ [ 'one, two<br>three', 'b' ] ] );

	await editor.insertBlock( { name: 'core/paragraph' } );
	await editor.paste( {
		html: '<table><tr><td>1</td><td>2</td></tr></table>',
	} );
	expect( ( await editor.getBlocks() )[ 1 ].name ).toBe( 'core/table' );
} );

test( 'a CSV file is previewed, corrected and inserted, without being uploaded @essential', async ( {
	editor,
	table,
} ) => {
	const requests = [];
	const listen = ( request ) => requests.push( request );
	await editor.insertBlock( { name: TABLE } );
	editor.page.on( 'request', listen );
	const dialog = await pick(
		editor,
		csv( 'Stones\na;b\n1,5;Ä;3', 'latin1' ),
		() =>
			table.block.getByRole( 'button', { name: 'Import a file' } ).click()
	);

	await expect( dialog.getByRole( 'cell' ) ).toHaveText( [
		'',
		'1,5',
		'Ä',
		'3',
	] );
	await expect( dialog.getByLabel( 'Separator' ) ).toHaveValue( ';' );
	await expect( dialog.getByLabel( 'Encoding' ) ).toHaveValue(
		'windows-1252'
	);
	await dialog.getByLabel( 'Encoding' ).selectOption( 'windows-1251' );
	await dialog.getByLabel( 'Has a header row' ).uncheck();
	await expect( dialog.getByRole( 'cell' ) ).toHaveText( [
		'a',
		'b',
		'',
		'1,5',
		'Д',
		'3',
	] );
	await dialog.getByRole( 'button', { name: 'Insert table' } ).click();
	editor.page.off( 'request', listen );

	expect( await table.texts() ).toEqual( [
		[ 'a', 'b', '' ],
		[ '1,5', 'Д', '3' ],
	] );
	expect( await editor.attributes() ).toMatchObject( {
		caption: 'Stones',
		hasColumnHeaders: false,
	} );
	expect(
		requests.filter(
			( request ) =>
				request.postData()?.includes( '1,5' ) ||
				/workbook|reader/.test( request.url() )
		)
	).toEqual( [] );
} );

test( 'a workbook replaces the cells from the toolbar, by sheet, in one undo step @essential', async ( {
	editor,
	table,
} ) => {
	await table.insert();
	await table.cell( 1, 1 ).click();
	const dialog = await pick( editor, 'tests/fixtures/import/orders.xlsx' );
	await expect(
		dialog.getByRole( 'cell', { name: '02.01.2018' } )
	).toBeVisible();
	await dialog.getByLabel( 'Sheet' ).selectOption( 'Staff' );
	await expect( dialog.getByRole( 'cell' ) ).toHaveText( [ 'Sam Sample' ] );
	await dialog.getByRole( 'button', { name: 'Insert table' } ).click();

	expect( await table.texts() ).toEqual( [ [ 'Name' ], [ 'Sam Sample' ] ] );
	await table.undo();
	expect( await table.texts() ).toEqual( STONES );
} );

test( 'an OpenDocument spreadsheet comes in without what it hides, and says so', async ( {
	editor,
	table,
} ) => {
	await table.insert();
	await table.cell( 1, 1 ).click();
	const dialog = await pick( editor, 'tests/fixtures/import/hidden.ods' );
	await expect( dialog ).toContainText( /hidden rows/i );
	await dialog.getByRole( 'button', { name: 'Insert table' } ).click();

	expect( await table.texts() ).toEqual( [
		[ 'Stone', 'Price' ],
		[ 'Slate', '1.234,50' ],
		[ 'Flint', '0,25' ],
	] );
} );

test( 'a file that cannot be used gets its reason, and the table is unchanged', async ( {
	editor,
	table,
} ) => {
	await table.insert();
	await table.cell( 1, 1 ).click();
	for ( const [ file, reason ] of [
		[ csv( '' ), 'no data' ],
		[ 'tools/demo/media/sam.jpg', 'not a CSV' ],
		[ 'tests/fixtures/import/protected.xlsx', 'password' ],
		[ csv( 'a,b\n'.repeat( 2_000_000 ) ), 'at most 50,000 cells' ],
		[ csv( 'x'.repeat( 10 * 1024 * 1024 + 1 ) ), 'larger than 10 MB' ],
	] ) {
		const dialog = await pick( editor, file );
		await expect( dialog ).toContainText( reason );
		await expect(
			dialog.getByRole( 'button', { name: 'Insert table' } )
		).toBeDisabled();
		await dialog.getByRole( 'button', { name: 'Cancel' } ).click();
	}
	expect( await table.texts() ).toEqual( STONES );
} );

test( 'a dropped file is read even where the browser refuses a worker', async ( {
	editor,
	table,
} ) => {
	await editor.insertBlock( { name: TABLE } );
	const restore = await editor.page.evaluateHandle( () => {
		const { Worker } = window;
		window.Worker = undefined;
		return () => ( window.Worker = Worker );
	} );
	await editor.drop( table.block, [ csv( 'a\tb\n1\t2' ) ] );
	await editor.page.getByRole( 'button', { name: 'Insert table' } ).click();
	await restore.evaluate( ( run ) => void run() );
	expect( await table.texts() ).toEqual( [
		[ 'a', 'b' ],
		[ '1', '2' ],
	] );
} );

test( 'the CSV export opens in Excel, where formulas stay text and numbers stay numbers @essential', async ( {
	editor,
	table,
} ) => {
	await table.insert(
		[
			[
				{ content: 'Größe &amp; <em>"Art"</em>', colspan: '2' },
				'a<br>b',
			],
			[ '=1+1', '@SUM(A1)', '-2+3' ],
			[ '-5', '-1.234,50 €', '+1e5' ],
		],
		{ caption: 'My prices' }
	);
	await table.cell( 2, 1 ).click();
	const download = editor.page.waitForEvent( 'download' );
	await editor.menu( 'Data', 'Export as CSV' );

	expect( ( await download ).suggestedFilename() ).toBe( 'my-prices.csv' );
	expect( readFileSync( await ( await download ).path(), 'utf8' ) ).toBe(
		`\ufeff"Größe & ""Art""",,"a\nb"\r\n'=1+1,'@SUM(A1),'-2+3\r\n-5,"-1.234,50 €",+1e5\r\n`
	);
} );
