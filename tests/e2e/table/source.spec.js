// Linking a table to a source, in the editor.
import { expect, PRICES, runCron, seeded, test } from '../../support/sources';
import { rowsOf, TABLE, TableDriver } from '../../support/table';

const CELLS = [
	[ 'Stone', 'Price' ],
	[ 'Slate', '90' ],
	[ 'Flint', '40' ],
];

async function preview( editor, url ) {
	const dialog = editor.page.getByRole( 'dialog', { name: /^Link to/ } );
	await dialog.getByLabel( 'Address of a CSV file' ).fill( url );
	await editor.keyboard.press( 'Enter' );
	return dialog;
}

async function linkNew( editor, url ) {
	await editor.insertBlock( { name: TABLE } );
	await editor.canvas
		.getByRole( 'button', { name: 'Link to a source' } )
		.click();
	const dialog = await preview( editor, url );
	await dialog.getByRole( 'button', { name: 'Link table' } ).click();
	await expect( dialog ).toBeHidden();
}

// The table's own HTML in a block's markup.
const tableIn = ( html ) => /<table>.*<\/table>/s.exec( html )[ 0 ];

test( 'an Author links an address, and finds the visitors’ data on coming back @essential', async ( {
	files,
	newEditor: editor,
	site,
} ) => {
	const tabbed = ( text ) => ( {
		body: Buffer.from( text.replaceAll( ',', '\t' ), 'latin1' ),
	} );
	const file = files.add(
		tabbed( 'Our stones\nStone,Price\nGrün,[gallery]\nFlint,40' )
	);
	const post = await editor.create( { role: 'author' } );
	const table = new TableDriver( editor );
	await linkNew( editor, file.url );
	expect( await editor.attributes() ).toMatchObject( {
		caption: 'Our stones',
		source: {
			url: file.url,
			encoding: 'windows-1252',
			separator: '\t',
			hasTitle: true,
		},
	} );
	await expect( table.focused ).toHaveText( 'Stone' );
	await editor.save();
	expect( await site.render( await site.content( post.id ) ) ).toMatch(
		/Grün.*&#091;gallery]/
	);

	file.set( tabbed( 'New title\nStone,Price\nGrün,7' ) );
	await runCron( site );
	await editor.open( post.id );
	await expect( table.cell( 2, 2 ) ).toHaveText( '7' );
	expect( await editor.invalidBlocks() ).toEqual( [] );
	expect( await editor.isDirty() ).toBe( false );
	expect( ( await editor.attributes() ).caption ).toBe( 'Our stones' );
} );

test( 'a file of the media library can be linked', async ( {
	editor,
	files,
	table,
} ) => {
	await table.insert();
	await table.cell( 1, 1 ).click();
	await editor.menu( 'Data', 'Link to a source' );
	const { page } = editor;
	await page
		.getByRole( 'button', { name: 'Choose from the media library' } )
		.click();
	await page
		.locator( '.media-modal:visible input[type=file]' )
		.setInputFiles( {
			name: 'linked.csv',
			mimeType: 'text/csv',
			buffer: Buffer.from( PRICES ),
		} );
	await page.getByRole( 'button', { name: 'Select', exact: true } ).click();
	await page.getByRole( 'button', { name: 'Link table' } ).click();
	await expect.poll( () => table.texts() ).toEqual( CELLS );
	expect( files.requests ).toEqual( [] );
} );

test( 'what cannot be linked says why, and so does a refresh that fails', async ( {
	editor,
	files,
	problems,
	table,
} ) => {
	problems.allow( /status of 422/ );
	await editor.insertBlock( { name: TABLE } );
	await editor.canvas
		.getByRole( 'button', { name: 'Link to a source' } )
		.click();
	const dialog = await preview( editor, 'not an address' );
	await expect( dialog ).toContainText( 'This is not a web address' );
	const file = files.add( '<html>Log in' );
	await preview( editor, file.url );
	await expect( dialog ).toContainText( 'such as a login page' );
	file.set( PRICES );
	await preview( editor, file.url );
	await expect( dialog.getByRole( 'cell' ).first() ).toHaveText( 'Slate' );
	await dialog.getByLabel( 'Separator' ).selectOption( ';' );
	await dialog.getByRole( 'button', { name: 'Link table' } ).click();
	await expect( dialog ).toContainText( 'The separator does not split' );
	await dialog.getByLabel( 'Separator' ).selectOption( ',' );
	await dialog.getByRole( 'button', { name: 'Link table' } ).click();
	await expect( dialog ).toBeHidden();

	await editor.openDocumentSettingsSidebar();
	const refresh = editor.sidebar.getByRole( 'button', {
		name: 'Refresh now',
	} );
	file.set( { status: 404 } );
	await refresh.click();
	await expect( editor.sidebar ).toContainText(
		/Last read: .*Failed: .*status 404/
	);
	await expect( table.block ).toContainText(
		'This table is not being updated.'
	);
	expect( await table.texts() ).toEqual( CELLS );

	file.set( `${ PRICES }\nChalk,5` );
	await refresh.click();
	await expect( table.cell( 4, 1 ) ).toHaveText( 'Chalk' );
	await expect( table.block ).not.toContainText( 'not being updated' );
} );

