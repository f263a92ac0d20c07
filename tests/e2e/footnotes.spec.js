import { rowsOf, STONES, TABLE, visitTable } from '../support/table';
import { expect, test } from '../support/test';

const URL = 'https://example.com/?a=1&b=2';
const marker = ( id, number = '*' ) =>
	`<sup data-fn="${ id }" class="fn"><a href="#${ id }" id="${ id }-link">${ number }</a></sup>`;

const notesOf = ( editor ) =>
	editor.page.evaluate( () =>
		JSON.parse(
			wp.data.select( 'core/editor' ).getEditedPostAttribute( 'meta' )
				.footnotes || '[]'
		).map( ( note ) => note.content )
	);

// Gives each marker in the post, in order, the note of its own name.
const writeNotes = ( editor, ids ) =>
	editor.page.evaluate(
		( list ) =>
			wp.data.dispatch( 'core/editor' ).editPost( {
				meta: {
					footnotes: JSON.stringify(
						list.map( ( id ) => ( { id, content: id } ) )
					),
				},
			} ),
		ids
	);

async function addNote( editor, field, text ) {
	await field.click();
	await editor.keyboard.press( 'End' );
	await editor.menu( 'More', 'Footnote' );
	await expect( editor.block( 'Footnotes' ).locator( ':focus' ) ).toHaveCount(
		1
	);
	await editor.keyboard.type( text );
}

test( 'footnotes in a table’s cell, caption and note are numbered in reading order, and survive a reload @essential', async ( {
	newEditor: editor,
	page,
} ) => {
	const post = await editor.create( { role: 'author' } );
	await editor.insertBlock( {
		name: TABLE,
		attributes: {
			rows: rowsOf( STONES ),
			caption: 'Stones',
			note: 'Prices',
			hasFooter: true,
			footerType: 'note',
		},
	} );
	const table = editor.block( 'Accessible Table' );
	await addNote( editor, table.getByLabel( 'Table note' ), 'Net' );
	await addNote( editor, table.locator( '[data-slot="1,2"]' ), 'A tonne' );
	await addNote( editor, table.getByLabel( 'Table caption' ), 'Ours' );
	const notes = [ 'Ours', 'A tonne', 'Net' ];
	expect( await notesOf( editor ) ).toEqual( notes );
	await expect( table.locator( '.fn' ) ).toHaveText( [ '1', '2', '3' ] );

	await editor.save();
	await editor.open( post.id );
	expect( await editor.invalidBlocks() ).toEqual( [] );
	await editor.insertBlock( { name: 'core/paragraph' } );
	expect( await notesOf( editor ) ).toEqual( notes );
	await editor.save();

	await page.goto( `/?p=${ post.id }&preview=true` );
	await page.getByRole( 'cell' ).getByRole( 'link', { name: '2' } ).click();
	await expect( page.locator( 'li:target' ) ).toContainText( 'A tonne' );
	await page.locator( 'li:target a' ).click();
	await expect( page.locator( 'td :target' ) ).toHaveText( '2' );
} );

test( 'a footnote in a row that is not drawn is kept and renumbered @essential', async ( {
	editor,
	table,
} ) => {
	await table.insert(
		Array.from( { length: 400 }, ( _, row ) => [
			`Row ${ row }`,
			row === 250 ? `Far${ marker( 'far', 1 ) }` : '',
		] )
	);
	await writeNotes( editor, [ 'far' ] );
	await addNote( editor, table.cell( 2, 1 ), 'near' );
	await expect( table.cell( 251, 2 ) ).toHaveCount( 0 );
	expect( await notesOf( editor ) ).toEqual( [ 'near', 'far' ] );
	expect( ( await table.texts() )[ 250 ][ 1 ] ).toBe(
		`Far${ marker( 'far', 2 ) }`
	);
} );

test( 'a footnote is added to an item of a list, and follows it when it moves @essential', async ( {
	editor,
} ) => {
	await editor.insertBlock( {
		name: 'ashlar/feature-list',
		attributes: { items: [ { title: 'Lime' }, { title: 'Sand' } ] },
	} );
	const list = editor.block( 'Feature List' );
	await addNote( editor, list.getByText( 'Lime' ), 'Slaked' );
	await addNote( editor, list.getByText( 'Sand' ), 'Sharp' );
	await list.getByText( 'Sand' ).click();
	await list.getByRole( 'button', { name: 'Move earlier' } ).click();

	await expect( list.getByRole( 'listitem' ) ).toContainText( [
		'Sand1',
		'Lime2',
	] );
	expect( await notesOf( editor ) ).toEqual( [ 'Sharp', 'Slaked' ] );
} );

