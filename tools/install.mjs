// Installs the npm packages when they are missing or older than the lock file.
// It runs on a bare clone, so it imports nothing but Node and our own tools.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './paths.mjs';
import { main, run } from './run.mjs';

/** @param {string} file A path in the project. */
const changed = ( file ) =>
	statSync( join( root, file ), { throwIfNoEntry: false } )?.mtimeMs ?? 0;

await main( async () => {
	// npm writes its own record a moment before it writes the lock file.
	const installed = changed( 'node_modules/.package-lock.json' ) + 5000;
	if ( installed < changed( 'package-lock.json' ) ) {
		console.log( 'Installing packages. This takes a few minutes, once.' );
		await run( 'npm', [ 'ci', '--include=dev', '--loglevel=error' ] );
	}
} );
