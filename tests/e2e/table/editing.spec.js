import { rowsOf, STONES, TABLE } from '../../support/table';
import { expect, test } from '../../support/test';

const named = ( row, column ) =>
	new RegExp( `^Row ${ row }, column ${ column }\\b` );

test( 'an author makes a table from the placeholder and fills it by keyboard @essential', async ( {
	editor,
	page,
	table,
} ) => {
	const block = await editor.type( 'Accessible Table' );
	await expect( block.getByLabel( 'Caption' ) ).toBeChecked();
	await expect( block.getByLabel( 'Column headers' ) ).toBeChecked();
	await expect( block.getByLabel( 'Footer' ) ).not.toBeChecked();
	await block.getByLabel( 'Columns', { exact: true } ).fill( '2' );
	await block.getByLabel( 'Row headers' ).check();
	await block.getByLabel( 'Footer' ).check();
	await block.getByRole( 'button', { name: 'Create table' } ).click();

	for ( const text of [ 'Stone', 'Price', 'Slate', '90', 'Total' ] ) {
		await editor.keyboard.type( text );
		await table.press( 'Tab' );
	}
	await table.press(
		'ControlOrMeta+b',
		'9',
		'ControlOrMeta+b',
		'Enter',
		'!'
	);
	await expect( table.focused ).toHaveAccessibleName(
		'Row 3, column 2, Price, Total'
	);
	await block.getByRole( 'textbox', { name: 'Table caption' } ).click();
	await editor.keyboard.type( 'Prices' );

	const region = ( await editor.visit( page ) ).getByRole( 'region', {
		name: 'Prices',
	} );
	await expect( region.locator( 'caption' ) ).toHaveText( 'Prices' );
	await expect( region.locator( 'thead th[scope="col"]' ) ).toHaveText( [
		'Stone',
		'Price',
	] );
	await expect( region.locator( 'th[scope="row"]' ) ).toHaveText( [
		'Slate',
		'Total',
	] );
	expect( await region.locator( 'tfoot td' ).innerHTML() ).toBe(
		'<strong>9</strong><br>!'
	);
} );

test( 'no switch destroys text, not even across a reopening @essential', async ( {
	editor,
	table,
} ) => {
	await table.insert( STONES, {
		caption: 'Kept',
		note: 'Noted',
		hasFooter: true,
		footerType: 'note',
		hasRowHeaders: true,
	} );
	await table.cell( 1, 1 ).click();
	await table.press( 'End', 's' );
	const before = await editor.getEditedPostContent();
	const switches = [ 'Caption', 'Column headers', 'Row headers', 'Footer' ];

	for ( const name of switches ) {
		await ( await table.setting( name ) ).uncheck();
	}
	const off = await editor.getEditedPostContent();
	expect( await editor.site.render( off ) ).not.toMatch(
		/<th|<caption|<tfoot|Kept|Noted/
	);

	await editor.setContent( off );
	await table.cell( 2, 2 ).click();
	for ( const name of switches ) {
		await ( await table.setting( name ) ).check();
	}
	expect( await editor.getEditedPostContent() ).toBe( before );
	expect( before ).toContain( '<th scope="col">Stones</th>' );
} );

test( 'each toolbar operation is announced, and is one undo step @essential', async ( {
	editor,
	table,
} ) => {
	await table.insert();
	await table.cell( 2, 2 ).click();
	await table.press( 'End', '!' );
	const states = [ await editor.getEditedPostContent() ];

	for ( const [ menu, item, announcement ] of [
		[ 'Row', 'Insert row after', 'Row inserted.' ],
		[ 'Row', 'Insert row before', 'Row inserted.' ],
		[ 'Row', 'Delete row', 'Row deleted.' ],
		[ 'Row', 'Move row up', 'Row moved.' ],
		[ 'Column', 'Move column later', 'Column moved.' ],
		[ 'Align cells', 'Align right', 'Alignment changed.' ],
		[ 'Column', 'Insert column before', 'Column inserted.' ],
	] ) {
		await editor.menu( menu, item );
		await expect( editor.announcement ).toContainText( announcement );
		await expect( table.focused ).toHaveAccessibleName( /^Row \d/ );
		states.push( await editor.getEditedPostContent() );
	}
	expect( await table.texts() ).toEqual( [
		[ 'Stone', 'Price', '', 'Weight' ],
		[ '', '', '', '' ],
		[ 'Slate', '90', '', '2800!' ],
		[ 'Flint', '40', '', '2600' ],
	] );
	await expect( table.cell( 2, 4 ) ).toHaveCSS( 'text-align', 'right' );

	for ( const state of states.reverse().slice( 1 ) ) {
		await table.undo();
		await expect.poll( editor.getEditedPostContent ).toBe( state );
	}
} );