test( 'a Callout’s shortcode keeps its footnote, and no address that runs code', async ( {
	editor,
} ) => {
	const text = await editor.page.evaluate(
		( HTML ) =>
			String( wp.blocks.rawHandler( { HTML } )[ 0 ].attributes.text ),
		`<p>[ashlar_callout]<a href="javascript:alert(1)">Frost</a>${ marker( 'a' ) }[/ashlar_callout]</p>`
	);
	expect( text ).toBe( `<a>Frost</a>${ marker( 'a' ) }` );
} );

test( 'every text that is not a link’s label keeps its footnote, and the block stays valid @essential', async ( {
	editor,
	site,
} ) => {
	const ids = [];
	const text = () => {
		ids.push( `n${ ids.length }` );
		return `Text${ marker( ids.at( -1 ) ) }`;
	};
	const block = ( name, attributes, innerBlocks ) => ( {
		name: `ashlar/${ name }`,
		attributes,
		innerBlocks,
	} );
	const texts = ( ...names ) =>
		Object.fromEntries( names.map( ( name ) => [ name, text() ] ) );
	const blocks = [
		block( 'team', {}, [
			block( 'bio', texts( 'name', 'role', 'text' ) ),
		] ),
		block( 'callout', texts( 'heading', 'subheading', 'text' ) ),
		block( 'hero', texts( 'heading', 'text' ) ),
		block( 'image-with-text', {
			...texts( 'heading', 'text' ),
			linkText: 'More',
			linkUrl: URL,
		} ),
		block( 'feature-list', { items: [ texts( 'title', 'description' ) ] } ),
		block( 'testimonial-slider', {
			items: [ texts( 'quote', 'name', 'role' ), texts( 'quote' ) ],
		} ),
		block( 'file-uploader', {
			files: [ { url: '/a.pdf', name: 'A', ...texts( 'description' ) } ],
		} ),
		block( 'map', {
			markers: [ { lat: '1', lng: '1', title: 'A', ...texts( 'text' ) } ],
		} ),
		block( 'table', {
			...texts( 'caption' ),
			rows: rowsOf( [ [ text() ], [ text() ] ] ),
			...texts( 'note' ),
			hasFooter: true,
			footerType: 'note',
		} ),
	];
	for ( const each of blocks ) {
		await editor.insertBlock( each );
	}
	await writeNotes( editor, ids );
	await editor.insertBlock( { name: 'core/paragraph' } );
	expect( await notesOf( editor ) ).toEqual( ids );

	const content = await editor.getEditedPostContent();
	const shown = await site.render( content );
	ids.forEach( ( id, index ) =>
		expect( shown ).toContain( marker( id, index + 1 ) )
	);
	expect( shown ).toContain( 'href="https://example.com/?a=1&amp;b=2"' );
	await editor.setContent( content );
	expect( await editor.invalidBlocks() ).toEqual( [] );
} );

test( 'footnotes pass through each transform and back @essential', async ( {
	editor,
} ) => {
	const [ a, b ] = [ 'a', 'b' ].map( ( id ) => `Text${ marker( id ) }` );
	const cases = [
		[
			{
				name: 'core/table',
				attributes: {
					body: rowsOf( [ [ { content: a, tag: 'td' } ] ] ),
					caption: b,
				},
			},
			[ TABLE, 'core/table' ],
		],
		[
			{
				name: 'core/media-text',
				innerBlocks: [
					{ name: 'core/heading', attributes: { content: a } },
					{ name: 'core/paragraph', attributes: { content: b } },
				],
			},
			[ 'ashlar/image-with-text', 'core/media-text' ],
		],
		[
			{
				name: 'ashlar/file-uploader',
				attributes: {
					files: [ { url: '/a.pdf', name: 'A', description: a + b } ],
				},
			},
			[ 'core/file' ],
		],
	];
	for ( const [ block, steps ] of cases ) {
		await editor.clear();
		await editor.insertBlock( block );
		await writeNotes( editor, [ 'a', 'b' ] );
		for ( const name of steps ) {
			await editor.transform( name );
			expect( ( await editor.getBlocks() )[ 0 ].name ).toBe( name );
			expect( ( await notesOf( editor ) ).sort() ).toEqual( [
				'a',
				'b',
			] );
		}
	}
} );

test( 'a footnote moves with cells that are cut and pasted, and stays while its caption is off @essential', async ( {
	editor,
	table,
} ) => {
	await table.insert(
		[
			STONES[ 0 ],
			[ `Slate${ marker( 'cell' ) }`, '1', '2' ],
			STONES[ 2 ],
		],
		{ caption: `Stones${ marker( 'caption' ) }`, hasCaption: false }
	);
	await writeNotes( editor, [ 'caption', 'cell' ] );
	await table.cell( 2, 2 ).click();
	await table.cell( 2, 1 ).click( { modifiers: [ 'Shift' ] } );
	const clipboard = await editor.clipboardEvent( 'cut' );
	expect( await notesOf( editor ) ).toEqual( [ 'caption' ] );
	await table.cell( 3, 1 ).click();
	await editor.paste( clipboard );

	expect( await notesOf( editor ) ).toEqual( [ 'caption', 'cell' ] );
	expect( ( await table.texts() )[ 2 ][ 0 ] ).toBe(
		`Slate${ marker( 'cell', 2 ) }`
	);
} );

