// The loader. It fetches nothing until a map is near the viewport and, where the site asks first, allowed.
import { element } from '../../common/page/element';
import { startBlocks } from '../../common/page/start-blocks';
import { loadProvider } from './provider/load';
import { showProblem } from './provider/problem';
import type { PageSettings, Service } from './provider/types';

let allow = () => {};
// One answer covers every map on the page: they all have the same provider.
const consent = new Promise< void >( ( resolve ) => ( allow = resolve ) );

function ask( canvas: HTMLElement, { provider, name, labels }: Service ) {
	const button = element(
		'button',
		{ type: 'button', class: 'wp-element-button' },
		labels.allow
	);
	const question = element(
		'div',
		{ class: 'wp-block-ashlar-map__consent' },
		element( 'p', {}, labels.ask ),
		button
	);
	button.onclick = () => {
		// The button is about to go.
		canvas.tabIndex = -1;
		canvas.focus( { preventScroll: true } );
		allow();
	};
	canvas.append( question );
	canvas.dispatchEvent(
		new CustomEvent( 'ashlar-map-consent', {
			bubbles: true,
			detail: { provider, name, allow },
		} )
	);
	return question;
}

const whenNear = ( canvas: HTMLElement ) =>
	new Promise( ( resolve ) =>
		new IntersectionObserver(
			( entries, observer ) =>
				entries.some( ( entry ) => entry.isIntersecting ) &&
				resolve( observer.disconnect() ),
			{ rootMargin: '200px' }
		).observe( canvas )
	);

startBlocks< PageSettings >(
	'map',
	'data-ashlar-map',
	( canvas, options, { service, askFirst } ) => {
		// What we have last put in the canvas.
		let part: Element = canvas;
		const isIntact = () => canvas.contains( part );

		async function draw() {
			if ( askFirst ) {
				part = ask( canvas, service );
				await consent;
				if ( ! isIntact() ) {
					return;
				}
				part.remove();
				part = canvas;
			}
			await whenNear( canvas );
			const provider = await loadProvider( document, service );
			const box = element( 'div', { class: 'ashlar-map' } );
			showProblem( canvas );
			part = canvas.appendChild( box );
			await provider.enhance( canvas, box, options, service );
		}

		canvas.replaceChildren();
		draw().catch( () => showProblem( canvas, service.labels.failed ) );
		return isIntact;
	}
);
