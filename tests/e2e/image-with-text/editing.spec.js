import { excerptOf } from '../../support/excerpt';
import { expect, test } from '../../support/test';

const NAME = 'ashlar/image-with-text';

async function filled( site, attributes ) {
	const { id, url } = await site.attachment( 'wall.jpg' );
	return {
		heading: 'Walls',
		text: 'Built dry.',
		imageId: id,
		imageUrl: url,
		imageAlt: 'A wall',
		...attributes,
	};
}

async function boxes( root ) {
	const box = ( part ) =>
		root
			.locator( `.wp-block-ashlar-image-with-text__${ part }` )
			.boundingBox();
	return { image: await box( 'image' ), body: await box( 'body' ) };
}

async function place( page ) {
	const { image, body } = await boxes( page );
	if ( image.y + image.height <= body.y ) {
		return 'top';
	}
	return image.x < body.x ? 'left' : 'right';
}

test( 'an author writes in place, picks a level and a side, and adds a link @essential', async ( {
	editor,
	site,
	page,
} ) => {
	await editor.insertBlock( {
		name: NAME,
		attributes: await filled( site, { heading: '', text: '' } ),
	} );
	const block = editor.block( 'Image with Text' );
	await block.getByRole( 'textbox', { name: 'Heading' } ).click();
	await editor.keyboard.type( 'Field walls' );
	await editor.keyboard.press( 'ArrowDown' );
	await editor.keyboard.type( 'No mortar.' );
	await editor.keyboard.press( 'ArrowDown' );
	await editor.tool( 'Add link' );
	await editor.page
		.getByRole( 'dialog' )
		.getByRole( 'combobox' )
		.fill( 'https://example.com/walls' );
	await editor.keyboard.press( 'Enter' );
	await editor.menu( 'Change level', 'Heading 3' );
	await editor.tool( 'Image on the right' );
	await editor.openDocumentSettingsSidebar();
	await editor.sidebar
		.getByRole( 'spinbutton', { name: 'Width (%)' } )
		.fill( '25' );
	await editor.sidebar.getByLabel( 'Aspect ratio' ).selectOption( '1:1' );
	await editor.sidebar
		.getByRole( 'spinbutton', { name: /left position/i } )
		.fill( '80' );

	const content = await editor.visit( page );
	await expect( content.getByRole( 'heading', { level: 3 } ) ).toHaveText(
		'Field walls'
	);
	await expect( content ).toContainText( 'No mortar.' );
	await expect(
		content.getByRole( 'link', { name: 'Read more' } )
	).toHaveAttribute( 'href', 'https://example.com/walls' );
	await expect( content.getByRole( 'img' ) ).toHaveCSS(
		'object-position',
		'80% 50%'
	);
	const { image, body } = await boxes( content );
	expect( image.x ).toBeGreaterThan( body.x );
	expect( body.width / image.width ).toBeCloseTo( 3, 1 );
} );

test( 'the image keeps its side right-to-left, and stacks on top or on a small screen', async ( {
	page,
	editor,
	site,
} ) => {
	const visit = async ( attributes ) => {
		const post = await site.createPost(
			await editor.markup( NAME, await filled( site, attributes ) )
		);
		await page.goto( post.url );
	};

	for ( const imagePosition of [ 'top', 'left', 'right' ] ) {
		await visit( { imagePosition } );
		expect( await place( page ) ).toBe( imagePosition );
		await page.evaluate( () => ( document.dir = 'rtl' ) );
		expect( await place( page ) ).toBe( imagePosition );
	}
	await page.setViewportSize( { width: 320, height: 700 } );
	expect( await place( page ) ).toBe( 'top' );
} );

test( 'empty parts leave no element behind', async ( { editor, site } ) => {
	const html = await site.render(
		await editor.markup( NAME, {
			heading: ' <br>',
			text: 'Only text',
			linkText: 'No address',
		} )
	);
	expect( html.match( /<\w+/g ) ).toEqual( [ '<div', '<div', '<p' ] );
	expect( html ).toContain( 'Only text' );
} );

