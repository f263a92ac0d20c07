import { BLOCKS } from '../support/blocks';
import { expect, test } from '../support/test';
import { EDITOR_BUDGET, weigh } from '../support/weight';

const PLAIN =
	'<!-- wp:paragraph --><p>Only <a href="https://example.com/">core</a>.</p><!-- /wp:paragraph -->';
const fixture = ( folder ) =>
	BLOCKS.find( ( block ) => block.folder === folder ).fixtures[ 0 ].html;

for ( const theme of [ 'twentytwentyfive', 'classic' ] ) {
	test.describe( `in the theme ${ theme } @essential`, () => {
		test.beforeEach( ( { site } ) => site.useTheme( theme ) );

		test( 'a page without our blocks has no byte and no query of ours', async ( {
			request,
			site,
		} ) => {
			site.addPlugin(
				`add_action( 'shutdown', fn () => isset( $_GET['count'] ) && print( 'queries=' . get_num_queries() ) );`
			);
			const { url } = await site.createPost( PLAIN );
			const load = async () => {
				// The first request fills WordPress's own caches.
				await request.get( url );
				return ( await request.get( `${ url }?count` ) ).text();
			};

			const withPlugin = await load();
			await site.deactivate();
			expect( withPlugin ).toMatch( /queries=\d+$/ );
			expect( withPlugin ).toBe( await load() );
		} );

		test( 'a page loads the styles of its own blocks alone, in its head', async ( {
			page,
			site,
		} ) => {
			const { url } = await site.createPost(
				fixture( 'button-with-link' )
			);
			await page.goto( url );
			const ours = page.locator(
				':is(style, link, script)[id*="ashlar"]'
			);
			expect(
				await ours.evaluateAll( ( all ) =>
					all
						.map(
							( { id, parentNode } ) =>
								`${ parentNode.nodeName } ${ id.replace( /(-inline)?-css$/, '' ) }`
						)
						.sort()
				)
			).toEqual( [
				'HEAD ashlar-button',
				'HEAD ashlar-button-with-link-style',
			] );
		} );

		test( 'a block inside a synced pattern gets its styles', async ( {
			page,
			site,
		} ) => {
			const pattern = await site.createPost(
				fixture( 'button-with-link' ),
				{ post_type: 'wp_block' }
			);
			const { url } = await site.createPost(
				`<!-- wp:block {"ref":${ pattern.id }} /-->`
			);
			await page.goto( url );
			await expect( page.locator( '.ashlar-button' ) ).toHaveCSS(
				'display',
				'inline-block'
			);
		} );
	} );
}

test( 'the editor’s scripts are within their budget', async ( {
	context,
	page,
	site,
} ) => {
	await site.logIn( context );
	const { js, requests } = await weigh( page, '/wp-admin/post-new.php' );
	expect(
		requests.filter( ( url ) => /ashlar-blocks.*\/edit\.js/.test( url ) )
	).toEqual( [] );
	expect( js ).toBeGreaterThan( 0 );
	expect( js ).toBeLessThanOrEqual( EDITOR_BUDGET );
} );

test( 'the editor requests no stylesheet of ours, and a theme can still replace one @essential', async ( {
	newEditor: editor,
	page,
	site,
} ) => {
	site.addPlugin( `add_action( 'init', function () {
		wp_deregister_style( 'ashlar-bio-style' );
		wp_register_style( 'ashlar-bio-style', get_theme_root_uri() . '/classic/style.css' );
	}, 20 );` );
	const requested = [];
	page.on( 'request', ( request ) => requested.push( request.url() ) );
	await editor.create( { content: fixture( 'callout' ) + fixture( 'bio' ) } );

	await expect( editor.block( 'Callout' ) ).toHaveCSS(
		'border-left-style',
		'solid'
	);
	await expect( editor.block( 'Bio' ) ).toHaveCSS( 'display', 'block' );
	await expect(
		editor.canvas.locator( '#ashlar-bio-style-css' )
	).toHaveAttribute( 'href', /classic/ );
	expect(
		requested.filter( ( url ) => /ashlar-blocks.*\.css/.test( url ) )
	).toEqual( [] );
} );
