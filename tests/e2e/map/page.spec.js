import { violations } from '../../support/axe';
import { publishLoop, queryLoop, visitLoop } from '../../support/query-loop';
import { expect, test } from '../../support/test';

const PLACES = [
	{
		lat: '0',
		lng: '0',
		title: 'Shop &lt;b&gt;',
		text: 'Open <em>daily</em>',
	},
	{ lat: '0.5', lng: '1', title: 'Yard', text: '' },
];
const markup = ( editor, attributes ) =>
	editor.markup( 'ashlar/map', {
		markers: PLACES,
		fitMarkers: true,
		...attributes,
	} );

async function visit( page, site, content ) {
	const requests = [];
	page.on( 'request', ( request ) => requests.push( request.url() ) );
	await page.goto( ( await site.createPost( content ) ).url );
	return ( pattern ) => requests.filter( ( url ) => pattern.test( url ) );
}

const tiles = ( page ) => page.locator( '.leaflet-tile-loaded' );

test.beforeEach( ( { services, site } ) =>
	site.setSettings( services.settings )
);

test( 'two maps wait for the viewport, share one script, and shift nothing @essential', async ( {
	editor,
	page,
	services,
	site,
} ) => {
	const map = await markup( editor, { textPosition: 'popup' } );
	const requested = await visit(
		page,
		site,
		`<div style="height:3000px"></div>${ map }${ await markup( editor, { textPosition: 'left' } ) }`
	);
	const height = () =>
		page.evaluate( () =>
			document.fonts.ready.then( () => document.body.scrollHeight )
		);
	const before = await height();
	expect( requested( /build\/map\/(osm|google)/ ) ).toEqual( [] );
	expect( services.tiles ).toEqual( [] );

	for ( const block of await page.locator( '.wp-block-ashlar-map' ).all() ) {
		await block.scrollIntoViewIfNeeded();
		await expect( tiles( block ).first() ).toBeVisible();
		await expect(
			block.getByRole( 'link', { name: 'OpenStreetMap' } )
		).toBeVisible();
	}
	expect( requested( /osm\.js/ ) ).toHaveLength( 1 );
	expect( await height() ).toBe( before );
} );

test( 'a marker opens its popup by keyboard, and Escape returns to it @essential', async ( {
	editor,
	page,
	site,
} ) => {
	await visit(
		page,
		site,
		await markup( editor, { textPosition: 'popup' } )
	);
	const marker = page.getByRole( 'button', { name: 'Shop <b>' } );
	await marker.press( 'Enter' );
	const popup = page.locator( '.leaflet-popup' );
	await expect(
		popup.getByRole( 'link', { name: 'Shop <b>' } )
	).toBeFocused();
	await expect( popup.locator( 'em' ) ).toHaveText( 'daily' );
	expect( await violations( page ) ).toEqual( [] );
	await page.keyboard.press( 'Escape' );
	await expect( marker ).toBeFocused();
} );

test( 'a marker leads to its text beside the map, and the switches decide the controls', async ( {
	editor,
	page,
	site,
} ) => {
	await visit(
		page,
		site,
		await markup( editor, { textPosition: 'right', hasZoomButtons: false } )
	);
	await page.getByRole( 'button', { name: 'Yard' } ).press( ' ' );
	await expect( page.getByRole( 'link', { name: 'Yard' } ) ).toBeFocused();
	const box = await page.locator( '.ashlar-map' ).boundingBox();
	expect(
		( await page.locator( 'li.is-current' ).boundingBox() ).x
	).toBeGreaterThan( box.x + box.width );
	await expect( page.getByRole( 'button', { name: 'Zoom in' } ) ).toHaveCount(
		0
	);

	const top = await page.evaluate( () => window.scrollY );
	await page.mouse.move( box.x + 50, box.y + 100 );
	await page.mouse.wheel( 0, 100 );
	await expect
		.poll( () => page.evaluate( () => window.scrollY ) )
		.toBeGreaterThan( top );
	await page.getByRole( 'button', { name: 'Full screen' } ).click();
	await expect( page.locator( '.ashlar-map:fullscreen' ) ).toBeVisible();
} );

