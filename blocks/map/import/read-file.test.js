import { strToU8, zipSync } from 'fflate';
import { toGeoJson } from '../export/to-geojson';
import { decodePath } from '../geo/path';
import { readFile } from './read-file';

const ROOM = { places: 5000, shapes: 500 };
const read = ( content, choices = {}, room = ROOM ) =>
	readFile( {
		bytes:
			typeof content === 'string'
				? Uint8Array.from( strToU8( content ) )
				: content,
		choices,
		room,
		languages: [ 'en' ],
	} );
const places = ( content, choices ) =>
	read( content, choices ).markers.map(
		( { title, lat, lng } ) => `${ title } ${ lat } ${ lng }`
	);
const kml = ( body ) =>
	`<?xml version="1.0"?><kml xmlns="http://www.opengis.net/kml/2.2"><Document>${ body }</Document></kml>`;
const gpx = ( body ) =>
	`<?xml version="1.0"?>\n<gpx xmlns="http://www.topografix.com/GPX/1/1">${ body }</gpx>`;
const placemark = ( name, more = '' ) =>
	`<Placemark><name>${ name }</name>${ more }<Point><coordinates>2.17,41.38,0</coordinates></Point></Placemark>`;
const geoJson = ( geometry, more = {} ) =>
	JSON.stringify( {
		type: 'FeatureCollection',
		features: [ { type: 'Feature', properties: { name: 'A' }, geometry } ],
		...more,
	} );

describe( 'CSV', () => {
	it.each( [
		'Name,Lat,Lng\nShop,41.38,2.17',
		'longitude,latitude,title\n2.17,41.38,Shop',
		'Filiale;Breite;Länge\nShop;41,38;2,17',
		'Name;Länge;Breitengrad;Längengrad\nShop;12;41,380;2,170',
		'stop_id\tstop_name\tstop_lat\tstop_lon\n7\tShop\t41.38\t2.17',
		'Long name,decimalLatitude,decimalLongitude\nShop,41.38,2.17',
		'name,X,Y\nShop,2.17,41.38',
		'Our shops,,\n\nName,Lat,Long\nShop,"41,38","2,17"',
		'Name,Coordinates\nShop,"41.38, 2.17"',
		'WKT,name\nPOINT (2.17 41.38),Shop',
		'Name;Lat;Lon\nShop;41°22′48″N;2°10′12″E',
		'Название,Широта,Долгота\nShop,41.38,2.17',
		'Shop,41.380,2.170',
	] )( 'finds the columns of %j', ( text ) => {
		expect( places( text ) ).toEqual( [ 'Shop 41.38 2.17' ] );
	} );

	it.each( [
		[ 'Name,Lat,N/S,Lng,E/W\nA,33.45,S,70.66,W', '-33.45 -70.66' ],
		[ 'Name,Lat,Lng,N/S,E/W\nA,33.45,70.66,S,E', '-33.45 70.66' ],
		[
			'Name,GPSLatitudeRef,GPSLongitudeRef,GPSLatitude,GPSLongitude\nA,North,West,33.45,-70.66',
			'33.45 -70.66',
		],
		[ 'Name,Lat,Lng,Size\nA,33.45,70.66,S', '33.45 70.66' ],
		[ 'Name,Region,Entrance,Lat,Lng\nA,S,W,33.45,70.66', '33.45 70.66' ],
	] )( 'takes hemispheres from their own columns alone: %j', ( text, at ) => {
		expect( places( text ) ).toEqual( [ `A ${ at }` ] );
	} );

	it( 'keeps names as text, joins an address, and takes only web links', () => {
		const { markers } = read(
			'Name,Type,Street,City,Phone,Website,Lat,Lng\n<b>A</b> &amp; B,Café,Main St 1,York,0123,www.a.example,1,2\nC,,,,,javascript:alert(1),1,2\nD,,,,,https://d.example,1,2'
		);
		expect( markers[ 0 ] ).toMatchObject( {
			title: '&lt;b>A&lt;/b> &amp;amp; B',
			category: 'Café',
			text: 'Main St 1, York<br>0123',
			linkUrl: 'https://www.a.example',
			linkText: 'a.example',
		} );
		expect( markers[ 1 ].linkUrl ).toBeUndefined();
	} );

	it( 'lists each row that it leaves out, with its line', () => {
		const { markers, skipped } = read(
			'Name,Lat,Lng\nA,1.5,2\nNone,,\n"Two\nlines",3,2\nWords,n/a,2\nZero,0,0\nFar,95,200\nMoved,41,38,2,17\nBack,120,10\nB,10,120\nC,5,5'
		);
		expect( markers ).toHaveLength( 4 );
		expect( skipped.map( Object.values ) ).toEqual( [
			[ 'None', 3, 'missing' ],
			[ 'Words', 6, 'unreadable' ],
			[ 'Zero', 7, 'zero' ],
			[ 'Far', 8, 'range' ],
			[ 'Moved', 9, 'wide' ],
			[ 'Back', 10, 'swapped' ],
		] );
	} );

	it( 'lists a row whose decimal commas fill the empty columns after it', () => {
		const { markers, skipped } = read(
			'Name,Lat,Lng,Phone,Zip\nA,48.1,11.5,89,80331\nB,48,137,11,575\nC,48,11,,80331'
		);
		expect( markers.map( ( { title } ) => title ) ).toEqual( [ 'A', 'C' ] );
		expect( skipped.map( Object.values ) ).toEqual( [
			[ 'B', 3, 'split' ],
		] );
	} );

	it( 'says when only their order tells the coordinates apart, and takes the author’s columns', () => {
		const text = 'Name,A,B\nShop,2.170,41.380';
		const { warnings, choices } = read( text );
		expect( warnings ).toEqual( [ 'guessed-columns' ] );
		expect(
			places( text, { columns: { ...choices.columns, lat: 2, lng: 1 } } )
		).toEqual( [ 'Shop 41.38 2.17' ] );
	} );

	it( 'refuses swapped columns until they are swapped back, and doubts a file in Antarctica', () => {
		const text = 'Name,Lat,Lng\nTokyo,139.7,35.7\nParis,2.3,48.9';
		expect( read( text ).problem ).toBe( 'swapped' );
		expect( places( text, { isSwapped: true } ) ).toEqual( [
			'Tokyo 35.7 139.7',
			'Paris 48.9 2.3',
		] );
		expect( read( 'Name,Lat,Lng\nNew York,-74,40.7' ).warnings ).toEqual( [
			'maybe-swapped',
		] );
	} );
} );

