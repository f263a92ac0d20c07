import { expect, test } from '../../support/test';

test( 'find and replace reaches rows that are not drawn, and the caption @essential', async ( {
	editor,
	table,
} ) => {
	const lines = Array.from( { length: 400 }, ( _, row ) => [
		`Stone ${ row }`,
		row % 150 === 149 ? '<em>Sla</em>te' : 'Flint',
	] );
	await table.insert( lines, { caption: 'Slate and flint' } );
	await table.cell( 1, 1 ).click();
	await expect( table.cell( 300, 2 ) ).toHaveCount( 0 );
	await editor.menu( 'Data', 'Find and replace' );
	const dialog = editor.page.getByRole( 'dialog', {
		name: 'Find and replace',
	} );
	const status = dialog.getByRole( 'status' );

	await expect( dialog.getByLabel( 'Find' ) ).toBeFocused();
	await editor.keyboard.type( 'slate' );
	await expect( status ).toHaveText( '1 of 3: Table caption' );
	await table.press( 'Shift+Enter' );
	await expect( status ).toHaveText( '3 of 3: Row 300, column 2' );
	await expect( table.cell( 300, 2 ) ).toBeInViewport();
	await expect( dialog ).toBeInViewport( { ratio: 1 } );

	await table.press( 'Tab' );
	await editor.keyboard.type( '<Tuff>\n' );
	expect( ( await table.texts() )[ 299 ][ 1 ] ).toBe(
		'<em>&lt;Tuff&gt;</em>'
	);
	await dialog.getByRole( 'button', { name: 'Replace all' } ).click();
	await expect( status ).toHaveText( '2 matches replaced.' );
	expect( await editor.getEditedPostContent() ).not.toMatch( /Sla/ );

	await table.press( 'Escape' );
	await expect( table.focused ).toHaveAccessibleName( /^Row 300, column 2/ );
	await table.undo();
	expect(
		( await editor.getEditedPostContent() ).match( /Sla/g )
	).toHaveLength( 2 );
} );
