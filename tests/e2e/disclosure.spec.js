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

test( 'a guard that acts only on a request over HTTP holds too @essential', async ( {
	request,
	site,
} ) => {
	const { id } = await site.createPost( p( 'Secret' ) );
	const read = async ( route ) =>
		( await request.get( `/wp-json/${ route }` ) ).text();
	const ours = `ashlar/v1/posts/${ id }/blocks`;
	expect( await read( ours ) ).toContain( 'Secret' );

	const isCores = `str_contains( $_SERVER['REQUEST_URI'], '/wp/v2/posts' )`;
	for ( const [ hook, change ] of [
		[
			'rest_authentication_errors',
			`( ${ isCores } ? new WP_Error( 'pay' ) : $value )`,
		],
		[ 'the_content', `( ${ isCores } ? '' : $value )` ],
		[
			'rest_pre_echo_response',
			`array_diff_key( $value, array( 'content' => 1, 'excerpt' => 1 ) )`,
		],
	] ) {
		const remove = site.addPlugin( forVisitors( hook, change ) );
		expect( await read( `wp/v2/posts/${ id }` ), hook ).not.toContain(
			'Secret'
		);
		expect( await read( ours ), hook ).toContain( 'ashlar_withheld' );
		remove();
	}
} );

test( 'a reader who is logged in stays so while core’s route is asked', async ( {
	context,
	site,
} ) => {
	site.addPlugin( LATE );
	const { id } = await site.createPost( p( 'Secret' ) );
	await site.logIn( context, 'subscriber' );
	const nonce = await (
		await context.request.get(
			'/wp-admin/admin-ajax.php?action=rest-nonce'
		)
	).text();
	const reply = await context.request.get(
		`/wp-json/ashlar/v1/posts/${ id }/blocks`,
		{ headers: { 'X-WP-Nonce': nonce } }
	);
	expect( await reply.text() ).toContain( 'Secret' );
} );

test( 'behind a cut, nothing gets out that is not text', async ( { site } ) => {
	site.addPlugin( `${ MEMBERS }
		add_action( 'init', fn () => register_block_type( 'test/prize', array( 'render_callback' => fn ( $given ) => "<p>{$given['prize']}</p>" ) ) );` );
	const pattern = await site.createPost(
		p( 'Free', {
			metadata: {
				name: 'a',
				bindings: { __default: { source: 'core/pattern-overrides' } },
			},
		} ),
		{ post_type: 'wp_block' }
	);
	const posts = [];
	for ( const secret of [
		p( '42' ),
		block( 'image', '<figure><img src="/uploads/plan.png"/></figure>' ),
		block( 'html', '<div data-key="unguessable"></div>' ),
		block( 'shortcode', '[code is="4711"]' ),
		p( 'https://video.example/v/1' ),
		voidBlock( 'test/prize', { prize: 'Car' } ),
		voidBlock( 'test/headless', { answer: 'Yes' } ),
		voidBlock( 'block', {
			ref: pattern.id,
			content: { a: { content: 'Mine' } },
		} ),
		block(
			'ashlar/button-with-link',
			'<div data-editor-only hidden><a>Draft</a></div>'
		),
		'Classic',
	] ) {
		posts.push( [
			secret,
			await site.createPost( p( 'Free for 42 days' ) + MORE + secret ),
		] );
	}
	for ( const [ secret, post ] of posts ) {
		expect( ( await get( site, post ) ).status, secret ).toBe( 200 );
	}
	const teaser = `explode( '</p>', $value )[0] . '</p><!--more-->'`;
	for ( const priority of [ 1, 999 ] ) {
		const remove = site.addPlugin(
			forVisitors( 'the_content', teaser, priority )
		);
		for ( const [ secret, post ] of posts ) {
			expect( await get( site, post ), secret ).toMatchObject( WITHHELD );
		}
		remove();
	}
} );