test( 'what makes no sense for the selection is disabled', async ( {
	editor,
	table,
} ) => {
	const button = ( name ) => editor.toolbar.getByRole( 'button', { name } );
	await table.insert();
	await table.cell( 2, 1 ).click();
	await editor.showBlockToolbar();
	await expect( button( 'Merge cells' ) ).toBeDisabled();
	await expect( button( 'Split cells' ) ).toBeDisabled();

	await table.cell( 3, 1 ).click( { modifiers: [ 'Shift' ] } );
	await expect( button( 'Merge cells' ) ).toBeEnabled();
	await table.cell( 1, 3 ).click( { modifiers: [ 'Shift' ] } );
	await expect( button( 'Merge cells' ) ).toBeDisabled();

	await table.cell( 2, 1 ).click();
	await editor.tool( 'Row' );
	await expect(
		editor.page.getByRole( 'menuitem', { name: 'Move row up' } )
	).toBeDisabled();
	await expect(
		editor.page.getByRole( 'menuitem', { name: 'Move row down' } )
	).toBeEnabled();
	await table.press( 'Escape' );
} );

test( 'a range is selected by dragging, merged with all its text, and split @essential', async ( {
	editor,
	table,
} ) => {
	await table.insert();
	await editor.insertBlock( {
		name: 'core/paragraph',
		attributes: { content: 'After' },
	} );
	const before = await editor.getEditedPostContent();
	await table.cell( 3, 3 ).hover();
	await editor.page.mouse.down();
	await table.cell( 3, 2 ).hover();
	await table.cell( 2, 2 ).hover();
	await editor.page.mouse.up();
	await expect( table.selected ).toHaveText( [ '2800', '90', '2600', '40' ] );
	expect( await editor.getEditedPostContent() ).toBe( before );

	await editor.tool( 'Merge cells' );
	expect( await editor.getEditedPostContent() ).toContain(
		'<td colspan="2" rowspan="2">2800<br>90<br>2600<br>40</td>'
	);
	await editor.tool( 'Split cells' );
	expect( await table.texts() ).toEqual( [
		STONES[ 0 ],
		[ 'Slate', '2800<br>90<br>2600<br>40', '' ],
		[ 'Flint', '', '' ],
	] );
} );

test( 'Shift and the arrows select a range, which Delete empties @essential', async ( {
	editor,
	table,
} ) => {
	await table.insert();
	await table.cell( 2, 2 ).click();
	await table.press( 'End', 'Shift+ArrowLeft' );
	await expect( table.selected ).toHaveCount( 1 );
	await table.press( 'End', 'Shift+ArrowRight', 'Shift+ArrowDown' );
	await expect( editor.announcement ).toContainText(
		'rows 2 to 3, columns 2 to 3'
	);
	await table.press( 'Delete' );
	expect( await table.texts() ).toEqual( [
		STONES[ 0 ],
		[ 'Slate', '', '' ],
		[ 'Flint', '', '' ],
	] );
} );

