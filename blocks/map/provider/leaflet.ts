import {
	Control,
	control,
	DomEvent,
	map as makeMap,
	tileLayer,
	type Handler,
} from 'leaflet';
import { element } from '../../../common/page/element';
import { isSameView, MAX_ZOOM, tidy, type View } from '../geo/point';
import { pinLayer } from './leaflet-pins';
import type { CreateMap } from './types';

function fullScreenControl( box: HTMLElement, label: string ): Control {
	const button = element( 'button', {
		type: 'button',
		class: 'ashlar-map-full-screen',
		title: label,
		'aria-label': label,
		'aria-pressed': 'false',
	} );
	button.onclick = () =>
		void ( document.fullscreenElement
			? document.exitFullscreen()
			: box.requestFullscreen() );
	box.onfullscreenchange = () =>
		button.setAttribute(
			'aria-pressed',
			String( document.fullscreenElement === box )
		);
	const bar = element( 'div', { class: 'leaflet-bar' }, button );
	DomEvent.disableClickPropagation( bar );
	return Object.assign( new Control( { position: 'topright' } ), {
		onAdd: () => bar,
	} );
}

export const createLeafletMap: CreateMap = async (
	box,
	service,
	firstView,
	listeners
) => {
	const { editing } = listeners;
	const { labels } = service;
	const isAnimated = ! window.matchMedia( '(prefers-reduced-motion: reduce)' )
		.matches;
	const map = makeMap( box, {
		center: firstView,
		zoom: firstView.zoom,
		maxZoom: MAX_ZOOM,
		zoomControl: false,
		trackResize: false,
		// In the editor a click adds a marker.
		doubleClickZoom: ! editing,
		zoomAnimation: isAnimated,
		fadeAnimation: isAnimated,
		inertia: isAnimated && ! editing,
	} );
	map.attributionControl.setPrefix( false );

	let [ loaded, failed ] = [ 0, 0 ];
	tileLayer( service.tileUrl, {
		attribution: service.attribution,
		// Beyond the server's last level, its tiles are enlarged.
		maxNativeZoom: service.maxZoom,
		maxZoom: MAX_ZOOM,
		// OpenStreetMap refuses a request without a Referer, and some sites send none by default.
		referrerPolicy: 'strict-origin-when-cross-origin',
	} )
		.on( 'loading', () => ( [ loaded, failed ] = [ 0, 0 ] ) )
		.on( 'tileload', () => loaded++ )
		.on( 'tileerror', () => failed++ )
		.on( 'load', () =>
			listeners.onProblem( failed > loaded ? 'tiles' : undefined )
		)
		.addTo( map );

	// The view that the map was told to show, or last reported.
	let view = firstView;
	let isTold = false;
	const current = (): View => ( {
		...tidy( map.getCenter() ),
		zoom: map.getZoom(),
	} );
	function show( next: View ) {
		isTold = true;
		map.invalidateSize( { pan: false } ).setView( next, next.zoom, {
			animate: false,
		} );
		view = next;
		isTold = false;
	}
	map.on( 'moveend', () => {
		if ( ! isTold && ! isSameView( view, current() ) ) {
			view = current();
			editing?.onMove( view );
		}
	} );
	map.on( 'click', ( { latlng } ) => editing?.onClick( tidy( latlng ) ) );
	// Also when a closed Details block or tab around the map is opened.
	new ResizeObserver( () => box.clientWidth && show( view ) ).observe( box );

	const zoomButtons = control.zoom( {
		zoomInTitle: labels.zoomIn,
		zoomOutTitle: labels.zoomOut,
	} );
	const fullScreen = fullScreenControl( box, labels.fullScreen );
	const toggle = ( part: Control, isOn: boolean ) =>
		isOn ? part.addTo( map ) : part.remove();
	const allow = ( handler: Handler, isOn: boolean ) =>
		isOn ? handler.enable() : handler.disable();

	return {
		setView: ( next ) => isSameView( next, view ) || show( next ),
		setLook( look ) {
			box.dataset.style = look.mapStyle;
			toggle( zoomButtons, look.hasZoomButtons );
			toggle(
				fullScreen,
				look.hasFullScreen && document.fullscreenEnabled
			);
			allow( map.dragging, look.isDraggable );
			allow( map.scrollWheelZoom, look.hasWheelZoom );
		},
		setPins: pinLayer( map, listeners, labels.close ),
	};
};
