import { expect, test } from '../../support/test';
import { FILES, bytesOf, photo, store } from './stand-ins';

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

const listed = async ( editor ) =>
	( await editor.attributes() ).files.map( ( { url, size } ) => [
		url,
		Number( size ),
	] );

// How many sizes each attachment has that was made of a file.
const copies = ( site, { name } ) =>
	site.php(
		`return array_map(
			fn ( $post ) => count( wp_get_attachment_metadata( $post->ID )['sizes'] ?? array() ),
			get_posts( array( 'post_type' => 'attachment', 'title' => $args[0] ) )
		);`,
		[ name.replace( '.jpg', '' ) ]
	);

// Ends the request as image sizes are about to be made.
const dying = ( how, when = 'true' ) =>
	`add_filter( 'wp_image_editors', function ( $editors ) {
		if ( ( did_action( 'rest_after_insert_attachment' ) || isset( $_SERVER['REQUEST_URI'] ) && str_contains( $_SERVER['REQUEST_URI'], 'post-process' ) ) && ${ when } ) {
			${ how }
		}
		return $editors;
	} );`;
const FATAL = `http_response_code( 500 ); exit;`;
const GATEWAY = `header_remove(); http_response_code( 504 ); exit( '<h1>Gateway Time-out</h1>' );`;

test.afterEach( ( { openEditor } ) =>
	openEditor.page.unrouteAll( { behavior: 'ignoreErrors' } )
);

test( 'a large photo is listed as it was uploaded @essential', async ( {
	editor,
	page,
	site,
} ) => {
	const file = await photo( site );
	const { names, pick } = await insert( editor );
	await pick( [ file ] );
	await expect( names ).toHaveCount( 1 );
	const [ [ url, size ] ] = await listed( editor );
	expect( url ).toContain( file.name );
	expect( size ).toBe( file.buffer.length );
	expect( await ( await page.request.get( url ) ).body() ).toEqual(
		file.buffer
	);
} );

test( 'a large photo from the library is listed as it was uploaded', async ( {
	editor,
	site,
} ) => {
	const chosen = await photo( site );
	const file = await store( site, chosen );
	const { block, names } = await insert( editor );
	await block.getByRole( 'button', { name: 'Media Library' } ).click();
	await editor.page.getByRole( 'tab', { name: 'Media Library' } ).click();
	await editor.page.getByRole( 'checkbox', { name: chosen.name } ).click();
	await editor.page
		.getByRole( 'button', { name: 'Select', exact: true } )
		.click();
	await expect( names ).toHaveCount( 1 );
	expect( await listed( editor ) ).toEqual( [
		[ file.url, bytesOf( file ) ],
	] );
} );

test( 'a large photo from a File block or a shortcode is listed as it was uploaded', async ( {
	editor,
	site,
} ) => {
	const file = await store( site, await photo( site ) );
	// On 6.8 the File block asks for what only the attachment's owner may see.
	await site.php(
		`wp_update_post( array( 'ID' => $args['id'], 'post_author' => username_exists( 'author' ) ) );`,
		file
	);
	const expected = [ file.url, bytesOf( file ) ];
	await editor.insertBlock( {
		name: 'core/file',
		attributes: { id: Number( file.id ), href: file.copy, fileName: 'A' },
	} );
	await editor.menu( 'File', 'File Uploader' );
	await expect.poll( () => listed( editor ) ).toEqual( [ expected ] );
	await editor.page.getByRole( 'button', { name: 'Undo' } ).click();
	await expect( editor.block( 'File Uploader' ) ).toHaveCount( 0 );

	await editor.page.evaluate(
		( HTML ) =>
			wp.data
				.dispatch( 'core/block-editor' )
				.resetBlocks( wp.blocks.rawHandler( { HTML } ) ),
		`<p>[ashlar_files ids="${ file.id }"]</p>`
	);
	await expect.poll( () => listed( editor ) ).toEqual( [ expected ] );
} );

