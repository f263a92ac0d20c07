import { createServer } from 'node:http';
import { onDisk } from '../../support/on-disk';
import { expect, test } from '../../support/test';

const FILES = 'ashlar/file-uploader';
const MEDIA = /wp\/v2\/media$/;
const pdf = ( name, size = 100 ) => ( {
	name,
	mimeType: 'application/pdf',
	buffer: Buffer.from( '%PDF-1.4\n'.padEnd( size ) ),
} );
// WordPress logs a notice for a file of under 12 bytes.
const text = ( name, content = 'Some plain text' ) => ( {
	name,
	mimeType: 'text/plain',
	buffer: Buffer.from( content ),
} );

async function insert( editor, attributes = {} ) {
	await editor.insertBlock( { name: FILES, attributes } );
	const block = editor.block( 'File Uploader' );
	return {
		block,
		names: block.getByRole( 'textbox', { name: 'File name' } ),
		pending: block.locator( '.ashlar-upload' ),
		pick: ( files ) =>
			block.locator( 'input[type="file"]' ).setInputFiles( files ),
	};
}

const isLocked = ( editor ) =>
	editor.page.evaluate( () =>
		wp.data.select( 'core/editor' ).isPostSavingLocked()
	);

// Keeps uploads waiting. Each entry lets one go on.
async function holdUploads( page ) {
	const held = [];
	await page.route( MEDIA, ( route ) => held.push( route ) );
	return held;
}

test.afterEach( ( { openEditor } ) =>
	openEditor.page.unrouteAll( { behavior: 'ignoreErrors' } )
);

test( 'an Author uploads awkward and equal names, attached to the post, and a visitor downloads them @essential', async ( {
	editor,
	page,
	site,
} ) => {
	const { names, pick } = await insert( editor );
	await pick( [
		pdf( 'Übersicht (final) #2.PDF', 2048 ),
		pdf( '报告.pdf' ),
		text( 'a<br>b.txt' ),
		text( 'same.txt', 'The first text' ),
		text( 'same.txt', 'The second text' ),
	] );
	await expect( names ).toHaveText( [
		'Übersicht (final) #2',
		'报告',
		'a<br>b',
		'same',
		'same',
	] );
	await expect( editor.announcement ).toContainText( 'uploaded.' );

	const ids = ( await editor.attributes() ).files.map( ( { id } ) => id );
	const postId = await editor.page.evaluate( () =>
		wp.data.select( 'core/editor' ).getCurrentPostId()
	);
	expect(
		await site.php(
			`return array_map( 'wp_get_post_parent_id', $args );`,
			ids
		)
	).toEqual( Array( 5 ).fill( postId ) );

	const links = ( await editor.visit( page ) ).getByRole( 'link' );
	await expect( links.first() ).toHaveAccessibleName(
		'Übersicht (final) #2 PDF document · 2 KB'
	);
	const bodies = [];
	for ( const link of await links.all() ) {
		bodies.push(
			(
				await (
					await page.request.get( await link.getAttribute( 'href' ) )
				).text()
			).trim()
		);
	}
	expect( bodies ).toEqual( [
		'%PDF-1.4',
		'%PDF-1.4',
		'Some plain text',
		'The first text',
		'The second text',
	] );
} );

test( '30 dropped files all arrive, in the order chosen @essential', async ( {
	editor,
} ) => {
	const { block, names } = await insert( editor );
	const chosen = Array.from(
		{ length: 30 },
		( _, index ) => `part ${ 30 - index }`
	);
	await editor.drop(
		block,
		chosen.map( ( name ) => text( `${ name }.txt` ) )
	);
	await expect( names ).toHaveText( chosen, { timeout: 60_000 } );
} );

test( 'three run at a time, publishing waits, the author writes on, and one can be canceled @essential', async ( {
	editor,
} ) => {
	const { block, names, pending, pick } = await insert( editor );
	const held = await holdUploads( editor.page );
	await pick(
		[ 'a', 'b', 'c', 'd' ].map( ( name ) => text( `${ name }.txt` ) )
	);
	await expect( pending.last() ).toContainText( 'Waiting' );
	await expect.poll( () => held.length ).toBe( 3 );
	// The lock is what counts: on 6.8 the toolbar's Publish still opens its panel meanwhile.
	expect( await isLocked( editor ) ).toBe( true );
	expect( await editor.getEditedPostContent() ).not.toMatch( /blob:|<li/ );

	await block.getByRole( 'button', { name: 'Cancel: b.txt' } ).click();
	await expect.poll( () => held.length ).toBe( 4 );
	await editor.insertBlock( { name: 'core/paragraph' } );
	await editor.keyboard.type( 'Still ' );
	for ( const [ done, index ] of [ 3, 2, 0 ].entries() ) {
		await held[ index ].continue();
		await expect( names ).toHaveCount( done + 1 );
	}
	await editor.keyboard.type( 'writing' );

	await expect( names ).toHaveText( [ 'a', 'c', 'd' ] );
	expect( ( await editor.getBlocks() )[ 1 ].attributes.content ).toBe(
		'Still writing'
	);
	expect( await isLocked( editor ) ).toBe( false );
	await editor.keyboard.press( 'ControlOrMeta+z' );
	await editor.keyboard.press( 'ControlOrMeta+z' );
	await expect( names ).toHaveText( [ 'c', 'd' ] );
	await expect( pending ).toHaveCount( 0 );
} );

