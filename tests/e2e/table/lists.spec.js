import { expect, test } from '../../support/test';

const ul = ( ...items ) => `<ul><li>${ items.join( '</li><li>' ) }</li></ul>`;
const plan = ( content ) => [
	[ 'Plan', 'Includes' ],
	[ 'Small', content ],
	[ 'Large', 'All' ],
];

test( 'Enter continues a list and ends it, and the page has a real one @essential', async ( {
	editor,
	page,
	table,
} ) => {
	await table.insert( plan( 'With:' ) );
	await table.cell( 2, 2 ).click();
	await table.press( 'End', 'Enter' );
	await editor.menu( 'Cell', 'Bulleted list' );
	await editor.keyboard.type( 'Cutting\nPolish\n\nand more' );
	expect( ( await table.texts() )[ 1 ][ 1 ] ).toBe(
		`With:${ ul( 'Cutting', 'Polish' ) }and more`
	);

	const content = await editor.visit( page );
	await expect( content.locator( 'td > ul > li' ) ).toHaveText( [
		'Cutting',
		'Polish',
	] );
} );

test( 'the arrows pass through the items, Backspace joins them, and undo parts them', async ( {
	editor,
	table,
} ) => {
	await table.insert( plan( ul( 'a', 'b', 'c' ) ) );
	await table.cell( 1, 2 ).click();
	await table.press( 'ArrowDown' );
	await expect( table.focused ).toHaveAccessibleName(
		'Row 2, column 2, Includes, list item 1 of 3'
	);
	await table.press( 'ArrowDown', 'ArrowRight', 'Backspace' );
	await editor.keyboard.type( '+' );
	expect( ( await table.texts() )[ 1 ][ 1 ] ).toBe( ul( 'a', 'b+c' ) );
	await table.undo();
	await table.undo();
	expect( ( await table.texts() )[ 1 ][ 1 ] ).toBe( ul( 'a', 'b', 'c' ) );

	await table.cell( 2, 2 ).getByText( 'c' ).click();
	await table.press( 'ArrowDown' );
	await expect( table.focused ).toHaveText( 'All' );
} );

test( 'undoing a list leaves the caret in its cell', async ( {
	editor,
	table,
} ) => {
	await table.insert( plan( 'a' ) );
	await table.cell( 2, 2 ).click();
	await editor.menu( 'Cell', 'Numbered list' );
	await table.press( 'End', 'Enter' );
	await table.undo();
	await table.undo();
	await editor.keyboard.type( 'b' );
	expect( ( await table.texts() )[ 1 ][ 1 ] ).toBe( 'ab' );
} );

test( 'each cell of a range becomes a list of its lines', async ( {
	editor,
	table,
} ) => {
	await table.insert( plan( 'a<br>b' ) );
	await table.select( [ 2, 2 ], [ 3, 2 ] );
	await editor.menu( 'Cell', 'Bulleted list' );
	expect( ( await table.texts() ).map( ( row ) => row[ 1 ] ) ).toEqual( [
		'Includes',
		ul( 'a', 'b' ),
		ul( 'All' ),
	] );
} );

test( 'a list outlives the renumbering of its footnote', async ( {
	editor,
	table,
} ) => {
	await table.insert( plan( ul( 'a', 'a', 'b' ) ) );
	for ( const text of [ 'b', 'Plan' ] ) {
		await table.block.getByText( text, { exact: true } ).click();
		await table.press( 'End' );
		await editor.menu( 'More', 'Footnote' );
		await editor.keyboard.type( 'Note' );
	}
	await expect
		.poll( async () => ( await table.texts() )[ 1 ][ 1 ] )
		.toMatch(
			/^<ul><li>a<\/li><li>a<\/li><li>b<sup .*>2<\/a><\/sup><\/li><\/ul>$/
		);
} );

for ( const [ source, clipboard, items ] of [
	[ 'plain text', { plain: 'a <b>\nc\n' }, [ 'a &lt;b>', 'c' ] ],
	[
		'paragraphs',
		{ plain: 'a\n\nc', html: '<p>a</p><p><b>c</b></p>' },
		[ 'a', '<strong>c</strong>' ],
	],
] ) {
	test( `lines of ${ source } that are pasted into an item become items`, async ( {
		editor,
		table,
	} ) => {
		await table.insert( plan( ul( 'Cutting' ) ) );
		await table.cell( 2, 2 ).click();
		await table.press( 'End', 'Enter' );
		await editor.paste( clipboard );
		await expect
			.poll( async () => ( await table.texts() )[ 1 ][ 1 ] )
			.toBe( ul( 'Cutting', ...items ) );
	} );
}
