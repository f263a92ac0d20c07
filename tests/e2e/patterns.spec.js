import { readdirSync } from 'node:fs';
import { scrollsSideways, violations } from '../support/axe';
import { contrastsOf } from '../support/contrast';
import { expect, test } from '../support/test';

const NAMES = readdirSync( 'patterns' )
	.filter( ( file ) => file.endsWith( '.php' ) )
	.map( ( file ) => `ashlar/${ file.replace( '.php', '' ) }` );

const patterns = ( site, locale ) =>
	site.php(
		`switch_to_locale( $args['locale'] );
		return array_map( fn ( $name ) => WP_Block_Patterns_Registry::get_instance()->get_registered( $name )['content'], $args['names'] );`,
		{ names: NAMES, locale }
	);

for ( const [ locale, text ] of [
	[ 'en_US', 'Our team' ],
	[ 'de_DE', 'Unser Team' ],
] ) {
	test( `every pattern is valid for an Author, and accessible, in ${ locale } @essential`, async ( {
		newEditor: editor,
		page,
		site,
	} ) => {
		const content = ( await patterns( site, locale ) ).join( '\n' );
		expect( content ).toContain( text );
		await editor.create( { role: 'author', content } );
		expect( await editor.invalidBlocks() ).toEqual( [] );
		await editor.visit();
		expect( await violations( page ) ).toEqual( [] );
		await page.setViewportSize( { width: 320, height: 700 } );
		expect( await scrollsSideways( page ) ).toBe( false );
	} );
}

test( 'every pattern can be read in each of the theme’s styles', async ( {
	page,
	site,
} ) => {
	site.addPlugin(
		`add_filter( 'wp_theme_json_data_user', fn ( $data ) => isset( $_GET['look'] ) ? $data->update_with( wp_json_file_decode( glob( get_template_directory() . '/styles/*.json' )[ (int) $_GET['look'] ], array( 'associative' => true ) ) ) : $data );`
	);
	const content = ( await patterns( site, 'en_US' ) ).join( '\n' );
	const url = new URL( ( await site.createPost( content ) ).url );
	const backgrounds = new Set();
	for ( let look = 0; look < 8; look++ ) {
		url.searchParams.set( 'look', look );
		await page.goto( url.href );
		backgrounds.add(
			await page.evaluate(
				() => window.getComputedStyle( document.body ).backgroundColor
			)
		);
		const parts = page.locator(
			'.entry-content :is(h2, h3, p, th, td, .ashlar-button)'
		);
		const contrasts = await contrastsOf( parts );
		const texts = await parts.allTextContents();
		expect
			.soft(
				texts.filter( ( text, at ) => text && contrasts[ at ] < 4.5 ),
				`Style ${ look }`
			)
			.toEqual( [] );
	}
	expect( backgrounds.size ).toBe( 8 );
} );

test( 'the downloads pattern offers files that are there', async ( {
	page,
	request,
	site,
} ) => {
	const all = await patterns( site, 'en_US' );
	const content = all[ NAMES.indexOf( 'ashlar/downloads' ) ];
	await page.goto( ( await site.createPost( content ) ).url );
	const links = page.locator( '.entry-content a[download]' );
	await expect( links ).toHaveCount( 2 );
	for ( const link of await links.all() ) {
		const file = await request.get( await link.getAttribute( 'href' ) );
		await expect( link ).toHaveAttribute(
			'data-size',
			String( ( await file.body() ).length )
		);
	}
} );

test( 'patterns are also in core’s categories', async ( { site } ) => {
	const { data } = await site.rest(
		'author',
		'/wp/v2/block-patterns/patterns'
	);
	expect(
		data.find( ( { name } ) => name === 'ashlar/team' ).categories
	).toEqual( [ 'ashlar', 'team', 'about' ] );
} );

test( 'a pattern’s title is translated for the editor, and not for a visitor’s page', async ( {
	request,
	site,
} ) => {
	site.addPlugin( `add_filter( 'gettext_with_context_ashlar-blocks', fn ( $text, $original, $context ) => 'pattern title' === $context ? "DE $text" : $text, 10, 3 );
		add_action( 'wp_loaded', fn () => isset( $_GET['title'] ) && exit( WP_Block_Patterns_Registry::get_instance()->get_registered( 'ashlar/team' )['title'] ) );` );
	const title = async ( path, Accept ) =>
		(
			await request.get( `${ path }?title`, { headers: { Accept } } )
		).text();
	expect( await title( '/', 'text/html' ) ).toBe( 'Team of three' );
	expect( await title( '/wp-admin/post-new.php', 'text/html' ) ).toBe(
		'DE Team of three'
	);
	expect( await title( '/wp-json/', 'application/json' ) ).toBe(
		'DE Team of three'
	);
} );

test( 'an author builds a page from the patterns with the keyboard', async ( {
	newEditor: editor,
	page,
} ) => {
	await editor.create( { role: 'author' } );
	await page
		.getByRole( 'button', { name: 'Block Inserter' } )
		.press( 'Enter' );
	await page.getByRole( 'tab', { name: 'Patterns' } ).press( 'Enter' );
	await page.getByRole( 'tab', { name: 'Ashlar Blocks' } ).press( 'Enter' );
	const options = page
		.getByRole( 'listbox', { name: 'Ashlar Blocks' } )
		.getByRole( 'option' );
	await expect( options ).toHaveCount( NAMES.length );
	await page.getByRole( 'option', { name: 'Landing page' } ).press( 'Enter' );
	await expect(
		editor.canvas.getByText( 'Stonework that lasts' )
	).toBeVisible();
	expect( await editor.invalidBlocks() ).toEqual( [] );
} );
