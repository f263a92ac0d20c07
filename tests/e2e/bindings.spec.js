import { expect, test } from '../support/test';

const FIELDS = `add_action( 'init', function () {
	foreach ( array( 'title' => 'string', 'link' => 'string', 'photo' => 'number', 'lat' => 'number', 'lng' => 'number' ) as $key => $type ) {
		register_post_meta( 'post', "shop_$key", array( 'type' => $type, 'single' => true, 'show_in_rest' => true ) );
	}
	register_block_bindings_source( 'test/given', array( 'label' => 'Given', 'get_value_callback' => fn ( $args ) => $args['value'] ) );
} );`;
const OPEN = { __default: { source: 'core/pattern-overrides' } };

const bind = ( values, source ) => ( {
	metadata: {
		bindings: Object.fromEntries(
			Object.entries( values ).map( ( [ name, value ] ) => [
				name,
				source( value ),
			] )
		),
	},
} );
const given = ( values ) =>
	bind( values, ( value ) => ( { source: 'test/given', args: { value } } ) );
const fields = ( keys ) =>
	bind( keys, ( key ) => ( {
		source: 'core/post-meta',
		args: { key: `shop_${ key }` },
	} ) );
const isOpen = ( site ) =>
	site.php(
		`return function_exists( 'get_block_bindings_supported_attributes' );`
	);
const blocksOf = ( site, { id } ) =>
	site.php( `return ashlar_get_blocks( $args['id'] );`, { id } );

// Drags a marker to the right, and gives where it was.
async function drag( pin ) {
	const { mouse } = pin.page();
	await pin.hover();
	const box = await pin.boundingBox();
	await mouse.down();
	await mouse.move( box.x + 100, box.y, { steps: 4 } );
	await mouse.up();
	return box;
}

// HTML as a list of its nodes, whatever the order of attributes, classes and styles.
const shape = ( page, html ) =>
	page.evaluate( ( source ) => {
		const describe = ( node ) =>
			node.nodeValue ?? [
				node.localName,
				...[ ...node.attributes ]
					.filter( ( { name } ) => name !== 'data-wp-key' )
					.map(
						( { name, value } ) =>
							`${ name }=${ value
								.split( { class: ' ', style: ';' }[ name ] )
								.filter( Boolean )
								.sort() }`
					)
					.sort(),
				[ ...node.childNodes ].map( describe ),
			];
		return [
			...new DOMParser().parseFromString( source, 'text/html' ).body
				.children,
		].map( describe );
	}, html );

test.beforeEach( ( { site } ) => void site.addPlugin( FIELDS ) );

test( 'a block that was saved empty shows bound values as if it had been saved with them @essential', async ( {
	editor,
	page,
	site,
} ) => {
	const { id, url } = await site.attachment( 'wall.jpg' );
	const image = { imageId: id, imageUrl: url, imageAlt: 'A "dry" wall' };
	const link = {
		text: 'Go <em>on</em>',
		url: 'https://example.com/?a=1&b=2',
	};
	const texts = { heading: 'Stone &amp; lime', text: 'One<br>two' };
	const crop = { focalPoint: { x: 0.25, y: 1 } };
	const isBound = await isOpen( site );

	for ( const [ name, look, values ] of [
		[
			'hero',
			{ level: 1, ...crop },
			{ ...texts, ...image, buttons: [ link, link ] },
		],
		[
			'image-with-text',
			{ aspectRatio: '4/3', ...crop },
			{ ...texts, ...image, linkText: link.text, linkUrl: link.url },
		],
		[
			'bio',
			{ level: 3, ...crop },
			{
				name: 'Sample',
				role: 'Mason',
				text: 'Hi',
				...image,
				links: [ link, { text: 'GitHub', url: 'https://github.com/' } ],
			},
		],
		[
			'button-with-link',
			{
				backgroundColor: 'accent-1',
				style: { typography: { fontWeight: '700' } },
			},
			{ ...link, target: '_blank', rel: 'noopener' },
		],
		[
			'callout',
			{ accentColor: '#aa0000' },
			{ ...texts, subheading: 'Sub' },
		],
		[
			'map',
			{},
			{
				zoom: 9,
				markers: [
					{ lat: '1.5', lng: '-2', title: 'Yard', text: 'Open' },
				],
			},
		],
	] ) {
		const shown = async ( attributes ) =>
			shape(
				page,
				await site.render(
					await editor.markup( `ashlar/${ name }`, {
						...look,
						...attributes,
					} )
				)
			);
		// WordPress 6.8 binds no plugin's block, and shows what was saved.
		expect
			.soft( await shown( given( values ) ), name )
			.toEqual( await shown( isBound ? values : {} ) );
	}
} );

