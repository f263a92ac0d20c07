// What each block gives to an excerpt is in every-block.spec.js.
import { BLOCKS } from '../support/blocks';
import { excerptOf } from '../support/excerpt';
import { publishLoop, queryLoop } from '../support/query-loop';
import { expect, test } from '../support/test';

const fixture = ( name, file ) =>
	BLOCKS.find( ( { folder } ) => folder === name ).fixtures.find(
		( found ) => found.file === `${ file }.html`
	).html;

const table = ( cells, attributes = {} ) =>
	`<!-- wp:ashlar/table ${ JSON.stringify( attributes ) } --><div class="wp-block-ashlar-table"><div class="wp-block-ashlar-table__scroll"><table><tbody><tr><td>${ cells.join( '</td><td>' ) }</td></tr></tbody></table></div></div><!-- /wp:ashlar/table -->`;

const SEARCHABLE = table( [ 'Slate', 'Flint' ], { searchable: true } );

test( 'an excerpt has no text that is switched off', async ( { site } ) => {
	const { text } = await excerptOf(
		site,
		fixture( 'table', 'switched-off' ) + fixture( 'bio', 'styled' )
	);
	expect( text ).toBe( 'a b Sam Sample' );
} );

test( 'an excerpt parts lines but not formats, and has no footnote’s number', async ( {
	site,
} ) => {
	const { text } = await excerptOf(
		site,
		table( [
			'One<br>two',
			'<strong>S</strong>late, <a href="/">cut</a>.',
			'40<sup data-fn="a" class="fn"><a href="#a" id="a-link">1</a></sup>',
		] )
	);
	expect( text ).toBe( 'One two Slate, cut. 40' );
} );

test( 'an excerpt loads no style of ours for a core block, and takes none from the page', async ( {
	site,
} ) => {
	expect(
		await excerptOf(
			site,
			`${ SEARCHABLE }<!-- wp:table {"className":"ashlar-sticky-column"} --><figure class="wp-block-table ashlar-sticky-column"><table><tbody><tr><td>Core</td></tr></tbody></table></figure><!-- /wp:table -->`,
			`wp_enqueue_style( 'ashlar-table-style' );`
		)
	).toEqual( { text: 'Slate Flint Core', assets: [ 'ashlar-table-style' ] } );
} );

test( 'a site can take a block out of excerpts, and keeps its own parser', async ( {
	site,
} ) => {
	const { text } = await excerptOf(
		site,
		SEARCHABLE + fixture( 'team', 'basic' ),
		`add_filter( 'excerpt_allowed_blocks', fn ( $names ) => array_diff( $names, array( 'ashlar/table' ) ) );
		class Renaming_Parser extends WP_Block_Parser {
			public function parse( $content ) {
				return parent::parse( str_replace( 'Sample', 'Stone', $content ) );
			}
		}
		add_filter( 'block_parser_class', fn () => 'Renaming_Parser' );`
	);
	expect( text ).toBe( 'Sam Stone Alex Stone' );
} );

test( 'a Team that holds its own post’s excerpt does not go round in circles', async ( {
	site,
} ) => {
	const { text } = await excerptOf(
		site,
		fixture( 'team', 'basic' ).replace(
			'<!-- wp:ashlar/bio',
			'<!-- wp:post-excerpt /-->$&'
		),
		`$GLOBALS['post'] = get_post( $args['id'] );`
	);
	expect( text ).toBe( 'Sam Sample Alex Sample' );
} );

test( 'a list of excerpts loads nothing of ours, and a block after it works @essential', async ( {
	page,
	site,
} ) => {
	const loop = await queryLoop( site, [ SEARCHABLE ], {
		template: '<!-- wp:post-excerpt /-->',
	} );
	await page.goto( await publishLoop( site, loop ) );
	await expect(
		page.locator( '.entry-content .wp-block-post-excerpt' )
	).toHaveText( 'Slate Flint' );
	await expect( page.locator( '[id*="ashlar"]' ) ).toHaveCount( 0 );

	await page.goto( await publishLoop( site, loop + SEARCHABLE ) );
	await expect( page.locator( '.wp-block-ashlar-table__search' ) ).toHaveCSS(
		'display',
		'flex'
	);
} );
