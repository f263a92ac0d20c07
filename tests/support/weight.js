import { gzipSync } from 'node:zlib';

const KB = 1024;
const OURS = '/plugins/ashlar-blocks/';

export const EDITOR_BUDGET = 70 * KB;

// Bytes after gzip, by block folder. A block that is not listed has no script and 1.5 KB of CSS.
const BUDGETS = {
	table: { css: 2.5 * KB },
	map: { js: 2 * KB },
	'testimonial-slider': { js: 2 * KB },
};

export const TABLE_SCRIPT_BUDGET = 4 * KB;

// With pages, filters, download, print and the address too.
export const TABLE_FULL_SCRIPT_BUDGET = 7 * KB;

// On top of the table's own, with any control.
export const TABLE_CONTROLS_CSS_BUDGET = 1 * KB;

export const FILES_SCRIPT_BUDGET = 3 * KB;

export const budgetOf = ( folder ) => ( {
	css: 1.5 * KB,
	js: 0,
	...BUDGETS[ folder ],
} );

const gzipped = ( texts ) =>
	texts.reduce( ( sum, text ) => sum + gzipSync( text ).length, 0 );

// Goes to a page, and weighs the CSS and script of ours that it holds or fetches.
export async function weigh( page, url ) {
	// By address: the browser fetches each of the editor's scripts twice on 7.1, core's too.
	const byUrl = new Map();
	const listen = ( response ) => byUrl.set( response.url(), response );
	page.on( 'response', listen );
	await page.goto( url, { waitUntil: 'load' } );
	page.off( 'response', listen );
	const responses = [ ...byUrl.values() ];

	const fetched = ( type ) =>
		Promise.all(
			responses
				.filter(
					( response ) =>
						response.url().includes( OURS ) &&
						response.request().resourceType() === type
				)
				.map( ( response ) => response.text() )
		);
	const inline = async ( tag ) => {
		const texts = await page
			.locator( `${ tag }[id*="ashlar"]:not([src])` )
			.allTextContents();
		return texts.length ? [ texts.join( '' ) ] : [];
	};

	return {
		css: gzipped( [
			...( await fetched( 'stylesheet' ) ),
			...( await inline( 'style' ) ),
		] ),
		js: gzipped( [
			...( await fetched( 'script' ) ),
			...( await inline( 'script' ) ),
		] ),
		requests: responses.map( ( response ) => response.url() ),
	};
}
