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
};

/**
 * Drops case and accents.
 *
 * @param text Any text.
 */
export const fold = ( text: string ): string =>
	text
		.normalize( 'NFKD' )
		.toLowerCase()
		.replace(
			/[\u0300-\u036f\u0591-\u05c7\u064b-\u065fßæœøłđıς]/g,
			( letter ) => PLAIN[ letter ] ?? ''
		);

/**
 * A node's text, with a space for each line break and between cells, and images by their description.
 *
 * @param node The node.
 */
export function textOf( node: Node ): string {
	// A footnote's number would make 40 read as 402.
	if ( node instanceof Element && node.hasAttribute( 'data-fn' ) ) {
		return '';
	}
	let text =
		node instanceof HTMLImageElement ? node.alt : ( node.nodeValue ?? '' );
	for ( let child = node.firstChild; child; child = child.nextSibling ) {
		text += textOf( child );
	}
	return /^(BR|T[DH])$/.test( node.nodeName ) ? `${ text } ` : text;
}
