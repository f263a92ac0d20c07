import { scrollsSideways, violations } from '../../support/axe';
import { expect, test } from '../../support/test';
import { budgetOf, FILES_SCRIPT_BUDGET, weigh } from '../../support/weight';

const NAME = 'ashlar/file-uploader';
const NAMES = '.wp-block-ashlar-file-uploader__name';
const files = [ 'Plan 10', 'Été', 'Plan 2', 'Zinc', 'Ashlar' ].map(
	( name, at ) => ( {
		name,
		url: `https://example.com/${ at }.pdf`,
		size: `${ [ 30, 10, 50, 20, 40 ][ at ] }`,
		description: '',
	} )
);

test( 'a list is sorted, stays so after renaming, and is arranged by hand again', async ( {
	editor,
} ) => {
	await editor.insertBlock( { name: NAME, attributes: { files } } );
	await editor.openDocumentSettingsSidebar();
	const order = editor.sidebar.getByLabel( 'Order' );
	const names = editor.canvas.locator( NAMES );

	await order.selectOption( 'Largest first' );
	await expect( names ).toHaveText( [
		'Plan 2',
		'Ashlar',
		'Plan 10',
		'Zinc',
		'Été',
	] );
	await order.selectOption( 'By name' );
	await expect( names ).toHaveText( [
		'Ashlar',
		'Été',
		'Plan 2',
		'Plan 10',
		'Zinc',
	] );
	await names.first().fill( 'Wall' );
	await expect( names.first() ).toHaveText( 'Wall' );
	await editor.canvas.getByRole( 'textbox', { name: 'Add title' } ).focus();
	await expect( names ).toHaveText( [
		'Été',
		'Plan 2',
		'Plan 10',
		'Wall',
		'Zinc',
	] );

	await names.first().click();
	await editor.canvas
		.getByRole( 'button', { name: 'Move later' } )
		.first()
		.click();
	await expect( names.first() ).toHaveText( 'Plan 2' );
	await expect( order ).toHaveValue( 'manual' );
} );

test( 'visitors search and turn pages, within the budget, and have all files without script @essential', async ( {
	editor,
	page,
	request,
	site,
} ) => {
	const publish = async ( attributes ) =>
		(
			await site.createPost(
				await editor.markup( NAME, { files, ...attributes } ),
				{ post_author: editor.author }
			)
		).url;
	expect( ( await weigh( page, await publish( { perPage: 5 } ) ) ).js ).toBe(
		0
	);

	const url = await publish( { hasSearch: true, perPage: 2 } );
	const html = await ( await request.get( url ) ).text();
	expect( html.match( /<li><a[^>]* download/g ) ).toHaveLength( 5 );
	await page.setViewportSize( { width: 320, height: 700 } );
	const { js, css } = await weigh( page, url );
	expect( js ).toBeLessThanOrEqual( FILES_SCRIPT_BUDGET );
	expect( css ).toBeLessThanOrEqual( budgetOf( 'file-uploader' ).css );

	const shown = page.locator( `${ NAMES }:visible` );
	const pages = page.getByRole( 'group', { name: 'Pages of files' } );
	await expect( shown ).toHaveText( [ 'Plan 10', 'Été' ] );
	expect( await violations( page ) ).toEqual( [] );
	expect( await scrollsSideways( page ) ).toBe( false );
	await pages.getByRole( 'button', { name: 'Next' } ).click();
	await page.keyboard.press( 'Enter' );
	await page.keyboard.press( 'Enter' );
	await expect( shown ).toHaveText( [ 'Ashlar' ] );
	await expect( pages.getByRole( 'status' ) ).toHaveText( 'Page 3 of 3' );
	await page.emulateMedia( { media: 'print' } );
	await expect( shown ).toHaveCount( 5 );
	await page.emulateMedia( { media: 'screen' } );

	await page.getByLabel( 'Search the files' ).fill( 'pdf ete' );
	await expect( shown ).toHaveText( [ 'Été' ] );
	await expect( page.getByText( 'Files found: 1' ) ).toBeVisible();
	await expect( pages ).toBeHidden();

	// A copy gets controls of its own, and options of the wrong kind do no harm.
	await page.locator( '[data-ashlar-files]' ).evaluate( ( root ) => {
		const copy = root.cloneNode( true );
		copy.dataset.ashlarFiles = '{"search":1,"perPage":"<b>"}';
		root.replaceWith( copy );
	} );
	await expect( shown ).toHaveCount( 5 );
	await expect( page.getByLabel( 'Search the files' ) ).toHaveValue( '' );
} );

test( 'a picture or PDF has its thumbnail if visitors may see it, also in the shortcode', async ( {
	editor,
	page,
	site,
} ) => {
	const wall = await site.attachment( 'wall.jpg' );
	const draft = await site.createPost( '', { post_status: 'draft' } );
	// As WordPress describes a PDF on a server that can draw one.
	const [ pdf, secret ] = await site.php(
		`return array_map( function ( $parent ) {
			$upload = wp_upload_bits( uniqid( 'guide' ) . '.pdf', null, '%PDF-1.4' );
			$id = wp_insert_attachment( array( 'post_title' => 'Guide', 'post_mime_type' => 'application/pdf' ), $upload['file'], $parent );
			$picture = substr( $upload['file'], 0, -4 ) . '-pdf.jpg';
			imagejpeg( imagecreatetruecolor( 212, 300 ), $picture );
			$size = array( 'file' => basename( $picture ), 'width' => 212, 'height' => 300, 'mime-type' => 'image/jpeg' );
			wp_update_attachment_metadata( $id, array( 'sizes' => array( 'full' => $size, 'medium' => $size ) ) );
			return array( 'id' => $id, 'url' => $upload['url'] );
		}, array( 0, $args['id'] ) );`,
		draft
	);
	await editor.insertBlock( {
		name: NAME,
		attributes: {
			files: [ wall, pdf, secret ].map( ( { id, url } ) => ( {
				id: `${ id }`,
				url,
				name: 'File',
				description: '',
			} ) ),
		},
	} );
	await editor.openDocumentSettingsSidebar();
	await editor.sidebar.getByLabel( 'Thumbnails' ).check();
	await expect( editor.canvas.locator( 'img' ).nth( 1 ) ).toHaveAttribute(
		'src',
		/-pdf\.jpg$/
	);

	const sources = ( content ) =>
		content
			.locator( 'a > img' )
			.evaluateAll( ( images ) => images.map( ( { src } ) => src ) );
	const expected = [
		expect.stringMatching( /wall-\d+x\d+\.jpg$/ ),
		pdf.url.replace( '.pdf', '-pdf.jpg' ),
	];
	expect( await sources( await editor.visit( page ) ) ).toEqual( expected );

	const post = await site.createPost(
		`[ashlar_files ids="${ wall.id },${ pdf.id }" sort="newest" thumbnails search]`
	);
	await page.goto( post.url );
	expect( await sources( page ) ).toEqual( expected.toReversed() );
	await expect( page.getByLabel( 'Search the files' ) ).toBeVisible();
} );