test( 'what is hidden does not get out on the strength of something like it', async ( {
	site,
} ) => {
	site.addPlugin( MEMBERS );
	const link = ( url ) => `<a href="${ url }">Download</a>`;
	const film = ( id ) => `<lite-youtube videoid="${ id }"></lite-youtube>`;
	const pairs = [
		[ link( '/u/ebook-sample.pdf' ), link( '/u/ebook.pdf' ) ],
		[ link( '/u/ebook.pdf' ), link( '/u/ebook.epub' ) ],
		[ link( '/u/ebook.pdf' ), link( '/u/ebook.pdf?token=1' ) ],
		[ link( '/trailer/list.m3u8' ), link( '/film/list.m3u8' ) ],
		[ link( '/join' ), link( 'https://club.example/join' ) ],
		[ '<img src="/u/chart-preview.jpg">', '<img src="/u/chart.jpg">' ],
		[
			'<i style="background:url(/a.png)"></i>',
			'<i style="background:url(/b.png)"></i>',
		],
		[ film( 'trailer1' ), film( 'trailer' ) ],
		[ 'Your coupon:', '<input readonly value=SAVE>' ],
		[ 'Will it be Liverpool or Chelsea?', 'Liverpool' ],
		[ 'Our verdict:', '★★★★☆' ],
	];
	const html = ( content ) => block( 'html', content );
	for ( const [ free, secret ] of pairs ) {
		const members = html( `[members]${ secret }[/members]` );
		for ( const content of [
			html( free ) + members,
			members + html( free ),
		] ) {
			expect( await answer( site, content ), content ).toMatchObject(
				WITHHELD
			);
		}
	}
	site.addPlugin(
		forVisitors(
			'the_content',
			`explode( '<!--more-->', $value )[0] . '<!--more--><p>Log in.</p>'`,
			999
		)
	);
	for ( const [ free, secret ] of pairs ) {
		const teaser = html( free ) + MORE;
		expect( ( await answer( site, teaser ) ).status, free ).toBe( 200 );
		expect(
			await answer( site, teaser + html( secret ) ),
			secret
		).toMatchObject( WITHHELD );
	}
} );

test( 'a block that a plugin hides is left out, and the rest is served @essential', async ( {
	site,
} ) => {
	const pattern = await site.createPost( paid( 'Secret' ) + p( 'C' ), {
		post_type: 'wp_block',
	} );
	const post = await site.createPost(
		p( 'A' ) +
			paid( 'Secret' ) +
			block( 'group', `<div>${ p( 'Secret' ) }</div>`, {
				className: 'paid',
			} ) +
			group( paid( 'Secret too' ), p( 'B' ) ) +
			voidBlock( 'test/data', { className: 'paid', text: 'Secret' } ) +
			voidBlock( 'block', { ref: pattern.id } )
	);
	for ( const [ hook, nothing ] of [
		[ 'render_block', `''` ],
		[ 'render_block', 'false' ],
		[ 'pre_render_block', `''` ],
	] ) {
		const remove = site.addPlugin(
			forVisitors( hook, `( ${ isPaid } ? ${ nothing } : $value )` )
		);
		expect(
			markups( await get( site, post, '', { ignored: 'core/group' } ) )
		).toEqual( [ '<p>A</p>', '<p>B</p>', '<p>C</p>' ] );
		expect(
			markups(
				await get( site, post, '', {
					aggregated: 'core/group,core/paragraph',
				} )
			)
		).toEqual( [ '<p>A</p>\n<div><p>B</p></div>\n<p>C</p>' ] );
		remove();
	}
} );

test( 'another plugin’s block keeps what it does not show', async ( {
	site,
} ) => {
	site.addPlugin( `add_action( 'init', function () {
		register_block_type( 'test/lock', array( 'render_callback' => '__return_empty_string' ) );
		register_block_type( 'test/quiz', array( 'attributes' => array_fill_keys( array( 'question', 'answer', 'notify', 'layout' ), array( 'type' => 'string' ) ), 'render_callback' => fn ( $given ) => "<p>{$given['question']}</p>" ) );
	} );` );
	const { data } = await answer(
		site,
		block( 'test/lock', p( 'Secret' ) ) +
			voidBlock( 'test/quiz', {
				question: 'Which stone is it?',
				answer: 'It is Secret',
				notify: 'secret@example.com',
				layout: 'grid',
			} )
	);
	const reason = 'The block does not show it to this reader.';
	expect( data.blocks ).toEqual( [
		expect.objectContaining( {
			attributes: { question: 'Which stone is it?', layout: 'grid' },
			unreadable: { answer: reason, notify: reason },
		} ),
	] );
} );

