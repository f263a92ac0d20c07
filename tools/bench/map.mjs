import { join } from 'node:path';
import { root } from '../paths.mjs';
import {
	markupOf,
	openEditor,
	setContent,
	typeSideBySide,
} from './measure.mjs';
import { publish } from './rest.mjs';
import { alternate, report } from './rounds.mjs';

/** @typedef {import('./measure.mjs').Page} Page */

const PLACES = 2000;
const LEAFLET = join( root, 'node_modules/leaflet/dist' );

/** @param {number} count How many shops, which are spread over an area the size of Germany. */
const shops = ( count ) =>
	Array.from( { length: count }, ( _, at ) => ( {
		lat: ( 47.5 + ( ( at * 0.618034 ) % 1 ) * 7 ).toFixed( 5 ),
		lng: ( 6 + ( ( at * 0.754878 ) % 1 ) * 9 ).toFixed( 5 ),
		title: `Shop ${ at }`,
		text: 'Main Street 1',
	} ) );

/**
 * The time from a start until the frame after the first pin, in a page whose own loading is over.
 *
 * @param {Page}          page  The page.
 * @param {string}        pin   Selects a pin.
 * @param {() => unknown} start Runs in the page.
 */
async function untilDrawn( page, pin, start ) {
	await page.waitForTimeout( 500 );
	const watch = await page.evaluateHandle( ( selector ) => {
		const drawn = new Promise( ( done ) => {
			const look = () => {
				if ( document.querySelector( selector ) ) {
					setTimeout( () => done( performance.now() ) );
				} else {
					window.requestAnimationFrame( look );
				}
			};
			look();
		} );
		return { drawn };
	}, pin );
	await page.evaluate(
		`performance.mark( 'start' ); ( ${ start } )(); undefined`
	);
	return {
		ready: await watch.evaluate(
			async ( { drawn } ) =>
				Number( await drawn ) -
				( performance.getEntriesByName( 'start' )[ 0 ]?.startTime ??
					NaN )
		),
	};
}

/** @param {Page} page A page of the logged-in browser. */
export default async function map( page ) {
	console.log( `A map of ${ PLACES } places (ms)` );

	const prepare =
		( /** @type {number} */ count ) =>
		async ( /** @type {Page} */ tab ) => {
			const canvas = await openEditor( tab );
			await setContent(
				tab,
				await markupOf( tab, 'ashlar/map', {
					markers: shops( count ),
					hasClusters: true,
				} )
			);
			await canvas
				.frameLocator( 'iframe' )
				.locator( '.ashlar-map-pins button' )
				.first()
				.waitFor();
			await canvas.getByText( 'Shop 1', { exact: true } ).click();
			await tab.keyboard.press( 'End' );
		};
	report(
		'Keystroke in a name, against a map of 2',
		await typeSideBySide( page, prepare( 2 ), prepare( PLACES ) ),
		1.5
	);

	await openEditor( page );
	const spacer =
		'<!-- wp:html --><div id="above" style="height:3000px"></div><!-- /wp:html -->';
	const markup = await markupOf( page, 'ashlar/map', {
		markers: shops( PLACES ),
		hasClusters: true,
		textPosition: 'popup',
	} );
	const [ ours, plain ] = [
		await publish( page, spacer + markup ),
		await publish(
			page,
			'<!-- wp:html --><div id="plain" style="height:400px"></div><!-- /wp:html -->'
		),
	];

	// Ours has to fetch and run its scripts meanwhile. Leaflet has its script, its map and its data already.
	async function clustered() {
		await page.goto( ours.link );
		return untilDrawn( page, '.ashlar-map-cluster', () =>
			document
				.querySelector( '.wp-block-ashlar-map' )
				?.scrollIntoView( { behavior: 'instant' } )
		);
	}
	async function leaflet() {
		await page.route( '**/leaflet/**', ( route ) =>
			route.fulfill( {
				path: join(
					LEAFLET,
					route.request().url().split( '/leaflet/' )[ 1 ] ?? ''
				),
			} )
		);
		await page.goto( plain.link );
		await page.addStyleTag( { url: '/leaflet/leaflet.css' } );
		await page.addScriptTag( { url: '/leaflet/leaflet.js' } );
		await page.evaluate( `
			const map = L.map( 'plain' ).setView( [ 51, 10.5 ], 5 );
			const shops = ${ JSON.stringify( shops( PLACES ) ) };
			L.marker( [ 51, 10.5 ] ).addTo( map ).remove();
			document.onclick = () => shops.forEach( ( { lat, lng, title } ) => L.marker( [ lat, lng ], { title } ).addTo( map ) );
			undefined` );
		const times = await untilDrawn( page, '.leaflet-marker-icon', () =>
			document.body.click()
		);
		await page.unrouteAll();
		return times;
	}
	await clustered();
	report(
		'Clustered and ready, against plain Leaflet',
		( await alternate( leaflet, clustered ) )( 'ready' ),
		0.5
	);
}