test( 'it goes to Media & Text and back with nothing lost @essential', async ( {
	editor,
	site,
} ) => {
	await editor.insertBlock( {
		name: NAME,
		attributes: await filled( site, {
			text: 'One<br>line',
			imageLinkUrl: 'https://example.com/?c=1&d=2',
			imageLinkTarget: '_blank',
			level: 3,
			imagePosition: 'right',
			imageWidth: 30,
			focalPoint: { x: 0.2, y: 0.7 },
			backgroundColor: 'accent-5',
			align: 'wide',
			linkText: 'More',
			linkUrl: 'https://example.com/?a=1&b=2',
			linkType: 'page',
			linkId: '7',
		} ),
		innerBlocks: [
			{
				name: 'core/paragraph',
				attributes: { content: '<strong>Two</strong>' },
			},
		],
	} );
	const before = await editor.getEditedPostContent();

	await editor.menu( 'Image with Text', 'Media & Text' );
	expect( await editor.getBlocks() ).toMatchObject( [
		{
			name: 'core/media-text',
			attributes: {
				mediaAlt: 'A wall',
				mediaPosition: 'right',
				mediaWidth: 30,
			},
			innerBlocks: [
				{
					name: 'core/heading',
					attributes: { content: 'Walls', level: 3 },
				},
				{ attributes: { content: 'One<br>line' } },
				{ attributes: { content: '<strong>Two</strong>' } },
				{
					attributes: {
						content: expect.stringContaining( '>More</a>' ),
					},
				},
			],
		},
	] );

	await editor.selectBlocks( editor.block( 'Media & Text' ) );
	await editor.menu( 'Media & Text', 'Image with Text' );
	expect( await editor.getEditedPostContent() ).toBe( before );
} );

test( 'an empty line in the text parts two paragraphs of Media & Text', async ( {
	editor,
} ) => {
	await editor.insertBlock( {
		name: NAME,
		attributes: { text: 'One<br><br>Two' },
	} );
	await editor.transform( 'core/media-text' );
	expect( ( await editor.getBlocks() )[ 0 ].innerBlocks ).toMatchObject( [
		{ attributes: { content: 'One' } },
		{ attributes: { content: 'Two' } },
	] );
} );

test( 'Media & Text with a picture transforms whatever it holds, and stays valid for an Author', async ( {
	editor,
	site,
} ) => {
	const innerBlocks = [
		{
			name: 'core/heading',
			attributes: { content: 'Walls', anchor: 'walls' },
		},
		{
			name: 'core/list',
			innerBlocks: [
				{ name: 'core/list-item', attributes: { content: 'Dry' } },
			],
		},
		{
			name: 'core/buttons',
			innerBlocks: [ 'Buy', 'Ask' ].map( ( text ) => ( {
				name: 'core/button',
				attributes: { text, url: '/' },
			} ) ),
		},
	];
	const { url } = await site.attachment( 'wall.jpg' );
	await editor.insertBlock( {
		name: 'core/media-text',
		attributes: { mediaType: 'image', mediaUrl: url, href: '/elsewhere' },
		innerBlocks,
	} );
	await editor.transform( NAME );
	const post = await site.createPost( await editor.getEditedPostContent(), {
		post_author: editor.author,
	} );
	await editor.setContent( await site.content( post.id ) );
	expect( await editor.invalidBlocks() ).toEqual( [] );
	expect( await editor.getBlocks() ).toMatchObject( [
		{ name: NAME, attributes: { imageLinkUrl: '/elsewhere' }, innerBlocks },
	] );

	await editor.page.evaluate( () => {
		const [ { clientId } ] = wp.data
			.select( 'core/block-editor' )
			.getBlocks();
		wp.data
			.dispatch( 'core/block-editor' )
			.replaceInnerBlocks( clientId, [] );
	} );
	await expect
		.poll( () => editor.getEditedPostContent() )
		.not.toContain( '__body' );

	const offered = await editor.page.evaluate(
		( name ) =>
			[ { mediaType: 'video' }, { useFeaturedImage: true } ].map(
				( attributes ) =>
					wp.blocks
						.getPossibleBlockTransformations( [
							wp.blocks.createBlock(
								'core/media-text',
								attributes
							),
						] )
						.some( ( type ) => type.name === name )
			),
		NAME
	);
	expect( offered ).toEqual( [ false, false ] );
} );

