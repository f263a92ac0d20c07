const DependencyExtractionPlugin = require( '@wordpress/dependency-extraction-webpack-plugin' );
const defaults = require( '@wordpress/scripts/config/webpack.config' );
const CopyPlugin = require( 'copy-webpack-plugin' );
const { sync: glob } = require( 'fast-glob' );
const RemoveEmptyScriptsPlugin = require( 'webpack-remove-empty-scripts' );
const { writeManifests } = require( './tools/build/manifests-plugin' );

/**
 * Makes an entry of each file that matches, named by its path without `blocks/` and `lazy/`.
 *
 * @param {string[]} patterns Globs.
 */
const entries = ( patterns ) =>
	Object.fromEntries(
		glob( patterns ).map( ( file ) => [
			file.replace( /^blocks\/|lazy\/|\.\w+$/g, '' ),
			`./${ file }`,
		] )
	);

/** @param {string} request What a module imports. */
const isToolkit = ( request ) => /^(\.\.\/)+toolkit(\/index)?$/.test( request );

// The libraries whose code is in the build, and whose licences therefore ship with it.
const BUNDLED = [
	'@e965/xlsx',
	'@googlemaps/js-api-loader',
	'@tmcw/togeojson',
	'@wordpress/icons',
	'clsx',
	'fflate',
	'kdbush',
	'leaflet',
	'lucide-static',
	'numfmt',
	'papaparse',
	'supercluster',
];

// Our CSS uses logical properties, so it needs no right-to-left copies.
const replaced = [ 'RtlCssPlugin', 'DependencyExtractionWebpackPlugin' ];

module.exports = {
	...defaults,
	entry: () => ( {
		// One script for all blocks compresses far better than one each.
		editor: glob( '{blocks,extensions}/*/index.{ts,tsx}' )
			.sort()
			.map( ( file ) => `./${ file }` ),
		toolkit: {
			import: [ './common/styles/toolkit.scss', './toolkit/index.ts' ],
			library: { name: 'ashlar', type: 'window' },
		},
		checks: './screens/checks/index.tsx',
		settings: './screens/settings/index.tsx',
		button: './common/link/button.scss',
		...entries( [
			'blocks/*/{style.scss,controls.scss,view.ts,lazy/*.ts}',
			'extensions/*/*.scss',
		] ),
		// In a layer it has its own copy of what it shares with view.ts. Else webpack could inline that in neither.
		...Object.fromEntries(
			Object.entries( entries( [ 'blocks/*/view-all.ts' ] ) ).map(
				( [ name, file ] ) => [ name, { import: file, layer: name } ]
			)
		),
	} ),
	experiments: { layers: true },
	output: { ...defaults.output, enabledLibraryTypes: [ 'window' ] },
	module: {
		...defaults.module,
		rules: [
			...defaults.module.rules,
			{
				test: /lucide\.txt$/,
				type: 'json',
				loader: require.resolve( './tools/build/icons-loader' ),
			},
		],
	},
	// The tests hold our own budgets. The one large file is the spreadsheet reader, a lazy chunk.
	performance: false,
	optimization: { ...defaults.optimization, splitChunks: false },
	plugins: [
		...defaults.plugins.filter(
			( plugin ) => ! replaced.includes( plugin.constructor.name )
		),
		new CopyPlugin( {
			patterns: [
				{ from: '*/{example*.svg,sites.json}', context: 'blocks' },
				{
					from: `node_modules/{${ BUNDLED }}/{LICENSE,LICENSE.md,license}`,
					to: 'third-party-notices.txt',
					transformAll: ( licences ) =>
						licences
							.map(
								( { sourceFilename, data } ) =>
									`==== ${ sourceFilename.replace( 'node_modules/', '' ) } ====\n\n${ data }`
							)
							.sort()
							.join( '\n\n' ),
				},
			],
		} ),
		writeManifests,
		new RemoveEmptyScriptsPlugin(),
		new DependencyExtractionPlugin( {
			requestToExternal: ( request ) =>
				isToolkit( request ) ? 'ashlar' : undefined,
			requestToHandle: ( request ) =>
				isToolkit( request ) ? 'ashlar-toolkit' : undefined,
		} ),
	],
};
