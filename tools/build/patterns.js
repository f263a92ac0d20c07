// Reads the headers of the files in patterns/.
const { readFileSync } = require( 'node:fs' );
const { basename } = require( 'node:path' );
const { sync: glob } = require( 'fast-glob' );

/**
 * Lists the patterns in the inserter's order. Those without an `Order` come last.
 *
 * @param {string} cwd The project's folder.
 */
function findPatterns( cwd ) {
	return glob( 'patterns/*.php', { cwd } )
		.sort()
		.map( ( file ) => {
			const code = readFileSync( `${ cwd }/${ file }`, 'utf8' );
			const header = ( /** @type {string} */ name ) =>
				code.match(
					new RegExp( `^ \\* ${ name }: (.+)$`, 'm' )
				)?.[ 1 ];
			const title = header( 'Title' );
			if ( ! title ) {
				throw new Error( `${ file } needs a “Title:” in its header.` );
			}
			return {
				file,
				name: basename( file, '.php' ),
				title,
				categories: header( 'Categories' )?.split( /, */ ) ?? [],
				order: Number( header( 'Order' ) ) || Number.MAX_SAFE_INTEGER,
				width: Number( header( 'Viewport Width' ) ) || 800,
			};
		} )
		.sort( ( a, b ) => a.order - b.order );
}

module.exports = { findPatterns };
