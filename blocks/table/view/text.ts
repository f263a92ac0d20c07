/** Letters that Unicode does not decompose, and what a visitor types for them. */
const PLAIN: Record< string, string > = {
	ß: 'ss',
	æ: 'ae',
	œ: 'oe',
	ø: 'o',
	ł: 'l',
	đ: 'd',
	ı: 'i',
	ς: 'σ',
	'×': 'x',
	'⁄': '/',
};

/**
 * Drops case and accents, and gives quotes, dashes and `×` as they are typed: WordPress curls them.
 *
 * @param text Any text.
 */
export const fold = ( text: string ): string =>
	text
		.replaceAll( '™', '(tm)' )
		.replaceAll( '´', "'" )
		.normalize( 'NFKD' )
		.toLowerCase()
		.replace(
			/[\u0300-\u036f\u0591-\u05c7\u064b-\u065fßæœøłđıς×⁄]/g,
			( letter ) => PLAIN[ letter ] ?? ''
		)
		.replace( /[‘’‚‛′ʼʻ`‹›]/g, "'" )
		.replace( /[“”„‟]|''|« ?| ?»/g, '"' )
		.replace( /[\p{Pd}−]+/gu, '-' )
		.replace( /[٠-٩۰-۹]/g, ( digit ) =>
			String( digit.charCodeAt( 0 ) % 16 )
		)
		.replace( /\p{Cf}/gu, '' );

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
 */
export function textOf( node: Node, beforeSup = '' ): string {
	// A footnote's number would make 40 read as 402.
	if ( node instanceof Element && node.hasAttribute( 'data-fn' ) ) {
		return '';
	}
	let text =
		node instanceof HTMLImageElement ? node.alt : ( node.nodeValue ?? '' );
	for ( let child = node.firstChild; child; child = child.nextSibling ) {
		text += textOf( child, beforeSup );
	}
	if ( node.nodeName === 'SUP' ) {
		return beforeSup + text;
	}
	if ( /^[OU]L$/.test( node.nodeName ) ) {
		return ` ${ text }`;
	}
	return /^(BR|LI|T[DH])$/.test( node.nodeName ) ? `${ text } ` : text;
}

/** Keeps a raised 1 from making 91 of 9. Collation skips it. */
export const BREAK = '\u200b';
