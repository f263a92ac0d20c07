import { drag, insertMap as insert, pin, place } from '../../support/map';
import { expect, test } from '../../support/test';

const MAP = 'ashlar/map';
const SHOP = { lat: '0', lng: '0', title: 'Shop', text: '' };

async function search( editor, text ) {
	await editor.canvas.getByRole( 'searchbox' ).fill( text );
	await editor.keyboard.press( 'Enter' );
}

test( 'tiles get a Referer, a search finds an address on Enter only, and opening changes nothing @essential', async ( {
	newEditor: editor,
	services,
	site,
} ) => {
	await site.setSettings( services.settings );
	const post = await editor.create( { role: 'author' } );
	const { block, frame } = await insert( editor );

	await block.getByRole( 'searchbox' ).pressSequentially( 'stone co' );
	await editor.keyboard.press( 'Enter' );
	await block
		.getByRole( 'button', { name: /^Add a marker at Stone & <Co>/ } )
		.click();
	expect( services.searches.map( ( { query } ) => query ) ).toEqual( [
		'stone co',
	] );
	expect( await editor.attributes() ).toMatchObject( {
		lat: 41.38,
		lng: 2.17,
		markers: [
			{
				lat: '41.38',
				title: 'Stone &amp; &lt;Co>',
				text: 'Carrer Nou 5, 08001 Barcelona, Spain',
			},
		],
	} );
	await search( editor, 'nothing' );
	await expect( block ).toContainText( 'Nothing was found.' );

	await editor.save();
	await editor.open( post.id );
	await expect(
		frame.getByRole( 'button', { name: 'Stone & <Co>' } )
	).toBeVisible();
	await editor.page.setViewportSize( { width: 700, height: 800 } );
	await frame.locator( '.leaflet-tile-loaded' ).first().waitFor();
	expect( await editor.isDirty() ).toBe( false );
	expect( new Set( services.tiles.map( ( { status } ) => status ) ) ).toEqual(
		new Set( [ 200 ] )
	);
} );

test( 'coordinates and map links need no service, and bad ones get a reason', async ( {
	editor,
} ) => {
	const { block } = await insert( editor );
	await search( editor, '0, 0' );
	await expect
		.poll( () => editor.attributes() )
		.toMatchObject( { lat: 0, lng: 0, zoom: 15 } );
	await search( editor, 'https://www.openstreetmap.org/#map=9/-33.9/151.2' );
	await expect
		.poll( () => editor.attributes() )
		.toMatchObject( { lat: -33.9, lng: 151.2, zoom: 9 } );

	await search( editor, '95, 10' );
	await expect( block ).toContainText( 'Latitude goes from -90 to 90' );
	await search( editor, 'https://maps.app.goo.gl/abc' );
	await expect( block ).toContainText( 'That is a short link' );
	expect( await editor.attributes() ).toMatchObject( { lat: -33.9 } );
} );

test( 'a drag ends on release, crosses the date line, and can be undone from the map @essential', async ( {
	editor,
} ) => {
	const { center, frame } = await insert( editor, {
		lat: 0,
		lng: 179,
		zoom: 5,
		markers: [ { ...SHOP, lng: '179' } ],
	} );
	await drag( editor.page, { ...center, y: center.y + 60 }, -100 );
	await expect
		.poll( async () => ( await editor.attributes() ).lng )
		.toBeCloseTo( -176.6, 0 );

	const marker = await frame
		.getByRole( 'button', { name: 'Shop' } )
		.boundingBox();
	expect( marker.x + marker.width / 2 ).toBeCloseTo( center.x - 100, -1 );
	await editor.page.mouse.move( center.x + 150, center.y, { steps: 3 } );
	expect(
		await frame.getByRole( 'button', { name: 'Shop' } ).boundingBox()
	).toEqual( marker );

	await editor.keyboard.press( 'ControlOrMeta+z' );
	await expect
		.poll( () => editor.attributes() )
		.toMatchObject( { lng: 179, markers: [ {} ] } );
} );

