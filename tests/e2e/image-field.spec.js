// The toolkit's image component, as Image with Text uses it.
import { readFileSync } from 'node:fs';
import { expect, test } from '../support/test';

const NAME = 'ashlar/image-with-text';
const picture = ( name ) => ( {
	name,
	mimeType: 'image/jpeg',
	buffer: readFileSync( 'tools/demo/media/wall.jpg' ),
} );

async function withImage( editor, site ) {
	const { id, url } = await site.attachment( 'bridge.jpg' );
	await editor.insertBlock( {
		name: NAME,
		attributes: {
			heading: 'Bridges',
			imageId: id,
			imageUrl: url,
			imageAlt: 'A bridge',
		},
	} );
	return editor.block( 'Image with Text' );
}

test( 'an Author uploads, describes and sizes an image, and visitors get srcset, dimensions and lazy loading @essential', async ( {
	editor,
	site,
	page,
} ) => {
	site.addPlugin(
		`add_filter( 'wp_omit_loading_attr_threshold', '__return_zero' );`
	);
	// Uploads must outlive a link control, which has editor settings of its own.
	await editor.insertBlock( { name: 'ashlar/button-with-link' } );
	await editor.tool( 'Add link' );
	await expect(
		editor.page.getByRole( 'dialog' ).getByRole( 'combobox' )
	).toBeFocused();
	await editor.clear();

	const block = await editor.type( 'Image with Text' );
	const chooser = editor.page.waitForEvent( 'filechooser' );
	await block.getByRole( 'button', { name: 'Upload', exact: true } ).click();
	await ( await chooser ).setFiles( picture( 'uploaded.jpg' ) );
	await expect( block.locator( 'img' ) ).toHaveAttribute(
		'src',
		/uploaded.*-1024x/,
		{ timeout: 30_000 }
	);

	await editor.openDocumentSettingsSidebar();
	await editor.sidebar.getByLabel( 'Alternative text' ).fill( 'A wall' );
	await editor.sidebar.getByLabel( 'Resolution' ).selectOption( 'Medium' );

	const image = ( await editor.visit( page ) ).getByRole( 'img', {
		name: 'A wall',
	} );
	await expect( image ).toHaveAttribute( 'src', /-300x200/ );
	await expect( image ).toHaveAttribute( 'srcset', /1024w/ );
	await expect( image ).toHaveAttribute( 'width', '300' );
	await expect( image ).toHaveAttribute( 'height', '200' );
	await expect( image ).toHaveAttribute( 'loading', 'lazy' );
} );

test( 'an image is replaced from the library, marked decorative and removed @essential', async ( {
	newEditor: editor,
	page,
	site,
} ) => {
	await editor.create();
	const block = await withImage( editor, site );
	await editor.menu( 'Replace image', 'Open Media Library' );
	await page.getByRole( 'tab', { name: 'Media Library' } ).click();
	await page.getByRole( 'checkbox', { name: 'sam', exact: true } ).click();
	await page.getByRole( 'button', { name: 'Select', exact: true } ).click();
	await expect( block.locator( 'img' ) ).toHaveAttribute( 'src', /sam/ );
	expect( await editor.getEditedPostContent() ).not.toContain( 'A bridge' );

	await editor.openDocumentSettingsSidebar();
	await editor.sidebar.getByLabel( 'Alternative text' ).fill( 'Sam' );
	await editor.sidebar.getByLabel( 'Decorative' ).check();
	expect( await editor.getEditedPostContent() ).toContain(
		'alt="" role="none"'
	);
	await editor.sidebar.getByLabel( 'Decorative' ).uncheck();
	expect( await editor.getEditedPostContent() ).toContain( 'alt="Sam"' );

	await editor.menu( 'Replace image', 'Remove image' );
	await expect(
		block.getByRole( 'button', { name: 'Media Library' } )
	).toBeVisible();
	expect( await editor.getEditedPostContent() ).not.toMatch( /<img|imageId/ );
} );

test( 'a dropped file replaces the image, and no blob: address is stored meanwhile @essential', async ( {
	newEditor: editor,
	page,
	site,
} ) => {
	await editor.create();
	const block = await withImage( editor, site );
	let release;
	const held = new Promise( ( resolve ) => ( release = resolve ) );
	await page.route( /wp\/v2\/media(\?|$)/, async ( route ) => {
		await held;
		await route.continue();
	} );

	await editor.drop( block, [ picture( 'dropped.jpg' ) ] );
	await expect( block.locator( 'img' ) ).toHaveAttribute( 'src', /^blob:/ );
	await block.getByRole( 'textbox', { name: 'Text', exact: true } ).click();
	await page.keyboard.type( 'Typed meanwhile' );
	expect( await editor.getEditedPostContent() ).toContain( 'bridge.jpg' );

	release();
	await expect( block.locator( 'img' ) ).toHaveAttribute( 'src', /dropped/, {
		timeout: 30_000,
	} );
	expect( ( await editor.attributes() ).text ).toBe( 'Typed meanwhile' );
} );

test( 'a failed upload shows the reason and keeps the previous image @essential', async ( {
	editor,
	problems,
	site,
} ) => {
	problems.allow( /status of 500/ );
	site.addPlugin(
		`add_filter( 'wp_handle_upload_prefilter', fn ( $file ) => array( 'error' => 'The quarry is full.' ) + $file );`
	);
	const block = await withImage( editor, site );
	const before = await editor.attributes();

	await editor.drop( block, [ picture( 'refused.jpg' ) ] );
	await expect( editor.snackbar.last() ).toContainText(
		'The quarry is full.',
		{ timeout: 30_000 }
	);
	await editor.drop( block, [
		{
			name: 'notes.txt',
			mimeType: 'text/plain',
			buffer: Buffer.from( 'x' ),
		},
	] );
	await expect( editor.snackbar.last() ).toContainText( 'notes.txt' );
	await editor.drop( block, [ picture( 'a.jpg' ), picture( 'b.jpg' ) ] );
	await expect( editor.snackbar.last() ).toContainText(
		'room for one image'
	);

	await expect( block.locator( 'img' ) ).toHaveAttribute(
		'src',
		before.imageUrl
	);
	expect( await editor.attributes() ).toEqual( before );
} );

test( 'a Contributor sees the image and the reason, and no way to upload @essential', async ( {
	newEditor: editor,
	site,
} ) => {
	await editor.create( { role: 'contributor' } );
	const block = await withImage( editor, site );
	await expect(
		block.getByRole( 'img', { name: 'A bridge' } )
	).toBeVisible();
	await editor.tool( 'Remove image' );

	await expect( block ).toContainText(
		'You need permission to upload files'
	);
	// The one button adds a block to the text.
	await expect(
		block.locator(
			'button:not(.block-editor-button-block-appender), input, .components-drop-zone'
		)
	).toHaveCount( 0 );
	await expect(
		editor.toolbar.getByRole( 'button', { name: /(Add|Replace) image/ } )
	).toHaveCount( 0 );
} );
