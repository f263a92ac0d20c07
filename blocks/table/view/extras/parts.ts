// What the controls are made of.
import { element } from '../../../../common/page/element';
import { PART } from '../names';
import type { View } from '../view';

export function button(
	text: string,
	onPress: ( event: MouseEvent ) => void,
	attributes: Record< string, string > = {}
): HTMLButtonElement {
	const made = element( 'button', { type: 'button', ...attributes }, text );
	made.addEventListener( 'click', onPress );
	return made;
}

export const box = ( kind: string, ...children: Node[] ): HTMLElement =>
	element( 'div', { class: PART + kind }, ...children );

export const named = ( group: HTMLElement, name: string ): HTMLElement =>
	Object.assign( group, { role: 'group', ariaLabel: name } );

/**
 * Listens to the window for as long as a table's controls are on the page.
 *
 * @param view     The table.
 * @param type     The event.
 * @param listener What to do.
 */
export function listen(
	view: View,
	type: string,
	listener: ( event: Event ) => void
): void {
	window.addEventListener(
		type,
		( event ) => view.status.isConnected && listener( event )
	);
}

/**
 * Empties the search and the filters.
 *
 * @param view The table.
 */
export function clearFields( view: View ): void {
	for ( const [ name, field ] of Object.entries( view.fields ) ) {
		if ( ! /^(sort|page|rows)$/.test( name ) ) {
			field.value = '';
		}
	}
}
