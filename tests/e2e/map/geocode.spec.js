import { expect, test } from '../../support/test';

const search = ( site, q, role = 'contributor' ) =>
	site.rest( role, '/ashlar/v1/geocode', { search: q } );

test.beforeEach( ( { services, site } ) =>
	site.setSettings( services.settings )
);

test( 'only users who can edit posts may search', async ( {
	services,
	site,
} ) => {
	expect( ( await search( site, 'a', '' ) ).status ).toBe( 401 );
	expect( ( await search( site, 'a', 'subscriber' ) ).status ).toBe( 403 );
	expect( services.searches ).toEqual( [] );
} );

test( 'searches are cached, spaced a second apart, and name the site @essential', async ( {
	services,
	site,
} ) => {
	await search( site, 'A & B' );
	await Promise.all( [ search( site, 'two' ), search( site, 'three' ) ] );
	expect( ( await search( site, ' a  & b' ) ).data ).toMatchObject( [
		{ lat: 41.38, lng: 2.17 },
	] );

	const [ first, second, third, ...more ] = services.searches;
	expect( more ).toEqual( [] );
	expect( first ).toMatchObject( {
		query: 'A & B',
		agent: expect.stringContaining( `(WordPress; ${ site.url }/)` ),
	} );
	// Turns are 1050 ms apart. A busy machine can delay one request, and so shorten the gap after it.
	expect( third.at - first.at ).toBeGreaterThan( 1500 );
	expect( third.at - second.at ).toBeGreaterThan( 500 );
} );

test( 'each way that the service fails has its own message', async ( {
	site,
} ) => {
	site.addPlugin(
		`add_filter( 'http_request_args', fn ( $args ) => array( 'timeout' => 1 ) + $args );`
	);
	const replies = [];
	for ( const query of [ 'limited', 'garbage', 'odd', 'broken', 'slow' ] ) {
		const { status, data } = await search( site, query );
		replies.push( `${ status } ${ data.message }` );
	}
	expect( replies ).toEqual(
		[
			/^429 .*too many requests/,
			/^502 .*not be understood/,
			/^502 .*not be understood/,
			/^502 .*status 500/,
			/^504 .*too long/,
		].map( expect.stringMatching )
	);
} );

test( 'Nominatim and Google are asked and read in their own formats, and Photon is the default', async ( {
	services,
	site,
} ) => {
	await site.setSettings( {
		geocoder: 'nominatim',
		geocoder_url: `${ services.url }/nominatim`,
	} );
	expect( ( await search( site, 'city' ) ).data ).toEqual( [
		{ label: 'Barcelona, Spain', lat: 41.38, lng: 2.17, zoom: 10 },
	] );
	expect( services.searches[ 0 ].params.format ).toBe( 'jsonv2' );

	// Answered inside WordPress, with the request's address for a label.
	site.addPlugin( `add_filter( 'pre_http_request', fn ( $none, $args, $url ) => array(
		'response' => array( 'code' => 200 ),
		'body' => wp_json_encode( array(
			'status' => str_contains( $url, 'denied' ) ? 'REQUEST_DENIED' : 'OK',
			'results' => array( array( 'formatted_address' => $url, 'geometry' => array( 'location' => array( 'lat' => 0, 'lng' => 0 ) ) ) ),
			'features' => array( array( 'properties' => array( 'name' => $url ), 'geometry' => array( 'coordinates' => array( 0, 0 ) ) ) ),
		) ) ), 10, 3 );` );
	await site.setSettings( {} );
	expect( ( await search( site, 'city' ) ).data[ 0 ].label ).toBe(
		'https://photon.komoot.io/api/?q=city&limit=5&lang=en'
	);
	const google = { geocoder: 'google', google_geocoding_key: 'k' };
	await site.setSettings( google );
	expect(
		( await search( site, 'town' ) ).data[ 0 ].label,
		'Google’s results are not for another provider’s map'
	).toContain( 'photon.komoot.io' );
	await site.setSettings( { ...google, map_provider: 'google' } );
	expect( ( await search( site, 'city' ) ).data ).toEqual( [
		{
			label: 'https://maps.googleapis.com/maps/api/geocode/json?address=city&language=en&key=k',
			lat: 0,
			lng: 0,
		},
	] );
	expect( ( await search( site, 'denied' ) ).data.code ).toBe(
		'ashlar_geocode_refused'
	);
} );

test( 'Photon’s places have their state, and their country’s order', async ( {
	site,
} ) => {
	const house = {
		housenumber: '5',
		street: 'High St',
		postcode: '123',
		city: 'Town',
		state: 'State',
	};
	const labels = await site.php(
		`return array_map( 'Ashlar\\Block\\Map\\PhotonLabel::of', $args );`,
		[
			{
				name: 'Springfield',
				county: 'Sangamon',
				state: 'Illinois',
				country: 'United States',
				countrycode: 'US',
			},
			...[ 'US', 'GB', 'FR', 'DE' ].map( ( countrycode ) => ( {
				...house,
				countrycode,
			} ) ),
			{
				name: 'Berlin',
				state: 'Berlin',
				country: 'Germany',
				countrycode: 7,
			},
		]
	);
	expect( labels ).toEqual( [
		'Springfield, Sangamon, Illinois, United States',
		'5 High St, Town, State 123',
		'5 High St, Town 123, State',
		'5 High St, 123 Town, State',
		'High St 5, 123 Town, State',
		'Berlin, Germany',
	] );
} );
