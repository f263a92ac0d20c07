import { expect, test } from '../support/test';

const WORDS = {
	price: 'Accessible Table',
	pricing: 'Accessible Table',
	'opening hours': 'Accessible Table',
	social: 'Bio',
	buy: 'Button with Link',
	tip: 'Callout',
	features: 'Feature List',
	downloads: 'File Uploader',
	headline: 'Hero',
	photo: 'Image with Text',
	contact: 'Map',
	employees: 'Team',
	stars: 'Testimonial Slider',
};

test( 'the inserter finds each block by everyday words', async ( {
	editor,
	problems,
} ) => {
	// The previews of the theme's patterns ask for menus that an Author may not edit.
	problems.allow( /navigation/ );
	const { page } = editor;
	await page.getByRole( 'button', { name: 'Block Inserter' } ).click();
	const library = page.getByRole( 'region', { name: 'Block Library' } );
	for ( const [ word, title ] of Object.entries( WORDS ) ) {
		await library.getByRole( 'searchbox' ).fill( 'zzz' );
		await expect( library.getByRole( 'option' ) ).toHaveCount( 0 );
		await library.getByRole( 'searchbox' ).fill( word );
		await expect(
			library
				.getByRole( 'listbox', { name: 'Blocks' } )
				.getByRole( 'option', { name: title, exact: true } ),
			word
		).toBeVisible();
	}
} );