test( 'an address that a shortcode keeps to itself is not given out', async ( {
	site,
} ) => {
	site.addPlugin(
		`add_shortcode( 'film', fn ( $given ) => current_user_can( 'read' ) ? "<video src='{$given['src']}'></video>" : 'Log in' );`
	);
	const post = await site.createPost( p( '[film src="/films/paid.mp4"]' ) );
	expect( await get( site, post ) ).toMatchObject( WITHHELD );
	expect( ( await get( site, post, 'subscriber' ) ).status ).toBe( 200 );
} );

test( 'an ordinary post is served whole, beside plugins that add to it and rewrite it @essential', async ( {
	site,
} ) => {
	const { id, url } = await site.attachment( 'wall.jpg' );
	site.addPlugin( `wp_embed_register_handler( 'film', '#https://film\\.example/(\\d+)#', fn ( $found ) => "<iframe src='https://player.example/$found[1]'></iframe>" );
		add_shortcode( 'note', function ( $given, $content ) {
			add_filter( 'the_content', fn ( $html ) => "$html<ol><li>$content</li></ol>", 99 );
			return '<sup>1</sup>';
		} );
		add_shortcode( 'year', fn () => 2026 );
		add_shortcode( 'form', function () { echo 'printed'; return '<form><input name="email"></form>'; } );
		add_shortcode( 'box', fn ( $given, $content ) => "<aside>$content</aside>" );
		add_filter( 'the_content', fn ( $html ) => '<nav>Contents</nav>' . strtr( $html, array(
			'</p>'     => '</p><aside>An advert</aside>',
			'mortar'   => '<abbr>mor&shy;tar<span>Lime and sand</span></abbr>',
			'"/go/"'   => '"/go/?from=post"',
			'.jpg"'    => '.jpg.webp"',
			'uploads/' => 'cdn/',
			'a@example.com' => antispambot( 'a@example.com' ),
		) ) . '<footer>Share this</footer>', 50 );` );
	const post = await site.createPost(
		[
			p( `It's "9x9" -- Wordpress (tm) &amp; more... :D 8-) :lol: ok` ),
			p( 'Great <em>:D</em>. <strong>Note</strong>:P' ),
			p(
				'Stone[note]A remark that a plugin moves to the end.[/note] is heavy.'
			),
			p( 'Größe, חומה, 石垣, 🧱 &lt;b&gt; 5 < 6' ),
			p( 'Lay the stones in mortar, and then let them set.' ),
			p(
				'<a href="/go/">Go</a> <a href="mailto:a@example.com">a@example.com</a>'
			),
			p(
				'© [year] [box title="Note"]Inside[/box] [[box a="b"]] [unknown a="b"]'
			),
			block( 'shortcode', '[form id="1"]' ),
			block( 'shortcode', `[gallery ids="${ id }"]` ),
			block(
				'image',
				`<figure><img src="${ url }" class="wp-image-${ id }"/></figure>`,
				{ id }
			),
			block(
				'embed',
				'<figure><div>\nhttps://film.example/123\n</div></figure>',
				{ url: 'https://film.example/123' }
			),
			block(
				'html',
				'<script>if ( a < b && c ) {}</script><!-- a > b -->'
			),
			block(
				'spacer',
				'<div style="height:9px" class="wp-block-spacer"></div>'
			),
			p( 'Not shown', {
				metadata: {
					bindings: {
						content: {
							source: 'core/post-meta',
							args: { key: 'footnotes' },
						},
					},
				},
			} ),
			voidBlock( 'latest-posts', { postsToShow: 2 } ),
			voidBlock( 'test/headless', { text: 'For a front end' } ),
			MORE,
			block( 'nextpage', '<!--nextpage-->' ),
			`Classic\n\n[caption id="a" width="9"]<img\nsrc="${ url }"> A wall[/caption]\n\n[embed]https://film.example/456[/embed]`,
		].join( '\n\n' )
	);
	const whole = await get( site, post, 'editor' );
	expect( whole.data.blocks ).toHaveLength( 19 );
	expect( await get( site, post ) ).toEqual( whole );
} );

