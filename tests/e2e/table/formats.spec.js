import { STONES } from '../../support/table';
import { expect, test } from '../../support/test';

test( 'Bold and Italic reach a whole range, each in one undo step @essential', async ( {
	editor,
	table,
} ) => {
	await table.insert();
	await table.select( [ 2, 2 ], [ 3, 3 ] );
	await editor.tool( 'Bold' );
	await table.press( 'ControlOrMeta+i' );
	expect( ( await table.texts() )[ 2 ] ).toEqual( [
		'Flint',
		'<em><strong>2600</strong></em>',
		'<em><strong>40</strong></em>',
	] );
	await expect(
		editor.page.getByRole( 'button', { name: 'Bold' } )
	).toHaveAttribute( 'aria-pressed', 'true' );

	await table.undo();
	expect( ( await table.texts() )[ 1 ][ 1 ] ).toBe( '<strong>2800</strong>' );
	await table.undo();
	expect( await table.texts() ).toEqual( STONES );
} );

test( 'Clear formatting takes off colors, alignment and formats, and keeps a link', async ( {
	editor,
	table,
} ) => {
	await table.insert( [
		[ 'Stone' ],
		[
			{
				content: '<strong><a href="/slate">Slate</a></strong>',
				background: '#ffee00',
				align: 'center',
			},
		],
	] );
	await table.cell( 1, 1 ).click();
	await table.press( 'Tab' );
	await editor.menu( 'Cell', 'Clear formatting' );
	expect( await editor.getEditedPostContent() ).toContain(
		'<td><a href="/slate">Slate</a></td>'
	);
} );
