import { expect, test } from '../../support/test';

const PRICES = [
	[ 'Stone', 'Kind', 'Price' ],
	[ 'Slate', 'Cut', '1.000,25 €' ],
	[ 'Flint', 'Rough', '234,25 €' ],
];
const footer = async ( table ) => ( await table.texts() ).at( -1 );

test( 'a total follows its column, is undone with it, and is saved as text @essential', async ( {
	editor,
	page,
	table,
} ) => {
	await table.insert( PRICES );
	await table.cell( 1, 1 ).click();
	await editor.menu( 'Data', 'Add a row of totals' );
	expect( await footer( table ) ).toEqual( [ 'Total', '', '1.234,50 €' ] );
	await expect( table.focused ).toHaveAccessibleName( /Price, Sum$/ );
	await editor.menu( 'Cell', 'Bold' );

	await table.press( 'ArrowUp', 'Home', '1' );
	await expect( table.cell( 4, 3 ).locator( 'strong' ) ).toHaveText(
		'2.234,50 €'
	);
	await table.undo();
	await expect( table.cell( 4, 3 ) ).toHaveText( '1.234,50 €' );
	await editor.menu( 'Row', 'Delete row' );
	await expect( table.cell( 3, 3 ) ).toHaveText( '1.000,25 €' );

	await table.cell( 3, 2 ).click();
	await editor.menu( 'Cell', 'Count' );
	expect( await editor.getEditedPostContent() ).toContain(
		'<td data-total="count">1</td><td data-total="sum"><strong>1.000,25 €</strong></td>'
	);
	await expect(
		( await editor.visit( page ) ).locator( 'tfoot td' )
	).toHaveText( [ 'Total', '1', '1.000,25 €' ] );
} );

test( 'a column that cannot be summed says why, and a total that is typed over is text', async ( {
	editor,
	table,
} ) => {
	await table.insert( [ ...PRICES, [ 'Total', '', '' ] ], {
		hasFooter: true,
	} );
	await table.select( [ 4, 2 ], [ 4, 3 ] );
	await editor.menu( 'Cell', 'Average' );
	expect( await footer( table ) ).toEqual( [ 'Total', '–', '617,25 €' ] );
	const warning = table.block.locator( '.ashlar-warning' );
	await expect( warning ).toHaveText(
		'Column 2 has no total, because “Cut” in row 2 is not a number.'
	);

	await table.cell( 4, 2 ).click();
	await table.press( 'End', 'Backspace', 'x', 'ArrowUp', 'y' );
	await expect( warning ).toBeHidden();
	await expect( editor.snackbar ).toContainText( 'This total is now text' );
	expect( await footer( table ) ).toEqual( [ 'Total', 'x', '617,25 €' ] );
} );

test( 'totals pass over subheadings, and follow the header’s switch', async ( {
	table,
} ) => {
	await table.insert(
		[
			[ 'Stone', '2024' ],
			[
				{ content: 'Hard', header: 'true' },
				{ content: '7', header: 'true' },
			],
			[ 'Flint', '1' ],
			[ 'Total', { content: '1', total: 'sum' } ],
		],
		{ hasFooter: true }
	);
	await table.cell( 1, 1 ).click();
	await ( await table.setting( 'Column headers' ) ).click();
	await expect( table.cell( 4, 2 ) ).toHaveText( '2025' );
} );