test( 'cells are read-only until the table is unlinked, and the rest stays editable @essential', async ( {
	editor,
	files,
	table,
} ) => {
	await linkNew( editor, files.add( PRICES ).url );
	await table.cell( 2, 1 ).click();
	await table.press(
		'x',
		'Enter',
		'Backspace',
		'Delete',
		'ControlOrMeta+b',
		'ControlOrMeta+x'
	);
	await editor.paste( { plain: 'a\tb\nc\td' } );
	await expect( editor.snackbar ).toContainText(
		'These cells come from the table’s source'
	);
	await table.press( 'ArrowDown', 'Tab' );
	await expect( table.focused ).toHaveText( '40' );
	await table.select( [ 2, 1 ], [ 3, 2 ] );
	await table.press( 'Delete', 'ControlOrMeta+b' );
	expect( ( await editor.clipboardEvent( 'copy' ) ).plain ).toContain(
		'Slate\t90'
	);
	await editor.drop( table.block, [
		{ name: 'a.csv', mimeType: 'text/csv', buffer: Buffer.from( 'a,b' ) },
	] );
	await expect( editor.page.getByRole( 'dialog' ) ).toHaveCount( 0 );
	await expect( table.block.getByRole( 'button' ) ).toHaveCount( 0 );
	await expect( table.block.locator( 'th, td' ) ).toHaveText( CELLS.flat() );
	expect( await table.texts() ).toEqual( CELLS );

	await table.cell( 2, 2 ).click();
	await editor.menu( 'Align cells', 'Align right' );
	await expect( table.cell( 3, 2 ) ).toHaveAttribute( 'data-align', 'right' );
	await editor.menu( 'Data', 'Add a row of totals' );
	await expect( table.cell( 4, 2 ) ).toHaveText( '130' );
	await table.cell( 4, 1 ).click();
	await table.press( 'End', 's' );
	await table.block.getByLabel( 'Table caption' ).fill( 'Mine' );

	await table.cell( 2, 1 ).click();
	await editor.menu( 'Source', 'Unlink' );
	await table.press( 's' );
	expect( await table.texts() ).toEqual( [
		CELLS[ 0 ],
		[ 'Slates', '90' ],
		CELLS[ 2 ],
		[ 'Totals', '130' ],
	] );
	expect( await editor.attributes() ).toMatchObject( { caption: 'Mine' } );
	expect( await editor.getEditedPostContent() ).not.toContain( '"source"' );
} );

// Gives the table that PHP makes of a saved one, and that which the editor saves, for the same new data.
async function bothFills( { editor, files, site }, text, attributes ) {
	const source = { url: files.add( text ).url, separator: ';' };
	const markup = await editor.markup( TABLE, { ...attributes, source } );
	await site.rest(
		'author',
		'/ashlar/v1/table-source/refresh',
		{ source },
		'POST'
	);
	const php = await site.php(
		`return apply_filters( 'render_block_data', parse_blocks( $args['markup'] )[0], array(), null );`,
		{ markup }
	);
	await editor.clear();
	await editor.insertBlock( {
		name: TABLE,
		attributes: { ...attributes, source },
	} );
	await expect
		.poll( async () => ( await editor.attributes() ).source.version )
		.toBeTruthy();
	return { php, browser: await editor.getEditedPostContent() };
}

