import { link, paragraph } from '../support/links';
import { expect, test } from '../support/test';

const CAPS = `ini_set( 'memory_limit', '128M' ); set_time_limit( 30 );`;
// No content has an id from here on.
const NOTHING = 1000000000;
// The id of the first post that the running test seeds.
let first;

const range = ( count, from = 0 ) =>
	Array.from( { length: count }, ( _, index ) => from + index );
const stale = ( id ) => link( 'post', id, `/old-${ id }/` );
const count = ( html, text ) => html.split( text ).length - 1;

// Publishes posts that were renamed from `old-ID` to `new-ID`, far faster than WordPress would.
const seed = ( site, amount, bytes = 0 ) =>
	site.php(
		`global $wpdb;
		$text = str_repeat( 'x', $args['bytes'] );
		foreach ( array_chunk( range( ${ first }, ${ first } + $args['amount'] - 1 ), 50 ) as $ids ) {
			$wpdb->query( "INSERT INTO $wpdb->posts ( ID, post_name, post_date, post_title, post_content, post_excerpt, to_ping, pinged, post_content_filtered ) VALUES " . implode( ',', array_map( fn ( $id ) => "( $id, 'new-$id', '1990-01-01 00:00:00', '', '', '', '', '', '' )", $ids ) ) );
		}
		$wpdb->query( "UPDATE $wpdb->posts SET post_content = '$text' WHERE ID >= ${ first }" );
		$wpdb->query( "INSERT INTO $wpdb->postmeta ( post_id, meta_key, meta_value ) SELECT ID, '_wp_old_slug', REPLACE( post_name, 'new', 'old' ) FROM $wpdb->posts WHERE ID >= ${ first }" );`,
		{ amount, bytes }
	);

// Only the posts of these tests are from 1999.
const publish = ( site, content, fields ) =>
	site.createPost( content, { post_date: '1999-06-01 00:00:00', ...fields } );

async function load( request, url ) {
	const response = await request.get(
		`${ url }${ url.includes( '?' ) ? '&' : '?' }ashlar-cost`,
		// PHP's own limit decides, which leaves out the time that it waits for a busy machine.
		{ timeout: 0 }
	);
	const html = await response.text();
	expect( response.status(), url ).toBe( 200 );
	return { html, ...JSON.parse( html.slice( html.lastIndexOf( '\n' ) ) ) };
}

test.beforeEach( async ( { site } ) => {
	first = await site.php(
		`$id = wp_insert_post( array( 'post_title' => 'Last' ) ); wp_delete_post( $id, true ); return $id + 1;`
	);
} );

test.afterEach( ( { site } ) =>
	site.php(
		`global $wpdb;
		$wpdb->query( "DELETE FROM $wpdb->posts WHERE ID >= ${ first }" );
		$wpdb->query( "DELETE FROM $wpdb->postmeta WHERE post_id >= ${ first }" );
		$wpdb->query( "DELETE FROM $wpdb->term_relationships WHERE object_id >= ${ first }" );`
	)
);

test.describe( 'under 128 MB and 30 s', () => {
	test.slow();

	// Gives the post as a visitor sees it, once it has been through the feed, the editor's request and the checks.
	async function survive( request, site, content ) {
		const post = await publish( site, content );
		site.addPlugin( CAPS );
		await load( request, '/1999/feed/' );
		expect(
			await site.php(
				`wp_set_current_user( 1 );
				$edit = new WP_REST_Request( 'GET', "/wp/v2/posts/{$args['id']}" );
				$edit->set_query_params( array( 'context' => 'edit', '_locale' => 'user' ) );
				$check = new WP_REST_Request( 'POST', '/ashlar/v1/checks' );
				$check->set_body_params( array( 'content' => get_post( $args['id'] )->post_content ) );
				return array( rest_do_request( $edit )->get_status(), rest_do_request( $check )->get_status() );`,
				post
			)
		).toEqual( [ 200, 200 ] );
		return ( await load( request, post.url ) ).html;
	}
	const followed = ( html ) =>
		html.match( /\/new-\d+\/" data-type/g )?.length ?? 0;

	test( 'of 50,000 different links thousands are followed, and the rest stay as saved', async ( {
		request,
		site,
	} ) => {
		await seed( site, 10000 );
		const html = await survive(
			request,
			site,
			paragraph( range( 50000, first ).map( stale ).join( '' ) )
		);
		expect( followed( html ) ).toBeGreaterThan( 5000 );
		expect( count( html, '"/old-' ) ).toBe( 50000 - followed( html ) );
	} );

	test( 'of 50,000 equal links the first 10,000 are followed', async ( {
		request,
		site,
	} ) => {
		await seed( site, 1 );
		const html = await survive(
			request,
			site,
			paragraph( stale( first ).repeat( 50000 ) )
		);
		expect( followed( html ) ).toBe( 10000 );
	} );

	test( 'links to 150 MB of posts are followed as far as 32 MB, and the rest are not called deleted', async ( {
		request,
		site,
	} ) => {
		await seed( site, 1500, 100 * 1024 );
		const content = paragraph(
			range( 1500, first ).map( stale ).join( '' )
		);
		const html = await survive( request, site, content );
		expect( followed( html ) ).toBe( Math.floor( ( 32 * 1024 ) / 102 ) );
		expect(
			(
				await site.rest(
					'author',
					'/ashlar/v1/checks',
					{ content },
					'POST'
				)
			).data
		).toEqual( [] );
	} );

	test( 'very long and malformed addresses are left as saved', async ( {
		request,
		site,
	} ) => {
		await seed( site, 1 );
		const words = ( amount, from ) =>
			range( amount, from ).map( ( n ) => n.toString( 36 ) );
		const urls = [
			`/${ words( 300000, 0 ).join( '/' ) }/`,
			`/?${ 'a&'.repeat( 1010 ) }`,
			`/?a${ '[]'.repeat( 100 ) }=1`,
			'/%00/%ff%27%25l/',
			'/wp-content/uploads/%00%ff%25s/../a.png',
			...range( 500 ).map(
				( n ) => `/${ words( 300, n * 300 ).join( '/' ) }/`
			),
		];
		const links = [
			[ 'post', first ],
			[ 'post', NOTHING ],
			[ 'attachment', NOTHING ],
		].flatMap( ( [ type, id ] ) =>
			urls.map( ( url ) => link( type, id, url ) )
		);
		const html = await survive(
			request,
			site,
			paragraph( stale( first ) + links.join( '' ) )
		);
		expect( followed( html ) ).toBe( 1 );
	} );
} );