test( 'the arrow keys stop at the map, and move it after Tab @essential', async ( {
	editor,
} ) => {
	await editor.insertBlock( {
		name: 'core/paragraph',
		attributes: { content: 'Above' },
	} );
	const { frame } = await insert( editor, { lat: 0, lng: 0, zoom: 5 } );
	await editor.block( 'Paragraph' ).focus();
	await expect( async () => {
		await editor.keyboard.press( 'ArrowDown' );
		await expect(
			frame.locator( 'body[aria-label^="Press Tab"]:focus-visible' )
		).toBeAttached( { timeout: 500 } );
	} ).toPass( { timeout: 7000 } );

	await editor.keyboard.press( 'Tab' );
	await editor.keyboard.press( 'ArrowRight' );
	await expect
		.poll( async () => ( await editor.getBlocks() )[ 1 ].attributes.lng )
		.toBeGreaterThan( 1 );
} );

test( 'markers are added by click, dragged, and moved, renamed, reordered and removed by keyboard @essential', async ( {
	editor,
} ) => {
	const { block, center, frame } = await insert( editor, {
		lat: 0,
		lng: 0,
		zoom: 5,
	} );
	const markers = async () => ( await editor.attributes() ).markers;
	await editor.page.mouse.click( center.x + 100, center.y );
	await editor.tool( 'Add marker' );
	await drag( editor.page, { x: center.x + 100, y: center.y - 20 }, 0, 100 );
	await expect
		.poll( async () =>
			( await markers() ).map( ( { lat, lng } ) => [
				Math.round( lat ),
				Math.round( lng ),
			] )
		)
		.toEqual( [
			[ -4, 4 ],
			[ 0, 0 ],
		] );

	await frame.getByRole( 'button', { name: '0, 0' } ).press( 'ArrowLeft' );
	await expect
		.poll( async () => Number( ( await markers() )[ 1 ].lng ) )
		.toBeCloseTo( -0.35, 1 );
	await editor.keyboard.press( 'Enter' );
	await editor.keyboard.type( 'Yard' );
	await expect( frame.getByRole( 'button', { name: 'Yard' } ) ).toBeVisible();

	await editor.openDocumentSettingsSidebar();
	await editor.sidebar.getByLabel( 'Latitude' ).fill( '91' );
	await expect( editor.sidebar ).toContainText(
		'Enter a number from -90 to 90.'
	);
	await editor.sidebar.getByLabel( 'Latitude' ).fill( '1.5' );
	await block
		.getByRole( 'button', { name: 'Move earlier' } )
		.press( 'Enter' );
	expect( await markers() ).toMatchObject( [
		{ title: 'Yard', lat: '1.5' },
		{ title: '' },
	] );
	await block.getByRole( 'button', { name: 'Remove' } ).press( 'Enter' );
	await expect( frame.locator( '.ashlar-map-pin' ) ).toHaveCount( 1 );
} );

test( 'changing the style keeps the zoom, the handle sets the height, and all markers can be fitted', async ( {
	editor,
} ) => {
	const { block, frame } = await insert( editor, {
		zoom: 7,
		markers: [ SHOP, { ...SHOP, lat: '40', title: 'Far' } ],
	} );
	await editor.openDocumentSettingsSidebar();
	await frame.getByRole( 'button', { name: 'Zoom in' } ).click();
	await editor.sidebar.getByRole( 'radio', { name: 'Dark' } ).check();
	await expect( frame.locator( '.leaflet-tile-pane' ) ).toHaveCSS(
		'filter',
		/invert/
	);
	await expect( frame.locator( '.leaflet-tile' ).first() ).toHaveAttribute(
		'src',
		/\?8\//
	);

	const handle = await block
		.locator( '.components-resizable-box__handle' )
		.boundingBox();
	await drag(
		editor.page,
		{ x: handle.x + handle.width / 2, y: handle.y + handle.height / 2 },
		0,
		-100
	);
	expect( await editor.attributes() ).toMatchObject( {
		zoom: 8,
		mapStyle: 'dark',
		height: 300,
	} );

	await editor.sidebar.getByLabel( 'Fit all markers' ).check();
	await expect(
		frame.getByRole( 'button', { name: 'Shop' } )
	).toBeInViewport();
	await expect(
		frame.getByRole( 'button', { name: 'Far' } )
	).toBeInViewport();
} );