// WordPress 6.8 binds only core's blocks, which the test above covers.
test.describe( 'where WordPress binds a plugin’s blocks', () => {
	test.beforeEach( async ( { site } ) => {
		// eslint-disable-next-line playwright/no-skipped-test -- By the release under test.
		test.skip( ! ( await isOpen( site ) ) );
	} );

	test( 'a bound value is made fit for where it lands @essential', async ( {
		editor,
		page,
		site,
	} ) => {
		const wall = await site.attachment( 'wall.jpg' );
		const draft = await site.createPost( '', { post_status: 'draft' } );
		const secret = await site.php(
			`$copy = wp_upload_bits( 'secret.jpg', null, file_get_contents( get_attached_file( $args[0] ) ) );
			return wp_insert_attachment( array( 'post_mime_type' => 'image/jpeg' ), $copy['file'], $args[1] );`,
			[ wall.id, draft.id ]
		);
		const saved = { text: 'Saved', url: 'https://example.com/' };
		const blocks = await Promise.all( [
			editor.markup( 'ashlar/hero', {
				text: 'Kept',
				buttons: [ saved, saved ],
				...given( {
					heading:
						'<b onclick="x()">1 < 2</div></h2><script></script><!-- open',
					text: [ 'a list' ],
					imageUrl: wall.url,
					imageAlt: '" onload="x() <b>',
					button1Url: ' java\tscript:x()',
					button2Text: '<a href="/in">Inner</a>',
				} ),
			} ),
			editor.markup( 'ashlar/button-with-link', {
				...saved,
				...given( { text: { an: 'object' }, url: '/a" onclick="x()' } ),
			} ),
			editor.markup( 'ashlar/bio', {
				name: 'Sample',
				role: 'Gone',
				...given( {
					role: '',
					imageId: secret,
					links: [ 1, { url: [] } ],
				} ),
			} ),
		] );
		await page.goto( ( await site.createPost( blocks.join( '' ) ) ).url );
		const content = page.locator( '.entry-content' );

		await expect(
			content.locator( '[onclick], [onload], script' )
		).toHaveCount( 0 );
		await expect( content.locator( '> *' ) ).toHaveText( [
			'1 < 2KeptInner',
			'Saved',
			'Sample',
		] );
		await expect( content.locator( 'b' ) ).toHaveText( '1 < 2' );
		await expect( content.locator( 'img' ) ).toHaveAttribute(
			'alt',
			'" onload="x() <b>'
		);
		expect(
			await content
				.locator( 'a' )
				.evaluateAll( ( links ) =>
					links.map( ( a ) => a.getAttribute( 'href' ) )
				)
		).toEqual( [ saved.url, '/a%20onclick=x()' ] );
	} );

	test( 'inner blocks keep their place among bound parts, and a half-saved link is finished', async ( {
		page,
		site,
	} ) => {
		const part = 'wp-block-ashlar-image-with-text';
		const block = ( values, after ) =>
			`<!-- wp:ashlar/image-with-text ${ JSON.stringify( given( values ) ) } --><div class="${ part }"><div class="${ part }__body"><!-- wp:paragraph --><p>Inner</p><!-- /wp:paragraph -->${ after }</div></div><!-- /wp:ashlar/image-with-text -->`;
		const half = `<p class="${ part }__more" hidden data-editor-only=""><a hidden data-editor-only="">Saved</a></p>`;
		const post = await site.createPost(
			block( { heading: 'Top', linkText: 'More', linkUrl: '/a' }, '' ) +
				block( { linkUrl: '/b' }, half ) +
				block( { linkUrl: '' }, half )
		);
		await page.goto( post.url );
		await expect( page.locator( `.${ part }` ) ).toHaveText( [
			'TopInnerMore',
			'InnerSaved',
			'Inner',
		] );
		await expect(
			page.getByRole( 'link', { name: 'Saved' } )
		).toHaveAttribute( 'href', '/b' );
		expect( await blocksOf( site, post ) ).toMatchObject( [
			{
				attributes: { heading: 'Top' },
				children: [ { name: 'core/paragraph' } ],
			},
			{ attributes: { linkUrl: '/b' } },
			{ attributes: { linkText: 'Saved' } },
		] );
	} );

	test( 'custom fields fill the editor, the page and the structured output, and a map shows each shop', async ( {
		editor: shared,
		newEditor: editor,
		page,
		site,
	} ) => {
		const wall = await site.attachment( 'wall.jpg' );
		const content =
			( await shared.markup( 'ashlar/hero', {
				buttons: [ { text: 'Book' } ],
				...fields( {
					heading: 'title',
					button1Url: 'link',
					imageId: 'photo',
				} ),
			} ) ) +
			( await shared.markup( 'ashlar/map', {
				zoom: 15,
				markers: [ { lat: '1', lng: '2', title: 'Saved', text: '' } ],
				...fields( { lat: 'lat', lng: 'lng', marker1Title: 'title' } ),
			} ) );
		const shop = await site.createPost( content, {
			post_author: await site.logIn( page.context(), 'author' ),
			meta_input: {
				shop_title: 'North yard',
				shop_link: 'https://example.com/north',
				shop_photo: wall.id,
				shop_lat: 54.5,
				shop_lng: -3.25,
			},
		} );

		await editor.open( shop.id );
		const hero = editor.block( 'Hero' );
		await expect( hero.locator( 'img' ) ).toHaveAttribute( 'src', /wall/ );
		await expect( hero.locator( '.ashlar-warning' ) ).toHaveCount( 0 );
		await expect( editor.block( 'Map' ) ).toContainText( 'North yard' );
		expect( await editor.isDirty() ).toBe( false );
		await hero.getByText( 'North yard' ).fill( 'Old yard' );
		await hero.getByText( 'Book' ).fill( 'Visit' );
		await editor.save();

		await page.goto( shop.url );
		await expect( page.locator( '.wp-block-ashlar-hero h2' ) ).toHaveText(
			'Old yard'
		);
		await expect(
			page.getByRole( 'link', { name: 'Visit' } )
		).toHaveAttribute( 'href', 'https://example.com/north' );
		await expect(
			page.locator( '.wp-block-ashlar-hero img' )
		).toHaveAttribute( 'srcset', /wall/ );
		await expect( page.locator( '[data-ashlar-map]' ) ).toHaveAttribute(
			'data-ashlar-map',
			/"lat":54.5,"lng":-3.25/
		);
		expect( await blocksOf( site, shop ) ).toMatchObject( [
			{
				attributes: {
					heading: 'Old yard',
					imageId: wall.id,
					buttons: [ { url: 'https://example.com/north' } ],
				},
				media: [ { id: wall.id } ],
			},
			{
				attributes: {
					lat: 54.5,
					markers: [
						{ lat: '54.5', lng: '-3.25', title: 'Old yard' },
					],
				},
			},
		] );

		// A shop without a place shows none, rather than another's.
		const unplaced = await site.createPost( content );
		await page.goto( unplaced.url );
		await expect( page.locator( '.wp-block-ashlar-map' ) ).toHaveCount( 0 );
		expect( await blocksOf( site, unplaced ) ).toHaveLength( 2 );
	} );

	test( 'in a template, what a field gives is locked, and the rest is not', async ( {
		newEditor: editor,
		page,
		site,
	} ) => {
		await site.logIn( page.context() );
		await page.goto(
			'/wp-admin/site-editor.php?p=/wp_template/twentytwentyfive//single&canvas=edit'
		);
		await editor.canvas
			.locator( '[data-type="core/post-title"]' )
			.first()
			.waitFor( { timeout: 60_000 } );
		await editor.setContent( '' );
		const tools = editor.toolbar.getByRole( 'button', {
			name: /^(Add|Edit|Replace) (link|image)$/,
		} );
		const field = ( name ) =>
			editor.canvas.getByRole( 'textbox', { name, exact: true } );

		await editor.insertBlock( {
			name: 'ashlar/hero',
			attributes: fields( {
				button1Text: 'title',
				button1Url: 'link',
				imageUrl: 'link',
			} ),
		} );
		await expect( field( 'First button' ) ).not.toBeEditable();
		await expect( editor.block( 'Hero' ) ).toContainText(
			'Comes from a connected field.'
		);
		await field( 'Second button' ).fill( 'Call' );
		await editor.showBlockToolbar();
		await expect( tools ).toHaveCount( 1 );
		await expect( tools ).toHaveAccessibleName( 'Add link' );

		await editor.setContent( '' );
		await editor.insertBlock( {
			name: 'ashlar/bio',
			attributes: fields( { link1Text: 'title' } ),
		} );
		await expect( field( 'Profile link 1' ) ).not.toBeEditable();

		await editor.insertBlock( {
			name: 'ashlar/button-with-link',
			attributes: fields( { url: 'link' } ),
		} );
		await field( 'Button text' ).fill( 'Visit' );
		await editor.showBlockToolbar();
		await expect( editor.block( 'Button with Link' ) ).toHaveText(
			'Visit'
		);
		await expect( tools ).toHaveCount( 0 );

		await editor.setContent( '' );
		await editor.insertBlock( {
			name: 'ashlar/map',
			attributes: fields( {
				lat: 'lat',
				lng: 'lng',
				marker1Title: 'title',
			} ),
		} );
		await expect( field( 'Marker 1' ) ).not.toBeEditable();
		const frame = editor.canvas.frameLocator( 'iframe' );
		const pin = frame.locator( '.ashlar-map-pin' );
		const from = await drag( pin );
		await expect( editor.snackbar ).toContainText(
			'cannot be changed here'
		);
		await expect.poll( () => pin.boundingBox() ).toEqual( from );
		await frame.getByRole( 'button', { name: 'Zoom in' } ).click();
		await expect
			.poll( () => editor.attributes() )
			.toMatchObject( { lat: 20, lng: 0, zoom: 3 } );
	} );

	test( 'a shop moves with its marker but not with the view, and a removed link or image empties its field', async ( {
		editor: shared,
		newEditor: editor,
		page,
		site,
	} ) => {
		const place = { shop_lat: 54.1234567, shop_lng: -3.25 };
		const wall = await site.attachment( 'wall.jpg' );
		const shop = await site.createPost(
			( await shared.markup( 'ashlar/map', {
				fitMarkers: true,
				markers: [ 'Shop', 'Station' ].map( ( title ) => ( {
					lat: '55',
					lng: '-2',
					title,
				} ) ),
				...fields( { lat: 'lat', lng: 'lng' } ),
			} ) ) +
				( await shared.markup( 'ashlar/image-with-text', {
					linkText: 'More',
					...fields( { imageId: 'photo', linkUrl: 'link' } ),
				} ) ),
			{
				post_author: await site.logIn( page.context(), 'author' ),
				meta_input: {
					...place,
					shop_photo: wall.id,
					shop_link: '/north/',
				},
			}
		);
		const meta = () =>
			page.evaluate( () =>
				wp.data.select( 'core/editor' ).getEditedPostAttribute( 'meta' )
			);
		await editor.open( shop.id );
		await editor.openDocumentSettingsSidebar();
		await editor.canvas.getByText( 'Station' ).click();
		await editor.sidebar.getByLabel( 'Fit all markers' ).uncheck();
		await editor.sidebar
			.getByRole( 'spinbutton', { name: 'Zoom' } )
			.fill( '12' );
		expect( await meta() ).toMatchObject( place );
		await drag(
			editor.canvas
				.frameLocator( 'iframe' )
				.getByRole( 'button', { name: 'Shop' } )
		);
		await expect
			.poll( async () => ( await meta() ).shop_lng )
			.toBeGreaterThan( -3.24 );

		await editor.canvas.getByText( 'More', { exact: true } ).click();
		// The page takes the library's, so what was typed here would be lost.
		await expect(
			editor.sidebar.getByLabel( 'Alternative text' )
		).not.toBeEditable();
		await editor.tool( 'Edit link' );
		await page.getByRole( 'button', { name: 'Remove link' } ).click();
		await editor.menu( 'Replace image', 'Remove image' );
		await editor.save();
		expect( await meta() ).toMatchObject( {
			shop_photo: 0,
			shop_link: '',
		} );
	} );

	test( 'an image’s link is overridden from the toolbar', async ( {
		editor,
		page,
		site,
	} ) => {
		const wall = await site.attachment( 'wall.jpg' );
		const pattern = await site.createPost(
			await editor.markup( 'ashlar/image-with-text', {
				heading: 'Pattern',
				imageUrl: wall.url,
				imageAlt: 'A wall',
				imageLinkUrl: 'https://example.com/old',
				metadata: { name: 'Card', bindings: OPEN },
			} ),
			{ post_type: 'wp_block', post_author: editor.author }
		);
		await editor.insertBlock( {
			name: 'core/block',
			attributes: { ref: pattern.id },
		} );
		await editor.canvas.getByText( 'Pattern', { exact: true } ).click();
		await editor.tool( 'Image link' );
		await editor.page
			.getByLabel( 'Image links to' )
			.fill( 'https://example.com/?a=1&b=2' );
		await expect(
			( await editor.visit( page ) ).getByRole( 'link', {
				name: 'A wall',
			} )
		).toHaveAttribute( 'href', 'https://example.com/?a=1&b=2' );
	} );

	test( 'an Author overrides a synced pattern, and links, checks and structured output follow', async ( {
		editor,
		page,
		site,
	} ) => {
		const [ wall, bridge ] = [
			await site.attachment( 'wall.jpg' ),
			await site.attachment( 'bridge.jpg' ),
		];
		const target = await site.createPost( '', {
			post_title: `Quarry${ Date.now() }`,
		} );
		const pattern = await site.createPost(
			await editor.markup( 'ashlar/hero', {
				heading: 'Pattern',
				imageId: wall.id,
				imageUrl: wall.url,
				imageAlt: 'A wall',
				metadata: { name: 'Top', bindings: OPEN },
			} ),
			{ post_type: 'wp_block', post_author: editor.author }
		);
		await editor.insertBlock( {
			name: 'core/block',
			attributes: {
				ref: pattern.id,
				content: {
					Top: {
						imageId: bridge.id,
						imageUrl: bridge.url,
						imageAlt: '',
						buttons: [
							{
								text: 'See',
								url: target.url,
								type: 'post',
								id: `${ target.id }`,
							},
						],
					},
				},
			},
		} );
		const hero = editor.canvas.locator( '[data-type="ashlar/hero"]' );
		await hero.getByText( 'Pattern' ).click();
		await hero.getByText( 'Pattern' ).fill( 'Salt & stone' );
		await hero
			.getByRole( 'textbox', { name: 'Text', exact: true } )
			.fill( 'Was empty' );
		await hero.getByText( 'See' ).fill( 'See it' );
		await editor.showBlockToolbar();
		await expect(
			editor.toolbar.getByRole( 'button', {
				name: /^(Edit link|Replace image)$/,
			} )
		).toHaveCount( 2 );

		const checks = editor.page.getByRole( 'button', {
			name: 'Content checks',
		} );
		await checks.click();
		await expect( editor.page.locator( '.ashlar-checks li' ) ).toHaveText( [
			/^Warning · Hero “Salt & stone” The image needs/,
		] );
		await checks.click();

		const post = await site.createPost(
			await editor.getEditedPostContent(),
			{
				post_author: editor.author,
			}
		);
		const moved = await site.php(
			`wp_update_post( array( 'ID' => $args['id'], 'post_name' => "moved-{$args['id']}" ) );
		return get_permalink( $args['id'] );`,
			target
		);
		await page.goto( post.url );
		const shown = page.locator( '.wp-block-ashlar-hero' );
		await expect( shown ).toHaveText( 'Salt & stoneWas emptySee it' );
		await expect( shown.getByRole( 'link' ) ).toHaveAttribute(
			'href',
			moved
		);
		await expect( shown.locator( 'img' ) ).toHaveAttribute(
			'srcset',
			/bridge/
		);
		expect( await blocksOf( site, post ) ).toMatchObject( [
			{
				attributes: {
					heading: 'Salt &amp; stone',
					text: 'Was empty',
					buttons: [ { url: moved } ],
				},
				media: [ { id: bridge.id } ],
			},
		] );
		expect(
			await site.php(
				`wp_trash_post( $args[0] );
			return array_column( Ashlar\\Rules\\Checker::problems( get_post( $args[1] )->post_content, 'post' ), 'message' );`,
				[ target.id, post.id ]
			)
		).toEqual( [
			expect.stringMatching( /alternative text/ ),
			expect.stringMatching( /deleted or not public/ ),
		] );
	} );
} );
