// Finding and replacing in rich text. Only text is searched, never markup, and a match may cross formats.
import { OBJECTS, parse } from './dom';

export interface Search {
	text: string;
	isCaseSensitive?: boolean;
	/** Matches only a cell that holds nothing else. */
	isWhole?: boolean;
}

/**
 * Gives the pattern for a search. Any space finds any space, and a straight quote a curly one.
 *
 * @param search The search, which must have text.
 */
export function patternOf( search: Search ): RegExp {
	const source = search.text
		.replace( /[\\^$.*+?()[\]{}|]/g, '\\$&' )
		.replace( /\s/g, '[^\\S\\n]' )
		.replaceAll( "'", "['‘’]" )
		.replaceAll( '"', '["“”„]' );
	return new RegExp(
		search.isWhole ? `(?<=^\\s*)${ source }(?=\\s*$)` : source,
		search.isCaseSensitive ? 'gu' : 'giu'
	);
}

// The text nodes, and a line break wherever something else stands between them.
function piecesOf( node: Node ): ( Text | '\n' )[] {
	if ( node instanceof Text ) {
		return [ node ];
	}
	if (
		! ( node instanceof Element ) ||
		node.matches( `br, img, ${ OBJECTS }` )
	) {
		return [ '\n' ];
	}
	const inside = [ ...node.childNodes ].flatMap( piecesOf );
	return node.matches( 'li, p, td, th' ) ? [ '\n', ...inside, '\n' ] : inside;
}

const textOf = ( piece: Text | string ) =>
	typeof piece === 'string' ? piece : piece.data;

/**
 * Gives the text that is searched in some content.
 *
 * @param content The content.
 */
export const searchedText = ( content: string ): string =>
	/[<&]/.test( content )
		? piecesOf( parse( content ) ).map( textOf ).join( '' )
		: content;

/**
 * Replaces every match. The new text has the formats of the match's first letter.
 *
 * @param content     The content.
 * @param pattern     From `patternOf`.
 * @param replacement Plain text.
 */
export function replaceIn(
	content: string,
	pattern: RegExp,
	replacement: string
): string {
	const matches = [ ...searchedText( content ).matchAll( pattern ) ];
	if ( ! matches.length ) {
		return content;
	}
	const root = parse( content );
	let [ start, next ] = [ 0, 0 ];
	for ( const piece of piecesOf( root ) ) {
		const old = textOf( piece );
		let [ text, taken ] = [ '', 0 ];
		for (
			let match = matches[ next ];
			match && match.index < start + old.length;
			match = matches[ ++next ]
		) {
			const from = match.index - start;
			text += from < 0 ? '' : old.slice( taken, from ) + replacement;
			taken = from + match[ 0 ].length;
			if ( taken > old.length ) {
				break;
			}
		}
		start += old.length;
		if ( typeof piece !== 'string' ) {
			piece.data = text + old.slice( taken );
			// A link or format that has lost all its text goes with it.
			for (
				let empty: Node = piece;
				! empty.nodeValue &&
				! empty.firstChild &&
				empty.parentNode &&
				empty.nodeName !== 'LI';
			) {
				const parent = empty.parentNode;
				parent.removeChild( empty );
				empty = parent;
			}
		}
	}
	return root.innerHTML;
}
