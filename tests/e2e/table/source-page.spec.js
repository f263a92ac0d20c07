// A table with a source, as the server keeps it and visitors get it.
import {
	expect,
	linkedTable,
	PRICES,
	runCron,
	startFileServer,
	test,
} from '../../support/sources';

const NEW = 'Stone,Price\nBasalt,70\nChalk,5';
const ROUTE = '/ashlar/v1/table-source';

const textOf = async ( url ) => ( await fetch( url ) ).text();
const firstStone = async ( { url } ) =>
	/<tbody[^>]*><tr[^>]*><td[^>]*>(\w+)/.exec( await textOf( url ) )?.[ 1 ];
const userOf = ( site, role ) =>
	site.php(
		`return username_exists( $args['role'] ) ?: wp_insert_user( array( 'user_login' => $args['role'], 'user_pass' => 'password' ) + $args );`,
		{ role }
	);
const ask = ( site, role, route, source, post ) =>
	site.rest( role, `${ ROUTE }/${ route }`, { source, post }, 'POST' );
const upload = ( site, text, fields = {} ) =>
	site.php(
		`$file = wp_upload_bits( 'source.csv', null, $args['text'] )['file'];
		return wp_insert_attachment( $args['fields'] + array( 'post_mime_type' => 'text/csv', 'post_author' => 1 ), $file );`,
		{ text, fields }
	);

test( 'cron brings new data to the page, the feed, the excerpt and structured output, and a visit fetches nothing @essential', async ( {
	files,
	site,
} ) => {
	const file = files.add( PRICES );
	const post = await site.createPost(
		`<!-- wp:group --><div class="wp-block-group">${ linkedTable( { url: file.url }, { sortable: true } ) }</div><!-- /wp:group -->`,
		{ post_author: await userOf( site, 'author' ) }
	);
	const saved = await site.content( post.id );
	expect( await firstStone( post ) ).toBe( 'Old' );
	expect( files.requests ).toEqual( [] );

	expect( await runCron( site ) ).toEqual( {
		cleaned: [ post.id ],
		isEverywhere: false,
	} );
	expect( await firstStone( post ) ).toBe( 'Slate' );
	expect( ( await runCron( site ) ).cleaned ).toEqual( [] );
	file.set( NEW );
	expect( ( await runCron( site ) ).cleaned ).toEqual( [ post.id ] );

	expect( await textOf( post.url ) ).toMatch(
		/Prices<\/caption>.*data-ranks.*Basalt.*data-ranks.*Chalk/s
	);
	expect(
		await textOf(
			`${ site.url }/?feed=rss2&withoutcomments=1&p=${ post.id }`
		)
	).toContain( '<td>Basalt' );
	expect(
		await site.php( `return get_the_excerpt( $args['id'] );`, post )
	).toContain( 'Basalt 70 Chalk 5' );
	const { data } = await site.rest(
		'',
		`/ashlar/v1/posts/${ post.id }/blocks`
	);
	const [ table ] = data.blocks[ 0 ].children;
	expect( table.attributes.rows[ 1 ].cells[ 0 ].content ).toBe( 'Basalt' );
	expect( JSON.stringify( data ) ).not.toContain( files.host );
	expect( files.requests ).toHaveLength( 3 );
	expect( await site.content( post.id ) ).toBe( saved );
} );

test( 'values stay text, also as the labels of a stacked table', async ( {
	files,
	page,
	site,
} ) => {
	site.addPlugin( `add_shortcode( 'shout', fn () => 'RAN' );` );
	const values = [ '[[shout]]', '<img src=x>&amp;', '[shout]', '$1 \\1' ];
	const { url } = files.add(
		`${ values.slice( 0, 2 ) }\n${ values.slice( 2 ) }`
	);
	const post = await site.createPost(
		`[shout]${ linkedTable( { url }, { isStacked: true } ) }`
	);
	await runCron( site );
	await page.goto( post.url );
	await expect( page.locator( '.entry-content :is(th, td)' ) ).toHaveText(
		values
	);
	expect(
		await page.locator( '.wp-block-ashlar-table' ).innerHTML()
	).not.toContain( 'RAN' );
} );

