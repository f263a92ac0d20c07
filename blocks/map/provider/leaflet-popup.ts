import {
	popup as makePopup,
	type Map as LeafletMap,
	type Popup,
} from 'leaflet';
import { nearest } from '../geo/point';
import type { Surface } from './types';

/** What the buttons in each upper corner take of the map's width. Leaflet draws them over a popup. */
const CORNER = 54;
/** The widest popup, with its padding. */
const WIDEST = 290;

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
		const isNarrow = width < WIDEST + 2 * CORNER;
		map.getContainer().classList.toggle( 'is-narrow', isNarrow );
		const popup = makePopup( {
			autoPanPadding: [ isNarrow ? 5 : CORNER, 5 ],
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