describe( 'GPX', () => {
	it( 'has waypoints, and a track whose length skips its pauses', () => {
		const segment = ( lat ) =>
			`<trkseg><trkpt lat="${ lat }" lon="0"/><trkpt lat="${ lat + 1 }" lon="0"/></trkseg>`;
		const { markers, shapes, skipped } = read(
			gpx(
				`<wpt lat="47,5" lon="11"><name>Hut &amp; &lt;i&gt;</name><desc>Beds</desc></wpt><wpt><name>Lost</name></wpt>
				<trk><name>Day</name><type>9</type>${ segment( 0 ) }${ segment( 5 ) }</trk><rte><name>Dot</name><rtept lat="1" lon="1"/></rte>`
			)
		);
		expect( markers ).toMatchObject( [
			{ lat: '47.5', title: 'Hut &amp; &lt;i>', text: 'Beds' },
		] );
		expect( shapes ).toMatchObject( [
			{ kind: 'route', title: 'Day', category: '', meters: '222390' },
		] );
		expect( decodePath( shapes[ 0 ].path ) ).toHaveLength( 2 );
		expect( skipped ).toMatchObject( [
			{ title: 'Lost', flaw: 'missing' },
			{ title: 'Dot', flaw: 'short' },
		] );
	} );

	it( 'is read in the encoding that it declares, unless it has been converted', () => {
		const text = gpx(
			'<wpt lat="1" lon="1"><name>Hütte</name></wpt>'
		).replace( '?>', ' encoding="ISO-8859-1"?>' );
		expect(
			places( Uint8Array.from( Buffer.from( text, 'latin1' ) ) )
		).toEqual( [ 'Hütte 1 1' ] );
		expect( places( text ) ).toEqual( [ 'Hütte 1 1' ] );
		expect(
			places(
				Uint8Array.from( Buffer.from( `\ufeff${ text }`, 'utf16le' ) )
			)
		).toEqual( [ 'Hütte 1 1' ] );
	} );
} );

