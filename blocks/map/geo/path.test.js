import { distance, lengthOf } from './distance';
import { fanOut } from './fan';
import { anchorOf, spanOf } from './outline';
import { decodePath, encodePath, startOf } from './path';
import { fitView, isInView } from './view';
import { simplify } from './simplify';

const line = ( ...pairs ) => pairs.map( ( [ lat, lng ] ) => ( { lat, lng } ) );

function seeded( seed ) {
	return () => ( seed = ( seed * 16807 ) % 2147483647 ) / 2147483647;
}

describe( 'a path as text', () => {
	it( 'comes back as it was, with its parts and holes', () => {
		const random = seeded( 1 );
		const degrees = ( most ) =>
			Math.round( ( random() * 2 - 1 ) * most * 1e5 ) / 1e5;
		const some = ( make ) =>
			Array.from( { length: 1 + Math.floor( random() * 4 ) }, make );
		for ( let round = 0; round < 100; round++ ) {
			const path = some( () =>
				some( () =>
					some( () => ( {
						lat: degrees( 90 ),
						lng: degrees( 540 ),
					} ) )
				)
			);
			const text = encodePath( path );
			expect( text ).toMatch( /^[\w. -]+$/ );
			expect( decodePath( text ) ).toEqual( path );
			expect( startOf( text ) ).toEqual( path[ 0 ][ 0 ][ 0 ] );
		}
	} );

	it( 'keeps its format', () => {
		expect(
			encodePath( [ [ line( [ 38.5, -120.2 ], [ 40.7, -120.95 ] ) ] ] )
		).toBe( 'gx_qH_x09Wg2tNvvyE' );
	} );

	it.each( [ '', '. .', '<img>', '_'.repeat( 400 ) + 'AA', 'A' ] )(
		'has no point in %j',
		( text ) => {
			expect( decodePath( text ) ).toEqual( [] );
		}
	);
} );

describe( 'lengths', () => {
	it( 'are taken the short way round', () => {
		expect(
			distance( ...line( [ 0, 179.5 ], [ 0, -179.5 ] ) )
		).toBeCloseTo( 111195, 0 );
		expect( distance( ...line( [ 60, 0 ], [ 60, 0.01 ] ) ) ).toBeCloseTo(
			556,
			0
		);
	} );

	it( 'leave out the gaps between parts', () => {
		expect(
			lengthOf( [
				[ line( [ 0, 0 ], [ 1, 0 ] ) ],
				[ line( [ 5, 0 ], [ 6, 0 ] ) ],
			] )
		).toBe( 222390 );
	} );
} );

describe( 'simplifying', () => {
	const route = ( points ) => [ { kind: 'route', path: [ [ points ] ] } ];

	it( 'keeps the corners and a turn back, and drops what lies between', () => {
		const points = line(
			[ 0, 0 ],
			[ 0, 1 ],
			[ 0, 3 ],
			[ 0, 2 ],
			[ 1, 2 ],
			[ 2, 2 ]
		);
		expect( decodePath( simplify( route( points ), 1000 )[ 0 ] ) ).toEqual(
			[ [ line( [ 0, 0 ], [ 0, 3 ], [ 0, 2 ], [ 2, 2 ] ) ] ]
		);
	} );

	it( 'fits a day’s recording, and stays within ten meters of it', () => {
		const random = seeded( 2 );
		const points = Array.from( { length: 50000 }, ( _, at ) => ( {
			lat: 47 + Math.sin( at / 900 ) / 100 + random() * 5e-5,
			lng: 11 + at * 1e-5 + random() * 5e-5,
		} ) );
		const [ text ] = simplify( route( points ), 40000 );
		const [ [ kept ] ] = decodePath( text );
		expect( text.length ).toBeLessThanOrEqual( 40000 );
		expect( distance( kept.at( -1 ), points.at( -1 ) ) ).toBeLessThan( 1 );
		const strayOf = ( point ) =>
			kept.reduce( ( least, to, at ) => {
				const from = kept[ at - 1 ];
				if (
					! from ||
					Math.min( from.lng, to.lng ) > point.lng + 1e-4 ||
					Math.max( from.lng, to.lng ) < point.lng - 1e-4
				) {
					return least;
				}
				const along = Array.from( { length: 101 }, ( _, step ) => ( {
					lat: from.lat + ( ( to.lat - from.lat ) * step ) / 100,
					lng: from.lng + ( ( to.lng - from.lng ) * step ) / 100,
				} ) );
				return Math.min(
					least,
					...along.map( ( one ) => distance( one, point ) )
				);
			}, Infinity );
		expect(
			Math.max(
				...points.filter( ( _, at ) => at % 499 === 0 ).map( strayOf )
			)
		).toBeLessThan( 10 );
	} );

	it( 'leaves the smallest area three corners, and gives up where nothing fits', () => {
		const area = [
			{
				kind: 'area',
				path: [
					[
						line(
							[ 0, 0 ],
							[ 0, 1e-3 ],
							[ 1e-3, 1e-3 ],
							[ 1e-3, 0 ]
						),
					],
				],
			},
		];
		expect(
			decodePath( simplify( area, 10 )[ 0 ] )[ 0 ][ 0 ]
		).toHaveLength( 3 );
		expect( simplify( area, 3 ) ).toBeUndefined();
	} );
} );

describe( 'where a shape is', () => {
	it( 'has an area’s pin inside it, also where its middle is not', () => {
		const horseshoe = line(
			[ 0, 0 ],
			[ 0, 9 ],
			[ 9, 9 ],
			[ 9, 6 ],
			[ 1, 6 ],
			[ 1, 1 ],
			[ 9, 1 ],
			[ 9, 0 ]
		);
		expect( anchorOf( 'area', [ [ horseshoe ] ] ) ).toEqual( {
			lat: 4.5,
			lng: 7.5,
		} );
		expect( anchorOf( 'route', [ [ horseshoe ] ] ) ).toEqual( {
			lat: 0,
			lng: 0,
		} );
	} );

	it( 'is all in the view that fits it, across the date line too', () => {
		const points = line( [ -17, 177 ], [ -19, 181 ], [ -14, 188 ] );
		const view = fitView( spanOf( [ [ points ] ] ), 600, 400 );
		const shows = isInView( view, { width: 600, height: 400 } );
		expect( points.map( shows ) ).toEqual( [ true, true, true ] );
		expect( shows( { lat: -17, lng: 150 } ) ).toBe( false );
	} );
} );

it( 'sets pins at one point a pin’s width apart, and leaves the others', () => {
	const [ alone, ...fan ] = fanOut( [
		{ lat: 2, lng: 1 },
		...Array( 60 ).fill( { lat: 1, lng: 1 } ),
	] );
	const gaps = fan.flatMap( ( a, at ) =>
		fan.slice( at + 1 ).map( ( b ) => Math.hypot( a.x - b.x, a.y - b.y ) )
	);
	expect( alone ).toBeUndefined();
	expect( Math.min( ...gaps ) ).toBeGreaterThan( 38 );
} );
