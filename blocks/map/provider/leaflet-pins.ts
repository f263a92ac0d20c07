import {
	divIcon,
	marker as makeMarker,
	type Map as LeafletMap,
	type Marker,
} from 'leaflet';
import { nearest, tidy } from '../geo/point';
import type { Listeners, Pin } from './types';

const ICON = divIcon( {
	className: 'ashlar-map-pin',
	iconSize: [ 28, 36 ],
	iconAnchor: [ 14, 36 ],
	popupAnchor: [ 0, -34 ],
} );

/** How many pixels each arrow key moves a marker in the editor. */
const NUDGES: Record< string, [ number, number ] > = {
	ArrowLeft: [ -8, 0 ],
	ArrowRight: [ 8, 0 ],
	ArrowUp: [ 0, -8 ],
	ArrowDown: [ 0, 8 ],
};

// Leaflet leaves the focus on the marker, and the popup comes after all other markers in tab order.
function bindPopup( marker: Marker, content: HTMLElement, closeLabel: string ) {
	marker
		.bindPopup( content, { maxWidth: 240, maxHeight: 200 } )
		.on( 'popupopen', ( { popup } ) => {
			const box = popup.getElement();
			box?.querySelector( '.leaflet-popup-close-button' )?.setAttribute(
				'aria-label',
				closeLabel
			);
			content.querySelector( 'a' )?.focus( { preventScroll: true } );
			if ( box ) {
				box.onkeydown = ( { key } ) =>
					void ( key === 'Escape' && marker.closePopup() );
			}
			marker.once( 'popupclose', () => {
				// Without an animation the popup, and the focus with it, is gone already.
				if (
					box?.matches( ':focus-within' ) ||
					! document.querySelector( ':focus' )
				) {
					marker.getElement()?.focus( { preventScroll: true } );
				}
			} );
		} );
}

/**
 * Gives the function that shows pins on a Leaflet map. It reuses markers, so that one keeps the
 * focus while it is moved.
 *
 * @param map        The map.
 * @param listeners  Who hears of the markers.
 * @param closeLabel The name of a popup's button.
 */
export function pinLayer(
	map: LeafletMap,
	listeners: Listeners,
	closeLabel: string
) {
	const { editing } = listeners;
	const markers: Marker[] = [];

	// Leaflet draws a marker on one copy of the world, which has to be the one in view.
	const place = (
		marker: Marker,
		{ lat, lng }: Pin | ReturnType< typeof tidy >
	) => marker.setLatLng( [ lat, nearest( lng, map.getCenter().lng ) ] );
	map.on( 'moveend', () =>
		markers.forEach( ( marker ) => place( marker, marker.getLatLng() ) )
	);

	function add( pin: Pin, index: number ): Marker {
		const marker = makeMarker( pin, {
			icon: ICON,
			draggable: !! editing,
			riseOnHover: true,
		} ).addTo( map );
		marker.on( 'click', () => listeners.onSelect( index ) );
		marker.on( 'dragend', () =>
			editing?.onDrag( index, tidy( marker.getLatLng() ) )
		);
		marker.on( 'keydown', ( { originalEvent: event } ) => {
			const nudge = NUDGES[ event.key ];
			if ( event.key === 'Enter' || event.key === ' ' ) {
				event.preventDefault();
				marker.fire( 'click', { latlng: marker.getLatLng() } );
			} else if ( nudge && editing ) {
				event.preventDefault();
				editing.onDrag(
					index,
					tidy(
						map.unproject(
							map.project( marker.getLatLng() ).add( nudge )
						)
					)
				);
			}
		} );
		if ( pin.popup ) {
			bindPopup( marker, pin.popup, closeLabel );
		}
		return marker;
	}

	return ( pins: Pin[] ) => {
		markers.splice( pins.length ).forEach( ( marker ) => marker.remove() );
		pins.forEach( ( pin, index ) => {
			const marker = place(
				( markers[ index ] ??= add( pin, index ) ),
				pin
			);
			Object.assign( marker.getElement() ?? {}, {
				title: pin.title,
				ariaLabel: pin.title,
			} );
		} );
	};
}
