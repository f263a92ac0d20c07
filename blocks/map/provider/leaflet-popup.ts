import {
	popup as makePopup,
	type Map as LeafletMap,
	type Popup,
} from 'leaflet';
import { nearest } from '../geo/point';
import type { Surface } from './types';

/**
 * Gives the function that opens a popup on a Leaflet map. Leaflet itself leaves the focus alone.
 *
 * @param map        The map.
 * @param closeLabel The name of a popup's button.
 */
export function popupLayer(
	map: LeafletMap,
	closeLabel: string
): Surface[ 'setPopup' ] {
	let open: Popup | undefined;

	return ( next ) => {
		open?.off( 'remove' ).remove();
		if ( ! next ) {
			return;
		}
		const { point, offset, content } = next;
		const { x: width, y: height } = map.getSize();
		const popup = makePopup( {
			offset: [ offset.x, offset.y + 4 ],
			maxWidth: Math.min( 240, width - 70 ),
			maxHeight: Math.max( 60, height - 110 ),
		} )
			.setLatLng( [
				point.lat,
				nearest( point.lng, map.getCenter().lng ),
			] )
			.setContent( content )
			.openOn( map );
		open = popup;

		const box = popup.getElement() ?? content;
		Object.assign( box, { role: 'dialog', ariaLabel: next.name } );
		box.querySelector( '.leaflet-popup-close-button' )?.setAttribute(
			'aria-label',
			closeLabel
		);
		box.onkeydown = ( { key } ) =>
			void ( key === 'Escape' && popup.close() );
		content.querySelector( 'a' )?.focus( { preventScroll: true } );
		// Without an animation the popup, and the focus with it, is gone already.
		popup.on(
			'remove',
			() =>
				( box.matches( ':focus-within' ) ||
					! document.querySelector( ':focus' ) ) &&
				next.onFocusLost()
		);
	};
}
