import { BLOCKS } from '../support/blocks';
import { sampleFrom } from '../support/docs';
import { block, group, p } from '../support/markup';
import { expect, test } from '../support/test';

const get = ( site, { id }, params, role = '' ) =>
	site.rest( role, `/ashlar/v1/posts/${ id }/blocks`, params );
const blocksOf = async ( site, content, params ) =>
	( await get( site, await site.createPost( content ), params ) ).data.blocks;
const outline = ( blocks ) =>
	blocks.map( ( { markup, children } ) =>
		children.length
			? outline( children )
			: markup.replace( /<[^>]*>|\s/g, '' )
	);

// Runs in the editor. Blocks whose markup is an old version's are migrated there, and have no attributes here.
function parse( content ) {
	const describe = ( raw ) => {
		const [ parsed ] = wp.blocks.parse(
			wp.blocks.serializeRawBlock( raw )
		);
		const type = wp.blocks.getBlockType( raw.blockName );
		const local = ( [ name ] ) => type.attributes[ name ]?.role !== 'local';
		const isCurrent =
			type &&
			wp.blocks.validateBlock( {
				...parsed,
				attributes: wp.blocks.getBlockAttributes(
					type,
					raw.innerHTML,
					raw.attrs
				),
			} )[ 0 ];
		const isMigrated = type?.deprecated?.some( ( old ) =>
			old.isEligible?.( raw.attrs, parsed.innerBlocks, {
				blockNode: raw,
				block: parsed,
			} )
		);
		return [
			{
				name: raw.blockName,
				attributes:
					isCurrent && ! isMigrated
						? Object.fromEntries(
								Object.entries( parsed.attributes ).filter(
									local
								)
							)
						: null,
			},
			...raw.innerBlocks.flatMap( describe ),
		];
	};
	return JSON.parse(
		JSON.stringify(
			wp.blockSerializationDefaultParser
				.parse( content )
				.filter( ( raw ) => raw.blockName )
				.flatMap( describe )
		),
		( key, value ) =>
			key &&
			key !== 'attributes' &&
			value?.constructor === Object &&
			! Object.keys( value ).length
				? []
				: value
	);
}

test( 'attributes equal the editor’s, for every pattern of Twenty Twenty-Five and all our fixtures @essential', async ( {
	editor,
	site,
} ) => {
	const patterns = await site.php(
		`return array_column( array_filter( WP_Block_Patterns_Registry::get_instance()->get_all_registered(), fn ( $pattern ) => str_starts_with( $pattern['name'], 'twentytwentyfive/' ) ), 'content' );`
	);
	const content = [
		...patterns,
		...BLOCKS.flatMap( ( { fixtures } ) =>
			fixtures.map( ( { html } ) => html )
		),
		block(
			'heading',
			'<h2 class="wp-block-heading" id="a">A&nbsp;&amp; <a href="/?a&b">b</a></h2>',
			{ anchor: 'a' }
		),
	].join( '\n' );
	const flatten = ( blocks ) =>
		blocks.flatMap( ( { name, attributes, children, unreadable } ) => [
			{ name, attributes, unreadable },
			...flatten( children ),
		] );
	const ours = flatten( await blocksOf( site, content ) ).filter(
		( { name } ) => name !== 'core/freeform'
	);
	const theirs = await editor.page.evaluate( parse, content );

	const compared = theirs
		.map( ( item, index ) => [ ours[ index ], item ] )
		.filter( ( [ , { attributes } ] ) => attributes );
	expect( patterns.length ).toBeGreaterThan( 90 );
	expect( ours ).toHaveLength( theirs.length );
	expect( compared.length / theirs.length ).toBeGreaterThan( 0.75 );
	for ( const [ mine, expected ] of compared ) {
		expect( mine ).toEqual( expected );
	}
} );

