// Writes MathML as a line of text, since a cell cannot hold it.
import { escapeText } from '../../../common/text/rich-text';

function write( element: Element ): string {
	if ( element.localName.startsWith( 'annotation' ) ) {
		return '';
	}
	if ( ! element.children.length ) {
		return escapeText( element.textContent?.trim() ?? '' );
	}
	const parts = [ ...element.children ].map( write );
	const [ first = '', second = '', third = '' ] = parts;
	const grouped = ( part: string ) =>
		/^([\d.,]+|\p{L})$/u.test( part ) ? part : `(${ part })`;

	switch ( element.localName ) {
		case 'msup':
			return `${ first }<sup>${ second }</sup>`;
		case 'msub':
		case 'munder':
			return `${ first }<sub>${ second }</sub>`;
		case 'msubsup':
		case 'munderover':
			return `${ first }<sub>${ second }</sub><sup>${ third }</sup>`;
		case 'mfrac':
			// Without the space, one and a half would be eleven halves.
			return `${ element.previousElementSibling?.localName === 'mn' ? ' ' : '' }${ grouped( first ) }/${ grouped( second ) }`;
		case 'msqrt':
			return `√${ grouped( parts.join( '' ) ) }`;
		case 'mroot':
			return `<sup>${ second }</sup>√${ grouped( first ) }`;
		default:
			return parts.join( '' );
	}
}

/**
 * Replaces each formula by its text.
 *
 * @param body The copy, which is changed.
 */
export function flattenFormulas( body: HTMLElement ): void {
	for ( const math of body.querySelectorAll( 'math' ) ) {
		const line = body.ownerDocument.createElement( 'span' );
		line.innerHTML = write( math );
		// KaTeX and MathJax hide the MathML beside a drawing of it, whose text is in no order.
		( math.closest( '.katex, mjx-container' ) ?? math ).replaceWith( line );
	}
}
