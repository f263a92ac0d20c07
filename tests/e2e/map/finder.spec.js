import { violations } from '../../support/axe';
import { entries, pin, pins, place, titles, visitMap } from '../../support/map';
import { expect, test } from '../../support/test';

const ATTRIBUTES = {
	hasSearch: true,
	hasFilters: true,
	hasNearMe: true,
	textPosition: 'popup',
	markers: [
		place( "Joe's Café", 0, 0, {
			category: 'Food &amp; drink',
			text: 'Zürich',
		} ),
		place( 'Yard', 0, 1, { category: "Builder's" } ),
		place( 'Bakery', 0, 2, { category: 'Food &amp; drink' } ),
	],
};
const ALL = [ 'Joe’s Café', 'Yard', 'Bakery' ];

test( 'search and filters narrow the list and the pins together @essential', async ( {
	editor,
	page,
	site,
} ) => {
	await visitMap( { editor, page, site }, ATTRIBUTES );
	await expect( pins( page ) ).toHaveCount( 3 );
	const search = page.getByRole( 'searchbox', { name: 'Search places' } );
	const status = page.locator( '.wp-block-ashlar-map' ).getByRole( 'status' );

	await search.fill( "zurich joe's cafe" );
	await expect( titles( page ) ).toHaveText( [ 'Joe’s Café' ] );
	await expect( pins( page ) ).toHaveCount( 1 );
	await expect( status ).toHaveText( 'Places shown: 1 of 3' );

	await page.getByLabel( 'Builder’s' ).check();
	await expect( status ).toHaveText( 'No place matches.' );
	await search.clear();
	await expect( titles( page ) ).toHaveText( [ 'Yard' ] );
	await expect( pin( page, 'Yard' ) ).toBeInViewport();
	await page.getByLabel( 'Food & drink' ).check();
	await search.press( 'Enter' );
	await expect( titles( page ) ).toHaveText( ALL );
	expect( page.url() ).not.toMatch( /\?$/ );
	expect( await violations( page ) ).toEqual( [] );
} );

test( 'Near me asks only when pressed, sorts the list, and sends nothing', async ( {
	context,
	editor,
	page,
	site,
} ) => {
	await context.grantPermissions( [ 'geolocation' ] );
	await context.setGeolocation( { latitude: 0, longitude: 1.9 } );
	await page.addInitScript( () => {
		const ask = navigator.geolocation.getCurrentPosition.bind(
			navigator.geolocation
		);
		navigator.geolocation.getCurrentPosition = ( ...given ) =>
			( window.wasAsked = true ) && ask( ...given );
	} );
	const requests = await visitMap( { editor, page, site }, ATTRIBUTES );
	await expect( pins( page ) ).toHaveCount( 3 );
	await page.waitForFunction(
		() =>
			window.ashlarMapFinder &&
			! document.querySelector(
				'.leaflet-tile:not(.leaflet-tile-loaded)'
			)
	);
	expect( await page.evaluate( () => window.wasAsked ) ).toBeUndefined();
	requests.length = 0;

	const button = page.getByRole( 'button', { name: 'Near me' } );
	await button.click();
	await expect( titles( page ) ).toHaveText( ALL.toReversed() );
	await expect( entries( page ).first() ).toContainText( '11.1 km' );
	await expect( button ).toHaveAttribute( 'aria-pressed', 'true' );
	await button.click();
	await expect( titles( page ) ).toHaveText( ALL );
	await expect( entries( page ).last() ).not.toContainText( 'km' );
	expect( requests ).toEqual( [] );
} );

test( 'they work before the map is allowed, and a refusal to be located is explained', async ( {
	editor,
	page,
	site,
} ) => {
	await site.setSettings( { map_ask_first: true } );
	await page.addInitScript( () => {
		navigator.geolocation.getCurrentPosition = ( _, fail ) =>
			fail( { code: 1, PERMISSION_DENIED: 1 } );
	} );
	const requests = await visitMap( { editor, page, site }, ATTRIBUTES );
	await page
		.getByRole( 'searchbox', { name: 'Search places' } )
		.fill( 'yard' );
	await expect( page.getByText( 'Places shown: 1 of 3' ) ).toBeVisible();
	await page.getByRole( 'button', { name: 'Near me' } ).click();
	await expect(
		page.locator( '.wp-block-ashlar-map' ).getByRole( 'status' )
	).toContainText( 'does not let this site know' );
	expect( requests.filter( ( url ) => /osm\.js|tile/.test( url ) ) ).toEqual(
		[]
	);

	await page.getByRole( 'button', { name: /^Load the map/ } ).click();
	await expect( pins( page ) ).toHaveCount( 1 );
} );

test( 'Near me is as wide as its words, on a phone and on a desk', async ( {
	editor,
	page,
	site,
} ) => {
	await visitMap( { editor, page, site }, ATTRIBUTES );
	const button = page.getByRole( 'button', { name: 'Near me' } );
	for ( const width of [ 320, 1280 ] ) {
		await page.setViewportSize( { width, height: 800 } );
		expect(
			await button.evaluate(
				( one ) => one.scrollHeight - one.clientHeight
			)
		).toBe( 0 );
		expect( ( await button.boundingBox() ).width ).toBeLessThan( 130 );
	}
} );
