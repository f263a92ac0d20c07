import type { Point } from './point';

export interface Pixel {
	x: number;
	y: number;
}

/** Turning by this angle, as a sunflower's seeds do, no two come close. */
const GOLDEN_ANGLE = Math.PI * ( 3 - Math.sqrt( 5 ) );
const SPACING = 26;

/**
 * Sets points that are the very same apart, so that each pin can be reached.
 *
 * @param points The points.
 * @return How far each is moved, in pixels, or nothing for one that stands alone.
 */
export function fanOut( points: Point[] ): ( Pixel | undefined )[] {
	const keys = points.map( ( { lat, lng } ) => `${ lat } ${ lng }` );
	const counts = new Map< string, number >();
	const turns = keys.map( ( key ) => {
		const turn = counts.get( key ) ?? 0;
		counts.set( key, turn + 1 );
		return turn;
	} );
	return turns.map( ( turn, at ) => {
		const radius = SPACING * Math.sqrt( turn + 0.5 );
		const angle = Math.PI + turn * GOLDEN_ANGLE;
		return counts.get( keys[ at ] ?? '' ) === 1
			? undefined
			: {
					x: Math.round( radius * Math.cos( angle ) ),
					y: Math.round( radius * Math.sin( angle ) ),
				};
	} );
}
