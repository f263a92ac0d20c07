import { readFileSync } from 'node:fs';
import glob from 'fast-glob';
import { GettextExtractor, JsExtractors } from 'gettext-extractor';
import { findPatterns } from '../build/patterns.js';
import { phpMessages } from './php.mjs';

/** @typedef {Omit<Parameters<GettextExtractor['addMessage']>[0], 'comments'> & {comments?: string[]}} Message */

/** @param {string} file A path in the project. */
const read = ( file ) => readFileSync( file, 'utf8' );

/**
 * The strings of a block.json, in the contexts that WordPress looks them up in.
 *
 * @param {string} file Its path.
 * @return {Message[]} The strings.
 */
function blockMessages( file ) {
	/** @type {{title: string, description: string, keywords?: string[], styles?: {label: string}[]}} */
	const block = JSON.parse( read( file ) );
	return Object.entries( {
		'block title': [ block.title ],
		'block description': [ block.description ],
		'block keyword': block.keywords ?? [],
		'block style label': block.styles?.map( ( { label } ) => label ) ?? [],
	} ).flatMap( ( [ context, texts ] ) =>
		texts.map( ( text ) => ( { text, context, references: [ file ] } ) )
	);
}

/** The plugin's name and description, which the Plugins screen translates. */
const headerMessages = () =>
	[
		...read( 'plugin.php' ).matchAll(
			/^ \* (?:Plugin Name|Description|Author): +(.+)$/gm
		),
	].map( ( [ , text = '' ] ) => ( { text, references: [ 'plugin.php' ] } ) );

/**
 * Collects every translatable string. References name no line, so moving code changes nothing.
 *
 * @return {string} A POT file.
 */
export function extract() {
	const found = new GettextExtractor();
	const parser = found.createJsParser(
		Object.entries( {
			__: { text: 0 },
			_x: { text: 0, context: 1 },
			_n: { text: 0, textPlural: 1 },
			_nx: { text: 0, textPlural: 1, context: 3 },
		} ).map( ( [ name, positions ] ) =>
			JsExtractors.callExpression( name, {
				arguments: positions,
				comments: {
					otherLineLeading: true,
					sameLineLeading: true,
					regex: /^translators:.*/i,
				},
			} )
		)
	);
	/** @param {string} pattern A glob. */
	const files = ( pattern ) =>
		glob.sync( pattern, { ignore: [ '**/*.test.*' ] } ).sort();
	files( '{blocks,common,extensions,screens,toolkit}/**/*.{ts,tsx}' ).forEach(
		( file ) => parser.parseFile( file )
	);

	const all = new GettextExtractor();
	[
		...headerMessages(),
		...findPatterns( '.' ).map( ( { title, file } ) => ( {
			text: title,
			context: 'pattern title',
			references: [ file ],
		} ) ),
		...files( 'blocks/*/block.json' ).flatMap( blockMessages ),
		...files( '{blocks,extensions,includes,patterns}/**/*.php' ).flatMap(
			( file ) => phpMessages( read( file ), file )
		),
		...found.getMessages().map( ( message ) => ( {
			text: message.text ?? '',
			textPlural: message.textPlural ?? undefined,
			context: message.context ?? undefined,
			comments: message.comments,
			references: message.references.map( ( place ) =>
				place.replace( /:\d+$/, '' )
			),
		} ) ),
	].forEach( ( message ) => all.addMessage( { comments: [], ...message } ) );

	return all.getPotString( {
		'Project-Id-Version': 'Ashlar Blocks',
	} );
}
