import fc from 'fast-check';
import { parseDegrees } from './parse-degrees';
import { parseLink } from './parse-link';
import { parseLocation } from './parse-location';
import { tidy } from './point';
import { fitView, isSameView } from './view';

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
	[
		'https://www.google.com/maps/search/12,+5th+Cross+Rd/@12.97,77.59,15z',
		{ lat: 12.97, lng: 77.59, zoom: 15, label: '12, 5th Cross Rd' },
	],
	[
		'https://www.google.com/maps/search/41.4,+-2.17?entry=tts',
		{ lat: 41.4, lng: -2.17 },
	],
	[
		"https://www.google.com/maps/place/41%C2%B030'00.0%22N+2%C2%B015'00.0%22E/@40,2,17z",
		{ lat: 41.5, lng: 2.25, zoom: 17 },
	],
	[
		'google.com/maps/dir/Girona/Vic/@41.9,2.5,11z/data=!2m2!1d2.82!2d41.97!2m2!1d2.25!2d41.93',
		{ lat: 41.93, lng: 2.25, zoom: 11, label: 'Vic' },
	],
	[ 'geo:0,0?q=41.4,2.17', { lat: 41.4, lng: 2.17 } ],
	[
		'geo:0,0?q=41.4,2.17(Our+shop)',
		{ lat: 41.4, lng: 2.17, label: 'Our shop' },
	],
	[ 'geo:41.4,2.17;u=30?z=12', { lat: 41.4, lng: 2.17, zoom: 12 } ],
	[ 'geo:0,0', { lat: 0, lng: 0 } ],
	[ 'geo:0,0?q=12,+5th+Cross+Rd', undefined ],
	[ 'https://maps.google.com/?q=loc:41.4,2.17', { lat: 41.4, lng: 2.17 } ],
	[
		'https://maps.google.com/maps?q=loc:41.4+-2.17&z=9',
		{ lat: 41.4, lng: -2.17, zoom: 9 },
	],
	[
		'https://maps.google.com/?ll=40,2&q=41.4,2.17',
		{ lat: 41.4, lng: 2.17 },
	],
	[
		'https://maps.apple.com/?q=12,%205th%20Cross&ll=12.97,77.59',
		{ lat: 12.97, lng: 77.59, label: '12, 5th Cross' },
	],
	[
		'https://www.bing.com/maps?cp=41.4%7E2.17&lvl=11.0',
		{ lat: 41.4, lng: 2.17, zoom: 11 },
	],
	[
		'<iframe width="600" src="https://www.google.com/maps/embed?pb=!1m18!1m12!1m3!1d2992.2!2d2.15!3d41.41!2m3!1f0!2f0!3f0!3m2!1i1024!2i768!4f13.1!3m3!1m2!1s0x12a4%3A0x42d7!2sPark%20G%C3%BCell!5e0!3m2!1sen!2ses" loading="lazy"></iframe>',
		{ lat: 41.41, lng: 2.15, label: 'Park Güell' },
	],
	[
		'https://www.google.com/maps/embed?pb=!4v1!6m8!1m7!1sabc!2m2!1d41.41!2d2.15!3f90!4f0!5f0.7',
		{ lat: 41.41, lng: 2.15 },
	],
	[
		'https://www.google.com/maps/embed/v1/view?key=k&center=-33.9,151.2&zoom=8',
		{ lat: -33.9, lng: 151.2, zoom: 8 },
	],
	[
		'<iframe src="https://www.openstreetmap.org/export/embed.html?bbox=2%2C41%2C3%2C42&amp;layer=mapnik&amp;marker=41.4%2C2.17"></iframe><br/><a href="https://www.openstreetmap.org/#map=9/1/1">Larger</a>',
		{ lat: 41.4, lng: 2.17 },
	],
	[
		'https://www.openstreetmap.org/export/embed.html?bbox=2%2C41%2C3%2C42',
		{ lat: 41.5, lng: 2.5 },
	],
	[ '12, 5th Cross Rd', undefined ],
	[ '114 55', undefined ],
	[
		'https://www.openstreetmap.org/directions?route=41.4%2C2.17%3B41.5%2C2.2#map=12/41.45/2.18',
		{ lat: 41.5, lng: 2.2, zoom: 12 },
	],
	[
		'https://www.openstreetmap.org/directions?to=41.4%2C2.17',
		{ lat: 41.4, lng: 2.17 },
	],
	[
		'https://yandex.com/maps/?ll=37.62%2C55.75&z=10',
		{ lat: 55.75, lng: 37.62, zoom: 10 },
	],
	[
		'<div style="width:100%"><iframe src="https://maps.google.com/maps?q=41.4,2.17&output=embed"></iframe></div>',
		{ lat: 41.4, lng: 2.17 },
	],
	[
		'Our shop https://maps.google.com/?q=41.4,2.17',
		{ lat: 41.4, lng: 2.17 },
	],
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

it( 'a link without a position gives its words, or says that it is a short one', () => {
	expect( parseLink( 'geo:0,0?q=Carrer+Nou+5' ) ).toEqual( {
		label: 'Carrer Nou 5',
	} );
	expect( parseLink( 'https://osm.org/go/b_7zOM' ) ).toEqual( {
		isShort: true,
	} );
} );

it.each( [
	[ '-2,17', -2.17 ],
	[ "'41.5", 41.5 ],
	[ '1E-05', 0.00001 ],
	[ '41.5°', 41.5 ],
	[ '41.5 S', -41.5 ],
	[ "W 2° 15,0'", -2.25 ],
	[ '-0°30′00″', -0.5 ],
	[ '', NaN ],
	[ '41.380.123', NaN ],
	[ "41°75'", NaN ],
	[ '2 km', NaN ],
] )( '%j is %d degrees', ( text, degrees ) => {
	expect( parseDegrees( text ) ).toBe( degrees );
} );

it( 'any mix of the parts of links gives numbers or nothing', () => {
	const parts =
		'https://a.b/maps/ geo: <iframe src=" place/ dir/ ?q= &ll= &bbox= loc: @ !3d !4d !2d #map= 1 -2.5 , / % + ( ) N z " &amp;'.split(
			' '
		);
	fc.assert(
		fc.property(
			fc.array( fc.constantFrom( ...parts ), { maxLength: 20 } ),
			( mix ) => {
				const {
					lat = 0,
					lng = 0,
					zoom = 0,
				} = parseLocation( mix.join( '' ) ) ?? {};
				expect( Number.isFinite( lat + lng + zoom ) ).toBe( true );
			}
		),
		{ seed: 1, numRuns: 3000 }
	);
} );

it( 'knows a short link after the name that a phone shares with it', () => {
	expect( parseLink( 'Park Güell https://maps.app.goo.gl/abc' ) ).toEqual( {
		isShort: true,
	} );
} );
