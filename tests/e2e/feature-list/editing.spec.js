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
	await editor.page
		.getByRole( 'button', { name: 'Bolt', exact: true } )
		.click();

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

test( 'an item takes an icon that is searched for, an own image and a link, and the page gets only its icons @essential', async ( {
	editor,
	page,
} ) => {
	await editor.insertBlock( {
		name: 'ashlar/feature-list',
		attributes: {
			items: [ { title: 'Delivery' }, { title: 'Ours' } ],
			style: { ashlar: { iconColor: '#aa0000' } },
		},
	} );
	const block = editor.block( 'Feature List' );
	const change = block.getByRole( 'button', { name: 'Change icon' } );
	await change.first().click();
	await editor.page
		.getByRole( 'searchbox', { name: 'Search icons' } )
		.fill( 'lorry' );
	await editor.page.getByRole( 'button', { name: 'Truck' } ).click();

	await editor.tool( 'Add link' );
	await editor.page
		.getByRole( 'dialog' )
		.getByRole( 'combobox' )
		.fill( 'https://example.com/?a&b' );
	await editor.keyboard.press( 'Enter' );
	await expect(
		block.getByRole( 'textbox', { name: 'Link text' } )
	).toBeFocused();
	await editor.keyboard.type( 'Areas' );

	await change.last().click();
	await editor.page
		.getByRole( 'button', { name: 'Use your own image' } )
		.click();
	const library = editor.page.locator( '.media-modal:visible' );
	await library.getByRole( 'tab', { name: 'Media Library' } ).click();
	await library.getByRole( 'checkbox' ).first().click();
	await library
		.getByRole( 'button', { name: 'Select', exact: true } )
		.click();
	await expect( change.last().locator( 'img' ) ).toBeVisible();

	const size = editor.sidebar.getByRole( 'spinbutton', {
		name: 'Icon size',
	} );
	await editor.showStyle( size );
	await size.fill( '64' );

	const content = await editor.visit( page );
	await expect( content.locator( 'svg' ) ).toHaveCount( 1 );
	const icon = content.locator( '[data-icon="truck"]' );
	await expect( icon ).toHaveCSS( 'color', 'rgb(170, 0, 0)' );
	await expect( icon ).toHaveCSS( 'height', '64px' );
	await expect( content.locator( 'img' ) ).toHaveCSS( 'height', '64px' );
	await expect(
		content.getByRole( 'link', { name: 'Areas' } )
	).toHaveAttribute( 'href', 'https://example.com/?a&b' );
	// Plain items line up with what is above and below the list.
	expect( ( await content.getByText( 'Delivery' ).boundingBox() ).x ).toBe(
		(
			await content
				.locator( '.wp-block-ashlar-feature-list' )
				.boundingBox()
		).x
	);
} );
