export type Caret = 'start' | 'end';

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
		field.ownerDocument
			.getSelection()
			?.collapse(
				field,
				caret === 'start' ? 0 : field.childNodes.length
			);
	}
}
