import { expect, test } from '../../support/test';

test( 'features are added, given an icon, highlighted, duplicated and moved by keyboard @essential', async ( {
	editor,
	page,
} ) => {
	const block = await editor.type( 'Feature List' );
	await expect(
		block.getByRole( 'textbox', { name: 'Feature' } )
	).toBeFocused();
	await editor.keyboard.type( 'Fast' );
	await editor.tool( 'Highlight' );
	await block.getByRole( 'button', { name: 'Change icon' } ).click();
	await editor.page.getByRole( 'button', { name: 'Bolt' } ).click();

	await block.getByRole( 'textbox', { name: 'Description' } ).click();
	for ( const key of [ 'Tab', 'Tab', 'Tab', 'Enter', 'End', '!' ] ) {
		await editor.keyboard.press( key );
	}
	await expect( editor.announcement ).toContainText( 'Item duplicated.' );
	await block
		.getByRole( 'button', { name: 'Move earlier' } )
		.press( 'Enter' );
	await expect( editor.announcement ).toContainText( 'position 1 of 2' );
	await expect(
		block.getByRole( 'button', { name: 'Move earlier' } )
	).toBeFocused();

	const items = ( await editor.visit( page ) ).getByRole( 'listitem' );
	await expect( items ).toHaveText( [ 'Fast!', 'Fast' ] );
	await expect(
		items.locator( '[data-highlighted] [data-icon="bolt"] svg' )
	).toHaveCount( 2 );
	expect( ( await items.first().boundingBox() ).y ).toBe(
		( await items.last().boundingBox() ).y
	);
} );