test( 'a map in a closed Details block is drawn whole once opened @essential', async ( {
	editor,
	page,
	site,
} ) => {
	await visit(
		page,
		site,
		`<details><summary>Where</summary>${ await markup( editor ) }</details>`
	);
	await page.getByText( 'Where' ).click();
	await expect(
		page.getByRole( 'button', { name: 'Yard' } )
	).toBeInViewport();
	const isCovered = ( map ) => {
		const { left, top, right, bottom } = map.getBoundingClientRect();
		const drawn = [ ...map.querySelectorAll( '.leaflet-tile-loaded' ) ].map(
			( tile ) => tile.getBoundingClientRect()
		);
		return [
			[ left, top ],
			[ right, bottom ],
		].every( ( [ x, y ] ) =>
			drawn.some(
				( tile ) =>
					tile.left <= x &&
					x <= tile.right &&
					tile.top <= y &&
					y <= tile.bottom
			)
		);
	};
	await expect
		.poll( () => page.locator( '.ashlar-map' ).evaluate( isCovered ) )
		.toBe( true );
} );

test( '200 markers are drawn, and a zoom past the last tiles is not grey', async ( {
	editor,
	page,
	services,
	site,
} ) => {
	const markers = Array.from( { length: 200 }, ( _, index ) => ( {
		...PLACES[ 1 ],
		lng: String( index / 10 ),
	} ) );
	await visit(
		page,
		site,
		await markup( editor, { markers, fitMarkers: false, zoom: 21 } )
	);
	await expect( page.locator( '.ashlar-map-pin' ) ).toHaveCount( 200 );
	await expect( tiles( page ).first() ).toBeVisible();
	expect( new Set( services.tiles.map( ( { zoom } ) => zoom ) ) ).toEqual(
		new Set( [ 19 ] )
	);
} );

test( 'when tiles fail a message says so, and the list shows', async ( {
	editor,
	page,
	problems,
	services,
	site,
} ) => {
	problems.allow( /404/ );
	await site.setSettings( {
		map_tile_url: `${ services.url }/gone/{z}/{x}/{y}.png`,
	} );
	await visit(
		page,
		site,
		await markup( editor, { textPosition: 'popup' } )
	);
	const block = page.locator( '.wp-block-ashlar-map' );
	await expect( block ).toContainText(
		'The map’s images could not be loaded.'
	);
	// It would be spoken wherever the reader is.
	await expect(
		block.locator( '[role=status], [role=alert], [aria-live]' )
	).toHaveCount( 0 );
	expect(
		( await page.locator( '.wp-block-ashlar-map__places' ).boundingBox() )
			.height
	).toBeGreaterThan( 20 );
} );

