import { randomUUID } from 'node:crypto';
import { link, paragraph } from '../support/links';
import { expect, test } from '../support/test';

const CAPS = `ini_set( 'memory_limit', '128M' ); set_time_limit( 30 );`;
// More than core's queries: the targets, their record, and what else is at the saved addresses.
const HANDFUL = 8;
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

const write = ( site, { id }, parts ) =>
	site.php(
		`wp_set_current_user( 1 ); wp_update_post( wp_slash( $args ) );`,
		{
			ID: id,
			post_content: parts.join( '' ),
		}
	);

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

// The first request fills WordPress's own caches.
async function queries( request, urls ) {
	const counts = [];
	for ( const url of urls ) {
		await load( request, url );
		counts.push( ( await load( request, url ) ).queries );
	}
	return counts;
}

function expectHandful( on, off, most = HANDFUL ) {
	const extra = on.map( ( number, index ) => number - off[ index ] );
	expect(
		Math.max( ...extra ),
		`Extra queries: ${ extra }`
	).toBeLessThanOrEqual( most );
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

test( 'a feed, an archive, a Query Loop and a REST list take a handful of queries more than core’s @essential', async ( {
	request,
	site,
} ) => {
	await seed( site, 400 );
	const loop = await site.createPost(
		'<!-- wp:query {"query":{"perPage":10,"postType":"post","search":"Listed"}} --><div><!-- wp:post-template --><!-- wp:post-excerpt /--><!-- /wp:post-template --></div><!-- /wp:query -->',
		{ post_type: 'page' }
	);
	const urls = [
		'/1999/feed/',
		'/1999/',
		loop.url,
		'/wp-json/wp/v2/posts?search=Listed',
	];
	const posts = [];
	for ( const index of range( 10 ) ) {
		posts.push(
			await publish( site, '', { post_title: `Listed ${ index }` } )
		);
	}
	const fill = async ( each ) => {
		for ( const [ index, post ] of posts.entries() ) {
			await write(
				site,
				post,
				range( each, first + index * each ).map( ( id ) =>
					paragraph( stale( id ) + stale( id + NOTHING ) )
				)
			);
		}
	};

	await fill( 1 );
	const few = await queries( request, urls );
	await fill( 40 );
	const many = await queries( request, urls );
	expect( count( ( await load( request, urls[ 0 ] ) ).html, '/new-' ) ).toBe(
		400
	);
	await site.deactivate();
	const off = await queries( request, urls );

	expectHandful( many, off );
	expect( many[ 2 ], 'Excerpts have no links to resolve' ).toBe( off[ 2 ] );
	expect( many ).toEqual( few );
} );

test( 'so do the links in their footnotes', async ( { request, site } ) => {
	await seed( site, 10 );
	for ( const id of range( 10, first ) ) {
		await publish( site, '<!-- wp:footnotes /-->', {
			meta_input: {
				footnotes: JSON.stringify( [
					{ id: 'a', content: stale( id ) },
				] ),
			},
		} );
	}
	const urls = [ '/1999/feed/', '/1999/' ];
	const on = await queries( request, urls );
	expect( count( ( await load( request, urls[ 0 ] ) ).html, '/new-' ) ).toBe(
		10
	);
	await site.deactivate();
	expectHandful( on, await queries( request, urls ) );
} );

test( 'a page does not resolve the links of the other pages in its menu', async ( {
	request,
	site,
} ) => {
	await seed( site, 2 );
	const [ shown, other ] = [
		await publish( site, paragraph( stale( first ) ), {
			post_type: 'page',
		} ),
		await publish( site, paragraph( stale( first + 1 ) ), {
			post_type: 'page',
		} ),
	];
	site.addPlugin(
		`add_action( 'wp', fn () => get_pages( array( 'include' => array( ${ shown.id }, ${ other.id } ) ) ) );
		add_action( 'wp_footer', fn () => printf( 'Loaded: %s.', implode( ', ', array_keys( array_filter( wp_cache_get_multiple( array( ${ first }, ${ first + 1 } ), 'posts' ) ) ) ) ) );`
	);
	const { html } = await load( request, shown.url );
	expect( html ).toContain( `/new-${ first }/` );
	expect( html.match( /Loaded: .*?\./ )[ 0 ] ).toBe( `Loaded: ${ first }.` );
} );

test( 'saving a post with 5,000 stale links takes as many queries as with 10, and a handful more than core’s for each pass', async ( {
	site,
} ) => {
	await seed( site, 5000 );
	site.addPlugin( CAPS );
	const save = async ( amount ) => {
		const { id } = await publish( site, '', { post_title: randomUUID() } );
		return site.php(
			`wp_set_current_user( 1 );
			$request = new WP_REST_Request( 'POST', "/wp/v2/posts/{$args['id']}" );
			$request->set_body_params( array( 'content' => $args['content'], '_locale' => 'user' ) );
			$html = rest_do_request( $request )->get_data()['content']['rendered'];
			return array( 'queries' => get_num_queries(), 'followed' => substr_count( $html, '/new-' ) );`,
			{
				id,
				content: range( amount, first )
					.map( stale )
					.map( paragraph )
					.join( '' ),
			}
		);
	};

	const counts = {};
	for ( const target of [ 'warning', 'error' ] ) {
		await site.setSettings( { checks: { target } } );
		const few = await save( 10 );
		expect( await save( 5000 ) ).toEqual( { ...few, followed: 5000 } );
		counts[ target ] = few.queries;
	}
	await site.deactivate();
	const { queries: off } = await save( 5000 );
	expectHandful( [ counts.warning ], [ off ] );
	// The check before saving, and the rendering after it.
	expectHandful( [ counts.error ], [ off ], HANDFUL + 4 );
} );

test( 'links of every kind, in widgets, templates and synced patterns, take no more queries for being many @essential', async ( {
	request,
	site,
} ) => {
	await seed( site, 200 );
	site.addPlugin(
		`add_filter( 'ashlar_link_attributes', fn () => array( 'my/card' => array( '' ) ) );
		add_filter( 'wpml_object_id', fn ( $id, $type ) => 'post' === $type && $id >= ${ first } && $id < ${ first + 100 } ? $id + 100 : $id, 10, 2 );`
	);
	const things = await site.php(
		`return array_map( function ( $index ) {
			$term = wp_insert_term( uniqid(), 'post_tag' )['term_id'];
			$file = wp_insert_attachment( array( 'post_mime_type' => 'text/plain' ), "old-$term.txt" );
			$urls = array( get_term_link( $term ), wp_get_attachment_url( $file ) );
			wp_update_term( $term, 'post_tag', array( 'slug' => "new-$term" ) );
			update_attached_file( $file, "new-$term.txt" );
			return array( $term, $file, ...$urls );
		}, range( 1, 12 ) );`
	);
	const blocks = things.map(
		( [ term, file, termUrl, fileUrl ], index ) =>
			[
				stale( first + index ),
				stale( NOTHING + index ),
				link( 'post_tag', term, termUrl ),
				link( 'post_tag', NOTHING + index, `/tag/gone-${ index }/` ),
				link( 'attachment', file, fileUrl ),
			]
				.map( paragraph )
				.join( '' ) +
			`<!-- wp:my/card {"url":"/old-${ first + 50 + index }/","type":"post","id":${ first + 50 + index }} --><a href="/old-${ first + 50 + index }/">Card</a><!-- /wp:my/card -->` +
			`<!-- wp:ashlar/file-uploader --><div><ul class="wp-block-ashlar-file-uploader__files"><li>${ link( 'attachment', file, fileUrl, ' download' ) }</li></ul></div><!-- /wp:ashlar/file-uploader -->`
	);
	const patterns = [];
	for ( const content of blocks ) {
		const { id } = await publish( site, content, {
			post_type: 'wp_block',
		} );
		patterns.push( `<!-- wp:block {"ref":${ id }} /-->` );
	}
	const post = await publish( site, '' );
	const part = await publish( site, '', {
		post_type: 'wp_template_part',
		post_name: 'links',
	} );
	const template = await publish( site, '', {
		post_type: 'wp_template',
		post_name: 'single',
	} );
	await site.php(
		`foreach ( $args as $id ) { wp_set_object_terms( $id, get_stylesheet(), 'wp_theme' ); }`,
		[ part.id, template.id ]
	);
	const expectLevel = async ( place, put ) => {
		for ( const parts of [ blocks, patterns ] ) {
			const costs = [];
			for ( const amount of [ 2, 12 ] ) {
				await put( parts.slice( 0, amount ) );
				await load( request, post.url );
				const { html, queries: cost } = await load( request, post.url );
				expect(
					html.match( /href="[^"]*\/new-/g ),
					place
				).toHaveLength( amount * 5 );
				// Core reads each pattern's metadata.
				costs.push( cost - ( parts === patterns ? amount : 0 ) );
			}
			expect( costs[ 1 ], place ).toBe( costs[ 0 ] );
		}
	};

	await expectLevel( 'A template', ( parts ) =>
		write( site, template, parts )
	);
	await write( site, template, [
		'<!-- wp:template-part {"slug":"links"} /-->',
	] );
	await expectLevel( 'A template part', ( parts ) =>
		write( site, part, parts )
	);
	await site.useTheme( 'classic' );
	await expectLevel( 'A post', ( parts ) => write( site, post, parts ) );
	await write( site, post, [] );
	await expectLevel( 'Widgets', async ( parts ) => {
		await site.setOption( 'widget_block', {
			...Object.fromEntries(
				parts.map( ( content, index ) => [ index + 2, { content } ] )
			),
			_multiwidget: 1,
		} );
		await site.setOption( 'sidebars_widgets', {
			footer: parts.map( ( _, index ) => `block-${ index + 2 }` ),
			array_version: 3,
		} );
	} );
} );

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

	test( 'blocks that resolve their own links stop at the limit too', async ( {
		request,
		site,
	} ) => {
		site.addPlugin(
			`add_filter( 'ashlar_link_attributes', fn () => array( 'my/card' => array( '' ) ) );`
		);
		const post = await publish(
			site,
			range( 35000 )
				.map(
					( n ) =>
						`<!-- wp:my/card {"url":"/a${ n }/","type":"post","id":${ NOTHING + n }} /-->`
				)
				.join( '' )
		);
		site.addPlugin( CAPS );
		const page = await load( request, post.url );
		expect( page.queries ).toBeLessThan( 200 );
	} );
} );
