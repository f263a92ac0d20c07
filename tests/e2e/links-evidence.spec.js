/* eslint playwright/expect-expect: [ "warn", { assertFunctionNames: [ "expectFollowed", "expectLeft" ] } ] */
import { randomUUID } from 'node:crypto';
import { hrefs, link, newPage, paragraph, rename } from '../support/links';
import { expect, test } from '../support/test';

// Where one of core's inline links to each `[ type, { id, url } ]` leads on the page.
const shown = async ( site, links ) =>
	hrefs(
		await site.render(
			paragraph(
				links
					.map( ( [ type, { id, url } ] ) => link( type, id, url ) )
					.join( '' )
			)
		)
	);
const today = ( site, links ) =>
	site.php(
		`return array_map( fn ( $link ) => post_type_exists( $link[0] ) ? get_permalink( $link[1]['id'] ) : get_term_link( $link[1]['id'] ), $args );`,
		links
	);
async function expectFollowed( site, links ) {
	const addresses = await today( site, links );
	links.forEach( ( [ , { url } ], index ) =>
		expect( url ).not.toBe( addresses[ index ] )
	);
	expect( await shown( site, links ) ).toEqual( addresses );
}
const expectLeft = async ( site, links ) =>
	expect( await shown( site, links ) ).toEqual(
		links.map( ( [ , { url } ] ) => url )
	);
const retyped = ( type, { id }, urls ) =>
	urls.map( ( url ) => [ type, { id, url } ] );

const newPost = ( site, fields ) =>
	newPage( site, { post_type: 'post', ...fields } );
const newTerm = ( site, taxonomy, parent = 0 ) =>
	site.php(
		`$id = wp_insert_term( uniqid(), $args['taxonomy'], $args )['term_id']; return array( 'id' => $id, 'url' => get_term_link( $id ) );`,
		{ taxonomy, parent }
	);
const changeTerm = ( site, { id }, fields = { slug: `term-${ id }` } ) =>
	site.php(
		`wp_update_term( $args['id'], get_term( $args['id'] )->taxonomy, $args['fields'] );`,
		{ id, fields }
	);
// As it happens while the plugin is not there to see it.
const renameUnseen = ( site, { id } ) =>
	site.php(
		`global $wpdb; $wpdb->update( $wpdb->posts, array( 'post_name' => "unseen-{$args['id']}" ), array( 'ID' => $args['id'] ) ); clean_post_cache( $args['id'] ); return get_permalink( $args['id'] );`,
		{ id }
	);
const warnings = async ( site, content ) =>
	(
		await site.rest( 'author', '/ashlar/v1/checks', { content }, 'POST' )
	).data.map( ( { message } ) => message );

const RETYPED = [
	'/wp-content/uploads/brochure.pdf',
	'/author/admin/',
	'/2026/12/',
	'/feed/',
	'/go/partner/',
	'/?s=stone',
	'/?author=1',
];

