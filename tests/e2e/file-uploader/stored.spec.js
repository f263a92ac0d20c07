import { rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, test } from '../../support/test';
import { BUCKET, CDN, FILES, bytesOf, photo, store } from './stand-ins';

const link = ( { id, url, size = 1024 }, extra = '' ) =>
	`<a href="${ url }"${ extra } data-type="attachment" data-id="${ id }" data-size="${ size }"><span class="wp-block-ashlar-file-uploader__name">File</span> <span class="wp-block-ashlar-file-uploader__details">…</span></a>`;
const list = ( ...files ) =>
	`<!-- wp:${ FILES } --><div class="wp-block-ashlar-file-uploader"><ul class="wp-block-ashlar-file-uploader__files">${ files.map( ( file ) => `<li>${ link( file, ' download' ) }</li>` ).join( '' ) }</ul></div><!-- /wp:${ FILES } -->`;
const shortcode = ( ...files ) =>
	`[ashlar_files ids="${ files.map( ( { id } ) => id ) }"]`;
const linksIn = ( html ) =>
	[ ...html.matchAll( /<a [^>]*>/g ) ].map( ( [ tag ] ) => [
		/href="([^"]*)"/.exec( tag )[ 1 ],
		Number( /data-size="(\d*)"/.exec( tag )[ 1 ] ),
	] );
const shown = async ( site, content ) =>
	linksIn( await site.render( content ) );
const note = ( site ) =>
	store( site, {
		name: 'note.txt',
		mimeType: 'text/plain',
		buffer: Buffer.from( 'x'.repeat( 3072 ) ),
	} );
const warnings = async ( site, content ) =>
	JSON.stringify(
		(
			await site.rest(
				'administrator',
				'/ashlar/v1/checks',
				{ content, post_type: 'post' },
				'POST'
			)
		).data
	).match( /(?<=The file “)[^”]*/g ) ?? [];
const cdn = ( url ) => `https://cdn.example/${ basename( url ) }`;

test( 'a published list and the shortcode give a large photo as it was uploaded, and inline links stay @essential', async ( {
	site,
} ) => {
	const file = await store( site, await photo( site ) );
	expect( file.copy ).toContain( '-scaled' );
	const old = { id: file.id, url: file.copy, size: file.copySize };
	expect(
		await shown( site, list( old, file ) + shortcode( file ) )
	).toEqual( Array( 3 ).fill( [ file.url, bytesOf( file ) ] ) );

	const urls = [
		file.url,
		file.copy,
		file.url.replace( '.jpg', '-150x150.jpg' ),
	];
	const inline = urls.map( ( url ) => link( { id: file.id, url } ) );
	expect(
		await shown( site, list( old ) + `<p>${ inline.join( '' ) }</p>` )
	).toEqual( [
		[ file.url, bytesOf( file ) ],
		...urls.map( ( url ) => [ url, 1024 ] ),
	] );
} );

test( 'a photo that core converted is given as it was uploaded', async ( {
	site,
} ) => {
	site.addPlugin(
		`add_filter( 'image_editor_output_format', fn () => array( 'image/jpeg' => 'image/png' ) );`
	);
	const file = await store( site, await photo( site, 600 ) );
	expect( file.copy ).toMatch( /\.png$/ );
	expect( await shown( site, list( { ...file, url: file.copy } ) ) ).toEqual(
		[ [ file.url, bytesOf( file ) ] ]
	);
} );

test( 'a photo in a password-protected post is given as it was uploaded, and no other address is told', async ( {
	site,
} ) => {
	const post = await site.createPost( '', { post_password: 'x' } );
	const file = await store( site, await photo( site ), post.id );
	const guess = `${ dirname( file.url ) }/guess-scaled.jpg`;
	expect(
		await shown(
			site,
			list(
				{ ...file, url: file.copy, size: bytesOf( file ) },
				{ ...file, url: file.copy, size: file.copySize },
				{ ...file, url: guess }
			) + shortcode( file )
		)
	).toEqual( [
		[ file.url, bytesOf( file ) ],
		[ file.url, 0 ],
		[ guess, 1024 ],
	] );
} );