describe( 'KML', () => {
	const FILE = kml(
		`<Folder><name>Shops</name>${ placemark( 'A', '<description><![CDATA[<b>Open</b><br>daily<img src=x onerror=y><script>z</script>]]></description>' ) }</Folder>
		<Folder><name>Yards</name>${ placemark( 'B', '<gx:balloonVisibility/><description>a &lt; b</description>' ) }<Placemark><name>Nowhere</name></Placemark></Folder>`
	);

	it( 'has folders as categories, and descriptions as text', () => {
		expect( read( FILE ) ).toMatchObject( {
			markers: [
				{ title: 'A', category: 'Shops', text: 'Open<br>daily' },
				{ title: 'B', category: 'Yards', text: 'a &lt; b' },
			],
			skipped: [ { title: 'Nowhere', flaw: 'missing' } ],
		} );
	} );

	it( 'is the same in a KMZ', () => {
		const zip = zipSync( {
			'images/a.png': new Uint8Array( 3 ),
			'doc.kml': Uint8Array.from( strToU8( FILE ) ),
		} );
		expect( read( zip ).markers ).toEqual( read( FILE ).markers );
		expect( read( zip.slice( 0, 80 ) ).problem ).toBe( 'damaged-zip' );
	} );
} );

describe( 'GeoJSON', () => {
	const ring = ( size ) => [
		[ -size, -size ],
		[ -size, size ],
		[ size, size ],
		[ size, -size ],
		[ -size, -size ],
	];

	it( 'comes back from an export as it was', () => {
		const first = read(
			JSON.stringify( [
				{
					type: 'Feature',
					properties: { NAME: 'Park', fill: '#0A0' },
					geometry: {
						type: 'Polygon',
						coordinates: [ ring( 2 ), ring( 1 ) ],
					},
				},
				{
					type: 'LineString',
					coordinates: [
						[ 179, 0 ],
						[ -179, 1 ],
					],
				},
				{
					type: 'Feature',
					properties: {
						name: 'A & <b>',
						description: 'One\nTwo',
						category: 'C',
						url: 'https://a.example/',
						'marker-symbol': 'star',
					},
					geometry: {
						type: 'MultiPoint',
						coordinates: [
							[ 1, 2 ],
							[ 3, 4 ],
						],
					},
				},
			] )
		);
		expect( first.markers ).toHaveLength( 2 );
		expect( first.shapes ).toMatchObject( [
			{ kind: 'area', title: 'Park', color: '#0a0' },
			{ meters: '248630' },
		] );
		expect( read( toGeoJson( first, ( color ) => color ) ) ).toEqual(
			first
		);
	} );

	it( 'has outlines counterclockwise, and holes clockwise', () => {
		const { shapes } = read(
			geoJson( {
				type: 'Polygon',
				coordinates: [ ring( 2 ), ring( 1 ) ],
			} )
		);
		const turn = ( [ a, b, c ] ) =>
			Math.sign(
				( b.lng - a.lng ) * ( c.lat - b.lat ) -
					( b.lat - a.lat ) * ( c.lng - b.lng )
			);
		expect( decodePath( shapes[ 0 ].path )[ 0 ].map( turn ) ).toEqual( [
			1, -1,
		] );
	} );

	it( 'survives values of any type', () => {
		for ( const value of [
			null,
			7,
			'x',
			[],
			{},
			[ null ],
			[ [ {} ] ],
			{ toString: 1 },
		] ) {
			for ( const type of [
				'Point',
				'MultiLineString',
				'MultiPolygon',
				'GeometryCollection',
				value,
			] ) {
				const feature = {
					type: 'Feature',
					properties: { name: value, links: value },
					geometry: { type, coordinates: value, geometries: value },
				};
				expect(
					read(
						JSON.stringify( { features: [ feature ], crs: value } )
					)
				).toMatchObject( { problem: 'empty', skipped: [ {} ] } );
			}
		}
	} );
} );

