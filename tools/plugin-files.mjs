import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import glob from 'fast-glob';
import { root } from './paths.mjs';

/** @type {{files: string[]}} */
const { files } = JSON.parse(
	readFileSync( join( root, 'package.json' ), 'utf8' )
);

/** What an installed plugin consists of: the `files` of package.json, but for the type declarations. */
export const pluginFiles = files
	.filter( ( file ) => ! file.startsWith( 'build-types' ) )
	.flatMap( ( file ) =>
		glob.isDynamicPattern( file ) ? glob.sync( file, { cwd: root } ) : file
	);