test( 'the manual’s request gives its reply, which fits the schema, and PHP gets the same', async ( {
	request,
	site,
} ) => {
	const post = await site.createPost(
		group( block( 'heading', '<h2 class="wp-block-heading">Prices</h2>' ) )
	);
	const route = `/wp-json/ashlar/v1/posts/${ post.id }/blocks`;
	const reply = await (
		await request.get( `${ route }?ignored=core/group` )
	).json();
	expect( reply ).toEqual(
		JSON.parse( sampleFrom( 'structured-output.md', '"blocks"' ) )
	);
	expect(
		await site.php(
			`return ashlar_get_blocks( $args['id'], array( 'ignored' => array( 'core/group' ) ) );`,
			post
		)
	).toEqual( reply.blocks );

	const { schema } = await (
		await request.fetch( route, { method: 'OPTIONS' } )
	).json();
	const demo = (
		await get( site, {
			id: await site.php( `return get_option( 'page_on_front' );` ),
		} )
	).data;
	expect(
		await site.php(
			`return rest_validate_value_from_schema( $args['demo'], $args['schema'] );`,
			{ demo, schema }
		)
	).toBe( true );
} );

test( 'ignored blocks give way to their children, and then runs are joined at every depth @essential', async ( {
	site,
} ) => {
	expect(
		outline(
			await blocksOf(
				site,
				p( 'a' ) + group( p( 'd' ), group( p( 'e' ) ) ) + p( 'b' ),
				{ ignored: 'core/group' }
			)
		)
	).toEqual( [ 'a', 'd', 'e', 'b' ] );

	const list = block(
		'list',
		`<ul>${ block( 'list-item', '<li>D</li>' ) }</ul>`
	);
	const content = p( 'A' ) + p( 'B' ) + group( p( 'C' ), list ) + p( 'E' );
	const joined = await blocksOf( site, content, {
		aggregated: 'core/paragraph,core/list',
	} );
	expect( outline( joined ) ).toEqual( [ 'AB', [ 'CD' ], 'E' ] );
	expect( joined[ 1 ].children[ 0 ] ).toMatchObject( {
		name: 'core/paragraph',
		markup: '<p>C</p>\n<ul><li>D</li></ul>',
	} );
	expect(
		outline(
			await blocksOf( site, content, {
				aggregated: 'core/paragraph,core/list,core/group',
				ignored: 'core/group',
			} )
		)
	).toEqual( [ 'ABCDE' ] );
} );

test( 'it has fresh links, media, classic content and synced patterns with their overrides @essential', async ( {
	editor,
	site,
} ) => {
	const { id, url } = await site.attachment( 'wall.jpg' );
	const target = await site.createPost( '' );
	const slot = block( 'paragraph', '<p>Default</p>', {
		metadata: {
			name: 'Slot',
			bindings: { __default: { source: 'core/pattern-overrides' } },
		},
	} );
	const pattern = await site.createPost( slot, { post_type: 'wp_block' } );
	const [ classic, image, copied, button, overridden ] = await blocksOf(
		site,
		'<p>Classic</p>' +
			( await editor.markup( 'core/image', { id, url } ) ) +
			( await editor.markup( 'core/image', {
				id,
				url: 'https://other.example/else.jpg',
			} ) ) +
			( await editor.markup( 'ashlar/button-with-link', {
				text: 'Go',
				url: `${ site.url }/old/`,
				type: 'post',
				id: String( target.id ),
			} ) ) +
			`<!-- wp:block {"ref":${ pattern.id },"content":{"Slot":{"content":"Mine"}}} /-->`
	);
	expect( classic ).toMatchObject( {
		name: 'core/freeform',
		markup: '<p>Classic</p>',
	} );
	expect( image.media ).toMatchObject( [
		{
			id,
			url,
			alt: '',
			type: 'image/jpeg',
			width: 1500,
			height: 1000,
			sizes: expect.arrayContaining( [
				expect.objectContaining( { name: 'medium', width: 300 } ),
			] ),
		},
	] );
	expect( copied.media ).toEqual( [] );
	expect( button ).toMatchObject( {
		attributes: { url: target.url },
		markup: expect.stringContaining( target.url ),
	} );
	expect( overridden ).toMatchObject( {
		attributes: { content: 'Mine' },
		markup: expect.stringContaining( '>Mine<' ),
	} );
} );

