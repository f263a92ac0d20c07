import { element } from '../../../common/page/element';
import type { Consent, Service } from '../provider/types';

/**
 * Makes what stands in a map's place until a visitor allows it.
 *
 * @param canvas  The map's place in the block.
 * @param labels  What it says.
 * @param consent Takes the answer.
 */
export function question(
	canvas: HTMLElement,
	labels: Service[ 'labels' ],
	consent: Consent
): HTMLElement {
	const button = element(
		'button',
		{ type: 'button', class: 'wp-element-button' },
		labels.allow
	);
	const remember = element( 'input', { type: 'checkbox' } );
	button.onclick = () => {
		// The button is about to go.
		canvas.tabIndex = -1;
		canvas.focus( { preventScroll: true } );
		consent.answer( true, remember.checked );
	};
	return element(
		'div',
		{ class: 'wp-block-ashlar-map__consent' },
		element( 'p', {}, labels.ask ),
		element( 'label', {}, remember, labels.remember ),
		button
	);
}
