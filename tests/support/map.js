import { encodePath } from '../../blocks/map/geo/path';

export const place = ( title, lat, lng, more = {} ) => ( {
	title,
	lat: String( lat ),
	lng: String( lng ),
	...more,
} );

export const shape = ( kind, title, pairs, more = {} ) => ( {
	kind,
	title,
	path: encodePath( [
		[ pairs.map( ( [ lat, lng ] ) => ( { lat, lng } ) ) ],
	] ),
	...more,
} );

export const pin = ( scope, name ) =>
	scope.locator( '.ashlar-map' ).getByRole( 'button', { name, exact: true } );

export const pins = ( scope ) => scope.locator( '.ashlar-map-pin' );

export const entries = ( scope ) =>
	scope.locator( '.wp-block-ashlar-map__places > li:visible' );

export const titles = ( scope ) =>
	entries( scope ).locator( '.wp-block-ashlar-map__title' );

// Publishes a map as an Author, opens it, and gives the list of what the browser asks for.
export async function visitMap( { editor, page, site }, attributes ) {
	const requests = [];
	const { url } = await site.createPost(
		await editor.markup( 'ashlar/map', attributes ),
		{ post_author: editor.author }
	);
	page.on( 'request', ( request ) => requests.push( request.url() ) );
	await page.goto( url );
	return requests;
}

export async function insertMap( editor, attributes = {} ) {
	await editor.insertBlock( { name: 'ashlar/map', attributes } );
	const block = editor.block( 'Map' );
	const frame = block.frameLocator( 'iframe' );
	await frame.locator( '.leaflet-tile-loaded, .gm-style' ).first().waitFor();
	const { x, y, width, height } = await block
		.locator( 'iframe' )
		.boundingBox();
	return { block, frame, center: { x: x + width / 2, y: y + height / 2 } };
}

export async function drag( { mouse }, from, dx, dy = 0 ) {
	await mouse.move( from.x, from.y );
	await mouse.down();
	await mouse.move( from.x + dx, from.y + dy, { steps: 5 } );
	await mouse.up();
}