test( 'it reveals nothing that core would not @essential', async ( {
	site,
} ) => {
	site.addPlugin( `add_action( 'init', function () {
		register_post_type( 'unlisted', array( 'public' => true ) );
		register_block_type( 'test/local', array( 'attributes' => array( 'token' => array( 'type' => 'string', 'role' => 'local' ) ) ) );
	} );` );
	const secret = ( fields ) => site.createPost( p( 'Secret' ), fields );
	const [ draft, hidden, locked ] = [
		await secret( { post_status: 'draft' } ),
		await secret( { post_status: 'private' } ),
		await secret( { post_password: 'open' } ),
	];
	const statuses = ( posts, role, params ) =>
		Promise.all(
			posts.map(
				async ( post ) =>
					( await get( site, post, params, role ) ).status
			)
		);

	expect(
		await statuses( [
			draft,
			hidden,
			locked,
			await secret( { post_type: 'wp_block' } ),
			await secret( { post_type: 'unlisted' } ),
			{ id: 0 },
		] )
	).toEqual( [ 401, 401, 401, 401, 404, 404 ] );
	await site.rest( 'subscriber', '/' );
	expect( await statuses( [ draft, hidden, locked ], 'subscriber' ) ).toEqual(
		[ 403, 403, 403 ]
	);
	expect(
		await statuses( [ draft, hidden, locked ], 'administrator' )
	).toEqual( [ 200, 200, 200 ] );
	expect( [
		...( await statuses( [ locked ], '', { password: 'open' } ) ),
		...( await statuses( [ locked ], '', { password: 'wrong' } ) ),
	] ).toEqual( [ 200, 403 ] );

	const file = await site.php(
		`return wp_insert_attachment( array( 'post_mime_type' => 'image/png' ), 'photo.png', $args['id'] );`,
		hidden
	);
	const pattern = await secret( {
		post_type: 'wp_block',
		post_status: 'draft',
	} );
	const blocks = await blocksOf(
		site,
		[ pattern, hidden ]
			.map( ( { id } ) => `<!-- wp:block {"ref":${ id }} /-->` )
			.join( '' ) +
			'<!-- wp:test/local {"token":"Secret"} /-->' +
			block( 'paragraph', '<p>Secret</p>', {
				metadata: { blockVisibility: false },
			} ) +
			block( 'image', '<figure><img src="/photo.png"/></figure>', {
				id: file,
			} )
	);
	await site.php( `wp_delete_attachment( ${ file }, true );` );
	expect( JSON.stringify( blocks ) ).not.toContain( 'Secret' );
	expect( blocks.map( ( { media } ) => media ) ).toEqual( [ [], [] ] );
} );

test( 'selectors find what the browser finds, and one that cannot be evaluated is reported', async ( {
	editor,
	site,
} ) => {
	const html =
		'<div id="r" class="a  b"><p lang="en-GB">1<p data-x="u v">2<b>3</b></p><table><tr><td>4</table><svg viewBox="0 0 1 1"><path d="M0"/></svg><!-- c --><style>a>b{}</style><i>5</i></div>';
	const selectors = [
		'*',
		'div > p',
		'.a.b b',
		'#r td',
		'p + p',
		'p ~ i',
		'tbody tr',
		'[lang^="en"], [data-x~=v]',
		'p:not([lang])',
		'div > :last-child',
		':nth-child(2)',
		':is(b, i)',
	];
	const attributes = Object.fromEntries(
		[ ...selectors, 'p:has(b)' ].map( ( selector ) => [
			selector,
			{
				type: 'array',
				source: 'query',
				selector,
				query: { html: { source: 'html' } },
			},
		] )
	);
	const read = await site.php(
		`register_block_type( 'test/any', array( 'attributes' => $args['attributes'] ) );
		return new Ashlar\\Reader\\Attributes( array( 'blockName' => 'test/any', 'innerHTML' => $args['html'] ) );`,
		{ attributes, html }
	);
	const { 'p:has(b)': unsupported, ...expected } = await editor.page.evaluate(
		( args ) =>
			wp.blocks.getBlockAttributes(
				{ name: 'test/any', attributes: args.attributes },
				args.html
			),
		{ attributes, html }
	);
	expect( read.values ).toEqual( expected );
	expect( unsupported ).toHaveLength( 1 );
	expect( read.unreadable ).toEqual( {
		'p:has(b)': 'The selector “p:has(b)” is not supported.',
	} );
} );

test( 'nesting past 64 levels gets a clear error', async ( { site } ) => {
	const nested = async ( depth ) =>
		get(
			site,
			await site.createPost(
				'<!-- wp:group -->'.repeat( depth ) +
					'<!-- /wp:group -->'.repeat( depth )
			)
		);
	expect( ( await nested( 64 ) ).status ).toBe( 200 );
	expect( await nested( 65 ) ).toMatchObject( {
		status: 422,
		data: { message: 'Blocks are nested more than 64 levels deep.' },
	} );
} );
