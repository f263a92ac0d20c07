import { randomUUID } from 'node:crypto';
import { createServer } from 'node:http';
import { expect, test as base } from './test';

export const PRICES = 'Stone,Price\nSlate,90\nFlint,40';

// Serves files on this machine. Each has an address of its own, so no two tests share a copy.
export async function startFileServer() {
	const answers = new Map();
	const requests = [];
	const server = createServer( ( request, response ) => {
		requests.push( request.url );
		const {
			status = 200,
			headers = { 'Content-Type': 'text/csv' },
			body = '',
		} = answers.get( request.url ) ?? { status: 404 };
		response.writeHead( status, headers ).end( body );
	} );
	await new Promise( ( resolve ) =>
		server.listen( 0, '127.0.0.1', resolve )
	);
	const host = `localhost:${ server.address().port }`;

	return {
		host,
		requests,
		// An answer is a text, or its status, headers and body.
		add( first ) {
			const path = `/${ randomUUID() }.csv?a=1&b=2`;
			const set = ( answer ) =>
				answers.set(
					path,
					typeof answer === 'string' ? { body: answer } : answer
				);
			set( first );
			return { url: `http://${ host }${ path }`, set };
		},
		close: () => server.close().closeAllConnections(),
	};
}

export const test = base.extend( {
	// A file server that the site allows.
	files: async ( { site }, provide ) => {
		const files = await startFileServer();
		await site.setSettings( { table_source_hosts: [ files.host ] } );
		await provide( files );
		files.close();
		await site.php(
			`array_map( fn ( $copy ) => $copy->delete(), Ashlar\\Block\\Table\\Source\\Copy::all() );
			wp_unschedule_hook( 'ashlar_refresh_table_sources' );`
		);
	},
} );

export { expect };

// A linked table as it is saved, with a snapshot that says “Old”.
export const linkedTable = ( source, attributes = {} ) =>
	`<!-- wp:ashlar/table ${ JSON.stringify( { source, ...attributes } ) } -->
<div class="wp-block-ashlar-table"><div class="wp-block-ashlar-table__scroll"><table><caption>Prices</caption><thead><tr><th scope="col">Stone</th><th scope="col">Price</th></tr></thead><tbody><tr><td>Old</td><td>1</td></tr></tbody></table></div></div>
<!-- /wp:ashlar/table -->`;

// Lets some hours pass for the sources, and runs their event if it is scheduled.
export const runCron = ( site, hours = 24 ) =>
	site.php(
		`foreach ( Ashlar\\Block\\Table\\Source\\Copy::all() as $copy ) {
			$copy->note( array_map( fn ( $time ) => max( 0, $time - $args['hours'] * HOUR_IN_SECONDS ), wp_array_slice_assoc( $copy->state(), array( 'tried', 'wanted' ) ) ) );
		}
		$heard = array( 'cleaned' => array(), 'isEverywhere' => null );
		add_action( 'clean_post_cache', function ( $id ) use ( &$heard ) { $heard['cleaned'][] = $id; } );
		add_action( 'ashlar_table_source_changed', function ( $ids, $all ) use ( &$heard ) { $heard['isEverywhere'] = $all; }, 10, 2 );
		wp_next_scheduled( 'ashlar_refresh_table_sources' ) && do_action( 'ashlar_refresh_table_sources' );
		return $heard;`,
		{ hours }
	);

// A small generator, so that a failure can be had again.
export function seeded( seed ) {
	const below = ( limit ) => {
		seed = ( seed * 48271 ) % 2147483647;
		return seed % limit;
	};
	return { below, pick: ( list ) => list[ below( list.length ) ] };
}
