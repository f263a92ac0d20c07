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

// Whether nothing but padding lies between the caret and a place that is before it, or else after it.
function isBeside(
	field: HTMLElement,
	node: Node,
	offset: number,
	isBefore: boolean
): boolean {
	const { focusNode, focusOffset = 0 } =
		field.ownerDocument.getSelection() ?? {};
	if ( ! focusNode || ! field.contains( focusNode ) ) {
		return false;
	}
	const gap = field.ownerDocument.createRange();
	gap.setStart( focusNode, focusOffset );
	if ( gap.comparePoint( node, offset ) === ( isBefore ? 1 : -1 ) ) {
		return false;
	}
	gap[ isBefore ? 'setStart' : 'setEnd' ]( node, offset );
	return (
		! gap.toString().replaceAll( PADDING, '' ) &&
		! gap.cloneContents().querySelector( 'img, br' )
	);
}

export const isCaretAt = ( field: HTMLElement, end: Caret ): boolean =>
	isBeside(
		field,
		field,
		end === 'start' ? 0 : field.childNodes.length,
		end === 'start'
	);

/**
 * Takes the caret over a tick, cross or footnote beside it. At a field's start the browser would not.
 *
 * @param field     The field.
 * @param isReverse Whether it goes towards the start.
 * @return Whether there was one.
 */
export function stepOverObject(
	field: HTMLElement,
	isReverse: boolean
): boolean {
	for ( const object of field.querySelectorAll(
		'[contenteditable="false"]'
	) ) {
		const parent = object.parentNode ?? field;
		const index = [ ...parent.childNodes ].indexOf( object );
		if (
			isBeside( field, parent, index + Number( isReverse ), isReverse )
		) {
			field.ownerDocument
				.getSelection()
				?.collapse( parent, index + Number( ! isReverse ) );
			return true;
		}
	}
	return false;
}