test( 'codes and addresses are not typeset, in the snapshot or the copy, but the caption is', async ( {
	files,
	page,
	site,
} ) => {
	const values = [ 'AB--1', 'M4x10', '4x10', '/a...b---c', '3 - 1', '-' ];
	const { url } = files.add(
		`${ values.slice( 0, 3 ) }\n${ values.slice( 3 ) }`
	);
	const post = await site.createPost(
		linkedTable( { url } )
			.replace( 'Old', '2x4' )
			.replace( 'Prices', 'Prices...' )
	);
	const cells = page.locator( '.entry-content :is(th, td)' );
	await page.goto( post.url );
	await expect( cells.nth( 2 ) ).toHaveText( '2x4' );
	await runCron( site );
	await page.reload();
	await expect( cells ).toHaveText( values );
	await expect( page.locator( 'caption' ) ).toHaveText( 'Prices…' );
} );

test( 'a source that fails changes nothing, and says why', async ( {
	files,
	site,
} ) => {
	const file = files.add( PRICES );
	const source = { url: file.url };
	const post = await site.createPost( linkedTable( source ) );
	await runCron( site );

	for ( const [ answer, reason ] of [
		[ { status: 500, body: NEW }, 'status 500' ],
		[ { status: 401 }, 'asks for a login' ],
		[ '', 'is empty' ],
		[ '<html><form>Log in, please', 'login page' ],
		[ `a,b\n1,${ 'x'.repeat( 2_100_000 ) }`, 'larger than 2 MB' ],
		[ 'a,b\n'.repeat( 25_001 ), '50,000 cells' ],
		[ 'a,b\n1,"2', 'line 2' ],
		[ `Exported today\n${ NEW }`, 'new lines above its header' ],
		[
			{ status: 302, headers: { Location: file.url } },
			'redirects too often',
		],
	] ) {
		file.set( answer );
		expect( ( await runCron( site ) ).cleaned ).toEqual( [] );
		expect(
			( await ask( site, 'author', 'status', source ) ).data
		).toMatchObject( {
			worked: expect.any( String ),
			failure: expect.stringContaining( reason ),
			copy: {
				cells: [
					[ 'Stone', 'Price' ],
					[ 'Slate', '90' ],
					[ 'Flint', '40' ],
				],
			},
		} );
	}
	expect( await firstStone( post ) ).toBe( 'Slate' );

	// After a failure it does not wait for a day.
	file.set( NEW );
	await runCron( site, 1 );
	expect( await firstStone( post ) ).toBe( 'Basalt' );
} );

test( 'only allowed hosts are asked, at every redirect and at every refresh', async ( {
	files,
	site,
} ) => {
	const other = await startFileServer();
	try {
		const { url: target } = other.add( PRICES );
		const { url } = files.add( {
			status: 307,
			headers: { Location: target },
		} );
		const post = await site.createPost(
			linkedTable( { url } ) + linkedTable( { url: target } )
		);
		await runCron( site );
		for ( const address of [ url, target ] ) {
			expect(
				await ask( site, 'administrator', 'file', { url: address } )
			).toMatchObject( {
				status: 422,
				data: { message: expect.stringContaining( other.host ) },
			} );
		}
		expect( other.requests ).toEqual( [] );

		await site.setSettings( {
			table_source_hosts: [ files.host, other.host ],
		} );
		await runCron( site );
		expect( await firstStone( post ) ).toBe( 'Slate' );

		await site.setSettings( {} );
		const asked = files.requests.length + other.requests.length;
		await runCron( site );
		expect( files.requests.length + other.requests.length ).toBe( asked );
		expect( await firstStone( post ) ).toBe( 'Slate' );

		for ( const role of [ '', 'subscriber' ] ) {
			for ( const route of [ 'file', 'status', 'refresh' ] ) {
				expect(
					( await ask( site, role, route, { url } ) ).data.code
				).toBe( 'rest_forbidden' );
			}
		}
	} finally {
		other.close();
	}
} );

