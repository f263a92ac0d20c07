/**
 * Drops the marks between a number's groups of digits, so that `1200` finds `1,200`.
 *
 * @param text Folded text.
 */
export const ungroup = ( text: string ): string =>
	text.replace( /(?<=\d)[,.' ٬](?=(\d\d,)*\d{3}(?!\d))/g, '' );

/**
 * A node's text, with a space for each line break and between cells and list items, and images by their description.
 *
 * @param node      The node.
 * @param beforeSup What to put before a superscript.
 * @param gap       What to put in place of those spaces.
 */
export function textOf( node: Node, beforeSup = '', gap = ' ' ): string {
	// A footnote's number would make 40 read as 402.
	if ( node instanceof Element && node.hasAttribute( 'data-fn' ) ) {
		return '';
	}
	let text =
		node instanceof HTMLImageElement ? node.alt : ( node.nodeValue ?? '' );
	for ( let child = node.firstChild; child; child = child.nextSibling ) {
		text += textOf( child, beforeSup, gap );
	}
	if ( node.nodeName === 'SUP' ) {
		return beforeSup + text;
	}
	if ( /^[OU]L$/.test( node.nodeName ) ) {
		return gap + text;
	}
	return /^(BR|LI|T[DH])$/.test( node.nodeName ) ? text + gap : text;
}

/** Keeps a raised 1 from making 91 of 9. Collation skips it. */
export const BREAK = '\u200b';

/**
 * A node's text in one line, as a name or a value to choose.
 *
 * @param node The node.
 */
export const lineOf = ( node: Node ): string =>
	textOf( node ).replace( /\s+/g, ' ' ).trim();
