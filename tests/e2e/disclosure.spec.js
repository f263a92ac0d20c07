// Structured output gives a reader no text that core's own route keeps from them.
import { block, group, p, voidBlock } from '../support/markup';
import { expect, test } from '../support/test';

const MORE = block( 'more', '<!--more-->' );
const forVisitors = ( hook, change, priority = 10 ) =>
	`add_filter( '${ hook }', fn ( $value, $block = null ) => current_user_can( 'read' ) ? $value : ${ change }, ${ priority }, 2 );`;
const isPaid = `'paid' === ( $block['attrs']['className'] ?? '' )`;
const paid = ( text ) => p( text, { className: 'paid' } );

const LATE = forVisitors( 'the_content', `'Members only'`, 999 );
const CUT = forVisitors(
	'the_content',
	`explode( '<!-- wp:more', $value )[0]`,
	1
);
const MEMBERS = `add_shortcode( 'members', fn ( $given, $content ) => current_user_can( 'read' ) ? do_shortcode( $content ) : 'Log in' );
	add_shortcode( 'code', fn ( $given ) => "The code is {$given['is']}" );`;

const get = ( site, { id }, role = '', params = {} ) =>
	site.rest( role, `/ashlar/v1/posts/${ id }/blocks`, params );
const answer = async ( site, content, params ) =>
	get( site, await site.createPost( content ), '', params );
const markups = ( { data } ) =>
	data.blocks?.map( ( { markup } ) => markup ) ?? data;
const WITHHELD = {
	status: 401,
	data: {
		code: 'ashlar_withheld',
		message: expect.stringContaining(
			'hides or changes part of this post'
		),
	},
};

for ( const [ name, plugin, content ] of [
	[ 'a late filter on the content', LATE, p( 'Secret' ) ],
	[ 'a cut at the More tag', CUT, p( 'Free' ) + MORE + p( 'Secret' ) ],
	[
		'an enclosing shortcode',
		MEMBERS,
		p( 'Free [members]Secret[/members] again' ),
	],
	[
		'a shortcode around blocks',
		MEMBERS,
		p( '[members]' ) + p( 'Secret' ) + p( '[/members]' ),
	],
	[
		'a filter on the route’s reply',
		`add_filter( 'rest_prepare_post', function ( $reply ) {
			current_user_can( 'read' ) || $reply->data['content']['rendered'] = '';
			return $reply;
		} );`,
		p( 'Secret' ),
	],
	[
		'a guard on the route',
		`add_filter( 'rest_request_before_callbacks', fn ( $reply, $handler, $request ) => ! current_user_can( 'read' ) && str_starts_with( $request->get_route(), '/wp/v2/posts' ) ? new WP_Error( 'pay' ) : $reply, 10, 3 );`,
		p( 'Secret' ),
	],
	[
		'a notice in a block’s place',
		forVisitors( 'render_block', `( ${ isPaid } ? 'Log in' : $value )` ),
		p( 'Free' ) + paid( 'Secret' ),
	],
	[
		'a link that is swapped for the login page',
		forVisitors(
			'the_content',
			`preg_replace( '#href="[^"]*"#', 'href="/login/"', $value )`
		),
		p( '<a href="/files/Secret.pdf">Download</a>' ),
	],
] ) {
	test( `what is hidden by ${ name } is refused with the reason @essential`, async ( {
		site,
	} ) => {
		site.addPlugin( plugin );
		const post = await site.createPost( content );
		expect(
			JSON.stringify(
				await site
					.rest( '', `/wp/v2/posts/${ post.id }`, {
						_fields: 'content',
					} )
					.then( ( { data } ) => data.content ?? '' )
			)
		).not.toContain( 'Secret' );
		expect( await get( site, post ) ).toMatchObject( WITHHELD );
		expect(
			await site.php(
				`return ashlar_get_blocks( $args['id'] )->get_error_code();`,
				post
			)
		).toBe( 'ashlar_withheld' );
		for ( const role of [ 'subscriber', 'editor' ] ) {
			expect( JSON.stringify( await get( site, post, role ) ) ).toContain(
				'Secret'
			);
		}
	} );
}

test( 'a file of a trashed post is not listed', async ( { site } ) => {
	const post = await site.createPost( '' );
	const file = await site.php(
		`return wp_insert_attachment( array( 'post_title' => 'Prices', 'post_mime_type' => 'application/pdf' ), 'prices.pdf', $args['id'] );`,
		post
	);
	const list = `[ashlar_files ids="${ file }"]`;
	expect( await site.render( list ) ).toContain( 'prices.pdf' );
	await site.php( `wp_trash_post( $args['id'] );`, post );
	expect( await site.render( list ) ).not.toContain( 'prices.pdf' );
} );
