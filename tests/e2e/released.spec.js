// Posts that a release has saved open whole in every later one. Each release has a list of its
// fixtures in tests/fixtures/released-<format>.sha256, as `sha256sum` writes it.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import glob from 'fast-glob';
import { contentOf } from '../support/blocks';
import { expect, test } from '../support/test';

const RELEASED = glob
	.sync( 'tests/fixtures/released-*.sha256' )
	.flatMap( ( list ) => readFileSync( list, 'utf8' ).trim().split( '\n' ) )
	.map( ( line ) => line.split( /\s+/ ) );

const read = ( file ) => readFileSync( `tests/fixtures/${ file }`, 'utf8' );

// Runs in the editor. Lists each block's name with the settings in its comment, and then with what it opens with.
function settingsOf( html ) {
	const flatten = ( blocks ) =>
		blocks.flatMap( ( block ) => [
			block,
			...flatten( block.innerBlocks ),
		] );
	return JSON.parse(
		JSON.stringify( {
			saved: flatten( wp.blockSerializationDefaultParser.parse( html ) )
				.filter( ( { blockName } ) => blockName )
				.map( ( { blockName, attrs } ) => [ blockName, attrs ] ),
			opened: flatten( wp.blocks.parse( html ) ).map(
				( { name, attributes } ) => [ name, attributes ]
			),
		} )
	);
}

// Runs in a browser. Lists what the author has written for visitors in some markup, and a page lacks.
function missingFrom( [ html, page ] ) {
	const [ saved, shown ] = [ html, page ].map(
		( text ) => new DOMParser().parseFromString( text, 'text/html' ).body
	);
	// A file's type and size are worded anew on the page.
	saved
		.querySelectorAll( '[data-editor-only], [class$=__details]' )
		.forEach( ( part ) => part.remove() );
	const letters = ( text ) => text.replace( /[^\p{L}\p{N}]/gu, '' );
	const texts = [ ...saved.querySelectorAll( '*' ) ]
		.flatMap( ( element ) => [ ...element.childNodes ] )
		.filter( ( node ) => node.nodeType === Node.TEXT_NODE )
		.map( ( node ) => letters( node.data ) );
	const count = ( body, tag ) => body.querySelectorAll( tag ).length;
	return [
		...texts.filter(
			( text ) => ! letters( shown.textContent ).includes( text )
		),
		...[ 'a', 'img' ].filter(
			( tag ) => count( shown, tag ) < count( saved, tag )
		),
	];
}

test( 'no released fixture has been edited', () => {
	expect( RELEASED ).not.toHaveLength( 0 );
	expect(
		RELEASED.map( ( [ , file ] ) => [
			createHash( 'sha256' ).update( read( file ) ).digest( 'hex' ),
			file,
		] )
	).toEqual( RELEASED );
} );

// A test's title has the folder in it, so that a block's quick run can pick its own.
for ( const [ , file ] of RELEASED ) {
	test( `released ${ file } opens whole @essential`, async ( {
		editor,
		site,
	} ) => {
		const html = read( file );
		await editor.setContent( html );
		expect( await editor.invalidBlocks() ).toEqual( [] );

		const { saved, opened } = await editor.page.evaluate(
			settingsOf,
			html
		);
		expect( opened ).toMatchObject( saved );
		const again = await editor.page.evaluate(
			( content ) => wp.blocks.serialize( wp.blocks.parse( content ) ),
			html
		);
		expect( await editor.page.evaluate( contentOf, again ) ).toEqual(
			await editor.page.evaluate( contentOf, html )
		);

		// PHP knows no deprecations, and gets the old markup until someone saves the post.
		expect(
			await editor.page.evaluate( missingFrom, [
				html,
				await site.render( html ),
			] )
		).toEqual( [] );

		// Posts made from a pattern still point at its sample pictures.
		const pictures =
			html.match( /(?<=ashlar-blocks\/)build\/[^"]+/g ) ?? [];
		expect( pictures.filter( ( path ) => ! existsSync( path ) ) ).toEqual(
			[]
		);
	} );
}