test( 'the map is still there after its block is moved @essential', async ( {
	editor,
} ) => {
	const { frame } = await insert( editor, { markers: [ SHOP ] } );
	await editor.insertBlock( {
		name: 'core/paragraph',
		attributes: { content: 'Text' },
	} );
	await editor.selectBlocks( editor.block( 'Map' ) );
	await editor.tool( 'Move down' );
	await expect( frame.getByRole( 'button', { name: 'Shop' } ) ).toBeVisible();
} );

test( 'on Google a missing key gets a notice with a link, and bad JSON keeps the last good style', async ( {
	newEditor: editor,
	site,
} ) => {
	await site.setSettings( { map_provider: 'google' } );
	await editor.create();
	await editor.insertBlock( { name: MAP } );
	await expect( editor.block( 'Map' ) ).toContainText(
		'Google Maps needs an API key.'
	);
	await expect(
		editor.canvas.getByRole( 'link', { name: /Map settings/ } )
	).toHaveAttribute( 'href', /page=ashlar-blocks/ );

	await editor.sidebar.getByRole( 'radio', { name: 'Custom' } ).check();
	const json = editor.sidebar.getByLabel( 'Style as JSON' );
	await json.fill( '[{"stylers":[{"hue":"#f00"}]}]' );
	await json.fill( '[{"stylers":' );
	await expect( editor.sidebar ).toContainText( 'That is not valid JSON.' );
	await json.fill( '{"a":1}' );
	await expect( editor.sidebar ).toContainText(
		'A style is a list of rules'
	);
	expect( ( await editor.attributes() ).customStyle ).toEqual( [
		{ stylers: [ { hue: '#f00' } ] },
	] );
} );

test( 'places that are found far apart are both shown, and a view that leaves one out says so', async ( {
	editor,
} ) => {
	const { block, center, frame } = await insert( editor );
	for ( const pair of [ '54.43, -2.96', '54.44, -3.07' ] ) {
		await search( editor, pair );
		await block
			.getByRole( 'button', { name: `Add a marker at ${ pair }` } )
			.click();
	}
	await expect( pin( frame, '54.43, -2.96' ) ).toBeInViewport();
	await expect( pin( frame, '54.44, -3.07' ) ).toBeInViewport();
	await search( editor, '10, 10' );
	expect( await editor.attributes() ).toMatchObject( {
		fitMarkers: true,
		markers: [ {}, {} ],
	} );

	await drag( editor.page, { ...center, y: center.y + 60 }, 50 );
	await expect( block ).toContainText( '2 places are outside the view' );
	await block.getByRole( 'button', { name: 'Show all' } ).click();
	await expect( pin( frame, '54.43, -2.96' ) ).toBeInViewport();
	await expect( block ).not.toContainText( 'outside the view' );
} );

test( 'a place gets a category, a color and a symbol, which its category can take over @essential', async ( {
	editor,
} ) => {
	const { block, frame } = await insert( editor, {
		markers: [
			place( 'A', 0, 0 ),
			place( 'B', 1, 1, { category: 'Fish &amp; chips' } ),
			place( 'C', 2, 2 ),
		],
	} );
	await editor.openDocumentSettingsSidebar();
	await pin( frame, 'A' ).click();
	await editor.sidebar
		.getByLabel( 'Category', { exact: true } )
		.fill( 'Fish & chips' );
	await editor.sidebar.getByLabel( 'Contrast', { exact: true } ).click();
	await editor.sidebar.getByRole( 'button', { name: 'Cutlery' } ).click();
	await editor.sidebar
		.getByRole( 'button', { name: /^Use this look/ } )
		.click();

	const look = {
		category: 'Fish &amp; chips',
		color: 'contrast',
		symbol: 'utensils',
	};
	const { markers } = await editor.attributes();
	expect( markers ).toMatchObject( [ look, look, { title: 'C' } ] );
	expect( markers[ 2 ].symbol ).toBeUndefined();
	await expect( pin( frame, 'B' ).locator( 'span' ) ).toHaveCSS(
		'background-color',
		'rgb(17, 17, 17)'
	);
	await expect(
		block.locator( '.ashlar-item .wp-block-ashlar-map__badge:has(svg)' )
	).toHaveCount( 2 );
} );