test( 'Enter starts a paragraph, Backspace joins it again, and all the text reaches an excerpt @essential', async ( {
	editor,
	site,
} ) => {
	const { keyboard } = editor;
	await editor.insertBlock( {
		name: NAME,
		attributes: await filled( site, {
			text: '',
			linkText: 'More',
			linkUrl: '/',
		} ),
	} );
	await editor.canvas
		.getByRole( 'textbox', { name: 'Text', exact: true } )
		.click();
	await keyboard.type( 'One' );
	await keyboard.press( 'Enter' );
	await expect(
		editor.canvas.locator( '[data-type="core/paragraph"]' )
	).toHaveCount( 1 );
	await keyboard.press( 'Backspace' );
	await keyboard.type( 'Two' );
	for ( const key of [
		'ArrowLeft',
		'ArrowLeft',
		'ArrowLeft',
		'Enter',
		'Backspace',
		'Enter',
		'End',
		'Enter',
	] ) {
		await keyboard.press( key, { delay: 50 } );
	}
	await keyboard.type( '- Three' );
	expect( await editor.getBlocks() ).toMatchObject( [
		{
			attributes: { text: 'One' },
			innerBlocks: [
				{ attributes: { content: 'Two' } },
				{
					name: 'core/list',
					innerBlocks: [ { attributes: { content: 'Three' } } ],
				},
			],
		},
	] );

	await editor
		.block( 'Image with Text' )
		.getByRole( 'button', { name: 'Add block' } )
		.click();
	await editor.page.getByRole( 'option', { name: 'Buttons' } ).click();
	await keyboard.type( 'Buy' );
	await expect(
		editor.block( 'Image with Text' ).locator( '.wp-block-button' )
	).toHaveText( 'Buy' );

	// Core takes no list or button into an excerpt.
	expect(
		await excerptOf( site, await editor.getEditedPostContent() )
	).toEqual( { text: 'Walls One Two More', assets: [] } );
} );

test( 'a Media & Text with the featured image transforms, but not in a Query Loop @essential', async ( {
	newEditor: editor,
	page,
	site,
} ) => {
	const wall = await site.attachment( 'wall.jpg' );
	await editor.create( { role: 'author' } );
	await page.evaluate(
		( id ) =>
			wp.data
				.dispatch( 'core/editor' )
				.editPost( { featured_media: id } ),
		wall.id
	);
	const mediaText = {
		name: 'core/media-text',
		attributes: { mediaType: 'image', useFeaturedImage: true },
	};
	await editor.insertBlock( mediaText );
	await expect( editor.canvas.locator( 'img' ) ).toBeVisible();
	await editor.menu( 'Media & Text', 'Image with Text' );
	expect( await editor.attributes() ).toMatchObject( {
		imageId: wall.id,
		imageUrl: wall.url,
	} );

	await editor.insertBlock( {
		name: 'core/query',
		innerBlocks: [
			{ name: 'core/post-template', innerBlocks: [ mediaText ] },
		],
	} );
	const offered = await page.evaluate( () => {
		const store = wp.data.select( 'core/block-editor' );
		return wp.blocks
			.getPossibleBlockTransformations(
				store.getBlocksByClientId(
					store.getBlocksByName( 'core/media-text' )
				)
			)
			.map( ( type ) => type.name );
	} );
	expect( offered ).toContain( 'core/image' );
	expect( offered ).not.toContain( NAME );
} );

test( 'what is typed straight after inserting goes to the heading', async ( {
	editor,
} ) => {
	const block = await editor.type( 'Image with Text' );
	await expect(
		block.getByRole( 'button', { name: 'Upload' } )
	).toBeFocused();
	await editor.keyboard.type( 'Dry walls\nNo mortar' );
	expect( await editor.attributes() ).toMatchObject( {
		heading: 'Dry walls',
		text: 'No mortar',
	} );
} );