test( 'removing the block ends its uploads and frees publishing', async ( {
	editor,
} ) => {
	const { pick } = await insert( editor );
	await holdUploads( editor.page );
	await pick( [ text( 'a.txt' ) ] );
	await expect.poll( () => isLocked( editor ) ).toBe( true );
	await editor.clickBlockOptionsMenuItem( 'Delete' );
	await expect.poll( () => isLocked( editor ) ).toBe( false );
} );

test( 'each failure has its own reason, spares the others, and can be retried @essential', async ( {
	editor,
	problems,
	site,
} ) => {
	problems.allow( /status of (413|50\d)/ );
	const stopRefusing =
		site.addPlugin( `add_filter( 'wp_handle_upload_prefilter', function ( $file ) {
		if ( 'proxy.txt' === $file['name'] || 'page.txt' === $file['name'] ) {
			http_response_code( 'proxy.txt' === $file['name'] ? 413 : 502 );
			exit( '<html><h1>Error</h1>' );
		}
		return 'refused.txt' === $file['name'] ? array( 'error' => 'The quarry is <b>full</b>.' ) + $file : $file;
	} );` );
	const { block, names, pending, pick } = await insert( editor, {
		allowedTypes: [ 'text/plain', 'archive' ],
	} );
	await pick( [
		pdf( 'type.pdf' ),
		text( 'empty.txt', '' ),
		text( 'refused.txt' ),
		text( 'fine.txt' ),
		text( 'proxy.txt' ),
		text( 'page.txt' ),
	] );
	await block.locator( 'input[type="file"]' ).evaluate( ( input ) => {
		const transfer = new DataTransfer();
		transfer.items.add(
			new File(
				[
					new Uint8Array(
						window.parent.ashlarConfig.files.maxBytes + 1
					),
				],
				'large.txt'
			)
		);
		input.files = transfer.files;
		input.dispatchEvent( new Event( 'change', { bubbles: true } ) );
	} );

	await expect( pending ).toHaveText( [
		/It takes: TXT.*ZIP/,
		/is empty/,
		/The quarry is full\./,
		/refuses a file of this size/,
		/error page \(status 502\)/,
		/limit of [\d.]+ [MG]B/,
	] );
	await expect( names ).toHaveText( [ 'fine' ] );
	expect( await isLocked( editor ) ).toBe( false );

	stopRefusing();
	await block.getByRole( 'button', { name: 'Retry: refused.txt' } ).click();
	await expect( names ).toHaveText( [ 'refused', 'fine' ] );
} );

test( 'progress is in bytes, and a connection that is cut halfway says so @essential', async ( {
	editor,
	problems,
	site,
} ) => {
	problems.allow( /net::ERR_/ );
	const sockets = [];
	// It reads the start of an upload, and then stalls.
	const server = createServer( ( request, response ) => {
		if ( request.method === 'OPTIONS' ) {
			response
				.writeHead( 204, {
					'Access-Control-Allow-Origin': site.url,
					'Access-Control-Allow-Headers': 'x-wp-nonce',
				} )
				.end();
		}
		sockets.push( request.socket );
	} );
	await new Promise( ( resolve ) =>
		server.listen( 0, '127.0.0.1', resolve )
	);
	const useEndpoint = ( endpoint ) =>
		editor.page.evaluate( ( next ) => {
			const before = window.ashlarConfig.files.endpoint;
			window.ashlarConfig.files.endpoint = next;
			return before;
		}, endpoint );
	const real = await useEndpoint(
		`http://localhost:${ server.address().port }/`
	);

	const { block, pending, pick } = await insert( editor );
	await pick( [ onDisk( pdf( 'long.pdf', 20 * 1024 * 1024 ) ) ] );
	await expect( pending ).toContainText( /[1-9][\d.]* [KM]B of 20 MB/ );
	expect(
		await block
			.getByRole( 'progressbar', { name: 'long.pdf' } )
			.evaluate( ( bar ) => bar.position )
	).toBeLessThan( 1 );
	server.close();
	sockets.forEach( ( socket ) => socket.destroy() );
	await expect( pending ).toContainText( 'The connection was lost.' );
	await useEndpoint( real );
} );

test( 'an expired login says so, and a retry works after logging in again @essential', async ( {
	context,
	newEditor: editor,
	problems,
	site,
} ) => {
	problems.allow( /status of 40[013]/ );
	await editor.create( { role: 'author' } );
	const { block, names, pending, pick } = await insert( editor );
	await context.clearCookies();
	await pick( [ text( 'late.txt' ) ] );
	await expect( pending ).toContainText( 'Your login has expired.' );

	await site.logIn( context, 'author' );
	await block.getByRole( 'button', { name: 'Retry: late.txt' } ).click();
	await expect( names ).toHaveText( [ 'late' ] );
} );

