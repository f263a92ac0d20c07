import { TableDriver } from '../../support/table';
import { expect, test } from '../../support/test';

test( 'a table takes text while its tools cannot be loaded, says so, and gets them later', async ( {
	newEditor: editor,
	page,
	problems,
} ) => {
	problems.allow( /ERR_FAILED/ );
	await page.route( /table\/tools\.js/, ( route ) => route.abort() );
	await editor.create();
	const table = new TableDriver( editor );
	await table.insert();
	await expect( editor.snackbar ).toContainText(
		'tools could not be loaded'
	);
	await table.cell( 2, 1 ).click();
	await table.press( 'End', 's' );
	expect( ( await table.texts() )[ 1 ][ 0 ] ).toBe( 'Slates' );

	await page.unrouteAll();
	await editor.canvas.getByLabel( 'Add title' ).click();
	await table.cell( 2, 1 ).click();
	await editor.menu( 'Row', 'Delete row' );
	expect( await table.texts() ).toHaveLength( 2 );
} );

test( 'the tools get their strings from a language pack', async ( {
	newEditor: editor,
	site,
} ) => {
	await site.addPlugin( `
		add_filter( 'pre_load_script_translations', fn ( $json, $file ) =>
			str_ends_with( (string) $file, md5( 'build/table/tools.js' ) . '.json' )
				? '{"locale_data":{"messages":{"":{},"Row":["Course"]}}}'
				: $json, 10, 2 );
	` );
	await editor.create();
	await new TableDriver( editor ).insert();
	await editor.tool( 'Course' );
	await expect(
		editor.page.getByRole( 'menu', { name: 'Course' } )
	).toContainText( 'Delete row' );
} );
