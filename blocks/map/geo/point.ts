export interface Point {
	lat: number;
	lng: number;
}

export interface View extends Point {
	zoom: number;
}

export const MAX_ZOOM = 21;

export const clamp = ( value: number, min: number, max: number ) =>
	Math.min( max, Math.max( min, value ) );

// Six decimals are about 10 cm. Adding 0 turns -0 into 0.
const round = ( degrees: number ) => Number( degrees.toFixed( 6 ) ) + 0;

/**
 * The longitude of the same meridian that is nearest to another: 181 for -179, seen from 179.
 *
 * @param lng  The longitude.
 * @param from The other.
 */
export const nearest = ( lng: number, from: number ) =>
	Math.abs( lng - from ) <= 180
		? lng
		: lng - 360 * Math.round( ( lng - from ) / 360 );

/**
 * Brings a point onto the globe, as it is stored. A drag across the date line leaves it beyond 180.
 *
 * @param point The point.
 */
export const tidy = ( point: Point ): Point => ( {
	lat: round( clamp( point.lat || 0, -90, 90 ) ),
	lng: round( nearest( Number.isFinite( point.lng ) ? point.lng : 0, 0 ) ),
} );

export const isOnGlobe = ( { lat, lng }: Point ) =>
	Math.abs( lat ) <= 90 && Math.abs( lng ) <= 180;
