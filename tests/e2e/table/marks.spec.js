import { expect, test } from '../../support/test';

const YES = '<span class="ashlar-yes">✓</span>';
const NO = '<span class="ashlar-no">✗</span>';

test( 'a tick and a cross are said as Yes and No, and what is typed after one stays text @essential', async ( {
	editor,
	page,
	table,
} ) => {
	await table.insert( [
		[ 'Plan', 'Cut', 'Laid' ],
		[ 'Small', '', '' ],
	] );
	await table.cell( 2, 2 ).click();
	await editor.menu( 'Cell', 'Tick (Yes)' );
	await editor.keyboard.type( ' twice' );
	await table.press( 'Tab' );
	await editor.menu( 'Cell', 'Cross (No)' );
	expect( ( await table.texts() )[ 1 ] ).toEqual( [
		'Small',
		`${ YES } twice`,
		NO,
	] );

	// The arrows still leave a cell that holds only a mark.
	await table.press( 'ArrowUp' );
	await expect( table.focused ).toHaveText( 'Laid' );
	await table.press( 'ArrowDown', 'ArrowLeft', 'ArrowLeft' );
	await expect( table.focused ).toContainText( 'twice' );

	await table.press( 'ArrowRight', 'ArrowRight', 'x', 'Backspace', 'y' );
	expect( ( await table.texts() )[ 1 ][ 2 ] ).toBe( `${ NO }y` );
	await table.press( 'Backspace', 'ArrowLeft', 'z' );
	expect( ( await table.texts() )[ 1 ][ 2 ] ).toBe( `z${ NO }` );
	await table.press( 'Backspace' );

	const content = await editor.visit( page );
	await expect(
		content.getByRole( 'cell', { name: 'Yes twice' } )
	).toBeVisible();
	await expect(
		content.getByRole( 'cell', { name: 'No', exact: true } )
	).toBeVisible();
} );

test( 'a range is ticked at once, and keeps its text', async ( {
	editor,
	table,
} ) => {
	await table.insert( [
		[ 'A', 'B', 'C' ],
		[ '', NO, 'twice' ],
	] );
	await table.select( [ 2, 1 ], [ 2, 3 ] );
	await editor.menu( 'Cell', 'Tick (Yes)' );
	expect( ( await table.texts() )[ 1 ] ).toEqual( [
		YES,
		YES,
		`${ YES } twice`,
	] );
} );

test( 'a cross replaces a tick that is alone in its cell, and a second tick joins it', async ( {
	editor,
	table,
} ) => {
	await table.insert( [
		[ 'A', 'B' ],
		[ YES, YES ],
	] );
	await table.cell( 2, 1 ).click();
	await editor.menu( 'Cell', 'Cross (No)' );
	await table.press( 'Tab' );
	await editor.menu( 'Cell', 'Tick (Yes)' );
	expect( ( await table.texts() )[ 1 ] ).toEqual( [ NO, YES + YES ] );
} );

test( 'Backspace deletes a tick that starts a cell or an item, and no more @essential', async ( {
	table,
} ) => {
	await table.insert( [
		[ 'A', 'B', 'C', 'D' ],
		[
			YES,
			`${ YES }ab`,
			`<ul><li>a</li><li>${ NO }</li></ul>`,
			`${ YES }${ NO }`,
		],
	] );
	await table.cell( 2, 1 ).click();
	await table.press( 'Backspace', 'x' );
	// At a typist's pace: WordPress 7.1 places the caret a moment after a deletion.
	for ( const key of [ 'Tab', 'ArrowLeft', 'Backspace', 'Backspace', 'x' ] ) {
		await table.editor.keyboard.press( key, { delay: 100 } );
	}
	await table.press( 'Tab', 'Backspace', 'x' );
	await table.press( 'Tab', 'Backspace' );
	expect( ( await table.texts() )[ 1 ] ).toEqual( [
		'x',
		'xb',
		'<ul><li>a</li><li>x</li></ul>',
		YES,
	] );
} );
