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
			text: 'One<br>line<br><br><strong>Two</strong>',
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

test( 'Media & Text is offered the transform only when its content fits', async ( {
	editor,
} ) => {
	const results = await editor.page.evaluate( ( name ) => {
		const {
			createBlock: block,
			getPossibleBlockTransformations,
			switchToBlockType,
		} = wp.blocks;
		const convert = ( attributes, inner ) => {
			const source = block( 'core/media-text', attributes, inner );
			return (
				getPossibleBlockTransformations( [ source ] ).some(
					( type ) => type.name === name
				) &&
				JSON.parse(
					JSON.stringify(
						switchToBlockType( source, name )[ 0 ].attributes
					)
				)
			);
		};
		const button = () =>
			block( 'core/button', { text: 'Buy', url: '/buy' } );
		return [
			convert( {}, [
				block( 'core/paragraph' ),
				block( 'core/buttons', {}, [ button() ] ),
			] ),
			convert( {}, [
				block( 'core/buttons', {}, [ button(), button() ] ),
			] ),
			convert( {}, [ block( 'core/list' ) ] ),
			convert( { mediaType: 'video' }, [] ),
			convert( { href: '/elsewhere' }, [] ),
		];
	}, NAME );
	expect( results ).toMatchObject( [
		{ linkText: 'Buy', linkUrl: '/buy' },
		false,
		false,
		false,
		false,
	] );
} );
