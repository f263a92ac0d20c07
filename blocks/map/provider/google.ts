import { importLibrary, setOptions } from '@googlemaps/js-api-loader';
import { isSameView, tidy, type View } from '../geo/point';
import { stylesFor } from './google-styles';
import type { CreateMap, Listeners } from './types';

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

// `Marker` is deprecated, but its successor needs a map id, and a map id turns JSON styles off.
function pinLayer( map: google.maps.Map, { onSelect, editing }: Listeners ) {
	const markers: google.maps.Marker[] = [];
	const popup = new google.maps.InfoWindow();

	const setPins: Awaited< ReturnType< CreateMap > >[ 'setPins' ] = (
		pins
	) => {
		markers
			.splice( pins.length )
			.forEach( ( marker ) => marker.setMap( null ) );
		pins.forEach( ( { lat, lng, title, popup: content }, index ) => {
			const options = { position: { lat, lng }, title };
			if ( markers[ index ] ) {
				markers[ index ].setOptions( options );
				return;
			}
			// An optimized marker is a picture, which the keyboard cannot reach.
			const marker = new google.maps.Marker( {
				...options,
				map,
				optimized: false,
				draggable: !! editing,
			} );
			marker.addListener( 'click', () => {
				onSelect( index );
				if ( content ) {
					popup.setOptions( { content, ariaLabel: title } );
					popup.open( { map, anchor: marker } );
				}
			} );
			marker.addListener(
				'dragend',
				( { latLng }: google.maps.MapMouseEvent ) =>
					latLng && editing?.onDrag( index, tidy( latLng.toJSON() ) )
			);
			markers.push( marker );
		} );
	};
	return setPins;
}

export const createGoogleMap: CreateMap = async (
	box,
	service,
	firstView,
	listeners
) => {
	const { editing } = listeners;
	rejection ??= start( service.key );
	void rejection.then( () => listeners.onProblem( 'key' ) );
	await Promise.all( [ importLibrary( 'maps' ), importLibrary( 'marker' ) ] );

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
	} );
	map.addListener(
		'click',
		( { latLng }: google.maps.MapMouseEvent ) =>
			latLng && editing?.onClick( tidy( latLng.toJSON() ) )
	);

	return {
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
		setPins: pinLayer( map, listeners ),
	};
};
