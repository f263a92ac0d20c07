// The loader. It fetches nothing until a map is near the viewport and, where the site asks first, allowed.
import { element } from '../../toolkit/page/element';
import { loadProvider } from './provider/load';
import { showProblem } from './provider/problem';
import type { PageConfig } from './provider/types';

let allow = () => {};
// One answer covers every map on the page: they all have the same provider.
const consent = new Promise< void >( ( resolve ) => ( allow = resolve ) );

async function ask(
	canvas: HTMLElement,
	{ provider, name, labels }: PageConfig[ 'service' ]
) {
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
	await consent;
	question.remove();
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

document
	.querySelectorAll< HTMLElement >( '[data-ashlar-map]' )
	.forEach( async ( canvas ) => {
		const config: PageConfig = JSON.parse( canvas.dataset.ashlarMap ?? '' );
		if ( config.askFirst ) {
			await ask( canvas, config.service );
		}
		await whenNear( canvas );
		try {
			await (
				await loadProvider( document, config.service )
			).enhance( canvas, config );
		} catch {
			showProblem( canvas, config.service.labels.failed );
		}
	} );