test( 'a theme can ask for blocks while the post is rendered, and keeps its current post', async ( {
	site,
} ) => {
	site.addPlugin(
		`add_filter( 'the_content', fn ( $html ) => $html . count( ashlar_get_blocks( get_post() ) ) . ' blocks' );`
	);
	const [ first, second ] = [
		await site.createPost( p( 'A' ) + p( 'B' ) ),
		await site.createPost( p( 'C' ) ),
	];
	expect(
		await site.php(
			`$GLOBALS['post'] = get_post( $args['first'] );
			ashlar_get_blocks( $args['second'] );
			return strip_tags( apply_filters( 'the_content', get_post()->post_content ) );`,
			{ first: first.id, second: second.id }
		)
	).toMatch( /^AB\s*2 blocks$/ );
} );

test( 'a type without a route is held to its content filters', async ( {
	site,
} ) => {
	site.addPlugin(
		`add_action( 'init', fn () => register_post_type( 'lesson', array( 'public' => true ) ) );`
	);
	const post = await site.createPost( p( 'Secret' ), {
		post_type: 'lesson',
	} );
	const isServed = () =>
		site.php(
			`return is_array( ashlar_get_blocks( $args['id'] ) );`,
			post
		);
	expect( await isServed() ).toBe( true );
	site.addPlugin( LATE );
	expect( await isServed() ).toBe( false );
} );

test( 'the setting closes the route to all but the post’s editors, and not the theme’s function', async ( {
	site,
} ) => {
	await site.setSettings( { structured_editors_only: true } );
	const post = await site.createPost( p( 'A' ) );
	expect( await get( site, post ) ).toMatchObject( {
		status: 401,
		data: { code: 'ashlar_closed' },
	} );
	expect( ( await get( site, post, 'author' ) ).status ).toBe( 403 );
	expect( ( await get( site, post, 'editor' ) ).status ).toBe( 200 );
	expect(
		await site.php( `return ashlar_get_blocks( $args['id'] );`, post )
	).toHaveLength( 1 );
} );

test( 'the filter opens or closes a post, but never one that core closes', async ( {
	site,
} ) => {
	site.addPlugin( `${ LATE }
		add_filter( 'ashlar_structured_access', fn ( $access, $post ) => $post->post_title, 10, 2 );` );
	const codes = [];
	for ( const fields of [
		{ post_title: 'all' },
		{ post_title: 'shown' },
		{ post_title: 'none' },
		{ post_title: 'misspelt' },
		{ post_title: 'all', post_status: 'draft' },
	] ) {
		const post = await site.createPost( p( 'A' ), fields );
		codes.push( ( await get( site, post ) ).data.code );
	}
	expect( codes ).toEqual( [
		undefined,
		'ashlar_withheld',
		'ashlar_closed',
		'ashlar_closed',
		'rest_forbidden',
	] );
} );

test( 'the GraphQL field follows a restricted post, a paywall and the setting', async ( {
	site,
} ) => {
	// As much of WPGraphQL as the field touches.
	site.addPlugin( `namespace WPGraphQL\\Registry { class TypeRegistry {} }
		namespace WPGraphQL\\Model { class Post { function __construct( public $databaseId, public $isRestricted ) {} } }
		namespace GraphQL\\Error { class UserError extends \\Exception {} }
		namespace {
			function register_graphql_scalar() {}
			function register_graphql_object_type() {}
			function register_graphql_interface_type() {}
			function register_graphql_field( $type, $name, $field ) { $GLOBALS['field'] = $field; }
		}` );
	const { id } = await site.createPost( p( 'A' ) );
	const resolve = ( isRestricted ) =>
		site.php(
			`do_action( 'graphql_register_types', new WPGraphQL\\Registry\\TypeRegistry() );
			try {
				return $GLOBALS['field']['resolve']( new WPGraphQL\\Model\\Post( $args['id'], $args['isRestricted'] ), array() );
			} catch ( GraphQL\\Error\\UserError $error ) {
				return $error->getMessage();
			}`,
			{ id, isRestricted }
		);
	expect( await resolve( false ) ).toHaveLength( 1 );
	expect( await resolve( true ) ).toBeNull();
	site.addPlugin( LATE );
	expect( await resolve( false ) ).toEqual( WITHHELD.data.message );
	await site.setSettings( { structured_editors_only: true } );
	expect( await resolve( false ) ).toBeNull();
} );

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
	await site.php( `wp_delete_attachment( ${ file }, true );` );
} );
