import { expect, test } from '../../support/test';

test( 'a row takes colors from the palette, one undo step each, and an Author’s save keeps them @essential', async ( {
	editor,
	page,
	table,
} ) => {
	await table.insert();
	const states = [ await editor.getEditedPostContent() ];
	const choose = async ( name ) => {
		await editor.page.getByRole( 'option', { name } ).click();
		states.push( await editor.getEditedPostContent() );
	};
	const warning = editor.page.locator( '.block-editor-contrast-checker' );
	await table.select( [ 2, 1 ], [ 2, 3 ] );
	await editor.tool( 'Cell colors' );
	await choose( /Accent 1$/ );
	await expect( warning ).toBeHidden();
	await choose( /Accent 3$/ );
	await expect( warning ).toContainText( 'hard for people to read' );
	await editor.page.getByRole( 'tab', { name: 'Text' } ).click();
	await choose( /Base$/ );
	await expect( warning ).toBeHidden();
	await table.press( 'Escape' );

	expect( states.at( -1 ) ).toContain(
		'<td class="has-accent-3-background-color has-background has-base-color has-text-color" data-background="accent-3" data-color="base">Slate</td>'
	);
	const cells = ( await editor.visit( page ) ).locator( 'td' );
	await expect( cells.nth( 2 ) ).toHaveCSS(
		'background-color',
		'rgb(80, 58, 168)'
	);
	await expect( cells.nth( 3 ) ).toHaveCSS(
		'background-color',
		'rgba(0, 0, 0, 0)'
	);

	for ( const state of states.reverse().slice( 1 ) ) {
		await table.undo();
		await expect.poll( editor.getEditedPostContent ).toBe( state );
	}
} );

test( 'a drag in the custom picker is one undo step', async ( {
	editor,
	table,
} ) => {
	await table.insert();
	const before = await editor.getEditedPostContent();
	await table.cell( 2, 2 ).click();
	await editor.tool( 'Cell colors' );
	await editor.page
		.getByRole( 'button', { name: 'Custom color picker' } )
		.click();
	const picker = editor.page.getByRole( 'slider', { name: 'Color' } );
	const seen = new Set();
	await picker.hover( { position: { x: 30, y: 10 } } );
	await editor.page.mouse.down();
	for ( const x of [ 60, 90, 120 ] ) {
		await picker.hover( { position: { x, y: 10 } } );
		await expect
			.poll( async () => seen.has( await editor.getEditedPostContent() ) )
			.toBe( false );
		seen.add( await editor.getEditedPostContent() );
	}
	await editor.page.mouse.up();
	await expect( table.cell( 2, 2 ) ).toHaveAttribute(
		'style',
		/background-color/
	);
	await editor.page.getByRole( 'button', { name: 'Undo' } ).click();
	expect( await editor.getEditedPostContent() ).toBe( before );
} );

test( 'a theme without custom colors gets its palette alone', async ( {
	newEditor: editor,
	site,
} ) => {
	site.addPlugin(
		`add_filter( 'wp_theme_json_data_theme', fn ( $json ) => $json->update_with( [ 'version' => 3, 'settings' => [ 'color' => [ 'custom' => false, 'palette' => [ [ 'slug' => 'brand2', 'name' => 'Brand', 'color' => '#ffeedd' ] ] ] ] ] ) );`
	);
	await editor.create( { role: 'author' } );
	await editor.insertBlock( {
		name: 'ashlar/table',
		attributes: { rows: [ { cells: [ { content: 'a' } ] } ] },
	} );
	await editor.canvas.locator( 'th' ).click();
	await editor.tool( 'Cell colors' );
	await editor.page.getByRole( 'option', { name: /Brand$/ } ).click();
	await expect( editor.canvas.locator( 'th' ) ).toHaveCSS(
		'background-color',
		'rgb(255, 238, 221)'
	);
	await expect(
		editor.page.getByRole( 'button', { name: 'Custom color picker' } )
	).toBeHidden();
} );

test( 'centering a merged header leaves the columns under it alone', async ( {
	editor,
	table,
} ) => {
	await table.insert( [
		[ { content: 'Both', colspan: '2' } ],
		[ 'a', 'b<br>c' ],
	] );
	await table.cell( 1, 1 ).click();
	await editor.menu( 'Align cells', 'Align center' );
	await table.cell( 2, 1 ).click();
	await editor.menu( 'Align cells', 'Align bottom' );
	expect( await editor.getEditedPostContent() ).toContain(
		'data-align="center">Both</th></tr></thead><tbody><tr><td style="vertical-align:bottom" data-valign="bottom">a</td><td>b<br>c</td>'
	);
} );
