// What is drawn on a Google map.
import { element } from '../../../common/page/element';
import type { Pixel } from '../geo/fan';
import { tidy, type Point } from '../geo/point';
import { CASING, strokeOf } from './line-style';
import type { Surface } from './types';

/**
 * Adds the element for the pins. It is an overlay, since Google's markers need a map id, and a map id
 * turns JSON styles off.
 *
 * @param map       The map.
 * @param isEditing Whether a drag that starts on a pin moves the pin, and not the map.
 */
export async function pinPane( map: google.maps.Map, isEditing: boolean ) {
	const { OverlayView, Point: GooglePoint } = google.maps;
	const pane = element( 'div', { class: 'ashlar-map-pins' } );
	const overlay = new OverlayView();
	if ( isEditing ) {
		OverlayView.preventMapHitsAndGesturesFrom( pane );
	} else {
		OverlayView.preventMapHitsFrom( pane );
	}

	let onDraw = () => {};
	// It has a projection only once it has been added.
	await new Promise< void >( ( resolve ) => {
		overlay.onAdd = () =>
			resolve( overlay.getPanes()?.overlayMouseTarget.append( pane ) );
		overlay.onRemove = () => pane.remove();
		overlay.draw = () => onDraw();
		overlay.setMap( map );
	} );

	return {
		pane,
		toPixel: ( { lat, lng }: Point ): Pixel =>
			overlay.getProjection().fromLatLngToDivPixel( { lat, lng } ) ?? {
				x: 0,
				y: 0,
			},
		toPoint: ( { x, y }: Pixel ) =>
			tidy(
				overlay
					.getProjection()
					.fromDivPixelToLatLng( new GooglePoint( x, y ) )
					?.toJSON() ?? { lat: 0, lng: 0 }
			),
		onDraw: ( listener: () => void ) => ( onDraw = listener ),
	};
}

/**
 * Gives the function that shows routes and areas.
 *
 * @param map The map.
 */
export function lineLayer( map: google.maps.Map ): Surface[ 'setLines' ] {
	let drawn: ( google.maps.Polyline | google.maps.Polygon )[] = [];
	return ( lines ) => {
		drawn.forEach( ( one ) => one.setMap( null ) );
		drawn = lines.flatMap( ( { kind, path, color, onClick } ) =>
			[ CASING, strokeOf( color ) ].flatMap( ( style, layer ) => {
				const options = {
					map,
					clickable: !! onClick,
					zIndex: layer + ( kind === 'area' ? 0 : 2 ),
					strokeColor: style.color,
					strokeWeight: style.weight,
					strokeOpacity: style.opacity,
				};
				const made: typeof drawn =
					kind === 'area'
						? path.map(
								( paths ) =>
									new google.maps.Polygon( {
										...options,
										paths,
										fillColor: color,
										fillOpacity: style.fill,
									} )
							)
						: path.flat().map(
								( points ) =>
									new google.maps.Polyline( {
										...options,
										path: points,
									} )
							);
				made.forEach( ( one ) =>
					one.addListener( 'click', () => onClick?.() )
				);
				return made;
			} )
		);
	};
}

/**
 * Gives the function that opens a popup. Google's takes the focus and closes on Escape by itself.
 *
 * @param map The map.
 */
export function popupLayer( map: google.maps.Map ): Surface[ 'setPopup' ] {
	let open: google.maps.InfoWindow | undefined;
	return ( next ) => {
		const last = open;
		open = undefined;
		last?.close();
		if ( ! next ) {
			return;
		}
		const { point, offset, name, content } = next;
		const popup = new google.maps.InfoWindow( {
			content,
			ariaLabel: name,
			maxWidth: 280,
			position: { lat: point.lat, lng: point.lng },
			pixelOffset: new google.maps.Size( offset.x, offset.y ),
		} );
		open = popup;
		popup.addListener(
			'close',
			() => open === popup && next.onFocusLost()
		);
		popup.open( { map, shouldFocus: true } );
	};
}