test( 'the server and the editor give new data the same looks, header, footer and totals', async ( {
	editor,
	files,
	site,
} ) => {
	const right = ( content, more ) => ( { content, align: 'right', ...more } );
	const red = ( content ) => ( {
		content,
		background: '#ff0000',
		color: 'base',
		valign: 'top',
	} );
	const rows = rowsOf( [
		[ '', 'Group' ],
		[ red( 'Stone' ), right( 'Price' ) ],
		[ 'Slate', right( '90' ) ],
		[ red( 'From' ), '1' ],
		[ '<em>All</em>', right( '<strong>90</strong>', { total: 'sum' } ) ],
	] );
	const text =
		';;Group\nStone;New;Price\nBasalt;[x];1.200,50 €\n;<;3,00 €\nChalk;;-4,25 €\nFrom;a;b';
	const shared = {
		rows,
		caption: 'Mine',
		note: 'A <em>note</em>',
		headerRows: 2,
		columnWidths: [ '', '20%' ],
		columnTypes: [ '', 'number' ],
	};

	const { php, browser } = await bothFills( { editor, files, site }, text, {
		...shared,
		hasFooter: true,
		footerRows: 2,
		hasRowHeaders: true,
	} );
	expect( tableIn( php.innerHTML ) ).toBe( tableIn( browser ) );
	expect( php.innerHTML ).toContain(
		'data-align="right" data-total="sum"><strong>1.199,25 €</strong>'
	);
	expect( php.attrs.columnTypes ).toEqual( [ '', '', 'number' ] );
	expect( ( await editor.attributes() ).columnTypes ).toEqual( [
		'',
		'',
		'number',
	] );

	for ( const settings of [
		{ hasColumnHeaders: false },
		{ hasFooter: true, footerType: 'note', hasCaption: false },
	] ) {
		const fills = await bothFills( { editor, files, site }, text, {
			...shared,
			...settings,
		} );
		expect( tableIn( fills.php.innerHTML ) ).toBe(
			tableIn( fills.browser )
		);
	}
} );

test( 'the server and the editor work out random totals alike', async ( {
	editor,
	files,
	site,
} ) => {
	const { below, pick } = seeded( 7 );
	const NUMBERS = [
		[ '0', '1', '7', '12', '950', '12345', '999999999999999999999' ],
		[ '1.5', '0.25', '1,200', '12,345.67', '.5', '0.333333333333333', '9' ],
		[ '1,5', '1.200', '1.234,56', '12 345,6', '5,-', '0' ],
		[ '1,23,456', '12,000', '1’200', '١٢', '３', '1' ],
	];
	const FORMS = [ '#', '#', '$#', '# €', '#%', 'CHF #', '# days', '# kg' ];
	const SIGNS = [ '#', '#', '#', '-#', '−#', '(#)', '+#' ];
	const columns = Array.from( { length: 150 }, () => {
		const [ numbers, form ] = [ pick( NUMBERS ), pick( FORMS ) ];
		return Array.from( { length: 4 }, () =>
			below( 12 )
				? pick( SIGNS ).replace( '#', () =>
						form.replace( '#', pick( numbers ) )
					)
				: pick( [
						'',
						'–',
						'n/a',
						'1 day',
						'0',
						'$-5',
						'1.2.3',
						'10+',
					] )
		);
	} );
	const head = columns.map( ( column, at ) => `c${ at }` );
	const text = [
		head,
		...[ 0, 1, 2, 3 ].map( ( row ) =>
			columns.map( ( column ) => column[ row ] )
		),
	]
		.map( ( row ) => row.join( ';' ) )
		.join( '\n' );
	const totals = [ 'sum', 'average', 'min', 'max', 'count' ].map( ( total ) =>
		head.map( () => ( { content: '', total } ) )
	);

	const { php, browser } = await bothFills( { editor, files, site }, text, {
		rows: rowsOf( [ head, ...totals ] ),
		hasFooter: true,
		footerRows: 5,
	} );
	const totalsIn = ( html ) =>
		[ ...html.matchAll( /data-total="(\w+)">([^<]*)/g ) ].map(
			( [ , kind, total ], at ) =>
				`${ kind } of ${ columns[ at % 150 ].join( ' | ' ) } = ${ total }`
		);
	expect( totalsIn( php.innerHTML ) ).toEqual( totalsIn( browser ) );
	expect(
		totalsIn( browser ).filter( ( line ) => /^sum.*= .*\d/.test( line ) )
			.length
	).toBeGreaterThan( 50 );
} );

test( 'an administrator allows hosts, however they are typed', async ( {
	context,
	page,
	site,
} ) => {
	await site.setSettings( { brand_lock: false } );
	await site.logIn( context );
	await page.goto( '/wp-admin/options-general.php?page=ashlar-blocks' );
	const field = page.getByLabel( 'Allowed hosts' );
	await field.fill( '*.com' );
	await expect(
		page.getByText( '“*.com” is not a host’s name' )
	).toBeVisible();
	await field.fill( 'https://Data.Example.com/a.csv, files.example:8443' );
	await page.getByLabel( 'Allow Google Sheets' ).check();
	await page.getByRole( 'button', { name: 'Save changes' } ).click();
	await expect( page.locator( '.components-notice' ) ).toContainText(
		'Settings saved.'
	);
	expect(
		await site.php(
			`return get_option( 'ashlar_settings' )['table_source_hosts'];`
		)
	).toEqual( [
		'data.example.com',
		'files.example:8443',
		'docs.google.com',
		'*.googleusercontent.com',
	] );
} );