test( 'asked first, nothing goes to the provider until a visitor or a consent plugin allows it @essential', async ( {
	context,
	editor,
	page,
	services,
	site,
} ) => {
	await site.setSettings( { ...services.settings, map_ask_first: true } );
	await page.addInitScript( () =>
		document.addEventListener( 'ashlar-map-consent', ( { detail } ) => {
			if ( document.cookie.includes( 'maps=yes' ) ) {
				detail.allow();
			}
		} )
	);
	const requested = await visit( page, site, await markup( editor ) );
	const button = page.getByRole( 'button', {
		name: 'Load the map from localhost',
	} );
	await expect( button ).toBeVisible();
	expect( await violations( page ) ).toEqual( [] );
	expect( requested( /osm\.js|\/tiles\// ) ).toEqual( [] );
	await button.click();
	await expect( tiles( page ).first() ).toBeVisible();

	await context.addCookies( [
		{ name: 'maps', value: 'yes', url: site.url },
	] );
	await page.reload();
	await expect( tiles( page ).first() ).toBeVisible();
} );

test( 'on Google without a key, or with a rejected one, visitors get the list', async ( {
	editor,
	page,
	site,
} ) => {
	const content = await markup( editor, { textPosition: 'popup' } );
	await site.setSettings( { map_provider: 'google' } );
	expect( await site.render( content ) ).not.toContain( 'data-ashlar-map' );

	// Google's script is answered here, the way it treats a bad key: it loads, then calls back.
	await page.route( 'https://maps.googleapis.com/**', ( route ) =>
		route.fulfill( {
			contentType: 'text/javascript',
			body: 'google.maps.importLibrary = () => new Promise( () => {} ); google.maps.__ib__(); gm_authFailure();',
		} )
	);
	site.addPlugin( `define( 'ASHLAR_GOOGLE_MAPS_KEY', 'from-constant' );` );
	const requested = await visit( page, site, content );
	await expect( page.locator( '.wp-block-ashlar-map__canvas' ) ).toBeHidden();
	expect(
		( await page.locator( '.wp-block-ashlar-map__places' ).boundingBox() )
			.height
	).toBeGreaterThan( 20 );
	expect( requested( /googleapis.*key=from-constant/ ) ).toHaveLength( 1 );
} );

test( 'Google’s map starts beside headings with its names as anchors, and keeps its styles when a loop turns', async ( {
	editor,
	page,
	site,
} ) => {
	await site.setSettings( { map_provider: 'google', google_maps_key: 'k' } );
	// Google's script is answered here. It adds a style element, as the real one does.
	await page.route( 'https://maps.googleapis.com/**', ( route ) =>
		route.fulfill( {
			contentType: 'text/javascript',
			body: `document.head.insertAdjacentHTML( 'beforeend', '<style>.gm-style { position: relative }</style>' );
				document.querySelector( '.ashlar-map' ).innerHTML = '<div class="gm-style"></div>';
				google.maps.importLibrary = () => new Promise( () => {} );
				google.maps.__ib__();`,
		} )
	);
	const loop = await visitLoop(
		page,
		await publishLoop(
			site,
			`<h2 id="google">A</h2><h2 id="gm_authFailure">B</h2>${ await markup( editor ) }${ await queryLoop( site, [ 'One', 'Two' ] ) }`
		)
	);
	const drawn = page.locator( '.gm-style' );
	await expect( drawn ).toHaveCSS( 'position', 'relative' );
	await loop.next();
	await expect( drawn ).toHaveCSS( 'position', 'relative' );
	await expect( page.locator( '.ashlar-map' ) ).toHaveCSS(
		'position',
		'absolute'
	);

	expect(
		await page.evaluate( () => window.google.nodeName )
	).toBeUndefined();
	await page.evaluate( () => window.gm_authFailure() );
	await expect( page.locator( '.wp-block-ashlar-map__canvas' ) ).toBeHidden();
} );

test( 'the shortcode gives the block’s result, and says what is wrong with its coordinates @essential', async ( {
	editor,
	site,
} ) => {
	const block = await editor.markup( 'ashlar/map', {
		lat: 0,
		lng: -0.5,
		zoom: 9,
		height: 250,
		markers: [ { lat: '0', lng: '-0.5', title: 'A &lt;b&gt; &amp; C' } ],
	} );
	const shortcode = await site.render(
		'[ashlar_map lat="0" lng="-0.50" zoom="9" height="250" title="A <b> & C"]'
	);
	expect( shortcode.trim().replaceAll( '&#038;', '&amp;' ) ).toBe(
		( await site.render( block ) ).trim().replaceAll( '&#038;', '&amp;' )
	);
	expect( await site.render( '[ashlar_map lat="91" lng="0"]' ) ).toContain(
		'from -90 to 90'
	);
} );

test( 'by default the tiles are OpenStreetMap’s, and a filter changes them', async ( {
	site,
} ) => {
	await site.setSettings( {} );
	const result = await site.php( `
		remove_all_filters( 'ashlar_map_tile_url' );
		$default = Ashlar\\Block\\Map\\Provider::service();
		add_filter( 'ashlar_map_tile_url', fn () => 'https://{s}.tiles.example/{z}/{x}/{y}.png' );
		return array( $default['tileUrl'], $default['name'], Ashlar\\Block\\Map\\Provider::name() );` );
	expect( result ).toEqual( [
		'https://tile.openstreetmap.org/{z}/{x}/{y}.png',
		'OpenStreetMap',
		'tiles.example',
	] );
} );
