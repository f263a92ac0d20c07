import { element } from '../../../toolkit/page/element';
import { fitView, tidy } from '../geo/point';
import { showProblem } from './problem';
import type { CreateMap, PageConfig } from './types';

function select( places: HTMLElement[], index: number ) {
	places.forEach( ( place, at ) =>
		place.classList.toggle( 'is-current', at === index )
	);
	places[ index ]?.querySelector( 'a' )?.focus();
}

function popupOf( place: HTMLElement ): HTMLElement {
	const parts = [ ...place.children ].map( ( part ) =>
		part.cloneNode( true )
	);
	return element(
		'div',
		{
			class: 'ashlar-map-popup',
			dir: window.getComputedStyle( place ).direction,
		},
		...parts
	);
}

/**
 * Makes a provider known to the loader and the editor.
 *
 * @param create Makes its maps.
 */
export function provide( create: CreateMap ): void {
	// Draws a visitor's map from the saved list of places.
	async function enhance( canvas: HTMLElement, config: PageConfig ) {
		const places = [
			...( canvas.parentElement?.querySelectorAll< HTMLElement >(
				'li[data-lat]'
			) ?? [] ),
		];
		const pins = places.map( ( place ) => ( {
			...tidy( {
				lat: Number( place.dataset.lat ),
				lng: Number( place.dataset.lng ),
			} ),
			title: place.querySelector( 'a' )?.textContent ?? '',
			popup: config.hasPopups ? popupOf( place ) : undefined,
		} ) );
		const view =
			config.fitMarkers && pins.length
				? fitView( pins, canvas.clientWidth, canvas.clientHeight )
				: config;

		showProblem( canvas );
		const map = await create(
			canvas.appendChild( element( 'div', { class: 'ashlar-map' } ) ),
			config.service,
			view,
			{
				onSelect: ( index ) =>
					config.hasPopups || select( places, index ),
				onProblem( problem ) {
					// A key that Google rejects is nothing that a visitor can act on. They get the list.
					canvas.hidden ||= problem === 'key';
					showProblem(
						canvas,
						problem && config.service.labels.tiles
					);
				},
			}
		);
		map.setLook( config );
		map.setPins( pins );
	}

	window.ashlarMapProvider = { create, enhance };
}
