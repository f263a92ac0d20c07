// Douglas and Peucker's method, run once to rank the points, so that any tolerance is then a filter.
import { radians } from './distance';
import { encodePath, MIN_POINTS, type Kind, type Path } from './path';
import type { Point } from './point';

/** In degrees of latitude: about a meter, or a pixel at zoom 17. */
const FINEST = 1e-5;

/** A longer line is ranked in stretches. The method's worst case is quadratic, and a zigzag meets it. */
const STRETCH = 1000;

// The square of a point's distance from a segment.
function offset( point: Point, from: Point, to: Point, scale: number ) {
	const [ x, y ] = [ ( point.lng - from.lng ) * scale, point.lat - from.lat ];
	const [ dx, dy ] = [ ( to.lng - from.lng ) * scale, to.lat - from.lat ];
	const along = Math.max(
		0,
		Math.min( 1, ( x * dx + y * dy ) / ( dx * dx + dy * dy ) || 0 )
	);
	return ( x - along * dx ) ** 2 + ( y - along * dy ) ** 2;
}

// For each point, the largest tolerance that keeps it.
function rank( line: Point[], fewest: number ): number[] {
	const ranks = line.map( () => Infinity );
	const open: [ first: number, last: number, most: number ][] = [];
	for ( let at = 0; at < line.length; at += STRETCH ) {
		open.push( [
			at,
			Math.min( at + STRETCH, line.length - 1 ),
			Infinity,
		] );
	}
	for ( let next = open.pop(); next; next = open.pop() ) {
		const [ first, last, most ] = next;
		const [ from, to ] = [ line[ first ], line[ last ] ];
		if ( ! from || ! to || last - first < 2 ) {
			continue;
		}
		const scale = Math.cos( radians( from.lat ) );
		let [ farthest, square ] = [ first + 1, 0 ];
		for ( let at = first + 1; at < last; at++ ) {
			const own = offset( line[ at ] ?? from, from, to, scale );
			if ( own > square ) {
				[ farthest, square ] = [ at, own ];
			}
		}
		const value = Math.min( most, Math.sqrt( square ) );
		ranks[ farthest ] = value;
		if ( value < FINEST ) {
			ranks.fill( value, first + 1, last );
		} else {
			open.push( [ first, farthest, value ], [ farthest, last, value ] );
		}
	}
	// An area keeps three corners, however small it is.
	const least = ranks.toSorted( ( a, b ) => b - a || 0 )[ fewest - 1 ];
	return ranks.map( ( value ) =>
		least && value >= least ? Infinity : value
	);
}

/**
 * Drops the points that would not show, and then those that show least until all paths fit.
 *
 * @param shapes  The routes and areas.
 * @param letters The most that their encoded paths may have together.
 * @return The encoded paths, or nothing if even their ends and corners are too many.
 */
export function simplify(
	shapes: { kind: Kind; path: Path }[],
	letters: number
): string[] | undefined {
	const ranked = shapes.map( ( { kind, path } ) =>
		path.map( ( part ) =>
			part.map( ( line ) => ( {
				line,
				ranks: rank( line, MIN_POINTS[ kind ] ),
			} ) )
		)
	);
	for ( let tolerance = FINEST; tolerance < 360; tolerance *= 1.5 ) {
		const paths = ranked.map( ( path ) =>
			encodePath(
				path.map( ( part ) =>
					part.map( ( { line, ranks } ) =>
						line.filter(
							( _, at ) => ( ranks[ at ] ?? 0 ) >= tolerance
						)
					)
				)
			)
		);
		if ( paths.join( '' ).length <= letters ) {
			return paths;
		}
	}
	return undefined;
}
