// Runs WordPress Playground on a site that server.mjs describes.
import { Server } from 'node:http';
import { join } from 'node:path';
import { runCLI } from '@wp-playground/cli';
import { root } from '../paths.mjs';
import { siteUrl } from './server.mjs';

/** @type {{site: string, port: number, mounts: Record<string, string>}} */
const { site, port, mounts } = JSON.parse( process.argv[ 2 ] ?? '' );

// Playground listens on every network interface and has no option against it. The site's password
// is public, so it must be reachable from this machine alone.
Server.prototype.listen = new Proxy( Server.prototype.listen, {
	apply: ( listen, server, [ wanted, ...rest ] ) =>
		Reflect.apply( listen, server, [ wanted, '127.0.0.1', ...rest ] ),
} );

const version = process.env.ASHLAR_PHP?.match( /^\d\.\d$/ )?.[ 0 ];

/** Files and folders of this machine, by their path in Playground. */
const shown = new Map( [ [ '/wordpress', site ] ] );
for ( const [ path, hostPath ] of Object.entries( mounts ) ) {
	shown.set( `/wordpress/${ path }`, hostPath );
}
// Playground has no option for PHP's settings, but its PHP reads the .ini files in this folder.
// Its builds before 8.1 crash with these.
if ( ! version || Number( version ) >= 8.1 ) {
	shown.set(
		'/internal/shared/extensions/opcache.ini',
		join( root, 'tools/site/opcache.ini' )
	);
}

await runCLI( {
	...( version && {
		php: /** @type {import('@wp-playground/cli').RunCLIArgs['php']} */ (
			version
		),
	} ),
	command: 'server',
	port,
	'site-url': siteUrl( port ),
	'mount-before-install': [ ...shown ].map( ( [ vfsPath, hostPath ] ) => ( {
		hostPath,
		vfsPath,
	} ) ),
	// The site has its own database drop-in and installer, the same as on native PHP.
	wordpressInstallMode: 'do-not-attempt-installing',
	skipSqliteSetup: true,
	workers: 3,
	verbosity: 'quiet',
} );