test( 'an address has to be plainly on a listed host', async ( { site } ) => {
	await site.setSettings( {
		table_source_hosts: [ 'a.example', '*.b.example' ],
	} );
	const addresses = {
		'https://A.example:443/x': true,
		'http://c.d.b.example?x': true,
		'https://b.example/': false,
		'https://xb.example/': false,
		'https://a.example.c.example/': false,
		'https://a.example:8080/': false,
		'https://a.example@c.example/': false,
		'https://a.example\\@c.example/': false,
		'ftp://a.example/': false,
	};
	// Nothing leaves the site: the HTTP layer is mocked.
	expect(
		await site.php(
			`remove_all_filters( 'pre_http_request' );
			add_filter( 'pre_http_request', fn ( $no, $request ) => array( 'response' => array( 'code' => $request['reject_unsafe_urls'] && ! $request['redirection'] ? 200 : 500 ), 'body' => 'a' ), 10, 2 );
			return array_map( function ( $url ) {
				try {
					return 'a' === Ashlar\\Block\\Table\\Source\\Download::get( $url );
				} catch ( Ashlar\\Block\\Table\\Source\\Failure ) {
					return false;
				}
			}, array_combine( $args, $args ) );`,
			Object.keys( addresses )
		)
	).toEqual( addresses );
} );

test( 'a copied block comment brings no right to a private file', async ( {
	files,
	site,
} ) => {
	const source = {
		attachment: await upload( site, PRICES, { post_status: 'private' } ),
	};
	const own = await site.createPost( linkedTable( source ) );
	await runCron( site );
	expect( await firstStone( own ) ).toBe( 'Slate' );

	// Also where the current post is the one that may show it.
	const query = { postType: 'post', perPage: 5, inherit: false };
	const copied = await site.createPost(
		`${ linkedTable( source ) }<!-- wp:query ${ JSON.stringify( { query } ) } --><div class="wp-block-query"><!-- wp:post-template -->${ linkedTable( source ) }<!-- /wp:post-template --></div><!-- /wp:query -->`,
		{
			post_author: await userOf( site, 'contributor' ),
			post_status: 'pending',
		}
	);
	for ( const route of [ 'file', 'status', 'refresh' ] ) {
		expect(
			( await ask( site, 'contributor', route, source ) ).status
		).toBe( 403 );
		expect(
			( await ask( site, 'contributor', route, source, own.id ) ).status
		).toBe( 403 );
		expect(
			( await ask( site, 'administrator', route, source, copied.id ) )
				.status
		).toBe( 403 );
	}

	await site.php(
		`wp_set_current_user( 1 ); wp_update_post( array( 'ID' => $args['id'], 'post_status' => 'publish' ) );`,
		copied
	);
	await runCron( site );
	expect( await firstStone( copied ) ).toBe( 'Old' );
	expect( await textOf( copied.url ) ).not.toContain( 'Slate' );
	expect(
		JSON.stringify(
			await site.rest( '', `/ashlar/v1/posts/${ copied.id }/blocks` )
		)
	).not.toContain( 'Slate' );
	expect( files.requests ).toEqual( [] );
} );

test( 'a file that was uploaded to a draft is open to its author, and to no other', async ( {
	site,
} ) => {
	const draft = await site.createPost( '', {
		post_author: await userOf( site, 'author' ),
		post_status: 'draft',
	} );
	const source = {
		attachment: await upload( site, PRICES, { post_parent: draft.id } ),
	};
	expect(
		( await ask( site, 'author', 'file', source, draft.id ) ).status
	).toBe( 200 );
	expect( ( await ask( site, 'contributor', 'file', source ) ).status ).toBe(
		403
	);
} );

test( 'a file that moves off the disk is fetched, and one that is deleted leaves its last copy', async ( {
	files,
	site,
} ) => {
	const id = await upload( site, PRICES );
	const post = await site.createPost( linkedTable( { attachment: id } ) );
	await runCron( site );

	// Another name for the file server, so that it is not the site's own host.
	const host = files.host.replace( 'localhost', 'cdn.example' );
	await site.setSettings( { table_source_hosts: [ host ] } );
	site.addPlugin( `
		add_filter( 'wp_get_attachment_url', fn () => 'http://${ host }/source.csv' );
		add_filter( 'pre_http_request', fn () => array( 'response' => array( 'code' => 200 ), 'body' => ${ JSON.stringify( NEW ) } ), PHP_INT_MAX );` );
	await site.php( `unlink( get_attached_file( $args['id'] ) );`, { id } );
	await runCron( site );
	expect( await firstStone( post ) ).toBe( 'Basalt' );

	await site.php( `wp_delete_attachment( $args['id'], true );`, { id } );
	await runCron( site );
	expect( await firstStone( post ) ).toBe( 'Basalt' );
	expect(
		(
			await ask(
				site,
				'administrator',
				'status',
				{ attachment: id },
				post.id
			)
		).data.failure
	).toContain( 'no longer in the media library' );
} );

