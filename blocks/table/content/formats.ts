// Formats on the whole of a cell's text.
import { isBlank } from '../../../common/text/rich-text';
import { OBJECTS, parse, textNodes } from './dom';
import { mapParts } from './parts';

export type Format = 'strong' | 'em';

const TAGS = { strong: 'strong, b', em: 'em, i' };

/** What changes only the look. Links, subscripts and languages carry meaning. */
const LOOKS =
	'strong, b, em, i, s, del, u, mark, code, kbd, font, span[style]:not([lang])';

function unwrap( html: string, selector: string ): string {
	if ( ! html.includes( '<' ) ) {
		return html;
	}
	const root = parse( html );
	for ( const element of root.querySelectorAll( selector ) ) {
		// An empty `<i>` with a class is somebody's icon.
		if ( element.firstChild && ! element.closest( OBJECTS ) ) {
			element.replaceWith( ...element.childNodes );
		}
	}
	return root.innerHTML;
}

/**
 * Tells whether there is text, and all of it has a format.
 *
 * @param content A cell's content.
 * @param format  The format.
 */
export function hasFormat( content: string, format: Format ): boolean {
	if ( ! content.includes( '<' ) ) {
		return false;
	}
	const root = parse( content );
	return (
		!! root.querySelector( TAGS[ format ] ) &&
		textNodes( root ).every(
			( text ) =>
				! text.data.trim() ||
				text.parentElement?.closest( TAGS[ format ] )
		)
	);
}

export const setFormat = ( content: string, format: Format, isOn: boolean ) =>
	mapParts( content, ( html ) => {
		const plain = unwrap( html, TAGS[ format ] );
		return isOn && ! isBlank( plain )
			? `<${ format }>${ plain }</${ format }>`
			: plain;
	} );

export const withoutFormats = ( content: string ) => unwrap( content, LOOKS );
