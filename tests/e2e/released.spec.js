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
	test( `released ${ file } opens whole @essential`, async ( { editor } ) => {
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

		// Posts made from a pattern still point at its sample pictures.
		const pictures =
			html.match( /(?<=ashlar-blocks\/)build\/[^"]+/g ) ?? [];
		expect( pictures.filter( ( path ) => ! existsSync( path ) ) ).toEqual(
			[]
		);
	} );
}