test( 'the arrows cross cells at the edge of the text, and leave and enter the table @essential', async ( {
	editor,
	table,
} ) => {
	await editor.insertBlock( {
		name: 'core/paragraph',
		attributes: { content: 'Before' },
	} );
	await table.insert(
		[
			[ 'ab', 'c' ],
			[ { content: 'wide', colspan: '2' } ],
			[ 'one<br>two', '<strong>e</strong>' ],
		],
		{ hasCaption: false }
	);
	await editor.insertBlock( {
		name: 'core/paragraph',
		attributes: { content: 'After' },
	} );
	await editor.canvas
		.getByText( 'Before' )
		.click( { position: { x: 2, y: 8 } } );

	for ( const [ keys, name ] of [
		// On 6.8 the first stop is the block itself.
		[
			[ 'ArrowDown', 'ArrowRight', 'Home', 'ArrowRight', 'ArrowRight' ],
			named( 1, 1 ),
		],
		[ [ 'ArrowRight' ], named( 1, 2 ) ],
		[ [ 'ArrowDown' ], named( 2, 1 ) ],
		[ [ 'ArrowDown' ], named( 3, 2 ) ],
		[ [ 'Shift+Tab', 'ArrowUp' ], named( 3, 1 ) ],
		[ [ 'ArrowUp' ], named( 2, 1 ) ],
		[ [ 'ControlOrMeta+End', 'ArrowDown' ], /Paragraph/ ],
		[ [ 'Home', 'ArrowUp' ], /^Row 3/ ],
		// On 6.8 the block is a stop on the way out too.
		[ [ 'ControlOrMeta+Home', 'ArrowUp', 'ArrowLeft' ], /Paragraph/ ],
	] ) {
		await table.press( ...keys );
		await expect
			.poll(
				() =>
					table.block.evaluate( ( { ownerDocument } ) => {
						const { anchorNode } = ownerDocument.getSelection();
						return (
							anchorNode.ariaLabel ??
							anchorNode.parentElement.closest( '[aria-label]' )
								.ariaLabel
						);
					} ),
				keys.join()
			)
			.toMatch( name );
	}
} );

test( 'Tab leaves after the last cell, and Escape offers a way out from any @essential', async ( {
	table,
} ) => {
	const hasFocus = () =>
		table.block.evaluate( ( block ) => block.ownerDocument.hasFocus() );
	await table.insert();
	await table.cell( 3, 3 ).click();
	await table.press( 'Tab' );
	expect( await hasFocus() ).toBe( false );

	await table.cell( 2, 2 ).click();
	await table.press( 'Escape' );
	await expect( table.block ).toBeFocused();
	await table.press( 'Tab' );
	expect( await hasFocus() ).toBe( false );
} );

test( 'the caret lands where a cell is clicked, and stays through typing and an input method @essential', async ( {
	editor,
	table,
} ) => {
	await table.insert( [
		[ 'h', 'i' ],
		[ 'x', 'abcdef' ],
	] );
	await table
		.cell( 2, 2 )
		.locator( 'div' )
		.click( { position: { x: 1, y: 10 } } );
	await table.press( 'ArrowRight', 'ArrowRight', '1', '2' );

	const session = await editor.context.newCDPSession( editor.page );
	for ( const text of [ 'n', 'に', 'にほ' ] ) {
		await session.send( 'Input.imeSetComposition', {
			text,
			selectionStart: text.length,
			selectionEnd: text.length,
		} );
	}
	await session.send( 'Input.insertText', { text: '日本' } );
	await session.detach();
	await table.press( '3' );
	expect( ( await table.texts() )[ 1 ][ 1 ] ).toBe( 'ab12日本3cdef' );
} );

test( 'in a right-to-left table the arrows follow what is seen @essential', async ( {
	editor,
	table,
} ) => {
	await table.insert( [ [ 'أب', 'جد' ] ] );
	await table.block.evaluate( ( block ) => ( block.dir = 'rtl' ) );
	await table.cell( 1, 1 ).click();
	await table.press( 'End', 'ArrowLeft' );
	await expect( table.focused ).toHaveAccessibleName( named( 1, 2 ) );
	await table.press( 'ArrowLeft' );
	await editor.keyboard.type( 'سص' );
	expect( await table.texts() ).toEqual( [ [ 'أب', 'جسصد' ] ] );
	await table.press( 'Home', 'ArrowRight' );
	await expect( table.focused ).toHaveAccessibleName( named( 1, 1 ) );
} );

test( 'a cell takes a link, and shows stored markup without running it', async ( {
	editor,
	problems,
	table,
} ) => {
	// Core tries to fetch a preview of the link, and the site is offline.
	problems.allow( /url-details/ );
	await table.insert( [
		[ 'h', 'i' ],
		[
			'word',
			'<img src="/favicon.ico" alt="Icon" onload="window.ran = true">',
		],
		[ '', '' ],
	] );
	await expect(
		table.block.getByRole( 'img', { name: 'Icon' } )
	).toHaveJSProperty( 'complete', true );
	expect(
		await table.block.evaluate(
			( block ) => block.ownerDocument.defaultView.ran
		)
	).toBeUndefined();

	await table
		.cell( 2, 1 )
		.locator( 'div' )
		.dblclick( { position: { x: 10, y: 10 } } );
	await table.press( 'ControlOrMeta+k' );
	await editor.page
		.getByRole( 'combobox', { name: /URL|Link/ } )
		.fill( 'https://example.com/' );
	await table.press( 'Enter' );
	await expect
		.poll( async () => ( await table.texts() )[ 1 ][ 0 ] )
		.toBe( '<a href="https://example.com/">word</a>' );
} );

