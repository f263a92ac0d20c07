export type Caret = 'start' | 'end';

/** Rich text puts this after an object at its end. It has no width, yet would cost a key press. */
const PADDING = '\ufeff';

export const fieldsOf = ( cell: Element | null | undefined ) => [
	...( cell?.querySelectorAll< HTMLElement >( '.rich-text' ) ?? [] ),
];

/**
 * Focuses a field, with the caret at one end.
 *
 * @param field The field.
 * @param caret Which end.
 */
export function focusField(
	field: HTMLElement | null | undefined,
	caret: Caret
): void {
	field?.focus();
	if ( field?.isContentEditable ) {
		// By position in the text. Core's helper goes by pixels, and misses in right-to-left text.
		const end =
			field.childNodes.length -
			Number( field.lastChild?.nodeValue === PADDING );
		field.ownerDocument
			.getSelection()
			?.collapse( field, caret === 'start' ? 0 : end );
	}
}

/**
 * Tells whether nothing but padding lies between the caret and one end of its field.
 *
 * @param field The field.
 * @param end   Which end.
 */
export function isCaretAt( field: HTMLElement, end: Caret ): boolean {
	const { focusNode, focusOffset = 0 } =
		field.ownerDocument.getSelection() ?? {};
	if ( ! focusNode || ! field.contains( focusNode ) ) {
		return false;
	}
	const rest = field.ownerDocument.createRange();
	rest.selectNodeContents( field );
	rest[ end === 'start' ? 'setEnd' : 'setStart' ]( focusNode, focusOffset );
	return (
		! rest.toString().replaceAll( PADDING, '' ) &&
		! rest.cloneContents().querySelector( 'img, br' )
	);
}
