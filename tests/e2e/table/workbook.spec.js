import { utils, write } from '@e965/xlsx';
import { onDisk } from '../../support/on-disk';
import { NO_CUSTOM_COLORS, TableDriver } from '../../support/table';
import { expect, test } from '../../support/test';

test( 'the preview names the cells that lose a format or a link, and one worker serves every choice', async ( {
	editor,
	table,
} ) => {
	const spelled = { t: 'n', v: 12, z: '[DBNum1][$-411]General' };
	const sheet = utils.aoa_to_sheet( [
		[ 'Stone', 'Count', 'Price', 'Shop' ],
		[
			'Slate',
			spelled,
			{ t: 'n', v: 1.035, z: '0.00\\ "€"' },
			{ t: 's', v: 'Buy', f: 'HYPERLINK("https://example.com/ö","Buy")' },
		],
		[
			'Flint',
			spelled,
			{ t: 'n', v: -5, z: '0.00;[Red]0.00' },
			{ t: 's', v: 'Ask', f: 'HYPERLINK(INDEX(F:F,2),"Ask")' },
		],
	] );
	const buffer = write( utils.book_new( sheet, 'One' ), { type: 'buffer' } );

	await table.insert();
	await table.cell( 1, 1 ).click();
	const workers = [];
	editor.page.on( 'worker', ( worker ) => workers.push( worker.url() ) );
	const chooser = editor.page.waitForEvent( 'filechooser' );
	await editor.menu( 'Data', 'Import a file' );
	await ( await chooser ).setFiles( onDisk( { name: 'a.xlsx', buffer } ) );
	const dialog = editor.page.getByRole( 'dialog', { name: /^Import/ } );

	await expect( dialog.getByText( 'cannot be applied' ) ).toHaveText(
		/\[DBNum1\]\[\$-411\]General.*: B2:B3$/
	);
	await expect( dialog.getByText( 'without their link' ) ).toHaveText(
		/: D3$/
	);
	await expect( dialog.getByRole( 'link', { name: 'Buy' } ) ).toHaveAttribute(
		'href',
		'https://example.com/ö'
	);
	await dialog.getByLabel( 'Has a header row' ).uncheck();
	await expect( dialog.getByRole( 'cell', { name: 'Stone' } ) ).toBeVisible();
	await dialog.getByRole( 'button', { name: 'Insert table' } ).click();

	expect( await table.texts() ).toEqual( [
		[ 'Stone', 'Count', 'Price', 'Shop' ],
		[ 'Slate', '12', '1.04 €', '<a href="https://example.com/ö">Buy</a>' ],
		[ 'Flint', '12', '-5.00', 'Ask' ],
	] );
	expect(
		workers.filter( ( url ) => url.includes( 'table/worker' ) )
	).toHaveLength( 1 );
} );

async function preview( editor, name ) {
	const table = new TableDriver( editor );
	await table.insert();
	await table.cell( 1, 1 ).click();
	const chooser = editor.page.waitForEvent( 'filechooser' );
	await editor.menu( 'Data', 'Import a file' );
	await ( await chooser ).setFiles( `tests/fixtures/import/${ name }` );
	const dialog = editor.page.getByRole( 'dialog', { name: /^Import/ } );
	await dialog.getByRole( 'table' ).waitFor();
	return dialog;
}

for ( const [ keeps, fill ] of [
	[ false, 'rgba(0, 0, 0, 0)' ],
	[ true, 'rgb(255, 255, 153)' ],
] ) {
	test( `a workbook comes in as previewed, ${ keeps ? 'with' : 'without' } its colors`, async ( {
		editor,
		table,
	} ) => {
		const dialog = await preview( editor, 'looks.xlsx' );
		await expect( dialog.getByLabel( 'Keep colors' ) ).not.toBeChecked();
		await dialog.getByLabel( 'Keep colors' ).setChecked( keeps );
		await expect( dialog.getByRole( 'cell', { name: 'Pro' } ) ).toHaveCSS(
			'background-color',
			fill
		);
		await dialog.getByRole( 'button', { name: 'Insert table' } ).click();

		await expect( table.cell( 3, 2 ) ).toHaveCSS(
			'background-color',
			fill
		);
		await expect( table.cell( 3, 2 ) ).toHaveCSS( 'text-align', 'right' );
		await expect( table.cell( 3, 2 ).locator( 'strong' ) ).toHaveText(
			'9'
		);
	} );
}

test( 'a workbook without colors offers none', async ( { editor } ) => {
	const dialog = await preview( editor, 'links.xlsx' );
	await expect( dialog.getByLabel( 'Keep colors' ) ).toBeHidden();
} );

test( 'a workbook’s colors are not offered where the theme allows no custom ones', async ( {
	newEditor: editor,
	site,
} ) => {
	site.addPlugin( NO_CUSTOM_COLORS );
	await editor.create( { role: 'author' } );
	const dialog = await preview( editor, 'looks.xlsx' );
	await expect( dialog.getByLabel( 'Keep colors' ) ).toBeHidden();
} );
