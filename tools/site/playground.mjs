// Runs WordPress Playground on a site that server.mjs describes.
import { Server } from 'node:http';
import { runCLI } from '@wp-playground/cli';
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

await runCLI( {
	...( version && {
		php: /** @type {import('@wp-playground/cli').RunCLIArgs['php']} */ (
			version
		),
	} ),
	command: 'server',
	port,
	'site-url': siteUrl( port ),
	'mount-before-install': Object.entries( { '': site, ...mounts } ).map(
		( [ path, hostPath ] ) => ( {
			hostPath,
			vfsPath: path ? `/wordpress/${ path }` : '/wordpress',
		} )
	),
	// The site has its own database drop-in and installer, the same as on native PHP.
	wordpressInstallMode: 'do-not-attempt-installing',
	skipSqliteSetup: true,
	workers: 3,
	verbosity: 'quiet',
} );