test( 'a retyped link stays as typed on the page, in a feed, in the editor and in every route @essential', async ( {
	request,
	site,
} ) => {
	const page = await newPage( site );
	const slug = page.url.split( '/' ).at( -2 );
	const fresh = await rename( site, page );
	const typed = [
		...RETYPED,
		'/partner/',
		`/go/${ slug }/`,
		`${ fresh }2/`,
		`${ fresh }?p=1`,
		`${ fresh }?tag=a&cat=3&post_type=product`,
	];
	const saved = [ ...typed, page.url ];
	const content = paragraph(
		saved.map( ( url ) => link( 'page', page.id, url ) ).join( '' )
	);
	const post = await site.createPost( content );
	const get = async ( route, params ) =>
		( await site.rest( 'administrator', route, params ) ).data;

	const feed = await request.get(
		`/?feed=rss2&withoutcomments=1&p=${ post.id }`
	);
	const { content: edited } = await get( `/wp/v2/posts/${ post.id }`, {
		context: 'edit',
		_locale: 'user',
	} );
	const structured = JSON.stringify(
		await get( `/ashlar/v1/posts/${ post.id }/blocks` )
	);
	for ( const html of [
		await site.render( content ),
		await site.php( `return do_blocks( $args[0] );`, [ content ] ),
		( await feed.text() ).match( /<content:encoded>.*?<\/content/s )[ 0 ],
		edited.raw,
		edited.rendered,
		JSON.parse( structured.match( /"markup":("(\\.|[^"])*")/ )[ 1 ] ),
	] ) {
		expect( hrefs( html ) ).toEqual( [ ...typed, fresh ] );
	}

	const { data } = await site.rest(
		'author',
		'/ashlar/v1/links',
		{
			links: saved.map( ( url ) => ( {
				type: 'page',
				id: page.id,
				url,
			} ) ),
		},
		'POST'
	);
	expect( data.map( ( { url }, index ) => url ?? saved[ index ] ) ).toEqual( [
		...typed,
		fresh,
	] );
} );

test( 'the author is warned of a link to what is hidden or deleted, and not of one that was retyped', async ( {
	site,
} ) => {
	const parent = await newPage( site );
	const [ draft, trashed, deleted ] = [
		await newPage( site ),
		await newPage( site, { post_parent: parent.id } ),
		await newPage( site, { post_parent: parent.id } ),
	];
	await rename( site, draft, { post_status: 'draft' } );
	await site.php(
		`wp_trash_post( $args[0] ); wp_delete_post( $args[1], true );`,
		[ trashed.id, deleted.id ]
	);
	const targets = [ draft, trashed, deleted ];
	const content = targets
		.flatMap( ( { id, url } ) =>
			[ url, ...RETYPED ].map( ( saved ) => link( 'page', id, saved ) )
		)
		.map( paragraph );
	expect( await warnings( site, content.join( '' ) ) ).toEqual(
		targets.map( ( { url } ) => expect.stringContaining( url ) )
	);
} );

test( 'every address that a page has had is followed, also through its ancestors, until other content takes it @essential', async ( {
	site,
} ) => {
	const [ top, other ] = [ await newPage( site ), await newPage( site ) ];
	const middle = await newPage( site, {
		post_parent: top.id,
		post_name: 'größe-报告',
	} );
	const page = await newPage( site, { post_parent: middle.id } );
	const links = [ [ 'page', page ] ];
	const step = async ( change ) => {
		await change;
		await expectFollowed( site, links );
		const [ url ] = await today( site, links );
		links.push( [ 'page', { id: page.id, url } ] );
	};

	await step( rename( site, top ) );
	expect(
		await site.php(
			`return array_map( fn ( $id ) => (bool) preg_grep( '/ashlar/', array_keys( get_post_meta( $id ) ) ), $args );`,
			[ top.id, middle.id, page.id ]
		)
	).toEqual( [ true, false, false ] );
	await step( rename( site, page ) );
	await step( rename( site, middle, { post_parent: other.id } ) );
	await step( site.php( `wp_trash_post( $args['id'] );`, middle ) );
	await step( site.php( `wp_delete_post( $args['id'], true );`, middle ) );
	await step( rename( site, page, { post_parent: 0 } ) );
	await rename( site, page, { post_status: 'draft' } );
	await rename( site, page, { post_name: randomUUID() } );
	await step( site.php( `wp_publish_post( $args['id'] );`, page ) );

	await site.setOption( 'page_on_front', page.id );
	await site.setOption( 'show_on_front', 'page' );
	await expectFollowed( site, links );
	await site.setOption( 'page_on_front', other.id );
	await expectLeft( site, retyped( 'page', page, [ `${ site.url }/` ] ) );

	const taken = `${ site.url }/renamed-${ page.id }/`;
	expect( links.map( ( [ , { url } ] ) => url ) ).toContain( taken );
	await newPost( site, { post_name: `renamed-${ page.id }` } );
	await expectLeft( site, retyped( 'page', page, [ taken ] ) );
} );

test( 'a draft’s address is followed once it is published, and so is its child’s', async ( {
	site,
} ) => {
	const draft = await newPage( site, {
		post_status: 'draft',
		post_name: '',
	} );
	const child = await newPage( site, { post_parent: draft.id } );
	await rename( site, draft, { post_status: 'publish' } );
	await expectFollowed( site, [
		[ 'page', draft ],
		[ 'page', child ],
	] );
} );

test( 'a post is followed through its slugs, dates, categories, authors and permalink structures @essential', async ( {
	site,
} ) => {
	await site.setOption(
		'permalink_structure',
		'/news/%category%/%author%/%year%/%postname%.html'
	);
	const parent = await newTerm( site, 'category' );
	const [ first, second, third ] = [
		await newTerm( site, 'category', parent.id ),
		await newTerm( site, 'category' ),
		await newTerm( site, 'category' ),
	];
	const [ author, heir ] = await site.php(
		`return array_map( fn () => wp_insert_user( array( 'user_login' => uniqid(), 'user_pass' => 'password', 'role' => 'author' ) ), array( 1, 2 ) );`
	);
	const post = await newPost( site, {
		post_category: [ first.id ],
		post_author: author,
		post_date: '2019-03-04 10:00:00',
		guid: 'urn:test',
	} );
	const links = [ [ 'post', post ] ];
	const step = async ( code, ...values ) => {
		await site.php( code, [ post.id, ...values ] );
		await expectFollowed( site, links );
		const [ url ] = await today( site, links );
		links.push( [ 'post', { id: post.id, url } ] );
	};
	const update = ( fields ) =>
		step(
			`wp_update_post( array( 'ID' => $args[0] ) + $args[1] );`,
			fields
		);

	await step(
		`wp_update_term( $args[1], 'category', array( 'slug' => uniqid() ) );`,
		parent.id
	);
	await step( `wp_set_post_categories( ...$args );`, [ second.id ] );
	await step(
		`wp_update_user( array( 'ID' => $args[1], 'user_nicename' => uniqid() ) );`,
		author
	);
	await update( { post_name: randomUUID() } );
	await update( { post_date: '2020-05-06 10:00:00' } );
	await step( `wp_delete_user( $args[1], $args[2] );`, author, heir );
	await update( { post_author: 1, post_category: [ third.id ] } );
	await step( `wp_delete_term( $args[1], 'category' );`, third.id );

	const [ , { url } ] = links.at( -1 );
	await expectLeft(
		site,
		retyped( 'post', post, [
			url.replace( '/uncategorized/', '/go/' ),
			url.replace( '/admin/', '/nobody/' ),
			url.replace( '/2020/', '/2021/' ),
			url.replace( '/news/', '/' ),
		] )
	);
	for ( const structure of [ '/index.php/%post_id%/', '' ] ) {
		await site.setOption( 'permalink_structure', structure );
		await step( '' );
	}
} );

test( 'core’s record of a post’s slugs and dates is enough, and so is an address that can mean no other post', async ( {
	site,
} ) => {
	const post = await newPost( site, { post_date: '2019-03-04 10:00:00' } );
	await site.php(
		`add_post_meta( $args['id'], '_wp_old_slug', "old-{$args['id']}" ); add_post_meta( $args['id'], '_wp_old_date', '2018-01-02' );`,
		post
	);
	const slug = `old-${ post.id }`;
	await expectFollowed(
		site,
		retyped( 'post', post, [
			`/${ slug }/`,
			`/2018/01/02/${ slug }/`,
			`/2019/03/${ slug }/`,
			`/archives/${ post.id }`,
		] )
	);
	await expectLeft(
		site,
		retyped( 'post', post, [ `/2017/01/${ slug }/`, '/archives/1' ] )
	);
} );

test( 'terms and other types are followed through slugs, parents, bases and a plugin’s addresses @essential', async ( {
	site,
} ) => {
	site.addPlugin( `add_action( 'init', function () {
		register_post_type( 'guide', array( 'public' => true, 'hierarchical' => true, 'rewrite' => array( 'slug' => 'help/guides' ) ) );
		register_taxonomy( 'stone', 'post', array( 'public' => true ) );
	} );
	add_filter( 'page_link', fn ( $url ) => str_replace( home_url( '/' ), home_url( '/en/' ), $url ) );` );
	await site.setOption( 'category_base', 'topics' );
	const [ top, gone ] = [
		await newTerm( site, 'category' ),
		await newTerm( site, 'category' ),
	];
	const [ guide, page ] = [
		await newPage( site, { post_type: 'guide' } ),
		await newPage( site ),
	];
	const links = [
		[ 'post_tag', await newTerm( site, 'post_tag' ) ],
		[ 'stone', await newTerm( site, 'stone' ) ],
		[ 'category', await newTerm( site, 'category', top.id ) ],
		[ 'category', await newTerm( site, 'category', gone.id ) ],
		[
			'guide',
			await newPage( site, {
				post_type: 'guide',
				post_parent: guide.id,
				guid: 'urn:test',
			} ),
		],
		[
			'page',
			await newPage( site, { post_parent: page.id, guid: 'urn:test' } ),
		],
	];
	const [ [ , tag ], [ , stone ] ] = links;
	const plain = [
		'post_tag',
		{ id: tag.id, url: `/?tag=${ tag.url.split( '/' ).at( -2 ) }` },
	];
	for ( const term of [ top, tag, stone ] ) {
		await changeTerm( site, term );
	}
	await site.php( `wp_delete_term( $args['id'], 'category' );`, gone );
	await rename( site, guide );
	await rename( site, page );
	await expectFollowed( site, [ ...links, plain ] );
	await site.setOption( 'category_base', 'subjects' );
	await site.setOption( 'tag_base', 'labels' );
	await expectFollowed( site, links );
	await expectLeft( site, [
		...retyped( 'post_tag', tag, [
			...RETYPED,
			'/tag/other/',
			'/?tag=other',
		] ),
		...retyped( 'category', top, [ `/go/term-${ top.id }/` ] ),
	] );

	await site.setOption( 'permalink_structure', '' );
	await expectFollowed( site, links.slice( 0, -1 ) );
	await site.php( `wp_insert_term( uniqid(), 'post_tag', $args );`, {
		slug: plain[ 1 ].url.split( '=' )[ 1 ],
	} );
	await expectLeft( site, [ plain ] );
} );

test( 'a link from our control is followed without a record, and one of core’s inside our blocks is not @essential', async ( {
	editor,
	site,
} ) => {
	const page = await newPage( site, { guid: 'urn:test' } );
	const fresh = await renameUnseen( site, page );
	const blocks = async ( url ) => {
		const value = { text: 'Go', url, type: 'page', id: String( page.id ) };
		const text = link( 'page', page.id, url );
		return [
			await editor.markup( 'ashlar/button-with-link', value ),
			await editor.markup( 'ashlar/hero', { text, buttons: [ value ] } ),
			await editor.markup( 'ashlar/bio', { text, links: [ value ] } ),
			await editor.markup( 'ashlar/image-with-text', {
				text,
				linkText: 'Go',
				linkUrl: url,
				linkType: 'page',
				linkId: value.id,
			} ),
			paragraph( text ),
		].join( '' );
	};
	const old = page.url;
	const content = await blocks( old );
	const expected = [ fresh, old, fresh, old, fresh, old, fresh, old ];
	const post = await site.createPost( content );
	const get = async ( route, params ) =>
		( await site.rest( 'administrator', route, params ) ).data;

	expect( hrefs( await site.render( content ) ) ).toEqual( expected );
	const edited = await get( `/wp/v2/posts/${ post.id }`, {
		context: 'edit',
		_locale: 'user',
	} );
	expect( hrefs( edited.content.raw ) ).toEqual( expected );
	const structured = await site.php(
		`return implode( array_column( ashlar_get_blocks( $args['id'] ), 'markup' ) );`,
		post
	);
	expect( hrefs( structured ) ).toEqual( expected );

	// The transform from Media & Text carries one of core's links into Image with Text.
	for ( const url of RETYPED ) {
		const more = hrefs( await site.render( await blocks( url ) ) )[ 6 ];
		expect( more ).toBe( url );
	}
	const ask = ( block, url ) => ( { type: 'page', id: page.id, url, block } );
	const { data } = await site.rest(
		'author',
		'/ashlar/v1/links',
		{
			links: [
				ask( undefined, old ),
				ask( 'ashlar/bio', old ),
				ask( 'ashlar/image-with-text', old ),
				ask( 'ashlar/image-with-text', '/go/partner/' ),
			],
		},
		'POST'
	);
	expect( data.map( ( { url } ) => url ) ).toEqual( [
		null,
		fresh,
		fresh,
		null,
	] );
} );

test( 'a link in another plugin’s attributes is followed if it looks like its target’s, and not if it was retyped', async ( {
	site,
} ) => {
	await site.setOption( 'permalink_structure', '/%author%/%postname%/' );
	await site.setOption( 'permalink_structure', '/%category%/%postname%/' );
	site.addPlugin(
		`add_filter( 'ashlar_link_attributes', fn () => array( 'my/card' => array( '' ) ) );`
	);
	for ( const type of [ 'page', 'post' ] ) {
		const target = await newPage( site, {
			post_type: type,
			guid: 'urn:test',
		} );
		const fresh = await renameUnseen( site, target );
		const card = ( url ) =>
			`<!-- wp:my/card ${ JSON.stringify( { type, id: target.id, url } ) } --><a href="${ url }">Card</a><!-- /wp:my/card -->`;
		expect(
			hrefs(
				await site.render(
					[ target.url, ...RETYPED ].map( card ).join( '' )
				)
			)
		).toEqual( [ fresh, ...RETYPED ] );
	}
} );

test( 'our control shows today’s address, and drops the id when it is retyped', async ( {
	editor,
	site,
} ) => {
	const page = await newPage( site, { guid: 'urn:test' } );
	const fresh = await renameUnseen( site, page );
	await editor.insertBlock( {
		name: 'ashlar/button-with-link',
		attributes: {
			text: 'Go',
			url: page.url,
			type: 'page',
			id: String( page.id ),
		},
	} );
	await editor.tool( 'Edit link' );
	const dialog = editor.page.getByRole( 'dialog' );
	await expect( dialog.getByRole( 'link' ) ).toHaveAttribute( 'href', fresh );
	await dialog.getByRole( 'button', { name: 'Edit link' } ).click();
	await dialog.getByRole( 'combobox' ).fill( '/go/partner/' );
	await editor.page.keyboard.press( 'Enter' );
	await expect
		.poll( () => editor.attributes() )
		.toMatchObject( { url: '/go/partner/' } );
	expect( ( await editor.attributes() ).id ).toBeUndefined();
} );

test( 'a link to a file is followed only from a file that the attachment had, wherever uploads are kept @essential', async ( {
	site,
} ) => {
	// Like a site whose uploads are on another server, this one has none of these files on its disk.
	const { base, folder, ids } = await site.php(
		`$folder = uniqid();
		$ids = array_map( fn ( $name ) => wp_insert_attachment( array( 'post_mime_type' => 'image/png' ), "$folder/$name" ), array( 'first.png', 'other-scaled.png', 'deleted.png' ) );
		update_attached_file( $ids[0], "$folder/photo.png" );
		update_attached_file( $ids[0], "$folder/photo-scaled.png" );
		wp_update_attachment_metadata( $ids[0], array( 'original_image' => 'photo.png' ) );
		wp_delete_attachment( $ids[2], true );
		return array( 'base' => wp_get_upload_dir()['baseurl'], 'folder' => $folder, 'ids' => $ids );`
	);
	const [ id, , deleted ] = ids;
	const url = ( name ) => `${ base }/${ folder }/${ name }`;
	const files = ( ...names ) =>
		retyped( 'attachment', { id }, names.map( url ) );
	const others = [
		'photo.png',
		'photo-150x150.png',
		'other.png',
		'other-300x200.png',
	];

	await expectLeft( site, files( 'brochure.pdf', ...others ) );
	expect( await shown( site, files( 'first.png' ) ) ).toEqual( [
		url( 'photo-scaled.png' ),
	] );

	const list = ( name ) =>
		`<!-- wp:ashlar/file-uploader --><div class="wp-block-ashlar-file-uploader"><ul class="wp-block-ashlar-file-uploader__files"><li>${ link( 'attachment', id, url( name ), ' download' ) }<p class="wp-block-ashlar-file-uploader__description">${ link( 'attachment', id, url( name ) ) }</p></li></ul></div><!-- /wp:ashlar/file-uploader -->`;
	expect(
		hrefs(
			await site.render(
				[ 'unseen.png', ...others ].map( list ).join( '' )
			)
		)
	).toEqual(
		[
			'photo.png',
			'unseen.png',
			...others.flatMap( ( name ) => [ name, name ] ),
		].map( url )
	);

	const file = ( name ) =>
		`<!-- wp:file ${ JSON.stringify( { id: deleted, href: url( name ) } ) } --><div class="wp-block-file"><a href="${ url( name ) }">File</a></div><!-- /wp:file -->`;
	expect(
		await warnings( site, file( 'deleted.png' ) + file( 'other.png' ) )
	).toEqual( [
		'The file “deleted.png” is no longer in the media library.',
	] );

	site.addPlugin(
		`add_filter( 'wp_get_attachment_url', fn ( $url ) => 'https://cdn.example/' . basename( $url ) );`
	);
	expect(
		await shown(
			site,
			files( 'photo-scaled.png', 'first.png', 'brochure.pdf' )
		)
	).toEqual( [
		'https://cdn.example/photo-scaled.png',
		'https://cdn.example/photo-scaled.png',
		url( 'brochure.pdf' ),
	] );

	// The media library would ask for these images in later tests.
	await site.php( `array_map( 'wp_delete_attachment', $args );`, ids );
} );

test( 'a record keeps the latest 30 addresses', async ( { site } ) => {
	const page = await newPage( site );
	const urls = await site.php(
		`return array_map( fn ( $turn ) => get_permalink( wp_update_post( array( 'ID' => $args['id'], 'post_name' => "turn-$turn-{$args['id']}" ) ) ), range( 0, 31 ) );`,
		page
	);
	await expectLeft( site, retyped( 'page', page, urls.slice( 0, 1 ) ) );
	await expectFollowed( site, retyped( 'page', page, urls.slice( 1, -1 ) ) );
} );
