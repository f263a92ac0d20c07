import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';

const TILE = readFileSync( 'tests/site/tile.svg' );

const ANSWERS = {
	'/photon': {
		type: 'FeatureCollection',
		features: [
			{
				geometry: { type: 'Point', coordinates: [ 2.17, 41.38 ] },
				properties: {
					name: 'Stone & <Co>',
					street: 'Carrer Nou',
					housenumber: '5',
					postcode: '08001',
					city: 'Barcelona',
					country: 'Spain',
				},
			},
		],
	},
	'/nominatim': [
		{
			lat: '41.38',
			lon: '2.17',
			display_name: 'Barcelona, Spain',
			boundingbox: [ '41.3', '41.5', '2.0', '2.3' ],
		},
	],
};

// A tile server and two geocoders on this machine. A search for one of the words below misbehaves.
export async function startMapServices() {
	const tiles = [];
	const searches = [];

	const server = createServer( ( request, response ) => {
		const { pathname, searchParams } = new URL(
			request.url,
			'http://localhost'
		);
		if ( pathname.startsWith( '/tiles/' ) ) {
			const zoom = Number( pathname.split( '/' )[ 2 ] );
			// As OpenStreetMap does, it wants a Referer and has no tiles past 19.
			const status = request.headers.referer && zoom <= 19 ? 200 : 403;
			tiles.push( { zoom, status } );
			response
				.writeHead( status, { 'Content-Type': 'image/svg+xml' } )
				.end( status === 200 ? TILE : '' );
			return;
		}

		const query = searchParams.get( 'q' );
		searches.push( {
			query,
			params: Object.fromEntries( searchParams ),
			agent: request.headers[ 'user-agent' ],
			at: Date.now(),
		} );
		if ( query !== 'slow' ) {
			const body = {
				nothing: '{"features":[]}',
				garbage: '<html>',
				odd: '{"features":[{"geometry":7}]}',
			}[ query ];
			response
				.writeHead(
					{ limited: 429, broken: 500 }[ query ] ??
						( query ? 200 : 404 )
				)
				.end( body ?? JSON.stringify( ANSWERS[ pathname ] ) );
		}
	} );
	await new Promise( ( resolve ) =>
		server.listen( 0, '127.0.0.1', resolve )
	);
	const url = `http://localhost:${ server.address().port }`;

	return {
		url,
		tiles,
		searches,
		settings: {
			map_tile_url: `${ url }/tiles/{z}/{x}/{y}.png`,
			geocoder_url: `${ url }/photon`,
		},
		close: () => server.close().closeAllConnections(),
	};
}
