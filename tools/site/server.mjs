import { spawn, spawnSync } from 'node:child_process';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { root } from '../paths.mjs';

/**
 * Checks a port on the loopback address.
 *
 * @param {number} port The port, or 0 for any.
 * @return {Promise<number|undefined>} The port, if it is free.
 */
export function freePort( port ) {
	return new Promise( ( resolve ) => {
		const probe = createServer();
		probe.on( 'error', () => resolve( undefined ) );
		probe.listen( port, '127.0.0.1', () => {
			const address = probe.address();
			probe.close( () =>
				resolve(
					typeof address === 'object' ? address?.port : undefined
				)
			);
		} );
	} );
}

/**
 * Only on `localhost` and HTTPS does WordPress 7.1 isolate the editor and process media in the
 * browser, as it does on real sites.
 *
 * @param {number} port The site's port.
 */
export const siteUrl = ( port ) => `http://localhost:${ port }`;

/** Whether PATH has a PHP that can run WordPress on SQLite. */
export function hasNativePhp() {
	const extensions = [ 'pdo_sqlite', 'mbstring', 'dom', 'gd' ]
		.map( ( name ) => `extension_loaded('${ name }')` )
		.join( '&&' );
	const check = `exit(PHP_VERSION_ID>=80100&&${ extensions }?0:1);`;
	return spawnSync( 'php', [ '-r', check ] ).status === 0;
}

/**
 * Serves a site until this process exits.
 *
 * @param {Object}                 options
 * @param {string}                 options.site     The site's folder.
 * @param {number}                 options.port     A free port.
 * @param {boolean}                [options.native] Use native PHP instead of Playground.
 * @param {Record<string, string>} [options.mounts] Folders to show in a Playground site, by their path in it.
 */
export async function serve( { site, port, native = false, mounts = {} } ) {
	const settings = [
		'opcache.enable_cli=1',
		'opcache.revalidate_freq=0',
		'upload_max_filesize=32M',
		'post_max_size=64M',
		'memory_limit=512M',
	].flatMap( ( setting ) => [ '-d', setting ] );
	const args = native
		? [ ...settings, '-q', '-S', `127.0.0.1:${ port }`, '-t', site ]
		: [
				join( root, 'tools/site/playground.mjs' ),
				JSON.stringify( { site, port, mounts } ),
			];

	// PHP's workers outlive their parent, so the server gets a process group that can be ended whole.
	const grouped = process.platform !== 'win32';
	const server = spawn( native ? 'php' : process.execPath, args, {
		env: { ...process.env, PHP_CLI_SERVER_WORKERS: '4' },
		stdio: [ 'ignore', 'ignore', 'pipe' ],
		detached: grouped,
	} );
	let errors = '';
	server.stderr.on( 'data', ( text ) => {
		errors = ( errors + text ).slice( -4000 );
	} );
	const isRunning = () => server.exitCode === null && ! server.signalCode;
	process.on( 'exit', () => {
		if ( server.pid && isRunning() ) {
			process.kill( grouped ? -server.pid : server.pid );
		}
	} );

	for ( let tries = 0; tries < 600 && isRunning(); tries++ ) {
		const response = await fetch(
			`${ siteUrl( port ) }/wp-includes/css/dashicons.css`
		).catch( () => undefined );
		if ( response?.ok ) {
			await response.arrayBuffer();
			return;
		}
		await sleep( 200 );
	}
	throw new Error( `The web server did not start.\n${ errors }` );
}
