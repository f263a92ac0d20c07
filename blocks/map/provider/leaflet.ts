import {
	Control,
	control,
	DomEvent,
	map as makeMap,
	tileLayer,
	type Handler,
} from 'leaflet';
import { element } from '../../../common/page/element';
import { MAX_ZOOM, nearest, tidy, type Point, type View } from '../geo/point';
import { isSameView } from '../geo/view';
import { lineLayer } from './leaflet-lines';
import { popupLayer } from './leaflet-popup';
import type { CreateSurface } from './types';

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

export const createLeafletMap: CreateSurface = async (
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
		view = next;
		map.invalidateSize( { pan: false } ).setView( next, next.zoom, {
			animate: false,
		} );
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

	const pane = element( 'div', { class: 'ashlar-map-pins' } );
	map.getPanes().markerPane.append( pane );
	if ( editing ) {
		// There a drag that starts on a pin moves the pin.
		DomEvent.disableClickPropagation( pane );
	}
	// Leaflet draws one copy of the world, and a pin has to be on the one in view.
	const near = ( { lat, lng }: Point, center: Point ) => ( {
		lat,
		lng: nearest( lng, center.lng ),
	} );
	const toPixel = ( point: Point ) =>
		map.latLngToLayerPoint( near( point, map.getCenter() ) );

	return {
		pane,
		toPixel,
		toPoint: ( { x, y } ) => tidy( map.layerPointToLatLng( [ x, y ] ) ),
		getView: current,
		watch( onShift, onSettle ) {
			map.on( 'zoom viewreset', () => onShift( toPixel ) );
			map.on( 'moveend', onSettle );
			// The pins glide to where they will be.
			map.on( 'zoomanim', ( { center, zoom } ) => {
				const middle = map.containerPointToLayerPoint(
					map.getSize().divideBy( 2 )
				);
				const origin = map.project( center, zoom ).subtract( middle );
				onShift( ( point ) =>
					map
						.project( near( point, center ), zoom )
						.subtract( origin )
				);
			} );
		},
		setLines: lineLayer( map ),
		setPopup: popupLayer( map, labels.close ),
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
	};
};
