import { readdirSync } from 'node:fs';
import wordpress from '@wordpress/eslint-plugin';
import globals from 'globals';

const FEATURES = [ 'blocks', 'extensions', 'screens' ];
const SHARED = [ 'common', 'toolkit' ];

/** @param {string} folder A folder of the project. */
const inside = ( folder ) => readdirSync( new URL( folder, import.meta.url ) );

// Imports point one way. Features use the toolkit and common code, and the toolkit uses common code.
const zones = [
	...FEATURES.flatMap( ( folder ) => [
		{
			target: [ ...SHARED, ...FEATURES ].filter(
				( other ) => other !== folder
			),
			from: folder,
			message: 'Move what is shared to common/.',
		},
		...inside( folder ).map( ( name ) => ( {
			target: `${ folder }/${ name }`,
			from: folder,
			except: [ name ],
			message: 'Move what is shared to common/.',
		} ) ),
	] ),
	{
		target: [ 'common', ...FEATURES ],
		from: 'toolkit',
		except: [ 'index.ts' ],
		message: 'Import the toolkit as a whole, or it is bundled twice.',
	},
	...inside( 'blocks' ).map( ( name ) => ( {
		target: `blocks/${ name }/deprecated`,
		from: `blocks/${ name }`,
		except: [ 'deprecated' ],
		message: 'Copy it: a deprecation must not change with the block.',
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
		files: [ 'common/**/*.{ts,tsx}' ],
		rules: {
			'@typescript-eslint/no-restricted-imports': [
				'error',
				{
					patterns: [
						{
							group: [ '**/toolkit' ],
							allowTypeImports: true,
							message:
								'The toolkit is built from common code, which can only use its types.',
						},
					],
				},
			],
		},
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
