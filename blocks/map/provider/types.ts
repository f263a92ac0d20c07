// What a map provider does, for the editor and for visitors alike.
import type { Options } from '../../../common/page/start-blocks';
import type { Point, View } from '../geo/point';

export type MapStyle =
	'standard' | 'greyscale' | 'dark' | 'paper' | 'ocean' | 'custom';

/** The site's settings. See blocks/map/server/Provider.php. */
export interface Service {
	provider: 'osm' | 'google';
	/** Whom the visitor's browser will contact. */
	name: string;
	script: string;
	style: string;
	tileUrl: string;
	/** HTML, filtered by the server. */
	attribution: string;
	maxZoom: number;
	key: string;
	labels: Record<
		| 'zoomIn'
		| 'zoomOut'
		| 'fullScreen'
		| 'close'
		| 'tiles'
		| 'failed'
		| 'ask'
		| 'allow',
		string
	>;
}

export type Look = {
	mapStyle: MapStyle;
	customStyle?: google.maps.MapTypeStyle[];
	hasZoomButtons: boolean;
	hasFullScreen: boolean;
	isDraggable: boolean;
	hasWheelZoom: boolean;
	hasMapType: boolean;
	hasStreetView: boolean;
};

export interface Pin extends Point {
	title: string;
	popup?: HTMLElement;
}

export interface Listeners {
	onProblem: ( problem: 'tiles' | 'key' | undefined ) => void;
	onSelect: ( index: number ) => void;
	/** Given only in the editor. None of these fires for a change that the provider was told to make. */
	editing?: {
		onMove: ( view: View ) => void;
		onClick: ( point: Point ) => void;
		onDrag: ( index: number, point: Point ) => void;
	};
}

export interface LiveMap {
	setView: ( view: View ) => void;
	setLook: ( look: Look ) => void;
	setPins: ( pins: Pin[] ) => void;
}

export type CreateMap = (
	element: HTMLElement,
	service: Service,
	view: View,
	listeners: Listeners
) => Promise< LiveMap >;

/** What the server tells the loader, once for all maps. */
export interface PageSettings {
	service: Service;
	askFirst: boolean;
}

declare global {
	interface Window {
		/** Set by whichever provider's script the site uses, in the window that shows the map. */
		ashlarMapProvider?: {
			create: CreateMap;
			enhance: (
				canvas: HTMLElement,
				box: HTMLElement,
				options: Options,
				service: Service
			) => Promise< void >;
		};
		gm_authFailure?: () => void;
	}
}
