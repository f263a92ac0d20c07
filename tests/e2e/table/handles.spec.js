import { STONES } from '../../support/table';
import { expect, test } from '../../support/test';

const button = ( table, name ) =>
	table.block.getByRole( 'button', { name, exact: true } );
const firsts = async ( table ) =>
	( await table.texts() ).map( ( row ) => row[ 0 ] );

// Presses a handle of a cell, and moves to the far corner of another.
async function drag( table, name, from, to ) {
	const { mouse } = table.editor.page;
	await table.cell( ...from ).hover();
	await button( table, name ).hover();
	await mouse.down();
	const { x, y, width, height } = await table.cell( ...to ).boundingBox();
	await mouse.move( x + width - 10, y + height - 5, { steps: 3 } );
}

test( 'a handle selects its row or column exactly, and so does the menu', async ( {
	editor,
	table,
} ) => {
	await table.insert( [
		[ 'Stone', { content: 'Price', colspan: '2' } ],
		...STONES.slice( 1 ),
	] );
	await table.cell( 2, 2 ).click();
	await button( table, 'Select column' ).click();
	await expect( table.selected ).toHaveText( [ '2800', '2600' ] );
	await button( table, 'Select row' ).click();
	await expect( table.selected ).toHaveText( STONES[ 1 ] );
	await table.cell( 3, 2 ).hover();
	await button( table, 'Select row' ).click( { modifiers: [ 'Shift' ] } );
	await expect( table.selected ).toHaveCount( 6 );

	await table.cell( 3, 3 ).click();
	await editor.menu( 'Column', 'Select column' );
	await expect( editor.announcement ).toHaveText(
		'Selected: rows 1 to 3, columns 3 to 3.'
	);
	await table.press( 'Shift+ArrowLeft', 'Delete' );
	expect( await table.texts() ).toEqual( [
		[ 'Stone', '' ],
		[ 'Slate', '', '' ],
		[ 'Flint', '', '' ],
	] );
} );

test( 'rows and columns are dragged, each in one undo step, and Escape drops nothing @essential', async ( {
	editor,
	table,
} ) => {
	const { mouse } = editor.page;
	await table.insert( [ ...STONES, [ 'Total', '', '' ] ], {
		hasFooter: true,
	} );
	await table.cell( 1, 1 ).click();

	// It stops above the footer.
	await drag( table, 'Select row', [ 2, 2 ], [ 4, 2 ] );
	await mouse.up();
	expect( await firsts( table ) ).toEqual( [
		'Stone',
		'Flint',
		'Slate',
		'Total',
	] );
	await expect( table.selected ).toHaveText( STONES[ 1 ] );

	await drag( table, 'Select column', [ 2, 1 ], [ 2, 3 ] );
	await expect( table.block.locator( '.ashlar-table-drop' ) ).toBeAttached();
	await table.press( 'Escape' );
	await mouse.up();
	expect( ( await table.texts() )[ 0 ] ).toEqual( STONES[ 0 ] );

	await drag( table, 'Select column', [ 2, 1 ], [ 2, 3 ] );
	await mouse.up();
	expect( ( await table.texts() )[ 0 ] ).toEqual( [
		'Weight',
		'Price',
		'Stone',
	] );
	await table.undo();
	await table.undo();
	expect( ( await table.texts() ).slice( 0, 3 ) ).toEqual( STONES );
} );

test( 'a row is dragged to rows that were not drawn', async ( {
	editor,
	table,
} ) => {
	await table.insert(
		Array.from( { length: 120 }, ( _, row ) => [ `r${ row }`, '' ] )
	);
	await table.cell( 1, 1 ).click();
	await drag( table, 'Select row', [ 2, 1 ], [ 3, 1 ] );
	await editor.page.mouse.move(
		400,
		editor.page.viewportSize().height + 200
	);
	await expect( table.cell( 100, 1 ) ).toBeAttached();
	await editor.page.mouse.up();
	expect( ( await firsts( table ) ).indexOf( 'r1' ) ).toBeGreaterThan( 60 );
} );

test( 'a border is dragged without moving the others, and a double click resets it', async ( {
	editor,
	table,
} ) => {
	const { mouse } = editor.page;
	await table.insert();
	await table.cell( 2, 1 ).click();
	const [ first, , third ] = await Promise.all(
		[ 1, 2, 3 ].map( ( column ) => table.cell( 2, column ).boundingBox() )
	);
	const border = table.block.locator( '.ashlar-table-resizer' );
	await border.hover();
	await mouse.down();
	await mouse.move( first.x + first.width + 60, first.y, { steps: 3 } );
	await mouse.up();
	expect( ( await table.cell( 2, 1 ).boundingBox() ).width ).toBeCloseTo(
		first.width + 60,
		-0.6
	);
	expect( ( await table.cell( 2, 3 ).boundingBox() ).x ).toBeCloseTo(
		third.x,
		-0.6
	);
	expect( await editor.getEditedPostContent() ).toMatch(
		/(<col style="width:[\d.]+%" \/>){2}<col \/>/
	);

	await table.cell( 2, 1 ).hover();
	await border.dblclick();
	expect( await editor.getEditedPostContent() ).not.toContain( '<col' );
} );

test( 'a + at each edge adds a row or a column, and the caret goes there', async ( {
	editor,
	table,
} ) => {
	await table.insert();
	await table.cell( 1, 1 ).click();
	await button( table, 'Add row' ).click();
	await editor.keyboard.type( 'Tuff' );
	await button( table, 'Add column' ).click();
	await editor.keyboard.type( 'Quarry' );
	const texts = await table.texts();
	expect( [ texts[ 0 ], texts[ 3 ] ] ).toEqual( [
		[ ...STONES[ 0 ], 'Quarry' ],
		[ 'Tuff', '', '', '' ],
	] );
} );

test( 'the handles of a table at full width are wholly in the canvas', async ( {
	table,
} ) => {
	await table.insert( STONES, { align: 'full' } );
	await table.cell( 2, 2 ).click();
	for ( const name of [ 'Select row', 'Add column' ] ) {
		await expect( button( table, name ) ).toBeInViewport( { ratio: 1 } );
	}
} );