test( 'a file is renamed, described, written back, dragged, replaced and removed @essential', async ( {
	editor,
	site,
} ) => {
	const { block, names, pick } = await insert( editor );
	await pick( [ text( 'first.txt' ), text( 'second.txt' ) ] );
	await expect( names ).toHaveCount( 2 );
	await names.last().fill( 'Price & list' );
	await block
		.getByRole( 'textbox', { name: 'Description' } )
		.fill( 'Current' );
	const [ first, second ] = ( await editor.attributes() ).files;

	await editor.openDocumentSettingsSidebar();
	await expect( editor.sidebar.getByLabel( 'Several files' ) ).toBeDisabled();
	await editor.sidebar
		.getByRole( 'button', { name: 'Save to the media library' } )
		.click();
	await expect( editor.sidebar ).toContainText(
		'Saved to the media library.'
	);
	expect(
		await site.php( `return get_post( $args['id'] );`, second )
	).toMatchObject( {
		post_title: 'Price &amp; list',
		post_excerpt: 'Current',
	} );

	await block.locator( '.ashlar-item__handle' ).dragTo( names.first() );
	await expect( names ).toHaveText( [ 'Price & list', 'first' ] );

	const chooser = editor.page.waitForEvent( 'filechooser' );
	await editor.menu( 'Replace file', 'Upload' );
	await ( await chooser ).setFiles( pdf( 'newer.pdf' ) );
	await expect
		.poll( async () => ( await editor.attributes() ).files[ 0 ] )
		.toMatchObject( {
			url: expect.stringContaining( 'newer' ),
			name: 'Price &amp; list',
			description: 'Current',
		} );

	await names.last().click();
	await block.getByRole( 'button', { name: 'Remove' } ).click();
	await expect( names ).toHaveCount( 1 );
	expect(
		await site.php( `return get_post_type( $args['id'] );`, first )
	).toBe( 'attachment' );
} );

test( 'a list for one file takes one from the library, and refuses several', async ( {
	editor,
} ) => {
	const { block, names } = await insert( editor, {
		allowsMany: false,
		allowedTypes: [ 'image' ],
	} );
	await block.getByRole( 'button', { name: 'Media Library' } ).click();
	await editor.page.getByRole( 'tab', { name: 'Media Library' } ).click();
	await editor.page
		.getByRole( 'checkbox', { name: 'sam', exact: true } )
		.click();
	await editor.page
		.getByRole( 'button', { name: 'Select', exact: true } )
		.click();
	await expect( block ).toContainText( /JPG image · \d+ KB/ );

	await editor.drop( block, [ text( 'a.jpg' ), text( 'b.jpg' ) ] );
	await expect( editor.snackbar ).toContainText(
		'This list holds one file.'
	);
	await expect( names ).toHaveText( [ 'sam' ] );
} );

test( 'a Contributor sees the list, a deleted file’s flag and the reason, and no upload control @essential', async ( {
	newEditor: editor,
	site,
} ) => {
	const { id, url } = await site.attachment( 'wall.jpg' );
	await editor.create( { role: 'contributor' } );
	const { block, names } = await insert( editor, {
		files: [
			{ id: String( id ), url, name: 'Wall' },
			{
				id: '999999',
				url: `${ site.url }/wp-content/uploads/gone.pdf`,
				name: 'Gone',
			},
		],
	} );
	await names.first().click();
	await expect( block.getByRole( 'listitem' ) ).toHaveText( [
		/^Wall(?!.*deleted)/,
		/was deleted from the media library/,
	] );
	await expect( block ).toContainText(
		'You need permission to upload files'
	);
	await expect( block.locator( 'input, .components-drop-zone' ) ).toHaveCount(
		0
	);
	await expect(
		editor.page.getByRole( 'button', {
			name: /Replace file|Save to the media/,
		} )
	).toHaveCount( 0 );
} );

test( 'several File blocks become one list, and the list becomes File blocks', async ( {
	editor,
} ) => {
	for ( const name of [ 'One', 'Two' ] ) {
		await editor.insertBlock( {
			name: 'core/file',
			attributes: { href: `/${ name }.txt`, fileName: name },
		} );
	}
	await editor.selectBlocks(
		editor.block( 'File' ).first(),
		editor.block( 'File' ).last()
	);
	await editor.menu( 'Multiple blocks selected', 'File Uploader' );
	await editor.canvas
		.getByRole( 'textbox', { name: 'File name' } )
		.first()
		.click();
	await editor.canvas
		.getByRole( 'textbox', { name: 'Description' } )
		.fill( 'About one' );

	await editor.menu( 'File Uploader', 'File' );
	expect(
		( await editor.getBlocks() ).map( ( { attributes } ) => attributes )
	).toMatchObject( [
		{ href: '/One.txt', fileName: 'One' },
		{ content: 'About one' },
		{ href: '/Two.txt', fileName: 'Two' },
	] );
} );
