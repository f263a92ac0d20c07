import { element } from '../../../common/page/element';
import type { Options } from '../../../common/page/start-blocks';
import { fitView } from '../geo/point';
import { keepStyles } from './keep-styles';
import { readLook, readPoint, readView } from './options';
import { showProblem } from './problem';
import type { CreateMap, Service } from './types';

// A marker's name is one line, so a break in it is a space.
function titleOf( place: HTMLElement ) {
	const copy = document.createElement( 'p' );
	copy.append( place.querySelector( 'a' )?.cloneNode( true ) ?? '' );
	copy.querySelectorAll( 'br' ).forEach( ( br ) => br.replaceWith( ' ' ) );
	return copy.textContent ?? '';
}

/** More markers than these would hold the page up. The other places are in the list alone. */
const MAX_PINS = 2000;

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
	async function enhance(
		canvas: HTMLElement,
		box: HTMLElement,
		options: Options,
		service: Service
	) {
		keepStyles( service );
		const places = [
			...( canvas.nextElementSibling?.querySelectorAll< HTMLElement >(
				':scope > li[data-lat]'
			) ?? [] ),
		];
		if ( places.splice( MAX_PINS ).length ) {
			canvas.parentElement?.classList.add( 'is-list-shown' );
		}
		const pins = places.map( ( place ) => ( {
			...readPoint(
				Number( place.dataset.lat ),
				Number( place.dataset.lng )
			),
			title: titleOf( place ),
			popup: options.hasPopups ? popupOf( place ) : undefined,
		} ) );
		const view =
			options.fitMarkers && pins.length
				? fitView( pins, box.clientWidth, box.clientHeight )
				: readView( options );

		const map = await create( box, service, view, {
			onSelect: ( index ) => options.hasPopups || select( places, index ),
			onProblem( problem ) {
				// A key that Google rejects is nothing that a visitor can act on. They get the list.
				canvas.hidden ||= problem === 'key';
				showProblem( canvas, problem && service.labels.tiles );
			},
		} );
		map.setLook( readLook( options ) );
		map.setPins( pins );
	}

	window.ashlarMapProvider = { create, enhance };
}
