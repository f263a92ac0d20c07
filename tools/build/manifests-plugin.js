// Writes into the build what PHP would otherwise have to look for on every request.
const { join } = require( 'node:path' );
const { findFeatures } = require( './features' );
const { findPatterns } = require( './patterns' );

const NAME = 'AshlarManifests';
const WATCHED = [ 'blocks', 'extensions', 'includes', 'patterns' ];

/** @param {string} text Becomes a PHP string. */
const quote = ( text ) => `'${ text.replace( /[\\']/g, '\\$&' ) }'`;

/**
 * The items of each file's array, as PHP.
 *
 * @type {Record<string, (root: string) => string[]>}
 */
const MANIFESTS = {
	'features.php': ( root ) =>
		findFeatures( root ).map( ( name ) => `${ name }::class` ),
	// The call is written out so that wordpress.org's translators are offered the title.
	'patterns.php': ( root ) =>
		findPatterns( root ).map(
			( { name, title, width, categories } ) =>
				`${ quote( name ) } => array( ${ quote( title ) }, static fn () => _x( ${ quote( title ) }, 'pattern title', 'ashlar-blocks' ), ${ width }, array( ${ categories.map( quote ).join( ', ' ) } ) )`
		),
};

/** @param {import('webpack').Compiler} compiler The compiler. */
function writeManifests( compiler ) {
	const { context, webpack } = compiler;
	compiler.hooks.thisCompilation.tap( NAME, ( compilation ) =>
		compilation.hooks.additionalAssets.tap( NAME, () => {
			compilation.contextDependencies.addAll(
				WATCHED.map( ( folder ) => join( context, folder ) )
			);
			for ( const [ file, items ] of Object.entries( MANIFESTS ) ) {
				try {
					compilation.emitAsset(
						file,
						new webpack.sources.RawSource(
							`<?php\n// Written by the build.\nreturn array(\n\t${ items( context ).join( ',\n\t' ) }\n);\n`
						)
					);
				} catch ( error ) {
					// Thrown further, it would end the watcher.
					compilation.errors.push(
						new webpack.WebpackError( String( error ) )
					);
				}
			}
		} )
	);
}

module.exports = { writeManifests };
