/**
 * Moves the focus from a control that is about to go, to its list item's text or else its block.
 * The editor would otherwise lose a keyboard user's place.
 *
 * @param control The control, or an element beside it.
 */
export function keepFocusNear( control: Element | null ): void {
	const text = control
		?.closest( '.ashlar-item' )
		?.querySelector< HTMLElement >( '[contenteditable="true"]' );
	( text ?? control?.closest< HTMLElement >( '[data-block]' ) )?.focus( {
		preventScroll: true,
	} );
}
