// The loader. It fetches nothing until a map is near the viewport, and no map until the site may.
import { element } from '../../common/page/element';
import { startBlocks } from '../../common/page/start-blocks';
import { createConsent } from './page/consent';
import { showProblem } from './page/problem';
import { question } from './page/question';
import { loaderFor, loadProvider } from './provider/load';
import type { Consent, PageSettings } from './provider/types';

const load = loaderFor( document );
let consent: Consent | undefined;

startBlocks< PageSettings >(
	'map',
	'data-ashlar-map',
	( canvas, options, settings ) => {
		const { service } = settings;
		// The question, or the map.
		let part: HTMLElement;
		let isAllowed: boolean;
		const isIntact = () => canvas.contains( part );

		const near = new Promise( ( resolve ) =>
			new IntersectionObserver(
				( entries ) =>
					entries.some(
						( entry ) => entry.isIntersecting && resolve( entry )
					),
				{ rootMargin: '200px' }
			).observe( canvas.parentElement ?? canvas )
		);

		async function draw( box: HTMLElement ) {
			await near;
			// Consent can be taken back at any time.
			if ( box === part ) {
				await loadProvider( load, service, options.hasClusters );
			}
			if ( box === part ) {
				await window.ashlarMapProvider.enhance(
					canvas,
					box,
					options,
					service,
					consent
				);
			}
		}

		function update() {
			const isGiven = consent?.isGiven() ?? true;
			if ( isGiven !== isAllowed ) {
				isAllowed = isGiven;
				part =
					consent && ! isGiven
						? question( canvas, service.labels, consent )
						: element( 'div', { class: 'ashlar-map' } );
				canvas.replaceChildren( part );
				if ( isGiven ) {
					draw( part ).catch( () =>
						showProblem( canvas, service.labels.failed )
					);
				}
			}
		}

		if ( settings.askFirst ) {
			const { listeners, report } = ( consent ??=
				createConsent( settings ) );
			listeners.add( () => isIntact() && update() );
			canvas.dispatchEvent(
				new CustomEvent( 'ashlar-map-consent', {
					bubbles: true,
					detail: {
						provider: service.provider,
						name: service.name,
						allow: () => report( true ),
						deny: () => report( false ),
					},
				} )
			);
		}
		update();
		// It works on the list, and so needs no consent.
		if ( options.hasFinder ) {
			void near
				.then( () => load( service.finder ) )
				.then(
					() => window.ashlarMapFinder?.( canvas, options ),
					() =>
						canvas.parentElement?.querySelector( 'form' )?.remove()
				);
		}
		return isIntact;
	}
);
