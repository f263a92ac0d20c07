import { readFileSync } from 'node:fs';
import { visitTable } from '../../support/table';
import { expect, test } from '../../support/test';

async function imageOf( site, width ) {
	const { id, url } = await site.attachment( 'wall.jpg' );
	return `<img class="wp-image-${ id }" style="width: ${ width }px;" src="${ url }" alt="Wall">`;
}

test( 'an Author puts an image from the library in a cell, and gives it a width and a description', async ( {
	editor,
	page,
	table,
} ) => {
	await table.insert();
	await table.cell( 2, 1 ).click();
	await table.press( 'Home' );
	await editor.menu( 'Cell', 'Image' );
	await editor.page
		.locator( '.media-modal:visible input[type="file"], .moxie-shim input' )
		.last()
		.setInputFiles( {
			name: 'slate.jpg',
			mimeType: 'image/jpeg',
			buffer: readFileSync( 'tools/demo/media/wall.jpg' ),
		} );
	await editor.page
		.getByRole( 'button', { name: 'Select', exact: true } )
		.click();

	const popover = editor.page.locator(
		'.block-editor-format-toolbar__image-popover'
	);
	await popover.getByLabel( 'Width' ).fill( '60' );
	await popover.getByLabel( 'Alternative text' ).fill( 'A "dry" wall' );
	await popover.getByRole( 'button', { name: 'Apply' } ).click();
	expect( ( await table.texts() )[ 1 ][ 0 ] ).toMatch(
		/^<img class="wp-image-\d+".*>Slate$/
	);

	const image = ( await editor.visit( page ) ).getByRole( 'img', {
		name: 'A "dry" wall',
	} );
	await expect( image ).toHaveCSS( 'width', '60px' );
	await expect( image ).toHaveAttribute( 'srcset', /slate/ );
} );

test( 'a click on an image brings back its width and description @essential', async ( {
	editor,
	site,
	table,
} ) => {
	const image = await imageOf( site, 60 );
	await table.insert( [
		[ 'Stone', 'Look' ],
		[ image, `<ul><li>Dry</li><li>Laid ${ image }</li></ul>` ],
	] );
	for ( const column of [ 1, 2 ] ) {
		// The pointer's arrival makes the cell live.
		await table.cell( 2, column ).hover();
		await table.cell( 2, column ).locator( 'img' ).click();
		await editor.page
			.getByLabel( 'Alternative text' )
			.fill( `Wall ${ column }` );
		await editor.page.getByRole( 'button', { name: 'Apply' } ).click();
		expect( ( await table.texts() )[ 1 ][ column - 1 ] ).toContain(
			`alt="Wall ${ column }"`
		);
	}
} );

test( 'an image keeps its width in a crowded table, and shrinks only where its cell cannot grow', async ( {
	editor,
	page,
	site,
	table,
} ) => {
	const words = Array( 6 ).fill( 'Weatherproofing' );
	const lines = [
		[ 'A', ...words ],
		[ await imageOf( site, 250 ), ...words ],
	];
	await table.insert( lines );
	await expect( table.block.locator( 'img' ) ).toHaveCSS( 'width', '250px' );
	await page.setViewportSize( { width: 360, height: 800 } );
	const image = ( await editor.visit( page ) ).locator( 'img' );
	await expect( image ).toHaveCSS( 'width', '250px' );

	for ( const setting of [ 'isStacked', 'hasFixedLayout' ] ) {
		await visitTable( { editor, site, page }, lines, {
			[ setting ]: true,
		} );
		const overhang = await image.evaluate(
			( element ) =>
				element.getBoundingClientRect().right -
				element.closest( 'td' ).getBoundingClientRect().right
		);
		expect( overhang, setting ).toBeLessThanOrEqual( 0 );
	}
} );

test( 'an image in a header names its cells by its description, in the editor as on the page', async ( {
	editor,
	page,
	site,
	table,
} ) => {
	const image = await imageOf( site, 60 );
	await table.insert(
		[
			[ 'Stone', `${ image }<br>dry` ],
			[ image, '90' ],
		],
		{ isStacked: true, hasRowHeaders: true }
	);
	await table.cell( 2, 2 ).click();
	await expect( table.focused ).toHaveAccessibleName(
		'Row 2, column 2, Wall dry, Wall'
	);
	for ( const place of [ table.block, await editor.visit( page ) ] ) {
		await expect( place.locator( 'td' ) ).toHaveAttribute(
			'data-label',
			'Wall dry'
		);
	}
} );
