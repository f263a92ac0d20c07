import type { Path } from './path';
import type { Point } from './point';

/** The earth's mean radius, in meters. */
const RADIUS = 6371008.8;
export const MILE = 1609.344;

export const radians = ( degrees: number ) => ( degrees * Math.PI ) / 180;

/**
 * The meters between two points, as the crow flies.
 *
 * @param a One point.
 * @param b The other.
 */
export function distance( a: Point, b: Point ): number {
	const half = ( degrees: number ) => Math.sin( radians( degrees ) / 2 ) ** 2;
	const chord =
		half( b.lat - a.lat ) +
		Math.cos( radians( a.lat ) ) *
			Math.cos( radians( b.lat ) ) *
			half( b.lng - a.lng );
	return 2 * RADIUS * Math.asin( Math.sqrt( Math.min( 1, chord ) ) );
}

/**
 * A route's length in whole meters, without the gaps between its parts.
 *
 * @param path The route.
 */
export const lengthOf = ( path: Path ): number =>
	Math.round(
		path
			.flat()
			.reduce(
				( total, line ) =>
					line.reduce(
						( sum, point, at ) =>
							sum + distance( line[ at - 1 ] ?? point, point ),
						total
					),
				0
			)
	);
