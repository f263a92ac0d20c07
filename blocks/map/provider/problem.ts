import { element } from '../../../common/page/element';

/**
 * Shows a visitor what is wrong with a map, and brings the list of places into view.
 *
 * @param canvas  The map's box.
 * @param message What to say, or nothing once it is over.
 */
export function showProblem( canvas: HTMLElement, message = '' ): void {
	const status =
		canvas.querySelector( ':scope > [role="status"]' ) ??
		canvas.appendChild(
			element( 'p', {
				role: 'status',
				class: 'wp-block-ashlar-map__message',
			} )
		);
	if ( status.textContent !== message ) {
		status.textContent = message;
	}
	if ( message ) {
		canvas.parentElement?.classList.add( 'is-list-shown' );
	}
}
