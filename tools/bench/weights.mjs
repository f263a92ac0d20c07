import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import glob from 'fast-glob';
import { root } from '../paths.mjs';
import { report } from './rounds.mjs';

export default async function weights() {
	console.log( 'Each built file after gzip, against its plain size (KB)' );
	const cwd = join( root, 'build' );
	for ( const file of ( await glob( '**/*.{js,css}', { cwd } ) ).sort() ) {
		const bytes = readFileSync( join( cwd, file ) );
		report( file, [
			bytes.length / 1024,
			gzipSync( bytes ).length / 1024,
		] );
	}
}
