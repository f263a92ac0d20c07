const { existsSync, readdirSync } = require( 'node:fs' );
const DependencyExtractionPlugin = require( '@wordpress/dependency-extraction-webpack-plugin' );
const defaults = require( '@wordpress/scripts/config/webpack.config' );
const CopyPlugin = require( 'copy-webpack-plugin' );
const RemoveEmptyScriptsPlugin = require( 'webpack-remove-empty-scripts' );

/**
 * Finds the blocks that have a given file.
 *
 * @param {string} file The file's name.
 * @return {string[]} The blocks' folder names.
 */
const blocksWith = ( file ) =>
	readdirSync( 'blocks' ).filter( ( name ) =>
		existsSync( `blocks/${ name }/${ file }` )
	);

/** @param {string} file A file that is built on its own for each block that has it. */
const entriesFor = ( file ) =>
	Object.fromEntries(
		blocksWith( file ).map( ( name ) => [
			`${ name }/${ file.split( '.' )[ 0 ] }`,
			`./blocks/${ name }/${ file }`,
		] )
	);

/** @param {string} request What a module imports. */
const isToolkit = ( request ) => /^(\.\.\/)+toolkit$/.test( request );

// Our CSS uses logical properties, so it needs no right-to-left copies.
const replaced = [ 'RtlCssPlugin', 'DependencyExtractionWebpackPlugin' ];

module.exports = {
	...defaults,
	entry: () => ( {
		// One script for all blocks compresses far better than one each.
		editor: blocksWith( 'index.ts' ).map(
			( name ) => `./blocks/${ name }/index.ts`
		),
		toolkit: {
			import: './toolkit/index.ts',
			library: { name: 'ashlar', type: 'window' },
		},
		settings: './screens/settings/index.tsx',
		button: './toolkit/link/button.scss',
		...entriesFor( 'style.scss' ),
		...entriesFor( 'view.ts' ),
		// Scripts that a block loads by their address, into any window.
		...Object.fromEntries(
			blocksWith( 'lazy' ).flatMap( ( name ) =>
				readdirSync( `blocks/${ name }/lazy` ).map( ( file ) => [
					`${ name }/${ file.split( '.' )[ 0 ] }`,
					`./blocks/${ name }/lazy/${ file }`,
				] )
			)
		),
	} ),
	output: { ...defaults.output, enabledLibraryTypes: [ 'window' ] },
	// The tests hold our own budgets. The one large file is the spreadsheet reader, a lazy chunk.
	performance: false,
	optimization: { ...defaults.optimization, splitChunks: false },
	plugins: [
		...defaults.plugins.filter(
			( plugin ) => ! replaced.includes( plugin.constructor.name )
		),
		new CopyPlugin( {
			patterns: [ { from: '*/example*.svg', context: 'blocks' } ],
		} ),
		new RemoveEmptyScriptsPlugin(),
		new DependencyExtractionPlugin( {
			requestToExternal: ( request ) =>
				isToolkit( request ) ? 'ashlar' : undefined,
			requestToHandle: ( request ) =>
				isToolkit( request ) ? 'ashlar-toolkit' : undefined,
		} ),
	],
};
