import { OBJECTS } from '../content/dom';

export type Caret = 'start' | 'end';

/** Rich text puts this after an object at its end. It has no width, yet would cost a key press. */
const PADDING = '\ufeff';

const OBJECT = '[contenteditable="false"]';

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
		const { lastChild: last, childNodes } = field;
		const text = last?.nodeValue;
		const selection = field.ownerDocument.getSelection();
		if ( caret === 'start' ) {
			selection?.collapse( field, 0 );
		} else if ( text && ! text.includes( PADDING ) ) {
			// From outside the text, the next arrow key would go to the start of a field that has a tick.
			selection?.collapse( last, text.length );
		} else {
			selection?.collapse(
				field,
				childNodes.length - Number( text === PADDING )
			);
		}
	}
}

// Whether nothing but padding, and at most `slack` characters, lies between the caret and a place that is before it, or else after it.
function isBeside(
	field: HTMLElement,
	node: Node,
	offset: number,
	isBefore: boolean,
	slack = 0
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
		gap.toString().replaceAll( PADDING, '' ).length <= slack &&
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
	for ( const object of field.querySelectorAll( OBJECT ) ) {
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

/**
 * Whether the caret follows a tick, cross or footnote, with at most one character between them.
 * Those that WordPress 7.1 has wrapped do not count.
 *
 * @param field The field.
 */
export const isJustAfterObject = ( field: HTMLElement ): boolean =>
	!! field.ownerDocument.getSelection()?.isCollapsed &&
	[ ...field.querySelectorAll( OBJECT ) ].some( ( object ) => {
		const parent = object.parentNode ?? field;
		const index = [ ...parent.childNodes ].indexOf( object );
		return (
			object.matches( OBJECTS ) &&
			isBeside( field, parent, index + 1, true, 1 )
		);
	} );
