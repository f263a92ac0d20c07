import { element } from '../../../common/page/element';

/**
 * Shows a visitor what is wrong with a map, and brings the list of places into view. It is no live
 * region: nobody asked for the map, and a screen reader would interrupt whatever is being read.
 *
 * @param canvas  The map's box.
 * @param message What to say.
 */
export function showProblem( canvas: HTMLElement, message: string ): void {
	canvas.append(
		element( 'p', { class: 'wp-block-ashlar-map__message' }, message )
	);
	canvas.parentElement?.classList.add( 'is-list-shown' );
}
