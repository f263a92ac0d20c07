import { STONES } from '../../support/table';
import { expect, test } from '../../support/test';

test( 'rows and columns are duplicated with their look, and without their footnotes', async ( {
	editor,
	table,
} ) => {
	await table.insert(
		STONES.with( 1, [
			{ content: 'Slate', background: '#ffee00' },
			'2800',
			'90',
		] )
	);
	await table.cell( 2, 2 ).click();
	await table.press( 'End' );
	await editor.menu( 'More', 'Footnote' );
	await editor.keyboard.type( 'Dry' );
	await table.cell( 2, 3 ).click();
	await editor.menu( 'Row', 'Duplicate row' );
	await editor.menu( 'Column', 'Duplicate column' );
	const texts = await table.texts();
	expect( texts[ 1 ][ 1 ] ).toContain( 'data-fn' );
	expect( texts[ 2 ] ).toEqual( [ 'Slate', '2800', '90', '90' ] );
	await expect( table.cell( 3, 1 ) ).toHaveCSS(
		'background-color',
		'rgb(255, 238, 0)'
	);
	await expect( table.focused ).toHaveAccessibleName( /^Row 3, column 4/ );
} );

test( 'rows and columns swap with their headers, and back', async ( {
	editor,
	table,
} ) => {
	await table.insert(
		[
			[ 'Stone', { content: 'Price', colspan: '2' } ],
			[ 'Unit', 'Cut', 'Rough' ],
			[ 'Slate', '90', '70' ],
		],
		{ headerRows: 2, hasRowHeaders: true }
	);
	const before = await editor.getEditedPostContent();
	await table.cell( 3, 2 ).click();
	await editor.menu( 'Data', 'Swap rows and columns' );
	await expect( table.block.locator( 'th[scope="col"]' ) ).toHaveText( [
		'Stone',
		'Unit',
		'Slate',
	] );
	await expect( table.block.locator( 'th[scope="row"]' ) ).toHaveText( [
		'Price',
		'Cut',
		'Rough',
	] );
	await expect( table.focused ).toHaveText( '90' );
	await editor.menu( 'Data', 'Swap rows and columns' );
	expect( await editor.getEditedPostContent() ).toBe( before );
} );