test( 'a synced pattern and a widget follow their source', async ( {
	files,
	site,
} ) => {
	const pattern = await site.createPost(
		linkedTable( { attachment: await upload( site, PRICES ) } ),
		{ post_type: 'wp_block' }
	);
	const post = await site.createPost(
		`<!-- wp:block {"ref":${ pattern.id }} /-->`
	);
	expect( await runCron( site ) ).toEqual( {
		cleaned: [ pattern.id, post.id ],
		isEverywhere: false,
	} );
	expect( await firstStone( post ) ).toBe( 'Slate' );
	await site.php( `wp_delete_post( $args['id'], true );`, pattern );

	const content = linkedTable( { url: files.add( NEW ).url } );
	await site.setOption( 'widget_block', { 2: { content }, _multiwidget: 1 } );
	expect( ( await runCron( site ) ).isEverywhere ).toBe( true );
	expect(
		await site.php(
			`return apply_filters( 'widget_block_content', $args['content'] );`,
			{ content }
		)
	).toContain( 'Basalt' );
} );

test( 'a source is read as often as asked, once for all its tables, and not when none is left', async ( {
	files,
	site,
} ) => {
	const { url } = files.add( PRICES );
	const fetches = async ( hours ) => {
		await runCron( site, hours );
		return files.requests.splice( 0 ).length;
	};
	const weekly = await site.createPost(
		linkedTable( { url, interval: 'weekly' } ).repeat( 2 )
	);
	expect( [
		await fetches( 0 ),
		await fetches( 160 ),
		await fetches( 8 ),
	] ).toEqual( [ 1, 0, 1 ] );
	const hourly = await site.createPost(
		linkedTable( { url, interval: 'hourly' } )
	);
	expect( [ await fetches( 0 ), await fetches( 1 ) ] ).toEqual( [ 0, 1 ] );

	await site.deactivate();
	expect(
		await site.php(
			`return wp_next_scheduled( 'ashlar_refresh_table_sources' );`
		)
	).toBe( false );
	await site.php( `activate_plugin( 'ashlar-blocks/plugin.php' );` );
	expect( await fetches( 1 ) ).toBe( 1 );

	await site.php( `wp_trash_post( $args['id'] );`, hourly );
	expect( await fetches( 24 ) ).toBe( 0 );
	await site.php(
		`wp_update_post( array( 'ID' => $args['id'], 'post_content' => '' ) );`,
		weekly
	);
	expect( await fetches( 200 ) ).toBe( 0 );
	await runCron( site );
	expect(
		await site.php(
			`global $wpdb;
			return array( $wpdb->get_col( "SELECT option_name FROM $wpdb->options WHERE option_name LIKE 'ashlar_source%'" ), wp_next_scheduled( 'ashlar_refresh_table_sources' ) );`
		)
	).toEqual( [ [], false ] );
} );

test( 'a snapshot that is newer than the copy is shown, and so is one with a broken source', async ( {
	files,
	site,
} ) => {
	const { url } = files.add( PRICES );
	await site.createPost( linkedTable( { url } ) );
	await runCron( site );
	const time = Math.floor( Date.now() / 1000 ) + 1000;
	for ( const source of [
		{ url, version: 'other', time },
		'text',
		{ url: [ url ] },
		{ attachment: 1e30 },
		{ url, encoding: '../x', separator: [], hasTitle: true },
	] ) {
		expect( await site.render( linkedTable( source ) ) ).toContain( 'Old' );
	}
} );

test( 'the largest source is read and shown under 128 MB', async ( {
	files,
	site,
} ) => {
	site.addPlugin( `ini_set( 'memory_limit', '128M' );` );
	const { url } = files.add(
		`Stone,Price\n${ 'Basalt from the quarry,1234.50\n'.repeat( 24_999 ) }`
	);
	const post = await site.createPost( linkedTable( { url } ) );
	await runCron( site );
	expect( ( await textOf( post.url ) ).match( /<td>Basalt/g ) ).toHaveLength(
		24_999
	);
} );
