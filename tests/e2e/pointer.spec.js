// What happens between the author's press and release, and after going from one field to another.
import { BLOCKS, exampleBlock } from '../support/blocks';
import { expect, test } from '../support/test';

const ADDRESS = 'https://example.com/about';
const LINKS = {
	Hero: [ 'hero', { heading: 'Walls', buttons: [ { text: 'About us' } ] } ],
	Bio: [ 'bio', { name: 'Walls', links: [ { text: 'About us' } ] } ],
	'Image with Text': [
		'image-with-text',
		{ heading: 'Walls', linkText: 'About us' },
	],
	'Button with Link': [ 'button-with-link', { text: 'About us' } ],
};

for ( const [ title, [ name, attributes ] ] of Object.entries( LINKS ) ) {
	// A field of the same block, where it has another.
	const next = name === 'button-with-link' ? 'Before' : 'Walls';

	test( `${ title }: after setting an address, typing goes to the field that is clicked next @essential`, async ( {
		editor,
	} ) => {
		await editor.insertBlock( {
			name: 'core/paragraph',
			attributes: { content: 'Before' },
		} );
		await editor.insertBlock( { name: `ashlar/${ name }`, attributes } );
		const field = ( hasText ) =>
			editor.canvas.locator( '.rich-text', { hasText } );
		const dialog = editor.page.getByRole( 'dialog', { name: 'Link' } );

		await field( 'About us' ).click();
		await editor.keyboard.press( 'ControlOrMeta+k' );
		await dialog.getByRole( 'combobox' ).fill( ADDRESS );
		await editor.keyboard.press( 'Enter' );
		await expect( dialog.getByRole( 'link' ) ).toBeVisible();

		// At its end, clear of the block's toolbar.
		const { width, height } = await field( next ).boundingBox();
		await field( next ).click( {
			position: { x: width - 2, y: height / 2 },
		} );
		await expect( dialog ).toBeHidden();
		await editor.keyboard.type( 'Get a quote' );
		await expect( field( next ) ).toHaveText( `${ next }Get a quote` );
		await expect( field( 'About us' ) ).toHaveText( 'About us' );
	} );
}

test( 'with the caret in a Bio, one click on Upload in the block below opens the file chooser @essential', async ( {
	editor,
} ) => {
	await editor.insertBlock( {
		name: 'ashlar/bio',
		attributes: { name: 'Mason' },
	} );
	await editor.insertBlock( { name: 'ashlar/file-uploader' } );
	await editor.block( 'Bio' ).getByText( 'Mason' ).click();
	await expect( editor.canvas.getByText( 'Add profile link' ) ).toBeVisible();

	const chooser = editor.page.waitForEvent( 'filechooser', {
		timeout: 7000,
	} );
	await editor
		.block( 'File Uploader' )
		.getByRole( 'button', { name: 'Upload', exact: true } )
		.click( { delay: 100 } );
	expect( ( await chooser ).isMultiple() ).toBe( true );
	await expect( editor.canvas.getByText( 'Add profile link' ) ).toBeHidden();
} );

// Runs in the canvas. Gives the place of each block, text and button, two frames from now.
async function layout( root ) {
	await new Promise( window.requestAnimationFrame );
	await new Promise( window.requestAnimationFrame );
	const origin = root.getBoundingClientRect();
	return [
		...root.querySelectorAll(
			'[data-block], [data-slot], button, .rich-text:not(table *)'
		),
	].map( ( part ) => {
		const { x, y, width, height } = part.getBoundingClientRect();
		return [ x - origin.x, y - origin.y, width, height ]
			.map( ( length ) => Math.round( width && length ) )
			.join();
	} );
}

for ( const { name, title } of BLOCKS ) {
	test( `${ title } moves nothing while the mouse button is down, on the way in, between items and on the way out`, async ( {
		editor,
	} ) => {
		await editor.page.evaluate( exampleBlock, [ name ] );
		// An empty field shows only while its block is selected.
		await editor.page.evaluate( () => {
			const [ { clientId } ] = wp.data
				.select( 'core/block-editor' )
				.getBlocks();
			wp.data
				.dispatch( 'core/block-editor' )
				.updateBlockAttributes( clientId, { heading: '' } );
		} );
		await editor.insertBlock( {
			name: 'core/paragraph',
			attributes: { content: 'After' },
		} );
		// Otherwise the paragraph's toolbar covers a low block.
		await editor.canvas.getByLabel( 'Add title' ).focus();
		const root = editor.canvas.locator( '.is-root-container' );
		const block = editor.block( title );
		const texts = block.locator( '.rich-text:visible' );
		await expect( texts.first() ).toBeVisible();
		await block
			.locator( 'img' )
			.evaluateAll( ( images ) =>
				Promise.all( images.map( ( image ) => image.decode() ) )
			);

		for ( const target of [
			texts.first(),
			texts.last(),
			root.getByText( 'After', { exact: true } ),
		] ) {
			await target.hover();
			const before = await root.evaluate( layout );
			await editor.page.mouse.down();
			const pressed = await root.evaluate( layout );
			await editor.page.mouse.up();
			expect( pressed ).toEqual( before );
		}
	} );
}

test( 'a long table’s columns keep their widths while a cell is pressed', async ( {
	editor,
	table,
} ) => {
	await table.insert( [
		...Array( 200 ).fill( [ 'a', 'b' ] ),
		[ 'A last row with a far wider first cell', 'b' ],
	] );
	await editor.canvas.getByLabel( 'Add title' ).focus();
	await expect( table.cell( 201, 1 ) ).toBeAttached();
	await table.cell( 2, 2 ).hover();
	const before = await table.cell( 2, 2 ).boundingBox();
	await editor.page.mouse.down();
	await expect( table.block ).toHaveClass( /is-selected/ );
	const pressed = await table.cell( 2, 2 ).boundingBox();
	await editor.page.mouse.up();
	expect( pressed ).toEqual( before );
} );

test( 'the hint under a marker’s latitude stays until the click that leaves it is over', async ( {
	editor,
} ) => {
	await editor.insertBlock( {
		name: 'ashlar/map',
		attributes: { markers: [ { lat: '1', lng: '1', title: 'Quarry' } ] },
	} );
	await editor.canvas.getByText( 'Quarry' ).click();
	await editor.openDocumentSettingsSidebar();
	await editor.sidebar.getByLabel( 'Latitude' ).fill( '999' );
	const hint = editor.sidebar.getByText( 'Enter a number from -90' );
	await expect( hint ).toBeVisible();

	await editor.sidebar.getByLabel( 'Longitude' ).hover();
	await editor.page.mouse.down();
	await expect( editor.sidebar.getByLabel( 'Latitude' ) ).toHaveValue( '1' );
	await expect( hint ).toBeVisible();
	await editor.page.mouse.up();
	await expect( hint ).toBeHidden();
} );