test( 'a long list is edited a page at a time, and a pin or a search leads to any place', async ( {
	editor,
} ) => {
	const markers = Array.from( { length: 50 }, ( _, at ) =>
		place( `Shop ${ at + 1 }`, Math.floor( at / 10 ), at % 10 )
	);
	const { block, frame } = await insert( editor, { markers } );
	const names = async () =>
		( await editor.attributes() ).markers.map( ( { title } ) =>
			String( title )
		);
	await expect( block.locator( '.ashlar-item' ) ).toHaveCount( 20 );

	await pin( frame, 'Shop 25' ).click();
	await editor.keyboard.press( 'End' );
	await editor.keyboard.type( '!' );
	await expect( pin( frame, 'Shop 25!' ) ).toBeVisible();
	await block.getByRole( 'button', { name: 'Move earlier' } ).click();

	await block
		.getByRole( 'searchbox', { name: 'Find a place' } )
		.fill( 'shop 7' );
	await block.getByRole( 'textbox', { name: 'Marker 47' } ).click();
	await block.getByRole( 'button', { name: 'Remove' } ).click();
	await block.getByRole( 'textbox', { name: 'Marker 37' } ).click();
	await editor.openDocumentSettingsSidebar();
	await editor.sidebar.getByLabel( 'Position in the list' ).fill( '1' );
	await editor.keyboard.press( 'Enter' );

	const others = markers
		.map( ( { title } ) => title )
		.filter( ( title ) => ! /[34]7/.test( title ) );
	expect( await names() ).toEqual( [
		'Shop 37',
		...others.toSpliced( 23, 2, 'Shop 25!', 'Shop 24' ),
	] );
} );

test( 'a route is drawn by clicks, each an undo step, and an area by keyboard @essential', async ( {
	editor,
} ) => {
	const { block, center, frame } = await insert( editor, {
		lat: 0,
		lng: 0,
		zoom: 8,
	} );
	const shapes = async () => ( await editor.attributes() ).shapes;
	await editor.menu( 'Draw', 'Draw a route' );
	for ( const [ x, y ] of [
		[ -182, 0 ],
		[ 0, 0 ],
		[ 0, 91 ],
		[ 100, 100 ],
	] ) {
		await editor.page.mouse.click( center.x + x, center.y + y );
	}
	await expect( pin( frame, 'Point 4' ) ).toBeVisible();
	await editor.keyboard.press( 'ControlOrMeta+z' );
	await expect( pin( frame, 'Point 4' ) ).toBeHidden();
	await block.getByRole( 'button', { name: 'Done' } ).click();
	await expect(
		block.getByRole( 'textbox', { name: 'Route A' } )
	).toBeFocused();
	await editor.keyboard.type( 'Walk' );
	await expect(
		block.getByRole( 'textbox', { name: 'Route A' } )
	).toHaveText( 'Walk' );
	// A degree and a half.
	await expect( block ).toContainText( /16[67]\.\d km/ );

	await editor.menu( 'Draw', 'Draw an area' );
	for ( const [ at, key ] of [
		'ArrowUp',
		'ArrowLeft',
		'ArrowRight',
	].entries() ) {
		await block
			.getByRole( 'button', { name: 'Add the center' } )
			.press( 'Enter' );
		await pin( frame, `Point ${ at + 1 }` ).press( key );
	}
	await block.getByRole( 'button', { name: 'Done' } ).press( 'Enter' );
	expect( await shapes() ).toMatchObject( [
		{ kind: 'route' },
		{ kind: 'area', title: 'Area' },
	] );
	expect( ( await editor.attributes() ).markers ).toEqual( [] );
	await expect( frame.locator( '.leaflet-overlay-pane path' ) ).toHaveCount(
		4
	);
} );