test( 'the copy is given when the original was removed, and a crop is not undone', async ( {
	site,
} ) => {
	const pruned = await store( site, await photo( site ) );
	rmSync( pruned.path );
	expect( await shown( site, list( pruned ) + shortcode( pruned ) ) ).toEqual(
		Array( 2 ).fill( [ pruned.copy, Number( pruned.copySize ) ] )
	);

	const cropped = await store( site, await photo( site ) );
	const edited = await site.php(
		`require_once ABSPATH . 'wp-admin/includes/admin.php';
		require_once ABSPATH . 'wp-admin/includes/image-edit.php';
		$_REQUEST = array( 'history' => '[{"c":{"x":0,"y":0,"w":50,"h":20}}]', 'target' => 'all', 'do' => 'save', 'context' => '' );
		wp_save_image( $args['id'] );
		return wp_get_attachment_url( $args['id'] );`,
		cropped
	);
	expect( edited ).toMatch( /-e\d+\.jpg$/ );
	expect( ( await shown( site, shortcode( cropped ) ) )[ 0 ][ 0 ] ).toBe(
		edited
	);
} );

test.describe( 'offloaded media', () => {
	const view = ( site, content ) =>
		site
			.php(
				`return array( apply_filters( 'the_content', $args[0] ), Bucket::$calls );`,
				[ content ]
			)
			.then( ( [ html, calls ] ) => ( {
				links: linksIn( html ),
				calls,
			} ) );

	test( 'a view asks object storage nothing about files in the library @essential', async ( {
		site,
	} ) => {
		const text = await note( site );
		const large = await store( site, await photo( site ) );
		const unmeasured = await note( site );
		await site.php(
			`delete_post_meta( $args['id'], '_wp_attachment_metadata' );`,
			unmeasured
		);
		site.addPlugin( BUCKET );
		const both = [
			[ text.url, 3072 ],
			[ large.url, bytesOf( large ) ],
		];
		expect(
			await view(
				site,
				list( text, { ...large, url: large.copy }, unmeasured ) +
					shortcode( text, large )
			)
		).toEqual( {
			links: [ ...both, [ unmeasured.url, 1024 ], ...both ],
			calls: 0,
		} );
	} );

	test( 'object storage is asked once about a file that the library does not know, and about few at a time', async ( {
		site,
	} ) => {
		const deleted = await note( site );
		const name = `stray${ Date.now() }.txt`;
		writeFileSync( join( dirname( deleted.path ), name ), 'Still here' );
		const at = ( file ) => ( {
			id: 999999,
			url: `${ dirname( deleted.url ) }/${ file }`,
		} );
		await site.php(
			`wp_delete_attachment( $args['id'], true ); delete_transient( 'ashlar_stored_files' );`,
			deleted
		);
		site.addPlugin( BUCKET );

		const content = list( deleted, at( name ) );
		const links = [ [ at( name ).url, 1024 ] ];
		expect( await view( site, content ) ).toEqual( { links, calls: 2 } );
		expect( await view( site, content ) ).toEqual( { links, calls: 0 } );
		expect( await warnings( site, content ) ).toEqual( [
			basename( deleted.url ),
		] );

		const flood = await view(
			site,
			list(
				...Array.from( { length: 300 }, ( _, n ) => at( `${ n }.txt` ) )
			)
		);
		expect( [ flood.calls, flood.links.length ] ).toEqual( [ 10, 290 ] );
	} );

	for ( const [ kind, plugin, address ] of [
		[ 'rewrites addresses', CDN, cdn ],
		[
			'moves the uploads’ address',
			`add_filter( 'upload_dir', fn ( $dir ) => array( 'baseurl' => 'https://cdn.example' ) + $dir );`,
			( url ) => url.replace( /.*\/uploads/, 'https://cdn.example' ),
		],
	] ) {
		test( `with a plugin that ${ kind }, only a file that was deleted is dropped and reported @essential`, async ( {
			site,
		} ) => {
			const large = await store( site, await photo( site ) );
			const size = bytesOf( large );
			const [ text, deleted ] = [
				await note( site ),
				await note( site ),
			];
			[ large, text, deleted ].forEach( ( { path } ) => rmSync( path ) );
			site.addPlugin( plugin );
			await site.php(
				`wp_delete_attachment( $args['id'], true );`,
				deleted
			);
			const imported = {
				id: 999999,
				url: `${ dirname( text.url ) }/imported.pdf`,
			};

			const content = list( text, large, imported, deleted );
			expect( await shown( site, content ) ).toEqual( [
				[ address( text.url ), 3072 ],
				[ address( large.url ), size ],
				[ imported.url, 1024 ],
			] );
			expect( await warnings( site, content ) ).toEqual( [
				basename( deleted.url ),
			] );
			await site.php( `array_map( 'wp_delete_attachment', $args );`, [
				text.id,
				large.id,
			] );
		} );
	}
} );
