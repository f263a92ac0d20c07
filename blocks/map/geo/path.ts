// A route or area as text for an attribute. Each point is its distance from the one before, in steps
// of about a meter, as in an encoded polyline. The letters are those that no filter or shortcode touches.
import type { Point } from './point';

/** A route's parts have one line each. An area's have an outline, and then their holes. */
export type Path = Point[][][];

export type Kind = 'route' | 'area';

/** The fewest points that make one. */
export const MIN_POINTS = { route: 2, area: 3 };

const LETTERS =
	'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
const STEPS = 1e5;

/** Letters from here on say that their number goes on. */
const MORE = 32;

function encodeLine( points: Point[] ): string {
	const last = [ 0, 0 ];
	let text = '';
	for ( const { lat, lng } of points ) {
		[ lat, lng ].forEach( ( degrees, axis ) => {
			const steps = Math.round( degrees * STEPS );
			const change = steps - ( last[ axis ] ?? 0 );
			let rest = change < 0 ? -2 * change - 1 : 2 * change;
			last[ axis ] = steps;
			for ( ; rest >= MORE; rest = Math.floor( rest / MORE ) ) {
				text += LETTERS[ MORE + ( rest % MORE ) ];
			}
			text += LETTERS[ rest ];
		} );
	}
	return text;
}

// It ends at the first thing that we cannot have written. A line can go on across the date line, to 540°.
function decodeLine( text: string ): Point[] {
	const points: Point[] = [];
	let at = 0;
	function next() {
		for ( let sum = 0, scale = 1; at < text.length; scale *= MORE ) {
			const digit = LETTERS.indexOf( text.charAt( at++ ) );
			sum += digit < 0 ? NaN : ( digit % MORE ) * scale;
			if ( digit < MORE ) {
				return sum % 2 ? -( sum + 1 ) / 2 : sum / 2;
			}
		}
		return NaN;
	}
	for (
		let lat = next(), lng = next();
		Math.abs( lat ) <= 90 * STEPS && Math.abs( lng ) <= 540 * STEPS;
		lat += next(), lng += next()
	) {
		points.push( { lat: lat / STEPS, lng: lng / STEPS } );
	}
	return points;
}

export const encodePath = ( path: Path ): string =>
	path.map( ( part ) => part.map( encodeLine ).join( '.' ) ).join( ' ' );

export const decodePath = ( text: string ): Path =>
	text
		.split( ' ' )
		.map( ( part ) =>
			part
				.split( '.' )
				.map( decodeLine )
				.filter( ( line ) => line.length )
		)
		.filter( ( part ) => part.length );

/**
 * The first point, without reading the rest.
 *
 * @param text An encoded path.
 */
export const startOf = ( text: string ): Point =>
	decodeLine( text.slice( 0, 12 ) )[ 0 ] ?? { lat: 0, lng: 0 };
