// What a view shows, on a Web Mercator map.
import { clamp, nearest, tidy, type Point, type View } from './point';

/** Where a Web Mercator map ends. */
const MAX_LAT = 85.051129;
const TILE = 256;

// From 0 at the top of the world map to 1 at its bottom, and back.
const toY = ( lat: number ) =>
	0.5 -
	Math.asinh(
		Math.tan( ( clamp( lat, -MAX_LAT, MAX_LAT ) * Math.PI ) / 180 )
	) /
		( 2 * Math.PI );
const fromY = ( y: number ) =>
	( Math.atan( Math.sinh( ( 0.5 - y ) * 2 * Math.PI ) ) * 180 ) / Math.PI;

/**
 * Whether two views look the same: the same zoom, and centers within two pixels.
 *
 * @param a One view.
 * @param b The other.
 */
export const isSameView = ( a: View, b: View ) =>
	a.zoom === b.zoom &&
	Math.hypot(
		nearest( a.lng - b.lng, 0 ) / 360,
		toY( a.lat ) - toY( b.lat )
	) *
		TILE *
		2 ** a.zoom <
		2;

export interface Size {
	width: number;
	height: number;
}

/**
 * What a view shows: west, south, east and north. Across the date line these go beyond 180.
 *
 * @param view   The view.
 * @param size   The map's size in pixels.
 * @param margin Pixels to add on each side.
 */
export function boundsOf(
	view: View,
	size: Size,
	margin = 0
): [ number, number, number, number ] {
	const share = ( pixels: number ) =>
		Math.max( 0, pixels / 2 + margin ) / TILE / 2 ** view.zoom;
	const [ across, down ] = [
		share( size.width ) * 360,
		share( size.height ),
	];
	const y = toY( view.lat );
	return [
		view.lng - across,
		fromY( y + down ),
		view.lng + across,
		fromY( y - down ),
	];
}

/**
 * Gives the test of whether a point is in a view.
 *
 * @param view   The view.
 * @param size   The map's size in pixels.
 * @param margin Pixels to add on each side.
 */
export function isInView( view: View, size: Size, margin = 0 ) {
	const [ west, south, east, north ] = boundsOf( view, size, margin );
	return ( { lat, lng }: Point ) => {
		const near = nearest( lng, view.lng );
		return south <= lat && lat <= north && west <= near && near <= east;
	};
}

/**
 * The closest view that shows all points, the short way round the globe.
 *
 * @param points At least one point.
 * @param width  The map's width in pixels.
 * @param height Its height.
 */
export function fitView(
	points: Point[],
	width: number,
	height: number
): View {
	// The view is what is left of the circle without the widest gap between two meridians.
	const lngs = points.map( ( point ) => point.lng ).sort( ( a, b ) => a - b );
	const gaps = lngs.map(
		( lng, index ) =>
			lng - ( lngs[ index - 1 ] ?? ( lngs.at( -1 ) ?? 0 ) - 360 )
	);
	const gap = Math.max( ...gaps );
	const west = lngs[ gaps.indexOf( gap ) ] ?? 0;

	const ys = points.map( ( point ) => toY( point.lat ) );
	const [ top, bottom ] = [ Math.min( ...ys ), Math.max( ...ys ) ];
	// A margin for the markers themselves.
	const zoomFor = ( pixels: number, share: number ) =>
		Math.log2(
			Math.max( 32, pixels - 96 ) / TILE / Math.max( share, 1e-9 )
		);
	return {
		...tidy( {
			lat: fromY( ( top + bottom ) / 2 ),
			lng: west + ( 360 - gap ) / 2,
		} ),
		zoom: clamp(
			Math.floor(
				Math.min(
					zoomFor( width, 1 - gap / 360 ),
					zoomFor( height, bottom - top )
				)
			),
			0,
			16
		),
	};
}