it.each( [
	[
		'projection',
		geoJson( { type: 'Point', coordinates: [ 430000, 4581000 ] } ),
	],
	[
		'projection',
		geoJson(
			{ type: 'Point', coordinates: [ 1, 1 ] },
			{ crs: { properties: { name: 'urn:ogc:def:crs:EPSG::27700' } } }
		),
	],
	[ 'projection', 'Name,Easting,Northing\nA,430000,4581000' ],
	[
		'swapped',
		geoJson( {
			type: 'LineString',
			coordinates: [
				[ 35, 139 ],
				[ 36, 140 ],
			],
		} ),
	],
	[ 'damaged-json', '{"type":"FeatureCollection","features":[' ],
	[ 'damaged-xml', gpx( '<wpt lat="1" lon="1">' ) ],
	[ 'network-link', kml( '<NetworkLink/>' ) ],
	[ 'format', '<!doctype html><title>Log in</title>' ],
	[ 'format', '{"type":"Topology"}' ],
	[ 'workbook', zipSync( { 'xl/workbook.xml': new Uint8Array( 1 ) } ) ],
	[ 'no-columns', 'Name,Address\nA,Main St' ],
	[ 'open-quote', 'Name,Lat,Lng\n"A,1,2\nB,1,2' ],
	[ 'empty', '' ],
	[ 'empty', gpx( '' ) ],
	[ 'too-many-places', `Name,Lat,Lng${ '\nA,1,2'.repeat( 5001 ) }` ],
] )( 'names the problem %s (%#)', ( problem, content ) => {
	expect( read( content ) ).toMatchObject( {
		problem,
		markers: [],
		shapes: [],
	} );
} );

it( 'counts what the map has already', () => {
	expect(
		read( 'Name,Lat,Lng\nA,1,2\nB,1,2', {}, { places: 1, shapes: 0 } )
			.problem
	).toBe( 'too-many-places' );
} );

it.each( [
	'Name,Position,Region\nA,"51.501, -0.121",London\nB,"54.971, -1.611",North East\nC,"53.481, -2.241",Manchester',
	'A,London,51.501,-0.121\nB,North East,54.971,-1.611\nC,Manchester,53.481,-2.241',
] )( 'takes no row of %j for the header because of its words', ( text ) => {
	expect( places( text ) ).toEqual( [
		'A 51.501 -0.121',
		'B 54.971 -1.611',
		'C 53.481 -2.241',
	] );
} );

it( 'blames the values, where the columns are named and a spreadsheet has damaged them', () => {
	expect(
		read( 'Name;Breite;Länge\nA;48.137.154;11.576.124' )
	).toMatchObject( {
		problem: 'empty',
		skipped: [ { title: 'A', line: 2, flaw: 'unreadable' } ],
	} );
} );

it( 'reads the full-width digits of East Asian keyboards', () => {
	expect( places( 'Name,Lat,Lng\nA,３５．６８,－７０．５' ) ).toEqual( [
		'A 35.68 -70.5',
	] );
} );

it( 'reads KML whose elements have a prefix', () => {
	const body = `<kml>${ placemark( 'A' ) }</kml>`.replace(
		/<\/?/g,
		'$&kml:'
	);
	expect(
		places(
			body.replace( '>', ' xmlns:kml="http://www.opengis.net/kml/2.2">' )
		)
	).toEqual( [ 'A 41.38 2.17' ] );
} );

it.each( [ '2.17, 41.38, 0\n2.18, 41.39, 0', '2,17,41,38,0 2,18,41,39,0' ] )(
	'reads the KML coordinates %j',
	( text ) => {
		const file = kml(
			`<Placemark><name>A</name><Point><coordinates>${ text.split( /(?<=0)\s/ )[ 0 ] }</coordinates></Point></Placemark><Placemark><LineString><coordinates>${ text }</coordinates></LineString></Placemark>`
		);
		expect( places( file ) ).toEqual( [ 'A 41.38 2.17' ] );
		expect( decodePath( read( file ).shapes[ 0 ].path ) ).toEqual( [
			[
				[
					{ lat: 41.38, lng: 2.17 },
					{ lat: 41.39, lng: 2.18 },
				],
			],
		] );
	}
);

it( 'leaves control characters out of names and descriptions', () => {
	const feature = {
		type: 'Feature',
		properties: { name: 'A\0\0', description: 'B\x1b\nC' },
		geometry: { type: 'Point', coordinates: [ 2, 41 ] },
	};
	expect( read( JSON.stringify( feature ) ).markers ).toMatchObject( [
		{ title: 'A', text: 'B<br>C' },
	] );
} );

it( 'exports a bracket as the file had it', () => {
	expect(
		toGeoJson( read( 'Name,Lat,Lng\nA [shop],1.5,2.5' ), () => {} )
	).toContain( '"A [shop]"' );
} );

it( 'leaves no shortcode in a link', () => {
	expect(
		read( 'Lat,Lng,Link\n1.5,2.5,https://example.com/?a=[shop]' )
			.markers[ 0 ].linkUrl
	).toBe( 'https://example.com/?a=%5Bshop]' );
} );
