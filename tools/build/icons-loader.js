// Makes a block's icons of a list of Lucide's names, and of own.json beside it. The editor imports
// them with the words that find them, and the server gets the outlines as icons.json.
const { readFileSync } = require( 'node:fs' );
const { basename, join } = require( 'node:path' );
const { toPath } = require( './icon-path' );

/** @param {string} file A JSON file. */
const read = ( file ) => JSON.parse( readFileSync( file, 'utf8' ) );

/**
 * Our own icons that Lucide has under another name, whose words they take.
 *
 * @type {Record<string, string>}
 */
const ALIKE = {
	bolt: 'zap',
	chart: 'chart-column',
	chat: 'message-square',
	home: 'house',
	person: 'user',
	pin: 'map-pin',
};

/**
 * @this {import('webpack').LoaderContext<object>}
 * @param {string} list A name on each line.
 */
module.exports = function ( list ) {
	const files = [
		join( this.context, 'own.json' ),
		require.resolve( 'lucide-static/icon-nodes.json' ),
		require.resolve( 'lucide-static/tags.json' ),
	];
	files.forEach( ( file ) => this.addDependency( file ) );
	const [ own, shapes, tags ] = files.map( read );

	const paths = { ...own };
	for ( const name of list.trim().split( /\s+/ ) ) {
		if ( ! shapes[ name ] || paths[ name ] ) {
			throw new Error(
				`“${ name }” is not in Lucide, or is there twice.`
			);
		}
		paths[ name ] = toPath( shapes[ name ] );
	}

	this.emitFile(
		`${ basename( join( this.context, '..' ) ) }/icons.json`,
		JSON.stringify( paths )
	);
	return JSON.stringify(
		Object.fromEntries(
			Object.entries( paths ).map( ( [ name, path ] ) => [
				name,
				{
					path,
					words: ( tags[ ALIKE[ name ] ?? name ] ?? [] ).join( ' ' ),
				},
			] )
		)
	);
};
