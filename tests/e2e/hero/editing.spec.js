import { expect, test } from '../../support/test';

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
