// Serves the development site on Playground, and rebuilds the plugin on change.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { root } from './paths.mjs';
import { main, run } from './run.mjs';
import { chosenRelease } from './site/download.mjs';
import {
	createSite,
	PLUGIN_PATH,
	setUpSite,
	writeConfig,
} from './site/files.mjs';
import { freePort, serve, siteUrl } from './site/server.mjs';

await main( async () => {
	const { values } = parseArgs( {
		options: { port: { type: 'string', default: '9400' } },
	} );
	const port = Number( values.port );
	if ( ! Number.isInteger( port ) || port < 1 || port > 65535 ) {
		throw new Error(
			`“${ values.port }” is not a port. Give a number from 1 to 65535.`
		);
	}
	// Moving on to the next port could put a second server on the same database.
	if ( ! ( await freePort( port ) ) ) {
		throw new Error(
			`Port ${ port } is taken. Stop what is using it, or run: npm start -- --port ${ port + 1 }`
		);
	}

	const site = join( root, '.dev-site', chosenRelease() );
	const url = siteUrl( port );
	await createSite( site );
	await run( 'npm', [ 'run', '--silent', 'build' ] );
	writeConfig( site, url, { WP_DEVELOPMENT_MODE: 'plugin' } );
	mkdirSync( join( site, PLUGIN_PATH ), { recursive: true } );

	console.log( 'Starting WordPress…' );
	await serve( { site, port, mounts: { [ PLUGIN_PATH ]: root } } );
	await setUpSite( site, url );
	console.log( `
  Demo    ${ url }/
  Admin   ${ url }/wp-admin/   (user “admin”, password “password”)

Watching for changes. Ctrl+C stops the site; what you write there is kept.
` );
	await run( 'npm', [ 'run', '--silent', 'watch' ] );
} );
