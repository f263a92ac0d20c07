import { readFileSync } from 'node:fs';
import { compile } from '../../tools/i18n/compile.mjs';
import { expect, test } from '../support/test';

test( 'German shows in the inserter and the sidebar @essential', async ( {
	newEditor: editor,
	page,
} ) => {
	await editor.create( { role: 'author', locale: 'de_DE' } );
	await page.locator( '.editor-document-tools__inserter-toggle' ).click();
	await page.getByRole( 'option', { name: 'Barrierefreie Tabelle' } ).click();
	await editor.canvas
		.getByRole( 'button', { name: 'Tabelle erstellen' } )
		.click();
	await page.evaluate( () =>
		wp.data
			.dispatch( 'core/edit-post' )
			.openGeneralSidebar( 'edit-post/block' )
	);
	await expect( page.getByLabel( 'Spaltenüberschriften' ) ).toBeChecked();
	await expect(
		page.getByRole( 'button', { name: 'Inhaltsprüfungen' } )
	).toBeVisible();
} );

test( 'German shows in the settings', async ( { context, page, site } ) => {
	await site.logIn( context, 'administrator', 'de_DE' );
	await page.goto( '/wp-admin/options-general.php?page=ashlar-blocks' );
	await expect( page.getByText( 'Blöcke im Inserter' ) ).toBeVisible();
	await expect( page.getByLabel( 'Vor dem Laden fragen' ) ).toBeVisible();
} );

test( 'German shows in the visitor’s controls @essential', async ( {
	page,
	site,
} ) => {
	await site.setOption( 'WPLANG', 'de_DE' );
	await page.goto( '/' );
	await expect( page.getByLabel( 'Tabelle durchsuchen' ) ).toBeVisible();
	await expect(
		page.getByRole( 'button', { name: 'Nächste Kundenstimme' } )
	).toBeVisible();
	await page.locator( '.wp-block-ashlar-map' ).scrollIntoViewIfNeeded();
	await expect(
		page.getByRole( 'button', { name: 'Vergrößern' } )
	).toBeVisible();
} );

test( 'a missing translation and a changed placeholder are reported', () => {
	const template = readFileSync( 'languages/ashlar-blocks.pot', 'utf8' );
	const german = readFileSync( 'languages/ashlar-blocks-de_DE.po', 'utf8' );
	expect( compile( template, german ).faults ).toEqual( [] );
	expect(
		compile(
			`${ template }\nmsgid "Brand new"\nmsgstr ""\n`,
			german.replace( '"%s hochgeladen."', '"Hochgeladen."' )
		).faults
	).toEqual( [ '%s uploaded.', 'Brand new' ] );
} );