test( 'a link’s label offers no footnote, and takes no footnote or link by pasting @essential', async ( {
	editor,
} ) => {
	const labels = {
		'button-with-link': { text: 'Go', url: URL },
		'file-uploader': { files: [ { url: '/a.pdf', name: 'Go' } ] },
		map: { markers: [ { lat: '1', lng: '1', title: 'Go' } ] },
	};
	await editor.insertBlock( {
		name: 'core/paragraph',
		attributes: {
			content: `So <a href="/x">on</a>${ marker( 'pasted' ) } it`,
		},
	} );
	await editor.block( 'Paragraph' ).click();
	for ( const key of [
		'Home',
		'ArrowRight',
		'ArrowRight',
		'Shift+End',
		'ControlOrMeta+c',
	] ) {
		await editor.keyboard.press( key );
	}
	for ( const [ name, attributes ] of Object.entries( labels ) ) {
		await editor.clear();
		await editor.insertBlock( { name: `ashlar/${ name }`, attributes } );
		const field = editor.canvas.locator( '.rich-text', { hasText: 'Go' } );
		await field.click();
		await editor.keyboard.press( 'End' );
		await editor.keyboard.press( 'ControlOrMeta+v' );
		await expect( field ).toHaveText( 'Go on it' );
		await expect( field.locator( 'a' ) ).toHaveCount( 0 );

		await editor.tool( 'More' );
		const menu = editor.page.getByRole( 'menu', { name: 'More' } );
		await expect( menu ).toContainText( 'Superscript' );
		await expect( menu ).not.toContainText( 'Footnote' );
		await editor.tool( 'More' );
		await editor.setContent( await editor.getEditedPostContent() );
		expect( await editor.invalidBlocks() ).toEqual( [] );
	}
} );

test( 'a marker’s number is no part of a cell’s value, or of its column’s label', async ( {
	editor,
	site,
	page,
} ) => {
	const table = await visitTable(
		{ editor, site, page },
		[
			[ 'Stone', `Price${ marker( 'a', 1 ) }` ],
			[ 'Slate', '90' ],
			[ 'Flint', `40${ marker( 'b', 2 ) }` ],
		],
		{ sortable: true, isStacked: true }
	);
	await table.getByRole( 'button', { name: 'Price' } ).click();
	await expect( table.locator( 'tbody td:first-child' ) ).toHaveText( [
		'Flint',
		'Slate',
	] );
	await expect( table.locator( 'td' ).last() ).toHaveAttribute(
		'data-label',
		'Price'
	);
} );

test( 'a file’s description goes to the media library without its footnote', async ( {
	editor,
	site,
} ) => {
	const file = await site.php(
		`$id = wp_insert_attachment( array( 'post_author' => $args['author'], 'post_mime_type' => 'application/pdf' ), 'noted.pdf' );
		return array( 'id' => (string) $id, 'url' => wp_get_attachment_url( $id ) );`,
		{ author: editor.author }
	);
	await editor.insertBlock( {
		name: 'ashlar/file-uploader',
		attributes: {
			files: [
				{
					...file,
					name: 'Prices',
					description: `Net${ marker( 'a' ) } only`,
				},
			],
		},
	} );
	await editor.canvas.getByText( 'Prices' ).click();
	await editor.openDocumentSettingsSidebar();
	await editor.sidebar
		.getByRole( 'button', { name: 'Save to the media library' } )
		.click();
	await expect( editor.sidebar ).toContainText(
		'Saved to the media library.'
	);
	expect(
		await site.php(
			`return wp_delete_attachment( $args['id'], true )->post_excerpt;`,
			file
		)
	).toBe( 'Net only' );
} );

test( 'deleting a block with a footnote does not move the caret into a table', async ( {
	editor,
	table,
} ) => {
	await table.insert();
	for ( const content of [ 'Stays', `Goes${ marker( 'a' ) }` ] ) {
		await editor.insertBlock( {
			name: 'core/paragraph',
			attributes: { content },
		} );
	}
	await table.cell( 1, 1 ).click();
	await table.press( 'Tab' );
	await editor.canvas.getByText( 'Goes' ).click();
	await editor.keyboard.press( 'Shift+Alt+z' );
	await expect( editor.canvas.getByText( 'Goes' ) ).toBeHidden();
	await editor.keyboard.type( ' here' );
	await expect( editor.block( 'Paragraph' ) ).toHaveText( 'Stays here' );
	expect( await table.texts() ).toEqual( STONES );
} );