test( 'deleting the last row or column brings the placeholder back', async ( {
	editor,
	table,
} ) => {
	await table.insert( [ [ 'only' ] ] );
	for ( const [ menu, item ] of [
		[ 'Row', 'Delete row' ],
		[ 'Column', 'Delete column' ],
	] ) {
		await table.cell( 1, 1 ).click();
		await editor.menu( menu, item );
		await expect(
			table.block.getByLabel( 'Rows', { exact: true } )
		).toBeFocused();
		await editor.page.getByRole( 'button', { name: 'Undo' } ).click();
	}
	expect( await table.texts() ).toEqual( [ [ 'only' ] ] );
} );

test( 'more than 50,000 cells are refused with a message, and the table stays', async ( {
	editor,
	table,
} ) => {
	await editor.insertBlock( { name: TABLE } );
	await table.block.getByLabel( 'Rows', { exact: true } ).fill( '999999999' );
	await table.press( 'Enter' );
	await expect( table.block ).toContainText( 'at most 50,000 cells' );

	await table.block.getByLabel( 'Rows', { exact: true } ).fill( '5000' );
	await table.block.getByLabel( 'Columns', { exact: true } ).fill( '10' );
	await table.press( 'Enter' );
	await editor.menu( 'Row', 'Insert row after' );
	await expect( editor.snackbar ).toContainText( 'at most 50,000 cells' );
	await expect( table.block.locator( 'table' ) ).toHaveAttribute(
		'aria-rowcount',
		'5000'
	);
} );

test( 'a long table draws the rows in view, and reaches the rest by scrolling and by keyboard @essential', async ( {
	editor,
	table,
} ) => {
	const lines = Array.from( { length: 600 }, ( _, row ) => [
		`Row ${ row + 1 }`,
		'',
	] );
	await editor.insertBlock( {
		name: TABLE,
		attributes: { rows: rowsOf( lines ) },
	} );
	await table.cell( 2, 2 ).click();
	expect( await table.block.locator( 'tr' ).count() ).toBeLessThan( 150 );

	await table.block.evaluate( ( block ) =>
		block.scrollIntoView( { block: 'center' } )
	);
	await expect( table.cell( 300, 1 ) ).toBeInViewport();
	await expect( table.cell( 40, 1 ) ).toHaveCount( 0 );
	await expect(
		table.block.locator( '.ashlar-table-gap' ).first()
	).not.toBeInViewport();
	await table.press( 'ControlOrMeta+End', 'x' );
	await expect( table.cell( 600, 2 ) ).toBeInViewport();
	expect( ( await table.texts() )[ 599 ] ).toEqual( [ 'Row 600', 'x' ] );
} );

test( 'a click beside a cell’s text puts the caret at its end @essential', async ( {
	editor,
	table,
} ) => {
	await table.insert( STONES, { sortable: true } );
	await editor.insertBlock( {
		name: 'core/paragraph',
		attributes: { content: 'After' },
	} );
	const press = async ( row, column, x, y ) => {
		await table
			.cell( row, column )
			.click( { position: { x, y }, delay: 60 } );
		await editor.keyboard.type( '!' );
	};

	await editor.canvas.getByText( 'After' ).click();
	await press( 1, 2, 150, 20 );
	await press( 3, 3, 3, 20 );
	await editor.canvas.getByText( 'After' ).click();
	await press( 2, 1, 100, 3 );
	await press( 2, 1, 3, 20 );

	expect( await table.texts() ).toEqual( [
		[ 'Stone', 'Weight!', 'Price' ],
		[ 'Slate!!', '2800', '90' ],
		[ 'Flint', '2600', '40!' ],
	] );
	await expect( editor.block( 'Paragraph' ) ).toHaveText( 'After' );
} );
