import { expect, test } from '../../support/test';

test( 'a team starts with three bios, and at its maximum takes no more @essential', async ( {
	editor,
} ) => {
	await editor.insertBlock( { name: 'ashlar/team' } );
	await expect( editor.block( 'Bio' ) ).toHaveCount( 3 );
	await editor.selectBlocks( editor.block( 'Team' ) );
	await editor.openDocumentSettingsSidebar();
	await editor.sidebar.getByLabel( 'Most members' ).fill( '4' );

	const appender = editor.canvas.getByRole( 'button', { name: 'Add Bio' } );
	await appender.click();
	await expect( editor.block( 'Bio' ) ).toHaveCount( 4 );
	await expect( editor.block( 'Bio' ).last() ).toHaveCSS(
		'text-align',
		'center'
	);
	await expect( appender ).toBeHidden();
	await editor.clickBlockOptionsMenuItem( 'Delete' );
	await editor.selectBlocks( editor.block( 'Team' ) );
	await expect( appender ).toBeVisible();
} );
