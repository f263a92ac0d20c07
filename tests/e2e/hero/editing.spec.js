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
	await editor.showStyle(
		editor.sidebar.getByRole( 'spinbutton', { name: 'Overlay opacity' } )
	);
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

test( 'a hero inserts as wide, and takes a side, a focal point and a height, in a classic theme too', async ( {
	newEditor: editor,
	page,
	site,
} ) => {
	await site.useTheme( 'classic' );
	await editor.create( { role: 'author' } );
	await editor.type( 'Hero' );
	expect( ( await editor.attributes() ).align ).toBe( 'wide' );

	const { id, url } = await site.attachment( 'wall.jpg' );
	await editor.clear();
	await editor.insertBlock( {
		name: 'ashlar/hero',
		attributes: { heading: 'Walls', imageId: id, imageUrl: url },
	} );
	await editor.tool( 'Image on the left' );
	await editor.openDocumentSettingsSidebar();
	await editor.sidebar
		.getByRole( 'spinbutton', { name: /left position/i } )
		.fill( '80' );
	const height = editor.sidebar.getByRole( 'spinbutton', {
		name: 'Minimum height',
	} );
	await editor.showStyle( height );
	await height.fill( '600' );

	const content = await editor.visit( page );
	const hero = content.locator( '.wp-block-ashlar-hero' );
	await expect( hero ).toHaveCSS( 'height', '600px' );
	await expect( hero.locator( 'img' ) ).toHaveCSS(
		'object-position',
		'80% 50%'
	);
	const image = await hero.locator( 'img' ).boundingBox();
	expect( image.height ).toBeGreaterThan( 500 );
	expect( image.x ).toBeLessThan(
		( await hero.getByRole( 'heading' ).boundingBox() ).x
	);
} );