// The smallest files that are known by their content.
const PICTURES = [
	[
		'scan.tiff',
		'image/tiff',
		'49492a0008000000020000010300010000000100000001010300010000000100000000000000',
	],
	[
		'layers.psd',
		'image/vnd.adobe.photoshop',
		'3842505300010000000000000003000000010000000100080003' +
			'0000000000000000000000000000ffffff',
	],
	[
		'site.ico',
		'image/vnd.microsoft.icon',
		'00000100010001010000010020003000000016000000' +
			'28000000010000000200000001002000'.padEnd( 96, '0' ),
	],
	[
		'paint.bmp',
		'image/bmp',
		'424d3a0000000000000036000000' +
			'28000000010000000100000001001800'.padEnd( 88, '0' ),
	],
].map( ( [ name, mimeType, hex ] ) => ( {
	name,
	mimeType,
	buffer: Buffer.from( hex, 'hex' ),
} ) );

test( 'pictures that the server cannot resize are taken, unless they are something else @essential', async ( {
	editor,
	page,
	problems,
} ) => {
	problems.allow( /status of 500/ );
	const { names, pending, pick } = await insert( editor );
	const buffer = Buffer.from( '<html><script>alert( 1 )</script></html>' );
	await pick( [
		...PICTURES,
		{ name: 'false.psd', mimeType: PICTURES[ 1 ].mimeType, buffer },
		{ name: 'false.ico', mimeType: PICTURES[ 2 ].mimeType, buffer },
	] );
	await expect( pending ).toHaveText( [
		/false\.psd.*not allowed/,
		/false\.ico.*not allowed/,
	] );
	await expect( names ).toHaveText( [ 'scan', 'layers', 'site', 'paint' ] );
	for ( const [ index, [ url ] ] of ( await listed( editor ) ).entries() ) {
		expect( await ( await page.request.get( url ) ).body() ).toEqual(
			PICTURES[ index ].buffer
		);
	}
} );

test( 'the server still refuses a picture of a type that the site forbids', async ( {
	editor,
	problems,
	site,
} ) => {
	problems.allow( /status of 500/ );
	const { pending, pick } = await insert( editor );
	site.addPlugin(
		`add_filter( 'upload_mimes', fn () => array( 'txt' => 'text/plain' ) );`
	);
	await pick( PICTURES );
	await expect( pending ).toHaveText( Array( 4 ).fill( /not allowed/ ) );
} );

for ( const [ title, plugin, hasSizes ] of [
	[ 'dies once', dying( FATAL, '$_FILES' ), true ],
	[ 'dies every time', dying( FATAL ), false ],
	[ 'is cut off by a proxy', dying( GATEWAY, '$_FILES' ), true ],
] ) {
	test( `a photo is listed, and stored once, when making its sizes ${ title } @essential`, async ( {
		editor,
		problems,
		site,
	} ) => {
		problems.allow( /status of 50[04]/ );
		const file = await photo( site );
		const { names, pending, pick } = await insert( editor );
		site.addPlugin( plugin );
		await pick( [ file ] );
		await expect( names ).toHaveCount( 1 );
		await expect( pending ).toHaveCount( 0 );
		expect( await listed( editor ) ).toEqual( [
			[ expect.stringContaining( file.name ), file.buffer.length ],
		] );
		expect( ( await copies( site, file ) ).map( Boolean ) ).toEqual( [
			hasSizes,
		] );
	} );
}

test( 'Retry finds a file that was stored before the server went down @essential', async ( {
	editor,
	problems,
	site,
} ) => {
	problems.allow( /status of 50[34]/ );
	const file = await photo( site );
	const { block, names, pending, pick } = await insert( editor );
	const stopDying = site.addPlugin( `${ dying( GATEWAY ) }
		if ( str_contains( $_SERVER['REQUEST_URI'] ?? '', 'ashlar/v1/uploads' ) ) {
			http_response_code( 503 );
			exit;
		}` );
	await pick( [ file ] );
	await expect( pending ).toContainText( 'status 504' );
	const retry = block.getByRole( 'button', { name: /^Retry/ } );
	await retry.click();
	await expect( retry ).toBeVisible();
	expect( await copies( site, file ) ).toHaveLength( 1 );

	stopDying();
	const held = [];
	await editor.page.route( /post-process/, ( route ) => held.push( route ) );
	await retry.click();
	await expect.poll( () => held.length ).toBe( 1 );
	await expect( pending ).toContainText( 'Finishing…' );
	await held[ 0 ].continue();
	await expect( names ).toHaveCount( 1 );
	expect( ( await copies( site, file ) ).map( Boolean ) ).toEqual( [ true ] );
} );
