import { statSync } from 'node:fs';
import { join, posix } from 'node:path';
import AdmZip from 'adm-zip';
import { root } from './paths.mjs';
import { pluginFiles } from './plugin-files.mjs';

const target = process.argv[ 2 ] ?? join( root, 'ashlar-blocks.zip' );
const zip = new AdmZip();

for ( const file of pluginFiles ) {
	const path = join( root, file );
	if ( statSync( path ).isDirectory() ) {
		zip.addLocalFolder( path, posix.join( 'ashlar-blocks', file ) );
	} else {
		zip.addLocalFile(
			path,
			posix.join( 'ashlar-blocks', posix.dirname( file ) )
		);
	}
}
zip.writeZip( target );
console.log( `Wrote ${ target }` );
