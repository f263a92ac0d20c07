import { importLibrary, setOptions } from '@googlemaps/js-api-loader';
import { tidy, type View } from '../geo/point';
import { isSameView } from '../geo/view';
import { lineLayer, pinPane, popupLayer } from './google-layers';
import { stylesFor } from './google-styles';
import type { CreateSurface } from './types';

/** A bad key loads without an error. Google only calls one global function, for all maps. */
let rejection: Promise< void > | undefined;

function start( key: string ): Promise< void > {
	// An element with one of Google's names as its id, such as a heading, stands in for that global.
	for ( const name of [ 'google', 'gm_authFailure' ] ) {
		if ( ! Object.hasOwn( window, name ) ) {
			Object.assign( window, { [ name ]: undefined } );
		}
	}
	setOptions( {
		key,
		v: 'quarterly',
		language: document.documentElement.lang,
	} );
	const others = window.gm_authFailure;
	return new Promise( ( resolve ) => {
		window.gm_authFailure = () => {
			resolve();
			others?.();
		};
	} );
}

export const createGoogleMap: CreateSurface = async (
	box,
	service,
	firstView,
	listeners
) => {
	const { editing } = listeners;
	rejection ??= start( service.key );
	void rejection.then( () => listeners.onProblem( 'key' ) );
	await importLibrary( 'maps' );

	const camera = ( { lat, lng, zoom }: View ) => ( {
		center: { lat, lng },
		zoom,
	} );
	const map = new google.maps.Map( box, {
		...camera( firstView ),
		disableDefaultUI: true,
		disableDoubleClickZoom: !! editing,
		clickableIcons: ! editing,
		isFractionalZoomEnabled: false,
	} );

	// Google may settle on another view than it was told, as near the poles. That is not an edit.
	let view = firstView;
	let isTold = true;
	map.addListener( 'dragstart', () => ( isTold = false ) );
	let onSettle = () => {};
	map.addListener( 'idle', () => {
		const center = map.getCenter()?.toJSON();
		const next = center && {
			...tidy( center ),
			zoom: map.getZoom() ?? view.zoom,
		};
		if ( next && ! isSameView( view, next ) ) {
			view = next;
			if ( ! isTold ) {
				editing?.onMove( view );
			}
		}
		isTold = false;
		onSettle();
	} );
	map.addListener(
		'click',
		( { latLng }: google.maps.MapMouseEvent ) =>
			latLng && editing?.onClick( tidy( latLng.toJSON() ) )
	);

	const { onDraw, ...pins } = await pinPane( map, !! editing );
	return {
		...pins,
		getView: () => view,
		watch( shifted, settled ) {
			onDraw( () => shifted( pins.toPixel ) );
			onSettle = settled;
		},
		setLines: lineLayer( map ),
		setPopup: popupLayer( map ),
		setView( next ) {
			if ( ! isSameView( view, next ) ) {
				view = next;
				isTold = true;
				map.setOptions( camera( next ) );
			}
		},
		setLook: ( look ) =>
			map.setOptions( {
				styles: stylesFor( look ),
				zoomControl: look.hasZoomButtons,
				fullscreenControl: look.hasFullScreen,
				mapTypeControl: look.hasMapType,
				streetViewControl: look.hasStreetView,
				scrollwheel: look.hasWheelZoom,
				gestureHandling: look.isDraggable ? 'auto' : 'none',
			} ),
	};
};
