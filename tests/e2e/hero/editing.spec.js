// Feature List, Hero and Team.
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

test( 'a hero’s layout brings its alignment in one undo step, and it warns of low contrast @essential', async ( {
	editor,
	page,
	site,
} ) => {
	const { id, url } = await site.attachment( 'wall.jpg' );
	const buttons = [ 'One', 'Two' ].map( ( text ) => ( {
		text,
		url: `/${ text }`,
	} ) );
	await editor.insertBlock( {
		name: 'ashlar/hero',
		attributes: { heading: 'Walls', imageId: id, imageUrl: url, buttons },
	} );
	await editor.openDocumentSettingsSidebar();
	const warning = editor.canvas.getByText( 'hard to read' );

	await editor.sidebar.getByLabel( 'Layout' ).selectOption( 'Centered' );
	expect( ( await editor.attributes() ).design ).toEqual( {
		layout: 'centered',
		textAlign: 'center',
	} );
	await editor.page.getByRole( 'button', { name: 'Undo' } ).click();
	expect( ( await editor.attributes() ).design ).toBeUndefined();

	await editor.sidebar.getByLabel( 'Layout' ).selectOption( 'Image behind' );
	await editor.sidebar
		.getByRole( 'spinbutton', { name: 'Overlay opacity' } )
		.fill( '10' );
	await expect( warning ).toBeVisible();
	await editor.sidebar
		.getByRole( 'spinbutton', { name: 'Overlay opacity' } )
		.fill( '60' );
	await expect( warning ).toBeHidden();

	const content = await editor.visit( page );
	expect( await content.locator( 'img' ).boundingBox() ).toEqual(
		await content.locator( '.wp-block-ashlar-hero' ).boundingBox()
	);
	await expect( content.getByRole( 'heading' ) ).toHaveCSS(
		'color',
		'rgb(255, 255, 255)'
	);
	await expect( content.getByRole( 'link' ).last() ).toHaveCSS(
		'background-color',
		'rgba(0, 0, 0, 0)'
	);
	await expect( content.getByRole( 'link' ) ).toHaveClass( [
		/^((?!secondary).)*$/,
		/secondary/,
	] );

	await editor.insertBlock( {
		name: 'ashlar/hero',
		attributes: {
			heading: 'Dark on dark',
			design: { background: 'var:preset|color|accent-3' },
		},
	} );
	await expect( warning ).toBeVisible();
} );

test( 'a team starts with three bios, and at its maximum takes no more @essential', async ( {
	editor,
} ) => {
	await editor.insertBlock( { name: 'ashlar/team' } );
	await expect( editor.block( 'Bio' ) ).toHaveCount( 3 );
	await editor.selectBlocks( editor.block( 'Team' ) );
	await editor.openDocumentSettingsSidebar();
	await editor.sidebar.getByLabel( 'Most members' ).fill( '4' );

	const appender = editor.canvas.getByRole( 'button', { name: 'Add Bio' } );
	await appender.click();
	await expect( editor.block( 'Bio' ) ).toHaveCount( 4 );
	await expect( editor.block( 'Bio' ).last() ).toHaveCSS(
		'text-align',
		'center'
	);
	await expect( appender ).toBeHidden();
	await editor.clickBlockOptionsMenuItem( 'Delete' );
	await editor.selectBlocks( editor.block( 'Team' ) );
	await expect( appender ).toBeVisible();
} );
