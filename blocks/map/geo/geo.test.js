import { parseLocation } from './parse-location';
import { fitView, isSameView, tidy } from './point';

it.each( [
	[ '41.38, 2.17', { lat: 41.38, lng: 2.17 } ],
	[ ' 0,0 ', { lat: 0, lng: 0 } ],
	[ '−33.9 151.2', { lat: -33.9, lng: 151.2 } ],
	[ '41,38; 2,17', { lat: 41.38, lng: 2.17 } ],
	[ "41°30'00.0\"N 2°15'W", { lat: 41.5, lng: -2.25 } ],
	[
		'https://www.openstreetmap.org/#map=9/41.38/2.17',
		{ lat: 41.38, lng: 2.17, zoom: 9 },
	],
	[
		'https://www.openstreetmap.org/?mlat=1.5&mlon=0#map=17/41.38/2.17',
		{ lat: 1.5, lng: 0, zoom: 17 },
	],
	[
		'https://www.google.com/maps/@41.38,2.17,14.6z?entry=ttu',
		{ lat: 41.38, lng: 2.17, zoom: 15 },
	],
	[
		'https://www.google.com/maps/place/Park+G%C3%BCell/@41.4,2.1,17z/data=!3m1!8m2!3d41.41!4d2.15',
		{ lat: 41.41, lng: 2.15, zoom: 17, label: 'Park Güell' },
	],
	[
		'https://www.google.com/maps/search/?api=1&query=41.38%2C-2.17',
		{ lat: 41.38, lng: -2.17 },
	],
	[ '114 55', undefined ],
	[ '5 High Street, 12', undefined ],
	[ 'https://maps.app.goo.gl/100%', undefined ],
] )( '%j is the location %j', ( text, location ) => {
	expect( parseLocation( text ) ).toEqual( location );
} );

it.each( [
	[
		{ lat: 95, lng: 181 },
		{ lat: 90, lng: -179 },
	],
	[
		{ lat: -0.0000001, lng: -540.5 },
		{ lat: 0, lng: 179.5 },
	],
	[
		{ lat: NaN, lng: Infinity },
		{ lat: 0, lng: 0 },
	],
] )( '%j is stored as %j', ( point, stored ) => {
	expect( tidy( point ) ).toEqual( stored );
} );

it( 'markers on both sides of the date line are fitted the short way round', () => {
	expect(
		fitView(
			[
				{ lat: 0, lng: 178 },
				{ lat: 0, lng: -176 },
			],
			600,
			400
		)
	).toEqual( { lat: 0, lng: -179, zoom: 6 } );
} );

it( 'one marker is fitted at street level', () => {
	expect( fitView( [ { lat: 41.38, lng: 2.17 } ], 600, 400 ) ).toEqual( {
		lat: 41.38,
		lng: 2.17,
		zoom: 16,
	} );
} );

it( 'a view is the same within a pixel, and across the date line', () => {
	const view = { lat: 0, lng: 180, zoom: 10 };
	expect(
		[ -180, 179.999, 179.99 ].map( ( lng ) =>
			isSameView( view, { ...view, lng } )
		)
	).toEqual( [ true, true, false ] );
} );
