import { expect, test } from '../../support/test';

// Puts text files of 3 KB in the library.
const library = ( site, count, parent = 0 ) =>
	site.php(
		`return array_map( function () use ( $args ) {
			$upload = wp_upload_bits( uniqid( 'file' ) . '.txt', null, str_repeat( 'x', 3072 ) );
			$id = wp_insert_attachment( array( 'post_title' => 'Secret <b>title', 'post_mime_type' => 'text/plain' ), $upload['file'], $args['parent'] );
			return array( 'id' => (string) $id, 'url' => $upload['url'], 'name' => 'Saved name', 'size' => '1024' );
		}, range( 1, $args['count'] ) );`,
		{ count, parent }
	);

const markup = ( editor, files ) =>
	editor.markup( 'ashlar/file-uploader', { files } );
const linksIn = ( html ) =>
	[ ...html.matchAll( /href="([^"]*)".*?__details">([^<]*)/g ) ].map(
		( found ) => `${ found[ 1 ] } ${ found[ 2 ] }`
	);

test( 'address and size are brought up to date, and a deleted file is left out @essential', async ( {
	editor,
	site,
} ) => {
	const [ moved, deleted ] = await library( site, 2 );
	await site.php(
		`$file = get_attached_file( $args[0] );
		rename( $file, "$file.csv" );
		update_attached_file( $args[0], "$file.csv" );
		wp_delete_attachment( $args[1], true );`,
		[ moved.id, deleted.id ]
	);
	expect(
		linksIn(
			await site.render( await markup( editor, [ deleted, moved ] ) )
		)
	).toEqual( [ `${ moved.url }.csv CSV spreadsheet · 3 KB` ] );
	expect(
		( await site.render( await markup( editor, [ deleted ] ) ) ).trim()
	).toBe( '' );
} );

test( 'an id is not trusted blindly: the saved link stays, and nothing else shows @essential', async ( {
	editor,
	site,
} ) => {
	const [ one, other ] = await library( site, 2 );
	const hidden = await site.createPost( '', { post_status: 'private' } );
	const locked = await site.createPost( '', { post_password: 'x' } );
	const [ [ secret ], [ guarded ] ] = [
		await library( site, 1, hidden.id ),
		await library( site, 1, locked.id ),
	];
	const dead = `${ site.url }/wp-content/uploads/old.txt`;
	const files = [
		{ ...one, url: 'https://other.example/wp-content/uploads/a.txt' },
		{ ...one, id: '999999', url: 'https://other.example/b.txt' },
		{ ...one, url: other.url },
		{ ...other, id: '999999' },
		{ ...one, id: String( hidden.id ), url: dead },
		{ ...secret, url: dead },
		{ ...guarded, url: dead },
	];
	const html = await site.render( await markup( editor, files ) );
	expect( linksIn( html ) ).toEqual(
		files.map( ( { url } ) => `${ url } TXT document · 1 KB` )
	);

	const listed = await site.render(
		`[ashlar_files ids="${ [ secret.id, other.id, hidden.id, 999999, guarded.id, one.id ] }"]`
	);
	expect( linksIn( listed ) ).toEqual(
		[ other, one ].map( ( { url } ) => `${ url } TXT document · 3 KB` )
	);
} );

test( 'the shortcode gives the block’s list, and says when it has no ids', async ( {
	editor,
	site,
} ) => {
	const [ file ] = await library( site, 1 );
	const title = await site.php(
		`return esc_html( get_post( $args['id'] )->post_title );`,
		file
	);
	const block = await site.render(
		await markup( editor, [ { ...file, name: title } ] )
	);
	expect(
		( await site.render( `[ashlar_files ids="${ file.id }"]` ) ).trim()
	).toBe( block.trim() );
	expect( await site.render( '[ashlar_files ids="a"]' ) ).toContain(
		'This list needs'
	);
} );

test( '100 files take as many queries as 2', async ( { editor, site } ) => {
	const parent = await site.createPost( '' );
	const files = ( await library( site, 100, parent.id ) ).map(
		( file, index ) =>
			index % 2 ? { ...file, id: `9999${ index }` } : file
	);
	const queries = async ( list ) =>
		site.php(
			`$before = get_num_queries(); do_blocks( $args['content'] ); return get_num_queries() - $before;`,
			{ content: await markup( editor, list ) }
		);
	expect( await queries( files ) ).toBe(
		await queries( files.slice( 0, 2 ) )
	);
} );
