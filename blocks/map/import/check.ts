// Whether a file's coordinates are degrees, and the right way round.
import { MIN_POINTS, type Path } from '../geo/path';
import { isOnGlobe, type Point } from '../geo/point';
import { Refusal, type Flaw, type Found, type Reading } from './types';

const swap = ( { lat, lng }: Point ): Point => ( { lat: lng, lng: lat } );

const mapPath = ( path: Path = [], change: ( point: Point ) => Point ) =>
	path.map( ( part ) => part.map( ( line ) => line.map( change ) ) );

const swapped = ( item: Found ): Found => ( {
	...item,
	points: item.points?.map( swap ),
	route: mapPath( item.route, swap ),
	area: mapPath( item.area, swap ),
} );

const pointsOf = ( { points = [], route = [], area = [] }: Found ) => [
	...points,
	...route.flat( 2 ),
	...area.flat( 2 ),
];

// A line can go on across the date line.
const fits = ( item: Found ) =>
	( item.points ?? [] ).every( isOnGlobe ) &&
	pointsOf( item ).every(
		( { lat, lng } ) => Math.abs( lat ) <= 90 && Math.abs( lng ) <= 360
	);

function flawOf( item: Found ): Flaw | undefined {
	const points = pointsOf( item );
	if ( item.flaw || ! points.length ) {
		return item.flaw ?? 'missing';
	}
	if ( points.some( ( { lat, lng } ) => isNaN( lat + lng ) ) ) {
		return 'unreadable';
	}
	if ( ! fits( item ) ) {
		return fits( swapped( item ) ) ? 'swapped' : 'range';
	}
	const isLong = ( kind: 'route' | 'area' ) =>
		item[ kind ]?.some(
			( [ line = [] ] ) => line.length >= MIN_POINTS[ kind ]
		);
	return item.points?.length || isLong( 'route' ) || isLong( 'area' )
		? undefined
		: 'short';
}

/**
 * Lists what is left out, and refuses a file whose coordinates are wrong throughout.
 *
 * @param found     The file's rows or features.
 * @param isSwapped Whether the author has asked to swap latitude and longitude.
 * @param reading   Gets what is left out, and the warnings.
 * @return The others.
 */
export function check(
	found: Found[],
	isSwapped: boolean,
	reading: Reading
): Found[] {
	const items = ( isSwapped ? found.map( swapped ) : found ).map(
		( item ) => ( { ...item, flaw: flawOf( item ) } )
	);
	const having = ( flaw?: Flaw ) =>
		items.filter( ( item ) => item.flaw === flaw );
	const [ good, backwards, beyond ] = [
		having(),
		having( 'swapped' ),
		having( 'range' ),
	];
	const located = good.length + backwards.length + beyond.length;

	const meters = beyond.flatMap(
		( item ) =>
			pointsOf( item ).find(
				( { lat, lng } ) => Math.hypot( lat, lng ) > 1000
			) ?? []
	);
	if ( meters[ 0 ] && meters.length * 2 > located ) {
		throw new Refusal(
			'projection',
			`${ meters[ 0 ].lat }, ${ meters[ 0 ].lng }`
		);
	}

	// One place that would be off the globe the other way round speaks for the file's order.
	if ( ! isSwapped && good.every( ( item ) => fits( swapped( item ) ) ) ) {
		if ( backwards.length && backwards.length * 3 >= located ) {
			throw new Refusal( 'swapped' );
		}
		const isPolar = ( item: Found ) =>
			pointsOf( item ).every( ( { lat } ) => lat < -60 || lat > 72 );
		if ( backwards.length || ( good.length && good.every( isPolar ) ) ) {
			reading.warnings.push( 'maybe-swapped' );
		}
	}
	reading.skipped = items.flatMap( ( { title, line, flaw } ) =>
		flaw ? { title, line, flaw } : []
	);
	return good;
}
