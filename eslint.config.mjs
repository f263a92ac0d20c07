import { readdirSync } from 'node:fs';
import wordpress from '@wordpress/eslint-plugin';
import globals from 'globals';

const FEATURES = [ 'blocks', 'extensions', 'screens' ];
const blocks = readdirSync( new URL( 'blocks', import.meta.url ) );

// Imports point one way: features use the toolkit, and nothing uses a feature.
const zones = [
	{
		target: './toolkit',
		from: FEATURES.map( ( folder ) => `./${ folder }` ),
	},
	...FEATURES.map( ( folder ) => ( {
		target: `./${ folder }`,
		from: FEATURES.filter( ( other ) => other !== folder ).map(
			( other ) => `./${ other }`
		),
	} ) ),
	...blocks.map( ( name ) => ( {
		target: `./blocks/${ name }`,
		from: './blocks',
		except: [ `./${ name }` ],
	} ) ),
];

const only = ( files, configs ) =>
	configs.map( ( config ) => ( { ...config, files } ) );

export default [
	{
		ignores: [
			'.cache',
			'.dev-site',
			'build',
			'build-types',
			'test-results',
			'vendor',
		],
	},
	...wordpress.configs.recommended,
	{
		rules: {
			'@wordpress/i18n-text-domain': [
				'error',
				{ allowedTextDomain: 'ashlar-blocks' },
			],
			'import/no-restricted-paths': [ 'error', { zones } ],
		},
	},
	{
		files: [ '**/*.{ts,tsx}' ],
		rules: { '@typescript-eslint/no-explicit-any': 'error' },
	},
	{
		files: [ 'tools/**' ],
		rules: { 'no-console': 'off' },
	},
	...only( [ '**/*.test.*' ], wordpress.configs[ 'test-unit' ] ),
	...only( [ 'tests/e2e/**' ], wordpress.configs[ 'test-playwright' ] ),
	{
		// Their functions are also run inside the editor.
		files: [ 'tests/**', 'tools/bench/**' ],
		languageOptions: { globals: { ...globals.browser, wp: 'readonly' } },
	},
];
