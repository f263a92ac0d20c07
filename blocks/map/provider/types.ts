// What a map provider does, for the editor and for visitors alike.
import type { Options } from '../../../common/page/start-blocks';
import type { Pixel } from '../geo/fan';
import type { Kind, Path } from '../geo/path';
import type { Point, View } from '../geo/point';
import type { Size } from '../geo/view';

export type MapStyle =
	'standard' | 'greyscale' | 'dark' | 'paper' | 'ocean' | 'custom';

/** The site's settings. See blocks/map/server/Provider.php. */
export interface Service {
	provider: 'osm' | 'google';
	/** Whom the visitor's browser will contact. */
	name: string;
	script: string;
	style: string;
	/** The addresses of the scripts that only some maps need. */
	clusters: string;
	finder: string;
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
		| 'allow'
		| 'remember'
		| 'withdraw'
		| 'cluster',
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
	/** Both are asked for only when the pin is drawn. Of thousands in clusters, few are. */
	title: () => string;
	badge: () => Node;
	/** It is never part of a cluster. */
	isAlone?: boolean;
	/** It cannot be dragged in the editor. */
	isFixed?: boolean;
}

/** One pin, or a cluster of them. */
export interface Spot extends Point {
	/** The index of its first pin. */
	first: number;
	count: number;
	/** The zoom at which a cluster comes apart. */
	opensAt?: () => number;
}

/** Takes spots of one pin each, and gives the function that clusters those in a view. */
export type Cluster = ( spots: Spot[] ) => ( view: View, size: Size ) => Spot[];

export interface Line {
	kind: Kind;
	path: Path;
	/** As CSS, without custom properties. */
	color: string;
	onClick?: () => void;
}

export interface Popup {
	point: Point;
	/** From the point to the popup's tip. */
	offset: Pixel;
	name: string;
	content: HTMLElement;
	/** Called if closing it leaves the focus nowhere. */
	onFocusLost: () => void;
}

export interface Listeners {
	onProblem: ( problem: 'tiles' | 'key' | undefined ) => void;
	onSelect: ( index: number ) => void;
	/** The pointer has come onto a pin, or left it. */
	onHover?: ( index?: number ) => void;
	/** Given only in the editor. None of these fires for a change that the provider was told to make. */
	editing?: {
		onMove: ( view: View ) => void;
		/** The map has moved to show a pin or open a cluster, which is no edit. */
		onPeek: ( view: View ) => void;
		onClick: ( point: Point ) => void;
		onDrag: ( index: number, point: Point ) => void;
	};
}

/** A provider's map. The pins on it are ours, and so are the same on every provider. */
export interface Surface {
	/** The element for the pins, which moves with the map. Pixels count from its origin. */
	pane: HTMLElement;
	toPixel: ( point: Point ) => Pixel;
	toPoint: ( pixel: Pixel ) => Point;
	getView: () => View;
	setView: ( view: View ) => void;
	setLook: ( look: Look ) => void;
	setLines: ( lines: Line[] ) => void;
	/** Closes the one that is open, and opens the one given. */
	setPopup: ( popup?: Popup ) => void;
	/** `onShift` hears that pixels have changed, and `onSettle` that the view has. */
	watch: (
		onShift: ( toPixel: Surface[ 'toPixel' ] ) => void,
		onSettle: () => void
	) => void;
}

export type CreateSurface = (
	element: HTMLElement,
	service: Service,
	view: View,
	listeners: Listeners
) => Promise< Surface >;

export interface LiveMap extends Pick<
	Surface,
	'setView' | 'setLook' | 'setLines' | 'setPopup'
> {
	/** A pin keeps its index, so one that is not to be shown leaves a gap. */
	setPins: ( pins: ( Pin | undefined )[], cluster?: Cluster ) => void;
	/** Moves and zooms as far as it takes to show a pin by itself. */
	reveal: ( index: number ) => void;
	highlight: ( index?: number ) => void;
	focus: ( index: number ) => void;
	/** From a pin's point to its top. */
	offsetOf: ( index: number ) => Pixel;
}

export type CreateMap = (
	...parameters: Parameters< CreateSurface >
) => Promise< LiveMap >;

/** What a visitor has allowed. See page/consent.ts. */
export interface Consent {
	isGiven: () => boolean;
	/** The visitor's answer on our own buttons. */
	answer: ( isYes: boolean, isRemembered?: boolean ) => void;
	/** A consent plugin's answer. */
	report: ( isYes: boolean ) => void;
	listeners: Set< () => void >;
}

/** What the server tells the loader, once for all maps. */
export interface PageSettings {
	service: Service;
	askFirst: boolean;
	/** What a visitor has to have accepted, in the WP Consent API's terms. */
	category: string;
}

declare global {
	interface Window {
		/** Set by whichever provider's script the site uses, in the window that shows the map. If that did not run, using it throws. */
		ashlarMapProvider: {
			create: CreateMap;
			enhance: (
				canvas: HTMLElement,
				box: HTMLElement,
				options: Options,
				service: Service,
				consent?: Consent
			) => Promise< void >;
		};
		/** Set by lazy/clusters.ts and lazy/finder.ts. Until then, each stands for any element with that id. */
		ashlarMapClusters?: Cluster;
		ashlarMapFinder?: ( canvas: HTMLElement, options: Options ) => void;
		gm_authFailure?: () => void;
	}
}
