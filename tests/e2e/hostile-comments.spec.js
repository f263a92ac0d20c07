// A Contributor can write anything in a block's comment. Any line in PHP's log fails these tests.
import { BLOCKS } from '../support/blocks';
import { expect, test } from '../support/test';

const VALUES = [ null, true, -1, 1e300, '"<x-forged>', [ [ 1 ] ], { a: {} } ];

// What supports add, with the parts that our PHP looks into.
const SHARED = ( value ) => [
	...[
		'className',
		'anchor',
		'metadata',
		'id',
		'href',
		'ref',
		'content',
	].map( ( name ) => ( { [ name ]: value } ) ),
	{ metadata: { name: value, bindings: value } },
	{ metadata: { name: 'a', bindings: { __default: value, text: value } } },
];

// Renders, reads and checks each content, and gives the pages.
const everyPath = ( site, contents ) =>
	site.php(
		`$pages = array();
		$id    = wp_insert_post( array( 'post_title' => 'Hostile', 'post_status' => 'publish' ) );
		foreach ( $args['contents'] as $content ) {
			$GLOBALS['wpdb']->update( $GLOBALS['wpdb']->posts, array( 'post_content' => $content ), array( 'ID' => $id ) );
			clean_post_cache( $id );
			$pages[] = apply_filters( 'the_content', $content ) . get_the_excerpt( $id );
			ashlar_get_blocks( $id );
			ashlar_get_blocks( $id, array( 'aggregated' => array( parse_blocks( $content )[0]['blockName'] ) ) );
			Ashlar\\Rules\\Checker::problems( $content, 'post' );
		}
		wp_delete_post( $id, true );
		return $pages;`,
		{ contents }
	);

// WordPress's own code is not ours to mend.
test.beforeEach( ( { problems } ) =>
	problems.allow(
		/^\[[^\]]*\] PHP (Warning|Deprecated|Notice): .* in \S*\/wp-includes\//
	)
);

for ( const { name, folder, attributes, fixtures } of BLOCKS ) {
	test( `${ name } takes any value in its comment @${ folder }`, async ( {
		site,
	} ) => {
		const { html } = fixtures.toSorted(
			( a, b ) => b.html.length - a.html.length
		)[ 0 ];
		const withComment = ( json ) =>
			html.replace( /^<!--.*?-->/, `<!-- wp:${ name } ${ json } -->` );
		const comments = VALUES.flatMap( ( value ) => [
			Object.fromEntries(
				Object.keys( attributes ).map( ( key ) => [ key, value ] )
			),
			...SHARED( value ),
		] ).map( ( comment ) => JSON.stringify( comment ) );

		const pages = await everyPath( site, [
			comments.map( withComment ).join( '' ),
			withComment( '{not JSON}' ),
		] );
		expect( pages.join( '' ) ).not.toContain( '<x-forged' );
		expect( pages[ 1 ] ).toContain( 'wp-block-ashlar' );
	} );
}

test( 'a synced pattern’s use takes any value as its overrides', async ( {
	site,
} ) => {
	const { id } = await site.createPost(
		'<!-- wp:paragraph {"metadata":{"name":"a","bindings":{"__default":{"source":"core/pattern-overrides"}}}} --><p>Default</p><!-- /wp:paragraph -->',
		{ post_type: 'wp_block' }
	);
	const pages = await everyPath(
		site,
		VALUES.flatMap( ( value ) => [
			{ a: { id: value, url: value } },
			{ b: value },
		] ).map(
			( content ) =>
				`<!-- wp:block ${ JSON.stringify( { ref: id, content } ) } /-->`
		)
	);
	expect( pages.filter( ( page ) => ! page.includes( 'Default' ) ) ).toEqual(
		[]
	);
} );

test( 'a block that another plugin answers with null stays hidden', async ( {
	site,
} ) => {
	site.addPlugin( `add_filter( 'render_block', '__return_null', 99 );` );
	const pages = await everyPath(
		site,
		BLOCKS.map( ( { fixtures } ) => fixtures[ 0 ].html )
	);
	expect( pages.join( '' ).trim() ).toBe( '' );
} );
