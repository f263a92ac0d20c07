import { TABLE } from '../../support/table';
import { expect, test } from '../../support/test';

// Kořen in Windows-1250, and Koøen in Windows-1252.
const DOUBTFUL = {
	name: 'data.csv',
	mimeType: 'text/csv',
	buffer: Buffer.from( 'a;b\nKo\xf8en;1', 'latin1' ),
};

test( 'the site’s language is evidence, and the author settles a doubt by spelling', async ( {
	newEditor: editor,
	page,
	site,
} ) => {
	await site.setOption( 'WPLANG', 'de_DE' );
	await editor.create( { role: 'author', locale: 'en_US' } );
	expect(
		await page.evaluate( () => [
			document.documentElement.lang,
			window.ashlarConfig.table.siteLocale,
		] )
	).toEqual( [ 'en-US', 'de_DE' ] );
	await editor.insertBlock( { name: TABLE } );
	await editor.drop( editor.block( 'Accessible Table' ), [ DOUBTFUL ] );

	const dialog = page.getByRole( 'dialog', { name: /^Import/ } );
	await expect(
		dialog.getByText( 'Which spelling is right?' )
	).toBeVisible();
	await dialog.getByRole( 'radio', { name: 'Koøen' } ).check();
	await expect( dialog.getByRole( 'cell' ) ).toHaveText( [ 'Koøen', '1' ] );
	await dialog.getByRole( 'radio', { name: 'Kořen' } ).check();
	await expect( dialog.getByRole( 'cell' ) ).toHaveText( [ 'Kořen', '1' ] );
	await expect(
		dialog.getByRole( 'radio', { name: 'Kořen' } )
	).toBeFocused();
	await expect( dialog.getByLabel( 'Encoding' ) ).toHaveValue(
		'windows-1250'
	);
} );
