// Where a route or area is, for its pin and for a view that shows it.
import type { Kind, Path } from './path';
import { tidy, type Point } from './point';

function bounds( points: Point[] ) {
	const box = { south: 90, north: -90, west: Infinity, east: -Infinity };
	for ( const { lat, lng } of points ) {
		box.south = Math.min( box.south, lat );
		box.north = Math.max( box.north, lat );
		box.west = Math.min( box.west, lng );
		box.east = Math.max( box.east, lng );
	}
	return box;
}

/**
 * Points that span a path. Those between the corners say which way round the globe it goes.
 *
 * @param path The path.
 */
export function spanOf( path: Path ): Point[] {
	const { south, north, west, east } = bounds( path.flat( 2 ) );
	return path.length
		? [ 0, 0.25, 0.5, 0.75, 1 ].map( ( share ) =>
				tidy( {
					lat: south + share * ( north - south ),
					lng: west + share * ( east - west ),
				} )
			)
		: [];
}

// The middle of the widest stretch at half its height, which is inside however the area is bent.
function inside( rings: Point[][] ): Point | undefined {
	const { south, north } = bounds( rings[ 0 ] ?? [] );
	const lat = ( south + north ) / 2;
	const crossings = rings
		.flatMap( ( ring ) =>
			ring.flatMap( ( to, at ) => {
				const from = ring.at( at - 1 ) ?? to;
				return from.lat > lat === to.lat > lat
					? []
					: from.lng +
							( ( to.lng - from.lng ) * ( lat - from.lat ) ) /
								( to.lat - from.lat );
			} )
		)
		.sort( ( a, b ) => a - b );
	let best: Point | undefined;
	for ( let at = 0, widest = 0; at < crossings.length; at += 2 ) {
		const [ west = 0, east = 0 ] = crossings.slice( at, at + 2 );
		if ( east - west > widest ) {
			widest = east - west;
			best = { lat, lng: ( west + east ) / 2 };
		}
	}
	return best;
}

/**
 * Where the pin stands: at a route's start, and inside an area's most detailed part.
 *
 * @param kind What it is.
 * @param path Its path.
 */
export function anchorOf( kind: Kind, path: Path ): Point {
	const size = ( part: Point[][] ) => part[ 0 ]?.length ?? 0;
	const main = path.reduce(
		( a, b ) => ( size( b ) > size( a ) ? b : a ),
		[]
	);
	return tidy(
		( kind === 'area' ? inside( main ) : undefined ) ??
			path[ 0 ]?.[ 0 ]?.[ 0 ] ?? { lat: 0, lng: 0 }
	);
}
