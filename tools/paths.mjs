import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath( new URL( '..', import.meta.url ) );

/** Downloads and test sites. Safe to delete. */
export const cache = join( root, '.cache' );

/**
 * What an installed plugin consists of: the `files` of package.json, but for the type declarations.
 *
 * @type {string[]}
 */
export const pluginFiles = JSON.parse(
	readFileSync( join( root, 'package.json' ), 'utf8' )
).files.filter( ( /** @type {string} */ file ) => file !== 'build-types' );
