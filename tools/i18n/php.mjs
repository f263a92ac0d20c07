import { Engine } from 'php-parser';

/** @typedef {import('./extract.mjs').Message} Message */
/** @typedef {{kind?: string, value?: string, name?: string, what?: Node, arguments?: Node[], loc?: import('php-parser').Location}} Node */

/**
 * The position of each argument, by the end of a translation function's name.
 *
 * @type {Record<string, {textPlural?: number, context?: number}>}
 */
const ARGUMENTS = {
	_: {},
	e: {},
	x: { context: 1 },
	n: { textPlural: 1 },
	nx: { textPlural: 1, context: 3 },
};

/**
 * @param {unknown} node Part of a syntax tree.
 * @return {Node[]} The calls in it.
 */
function callsIn( node ) {
	if ( ! node || typeof node !== 'object' ) {
		return [];
	}
	const inner = Object.values( node ).flatMap( callsIn );
	return 'kind' in node && node.kind === 'call'
		? [ /** @type {Node} */ ( node ), ...inner ]
		: inner;
}

/**
 * Finds the translatable strings of a PHP file.
 *
 * @param {string} code The file's text.
 * @param {string} file Its path.
 * @return {Message[]} The strings.
 */
export function phpMessages( code, file ) {
	const tree = new Engine( {
		parser: { extractDoc: true },
		ast: { withPositions: true },
	} ).parseCode( code, file );

	return callsIn( tree ).flatMap( ( call ) => {
		const ending = String( call.what?.name ).match(
			/^(?:esc_html|esc_attr)?_(_|e|x|nx?)$/
		)?.[ 1 ];
		const positions = ARGUMENTS[ ending ?? '' ];
		const argument = ( index = -1 ) => call.arguments?.[ index ]?.value;
		const text = argument( 0 );
		if ( ! positions || ! text ) {
			return [];
		}
		const line = call.loc?.start.line ?? 0;
		const comments = ( tree.comments ?? [] )
			.filter( ( { loc } ) =>
				[ line, line - 1 ].includes( loc?.end.line ?? -1 )
			)
			.flatMap(
				( { value } ) =>
					value.match( /translators:.*?(?=\s*(?:\*\/|$))/ims ) ?? []
			);
		return {
			text,
			textPlural: argument( positions.textPlural ),
			context: argument( positions.context ),
			comments,
			references: [ file ],
		};
	} );
}
