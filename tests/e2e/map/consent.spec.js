import { pins, place, visitMap } from '../../support/map';
import { expect, test } from '../../support/test';
import { budgetOf, weigh } from '../../support/weight';

const MAP = { markers: [ place( 'Shop', 0, 0 ) ] };
const allow = ( page ) =>
	page.getByRole( 'button', { name: 'Load the map from localhost' } );
const withdraw = ( page ) =>
	page.getByRole( 'button', { name: 'Stop loading maps from localhost' } );

// As the WP Consent API documents itself: without a type it allows all, and under `optin` only what has a cookie.
function consentApi( type ) {
	window.wp_fallback_consent_type = type;
	window.wp_has_consent = ( category ) =>
		( window.wp_consent_type ?? type ) !== 'optin' ||
		document.cookie.includes( `wp_consent_${ category }=allow` );
	window.wp_set_consent = ( category, value ) => {
		document.cookie = `wp_consent_${ category }=${ value };path=/`;
		document.dispatchEvent(
			new CustomEvent( 'wp_listen_for_consent_change', {
				detail: Object.assign( [], { [ category ]: value } ),
			} )
		);
	};
}
const setConsent = ( page, ...given ) =>
	page.evaluate( ( both ) => window.wp_set_consent( ...both ), given );

test.beforeEach( ( { site } ) => site.setSettings( { map_ask_first: true } ) );

test( 'an answer is remembered only on request, and can be taken back @essential', async ( {
	editor,
	page,
	site,
} ) => {
	const stored = () =>
		page.evaluate( () =>
			Object.keys( localStorage ).filter( ( key ) =>
				key.includes( 'ashlar' )
			)
		);
	await visitMap( { editor, page, site }, MAP );
	await allow( page ).click();
	await expect( pins( page ) ).toHaveCount( 1 );
	expect( await stored() ).toEqual( [] );

	await page.reload();
	await page.getByLabel( 'Remember my answer' ).check();
	await allow( page ).click();
	await page.reload();
	await expect( pins( page ) ).toHaveCount( 1 );

	await withdraw( page ).click();
	await expect( allow( page ) ).toBeFocused();
	await expect( pins( page ) ).toHaveCount( 0 );
	expect( await stored() ).toEqual( [] );
	await allow( page ).click();
	await expect( pins( page ) ).toHaveCount( 1 );
} );

test( 'a yes is remembered for one provider', async ( {
	editor,
	page,
	site,
} ) => {
	await visitMap( { editor, page, site }, MAP );
	await page.getByLabel( 'Remember my answer' ).check();
	await allow( page ).click();
	await site.setSettings( {
		map_ask_first: true,
		map_provider: 'google',
		google_maps_key: 'k',
	} );
	await page.reload();
	await expect(
		page.getByRole( 'button', { name: 'Load the map from Google Maps' } )
	).toBeVisible();
} );

test( 'a consent plugin allows and forbids through the WP Consent API @essential', async ( {
	editor,
	page,
	site,
} ) => {
	site.addPlugin(
		`add_filter( 'ashlar_map_consent_category', fn () => 'preferences' );`
	);
	await page.addInitScript( consentApi, 'optin' );
	await visitMap( { editor, page, site }, MAP );
	await setConsent( page, 'marketing', 'allow' );
	await expect( allow( page ) ).toBeVisible();
	await setConsent( page, 'preferences', 'allow' );
	await expect( pins( page ) ).toHaveCount( 1 );
	await page.reload();

	// The visitor's own no holds until they answer the plugin again.
	await withdraw( page ).click();
	await page.reload();
	await expect( allow( page ) ).toBeVisible();
	await page.getByLabel( 'Remember my answer' ).check();
	await allow( page ).click();
	await setConsent( page, 'preferences', 'deny' );
	await expect( allow( page ) ).toBeVisible();
	await page.reload();
	await expect( allow( page ) ).toBeVisible();
} );

test( 'the API’s yes counts only once a consent plugin has spoken, whatever ids a post has', async ( {
	editor,
	page,
	site,
} ) => {
	await page.addInitScript( consentApi, '' );
	const { url } = await site.createPost(
		`<p id="wp_consent_type">A</p>${ await editor.markup( 'ashlar/map', MAP ) }`,
		{ post_author: editor.author }
	);
	await page.goto( url );
	await expect( allow( page ) ).toBeVisible();
	await page.evaluate( () => {
		window.wp_consent_type = 'optout';
		document.dispatchEvent( new CustomEvent( 'wp_consent_type_defined' ) );
	} );
	await expect( pins( page ) ).toHaveCount( 1 );
} );

test( 'the loader is within its budget with everything on', async ( {
	editor,
	page,
	site,
} ) => {
	const map = await editor.markup( 'ashlar/map', {
		...MAP,
		hasClusters: true,
		hasSearch: true,
	} );
	const { url } = await site.createPost(
		`<div style="height:3000px"></div>${ map }`
	);
	expect( ( await weigh( page, url ) ).js ).toBeLessThanOrEqual(
		budgetOf( 'map' ).js
	);
} );
