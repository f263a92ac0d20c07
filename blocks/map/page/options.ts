import { numberIn } from '../../../common/page/number-in';
import type { Options } from '../../../common/page/start-blocks';
import { MAX_ZOOM, tidy, type Point, type View } from '../geo/point';
import type { Look, MapStyle } from '../provider/types';

const STYLES: MapStyle[] = [ 'greyscale', 'dark', 'paper', 'ocean', 'custom' ];

/**
 * Makes a point on the globe of whatever markup holds.
 *
 * @param lat Its latitude.
 * @param lng Its longitude.
 */
export const readPoint = ( lat: unknown, lng: unknown ): Point =>
	tidy( {
		lat: numberIn( lat, -90, 90, 0 ),
		lng: numberIn( lng, -Infinity, Infinity, 0 ) % 360,
	} );

export const readView = ( { lat, lng, zoom }: Options ): View => ( {
	...readPoint( lat, lng ),
	zoom: Math.floor( numberIn( zoom, 0, MAX_ZOOM ) ),
} );

export const readLook = ( options: Options ): Look => ( {
	mapStyle:
		STYLES.find( ( style ) => style === options.mapStyle ) ?? 'standard',
	// Google's styles hold colors and switches, and no address.
	customStyle: Array.isArray( options.customStyle )
		? options.customStyle.filter( ( rule ) =>
				Array.isArray( rule?.stylers )
			)
		: undefined,
	// Whoever has opened a cluster needs a way back.
	hasZoomButtons: !! ( options.hasZoomButtons || options.hasClusters ),
	hasFullScreen: !! options.hasFullScreen,
	isDraggable: !! options.isDraggable,
	hasWheelZoom: !! options.hasWheelZoom,
	hasMapType: !! options.hasMapType,
	hasStreetView: !! options.hasStreetView,
} );
