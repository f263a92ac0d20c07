// Markdown tables, as chat assistants and READMEs have them.
import { escapeText } from '../../../common/text/rich-text';
import { joinAsLists } from './lists';

/**
 * Hides characters from the rules that follow, and from the HTML parser.
 * @param text
 */
const literal = ( text: string ) =>
	text.replace(
		/[!-/:-@[-`{-~]/g,
		( mark ) => `&#${ mark.charCodeAt( 0 ) };`
	);

// Unlike in Markdown, a single star inside a word is no emphasis: in a table, `2*3*4` is a size.
const inline = ( text: string ) =>
	text
		.replace(
			/\\([!-/:-@[-`{-~])|(`+)(.+?)\2|(!?)\[((?:[^[\]]|\[[^[\]]*\])*)\]\(((?:[^\s()]|\([^\s()]*\))+)(?: "[^"]*")?\)|<(https?:[^\s<>]+)>|(https?:\/\/[^\s<>\\]*[^\s<>\\*_~]|&(?!#?\w+;))|<(?!\/?(?:br|su[bp]|[bisu]|em|strong|del|code|kbd|[ou]l|li) ?\/?>)/gi,
			(
				all,
				mark = '<',
				ticks,
				code,
				bang,
				label,
				url,
				bare,
				// An address, or an ampersand that starts no entity.
				asIs
			): string => {
				if ( code ) {
					return `<code>${ literal( code.trim() ) }</code>`;
				}
				if ( bang ) {
					return `<img src="${ literal( url ) }" alt="${ literal( label ) }">`;
				}
				return url || bare
					? `<a href="${ literal( ( url ?? bare ).replaceAll( '&amp;', '&' ) ) }">${ url ? inline( label ) : literal( bare ) }</a>`
					: literal( asIs?.replaceAll( '&amp;', '&' ) ?? mark );
			}
		)
		.replace( /\*\*(?!\s)(.*?[^\s*]\*?)\*\*/g, '<b>$1</b>' )
		.replace(
			/(?<![\p{L}\d*_])(\*|__?)(?![\s*_])(.*?[^\s*_])\1(?![\p{L}\d*_])/gu,
			( all, mark, inner ) =>
				mark === '__' ? `<b>${ inner }</b>` : `<i>${ inner }</i>`
		)
		.replace( /~~(?!\s)(.+?)~~/g, '<s>$1</s>' );

const split = ( line: string ) =>
	line
		.trim()
		.replace( /^\||(?<!\\)\|$/g, '' )
		.split( /(?<!\\)\|/ )
		.map( ( cell ) => cell.trim().replaceAll( '\\|', '|' ) );

// A pipe in code has to be escaped too, but often is not, which shows in a row that is too long.
function cellsOf( line = '', width = Infinity ) {
	const cells = split( line );
	return cells.length > width
		? split(
				line.replace( /`[^`]*`/g, ( code ) =>
					code.replace( /(?<!\\)\|/g, '\\|' )
				)
			)
		: cells;
}

/**
 * Turns the tables in a text into HTML, which is still to be cleaned.
 *
 * @param text The text.
 */
export function markdownTables( text: string ): string {
	// A table in a quotation has its marks before each line.
	const lines = text.replace( /^[ >]*(?=\|)/gm, '' ).split( /\r\n?|\n/ );
	const hasPipe = ( index: number ) => lines[ index ]?.includes( '|' );
	let html = '';

	for ( let at = 0; at < lines.length; at++ ) {
		const rule = cellsOf( lines[ at + 1 ] );
		if (
			! hasPipe( at ) ||
			! hasPipe( at + 1 ) ||
			rule.length !== cellsOf( lines[ at ], rule.length ).length ||
			! rule.every( ( cell ) => /^:?-+:?$/.test( cell ) )
		) {
			html += escapeText( lines[ at ]?.replace( /^\s*```.*/, '' ) ?? '' );
			continue;
		}
		const aligns = rule.map( ( dashes ) =>
			dashes.replace( /^:-+:$/, 'center' ).replace( /^-+:$/, 'right' )
		);
		const row = ( line?: string ) =>
			`<tr>${ cellsOf( line, rule.length )
				.map(
					( cell, column ) =>
						`<td align="${ aligns[ column ] }">${ joinAsLists( inline( cell ).split( /<br ?\/?>/i ) ) }`
				)
				.join( '' ) }`;

		html += `<table><thead>${ row( lines[ at++ ] ) }<tbody>`;
		while ( hasPipe( at + 1 ) ) {
			html += row( lines[ ++at ] );
		}
		html += '</table>';
	}
	return html;
}
