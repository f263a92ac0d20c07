import { expect, test } from '../support/test';

// Types text in which ⏎ is Enter, ↵ Shift+Enter, ⇥ Tab and ⇤ Shift+Tab.
async function write( { keyboard }, text ) {
	const keys = {
		'⏎': 'Enter',
		'↵': 'Shift+Enter',
		'⇥': 'Tab',
		'⇤': 'Shift+Tab',
	};
	for ( const letter of text ) {
		await keyboard.press( keys[ letter ] ?? letter );
	}
}

test( 'Enter in a heading, name or title goes to the next field, and Shift+Enter breaks the line @essential', async ( {
	editor,
} ) => {
	for ( const [ name, field, next, attributes ] of [
		[ 'hero', 'Heading', 'Text' ],
		[ 'callout', 'Heading', 'Subheading' ],
		[ 'image-with-text', 'Heading', 'Text' ],
		[ 'bio', 'Name', 'Role' ],
		[ 'feature-list', 'Feature', 'Description' ],
		[ 'testimonial-slider', 'Name', 'Role' ],
		[
			'file-uploader',
			'File name',
			'Description',
			{ files: [ { url: '/a.pdf', name: '' } ] },
		],
		[
			'map',
			'Marker 1',
			'About this place',
			{ markers: [ { lat: '1', lng: '1', title: '' } ] },
		],
	] ) {
		await editor.clear();
		await editor.insertBlock( { name: `ashlar/${ name }`, attributes } );
		const box = ( label ) =>
			editor.canvas.getByRole( 'textbox', { name: label, exact: true } );
		await box( field ).click();
		await write( editor, 'a↵b⏎c' );
		await expect( box( next ), name ).toHaveText( 'c' );
		expect( await editor.getEditedPostContent(), name ).toContain(
			'>a<br>b<'
		);
	}
} );

test( 'what is typed after Tab lands in a Feature List’s next text, or in a new item @essential', async ( {
	editor,
} ) => {
	const block = await editor.type( 'Feature List' );
	await expect(
		block.getByRole( 'textbox', { name: 'Feature' } )
	).toBeFocused();
	await write( editor, 'One⇥1⇥Two⇥2⇤!' );
	await block.getByRole( 'textbox', { name: 'Description' } ).first().click();
	await write( editor, '⇥?' );
	expect( ( await editor.attributes() ).items ).toMatchObject( [
		{ title: 'One', description: '1' },
		{ title: 'Two!?', description: '2' },
	] );
} );

test( 'Tab goes through a Team’s members @essential', async ( { editor } ) => {
	await editor.type( 'Team' );
	await expect( editor.block( 'Bio' ) ).toHaveCount( 3 );
	await write( editor, 'A⇥a⇥1⇥B⇥b⇥2⇥⇥C⇥c⇥3⇥⇥Dd' );
	const [ { innerBlocks } ] = await editor.getBlocks();
	expect(
		innerBlocks.map( ( { attributes: { name, role, text } } ) =>
			[ name, role, text ].join( '' )
		)
	).toEqual( [ 'Aa1', 'Bb2', 'Cc3', 'Dd' ] );
} );
