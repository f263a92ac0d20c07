// Renews the files in languages/. With --check it writes nothing, and fails if one is stale.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import glob from 'fast-glob';
import { root } from '../paths.mjs';
import { main } from '../run.mjs';
import { compile } from './compile.mjs';
import { extract } from './extract.mjs';

await main( async () => {
	process.chdir( root );
	const template = extract();
	/** @type {Map<string, string|Buffer>} */
	const files = new Map( [ [ 'languages/ashlar-blocks.pot', template ] ] );
	/** @type {string[]} */
	const problems = [];

	for ( const source of glob.sync( 'languages/*.po' ) ) {
		const result = compile( template, readFileSync( source, 'utf8' ) );
		for ( const [ ending, content ] of Object.entries( result.files ) ) {
			files.set( source.replace( /\.po$/, ending ), content );
		}
		for ( const text of result.faults ) {
			problems.push(
				`${ source } has no translation, or one with other placeholders, for “${ text }”.`
			);
		}
	}

	for ( const [ file, content ] of files ) {
		if ( ! process.argv.includes( '--check' ) ) {
			writeFileSync( file, content );
		} else if (
			! existsSync( file ) ||
			! readFileSync( file ).equals( Buffer.from( content ) )
		) {
			problems.push( `${ file } is stale. Run “npm run i18n”.` );
		}
	}
	if ( problems.length ) {
		throw new Error( problems.join( '\n' ) );
	}
} );
