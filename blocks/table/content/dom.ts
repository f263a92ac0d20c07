let inert: Document | undefined;

/**
 * Parses a cell's content where nothing in it loads or runs.
 *
 * @param html The content.
 */
export function parse( html: string ): HTMLElement {
	inert ??= document.implementation.createHTMLDocument( '' );
	const root = inert.createElement( 'div' );
	root.innerHTML = html;
	return root;
}

/** What the editor treats as one object. Its text is not the author's to change. */
export const OBJECTS = '[data-fn], .ashlar-yes, .ashlar-no, math';

/**
 * Gives the text nodes of parsed content that are outside objects.
 *
 * @param node The content.
 */
export function textNodes( node: Node ): Text[] {
	if ( node instanceof Text ) {
		return [ node ];
	}
	return node instanceof Element && ! node.matches( OBJECTS )
		? [ ...node.childNodes ].flatMap( textNodes )
		: [];
}
