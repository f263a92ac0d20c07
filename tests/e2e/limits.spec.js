// No post may make a request die. Every request here has PHP's usual 128 MB and 30 seconds.
import { block, p, voidBlock } from '../support/markup';
import { expect, test } from '../support/test';

const row = ( cells ) => `<tr>${ cells }</tr>`;
const tableHtml = ( head, body ) =>
	`<div class="wp-block-ashlar-table"><div class="wp-block-ashlar-table__scroll"><table><thead>${ head }</thead><tbody>${ body }</tbody></table></div></div>`;
const table = ( head, body, attributes ) =>
	block( 'ashlar/table', tableHtml( head, body ), attributes );

const HEADER = '<th scope="col">Name</th>';
const BOLD =
	'<td class="has-text-align-right" data-align="right"><strong>1,234</strong></td>';
const bold = ( rows, columns, attributes ) =>
	table(
		row( HEADER.repeat( columns ) ).repeat( attributes?.headerRows ?? 1 ),
		row( BOLD.repeat( columns ) ).repeat(
			rows - ( attributes?.headerRows ?? 1 )
		),
		attributes
	);

const posts = [];
async function publish( site, content, fields ) {
	const post = await site.createPost( content, fields );
	posts.push( post.id );
	return post;
}

// Gives the HTML of a page that was drawn to its end.
async function visit( request, url ) {
	const response = await request.get( url, { timeout: 0 } );
	expect( response.status(), url ).toBe( 200 );
	return response.text();
}

const blocksOf = ( request, { id } ) =>
	request.get( `/wp-json/ashlar/v1/posts/${ id }/blocks`, { timeout: 0 } );

const checks = async ( site, content ) =>
	(
		await site.rest(
			'administrator',
			'/ashlar/v1/checks',
			{ content },
			'POST'
		)
	).data.map( ( { message } ) => message );

const publishOverRest = ( site, content ) =>
	site.php(
		`wp_set_current_user( 1 );
		$request = new WP_REST_Request( 'POST', '/wp/v2/posts' );
		$request->set_body_params( array( 'status' => 'publish', 'content' => $args['content'], '_fields' => 'id' ) );
		$data = rest_do_request( $request )->get_data();
		isset( $data['id'] ) && wp_delete_post( $data['id'], true );
		return $data['message'] ?? 'published';`,
		{ content }
	);

test.beforeEach( ( { site } ) => {
	site.addPlugin(
		`ini_set( 'memory_limit', '128M' ); set_time_limit( 30 ); define( 'WP_POST_REVISIONS', false );`
	);
} );

// They would be in every later test's feed.
test.afterEach( ( { site } ) =>
	site.php(
		`foreach ( $args['ids'] as $id ) { wp_delete_post( $id, true ); }`,
		{ ids: posts.splice( 0 ) }
	)
);

test( 'a table whose spans pass the limit is shown as saved, wherever it is listed @essential', async ( {
	request,
	site,
} ) => {
	const head = row( '<th colspan="1000">a</th>'.repeat( 500 ) );
	const ours = tableHtml( head, row( '<td>b</td>' ) );
	const post = await publish(
		site,
		block( 'ashlar/table', ours, { isStacked: true, sortable: true } ) +
			block(
				'table',
				`<figure class="wp-block-table ashlar-sticky-column"><table><thead>${ head }</thead></table></figure>`,
				{ className: 'ashlar-sticky-column' }
			)
	);
	await site.setOption( 'show_on_front', 'posts' );
	// Not other tests' posts: WordPress 6.8 logs a notice about its own password form in a list.
	await site.setOption( 'posts_per_page', 1 );
	for ( const url of [ post.url, '/', '/feed/' ] ) {
		const html = await visit( request, url );
		expect( html ).toContain( ours );
		expect( html.split( head ) ).toHaveLength( 3 );
	}
	expect(
		JSON.parse( await visit( request, '/wp-json/wp/v2/posts' ) )[ 0 ]
			.content.rendered
	).toContain( ours );
} );

test( 'the limit is the editor’s: 50,000 slots, and the note besides', async ( {
	site,
} ) => {
	const note =
		'<tr class="wp-block-ashlar-table__note"><td colspan="1000">n</td></tr>';
	const isEnhanced = async ( body ) =>
		( await site.render( table( '', body ) ) ).includes( 'role="region"' );
	const wide = row( '<td colspan="1000">a</td>' ).repeat( 50 );
	const long = row( '<td>a</td>'.repeat( 10 ) ).repeat( 5000 );
	for ( const body of [ wide, long ] ) {
		expect( await isEnhanced( body + note ) ).toBe( true );
		expect( await isEnhanced( body + row( '<td>a</td>' ) ) ).toBe( false );
	}
	expect(
		await isEnhanced(
			row(
				'<th rowspan="99999999999999999999" colspan="1000">a</th>'
			).repeat( 2000 )
		)
	).toBe( false );
} );

test( 'a cell that comes before any row does not hold up the request', async ( {
	site,
} ) => {
	const html = await site.render(
		table( HEADER, row( '<td>1</td>' ), { isStacked: true } )
	);
	expect( html ).toContain( '<td data-label="Name" role="cell">1</td>' );
} );

test( 'headers and labels do not outgrow their table', async ( { site } ) => {
	const deep = ( headerRows, rows ) =>
		site.render(
			table(
				row( HEADER ).repeat( headerRows ),
				row( '<td>1</td>' ).repeat( rows ),
				{ headerRows, isStacked: true }
			)
		);
	expect( await deep( 16, 1 ) ).toMatch( /<td [^>]*headers=/ );
	for ( const size of [ 17, 250, 1000 ] ) {
		const html = await deep( size, size );
		expect( html.length ).toBeLessThan( size * 60 + 300 );
		expect( html ).toContain( 'role="region"' );
	}

	const labels = (
		await site.render(
			table(
				row( `<th>${ 'é'.repeat( 100_000 ) }</th>` ),
				row( '<td>1</td>' ).repeat( 2000 ),
				{ isStacked: true }
			)
		)
	).match( /data-label="[^"]*"/g );
	expect( labels ).toHaveLength( 2000 );
	expect( labels[ 0 ] ).toBe( `data-label="${ 'é'.repeat( 199 ) }…"` );
} );

test( 'the largest table works on every path', async ( { request, site } ) => {
	test.slow();
	const content = bold( 5000, 10, {
		headerRows: 2,
		isStacked: true,
		sortable: true,
	} );
	const post = await publish( site, content );
	for ( const url of [ post.url, '/feed/', '/wp-json/wp/v2/posts' ] ) {
		expect(
			( await visit( request, url ) ).match(
				/<td data-label=\\?"Name, Name\\?" headers=/g
			),
			url
		).toHaveLength( 49_980 );
	}

	expect( await checks( site, content ) ).toEqual( [
		'The table has no caption. One can be for screen readers only.',
	] );
	await site.setSettings( { checks: { table: 'error' } } );
	expect(
		await publishOverRest(
			site,
			content.replace( '<table>', '<table><caption>All</caption>' )
		)
	).toBe( 'published' );
} );

test( 'the largest table is served as data, also in its costliest shape: one column', async ( {
	request,
	site,
} ) => {
	const reply = await blocksOf(
		request,
		await publish( site, bold( 50_000, 1 ) )
	);
	const { blocks, message } = await reply.json();
	expect( message ).toBeUndefined();
	expect( blocks[ 0 ].attributes.rows ).toHaveLength( 50_000 );
} );

// They take about all the memory that there is, so either answer is right.
test( '45,000 short paragraphs get an answer on every path', async ( {
	site,
} ) => {
	test.slow();
	const content = `${ p( 'Some words.' ) }\n\n`.repeat( 45_000 );
	expect(
		await site.php(
			`wp_set_current_user( 1 );
			$blocks = ashlar_get_blocks( $args['id'] );
			return is_wp_error( $blocks ) ? $blocks->get_error_message() : (string) count( $blocks );`,
			await publish( site, content )
		)
	).toMatch( /^45000$|needs more memory/ );
	await site.setSettings( { checks: { table: 'error' } } );
	expect( ( await checks( site, content ) ).join() ).toMatch(
		/^$|needs more memory/
	);
	expect( await publishOverRest( site, content ) ).toMatch(
		/^published$|needs more memory/
	);
} );

test( 'content that the reader has no room for is refused with the reason @essential', async ( {
	request,
	site,
} ) => {
	test.slow();
	const pattern = await publish( site, bold( 1000, 10 ), {
		post_type: 'wp_block',
	} );
	const text = await publish( site, p( 'word '.repeat( 200_000 ) ), {
		post_type: 'wp_block',
	} );
	const cell = '<table><tr><td>';
	const cases = [
		[ p( 'Some words. '.repeat( 12 ) ).repeat( 45_000 ), /this server/ ],
		[
			voidBlock( 'block', { ref: pattern.id } ).repeat( 100 ),
			/more than 1,000,000 HTML tags/,
		],
		[ voidBlock( 'block', { ref: text.id } ).repeat( 500 ), /more memory/ ],
		[ 'a\n\n'.repeat( 600_000 ), /more memory/ ],
		[ '[gallery] '.repeat( 50_000 ), /too many shortcodes/ ],
		[ '<!-- wp:group -->'.repeat( 200_000 ), /more than 50,000 blocks/ ],
		[
			voidBlock( 'spacer', { a: Array( 900_000 ).fill( [ 0 ] ) } ),
			/more memory/,
		],
		[
			table(
				'',
				row( `<td>${ cell.repeat( 20 ) }${ 'a'.repeat( 1e6 ) }` )
			),
			/more memory/,
		],
	];
	const store = async ( content ) => {
		const post = await publish( site, '' );
		// WordPress itself could not save all of these in 128 MB.
		await site.php(
			`$GLOBALS['wpdb']->update( $GLOBALS['wpdb']->posts, array( 'post_content' => $args['content'] ), array( 'ID' => $args['id'] ) );`,
			{ id: post.id, content }
		);
		return post;
	};
	for ( const [ content, reason ] of cases ) {
		const reply = await blocksOf( request, await store( content ) );
		expect( await reply.json(), content.slice( 0, 50 ) ).toMatchObject( {
			code: 'ashlar_too_complex',
			message: expect.stringMatching( reason ),
			data: { status: 422 },
		} );
		expect( ( await checks( site, content ) ).length ).toBeLessThan( 2 );
	}

	await site.setSettings( { checks: { table: 'error' } } );
	expect( await publishOverRest( site, cases[ 1 ][ 0 ] ) ).toMatch(
		cases[ 1 ][ 1 ]
	);
} );

test( 'reading stops before the request’s time is up', async ( { site } ) => {
	expect(
		await site.php(
			`set_time_limit( 2 );
			ashlar_register_rules( 'core/button', array( 'callback' => function () {
				for ( $until = microtime( true ) + 0.05; microtime( true ) < $until; );
			} ) );
			return array_column( Ashlar\\Rules\\Checker::problems( $args['content'], 'post' ), 'message' );`,
			{ content: block( 'button', '' ).repeat( 1000 ) }
		)
	).toEqual( [ expect.stringContaining( 'takes longer to read' ) ] );
} );

test( 'so does rendering a post to see what it shows a visitor', async ( {
	site,
} ) => {
	expect(
		await site.php(
			`set_time_limit( 2 );
			register_block_type( 'test/slow', array( 'render_callback' => function () {
				for ( $until = microtime( true ) + 0.05; microtime( true ) < $until; );
			} ) );
			return ashlar_get_blocks( $args['id'] )->get_error_message();`,
			await publish( site, '<!-- wp:test/slow /-->'.repeat( 1000 ) )
		)
	).toContain( 'takes longer to read' );
} );

test( 'what we add to a page has a limit, however often it is asked for', async ( {
	request,
	site,
} ) => {
	test.slow();
	const icon = '<span data-icon="heart"></span>';
	const cases = [
		block(
			'ashlar/feature-list',
			`<ul>${ icon.repeat( 1000 ) }</ul>`
		).repeat( 100 ),
		table(
			row( `<th>${ 'a'.repeat( 200 ) }</th>` ),
			row( '<td></td>' ).repeat( 1000 ),
			{ isStacked: true }
		).repeat( 100 ),
	];
	for ( const content of cases ) {
		const post = await publish( site, content + p( 'The end' ) );
		const html = await visit( request, post.url );
		expect( html.includes( 'The end' ) ).toBe( true );
		const added = html.length - content.length;
		expect( added ).toBeGreaterThan( 7 * 2 ** 20 );
		expect( added ).toBeLessThan( 8.5 * 2 ** 20 );
	}
} );

test( 'of tables that are nested by hand, only the innermost is worked on', async ( {
	site,
} ) => {
	const around = `<!-- wp:ashlar/table {"isStacked":true} --><div class="wp-block-ashlar-table">`;
	const html = await site.render(
		around.repeat( 600 ) +
			bold( 200, 10 ) +
			'</div><!-- /wp:ashlar/table -->'.repeat( 600 )
	);
	expect( html ).toContain( 'role="region"' );
	expect( html ).not.toContain( 'role="cell"' );
} );

test( 'maps and sliders count towards that limit', async ( { site } ) => {
	const counts = await site.php(
		`return array_map( fn ( $content ) => substr_count( do_blocks( $content ), 'role="group"' ), $args['contents'] );`,
		{
			contents: [
				block(
					'ashlar/testimonial-slider',
					`<div>${ '<i class="wp-block-ashlar-testimonial-slider__item" data-rating="1"></figure>'.repeat( 60_000 ) }</div>`
				),
				block(
					'ashlar/map',
					'<p><i class="wp-block-ashlar-map__canvas">'
				).repeat( 20_000 ),
			],
		}
	);
	expect( counts[ 0 ] ).toBe( 0 );
	expect( counts[ 1 ] ).toBeGreaterThan( 1000 );
	expect( counts[ 1 ] ).toBeLessThan( 20_000 );
} );

test( 'editor-only parts go in one pass, however many and however nested', async ( {
	site,
} ) => {
	const part = '<span data-editor-only>x<span>y</span></span>';
	const team = '<!-- wp:ashlar/team --><i data-editor-only>x</i>';
	const html = await site.render(
		block(
			'ashlar/hero',
			`<div>${ `${ part }a`.repeat( 60_000 ) }</div>`
		) +
			team.repeat( 500 ) +
			'<b data-editor-only>b'.repeat( 20_000 ) +
			'<!-- /wp:ashlar/team -->'.repeat( 500 )
	);
	expect( html.replace( /<[^>]*>/g, '' ).trim() ).toBe(
		'a'.repeat( 60_000 ) + 'b'.repeat( 20_000 )
	);
} );

test( 'a long table is changed in slices, and none of them ends inside a comment or an attribute @essential', async ( {
	site,
} ) => {
	const decoy = '> <td> '.repeat( 300 );
	const cell = `<td title="${ decoy }"><!-- ${ decoy } --><textarea>${ decoy }</textarea></td>`;
	const html = await site.php( `return do_blocks( $args['content'] );`, {
		content: table( row( HEADER ), row( cell ).repeat( 20 ), {
			isStacked: true,
		} ),
	} );
	expect( html.split( decoy ) ).toHaveLength( 61 );
	expect( html.match( /role="cell"/g ) ).toHaveLength( 20 );
} );

test( 'a list of files has a limit', async ( { site } ) => {
	const ids = Array.from( { length: 1001 }, ( _, index ) => index + 1 );
	expect( await site.render( `[ashlar_files ids="${ ids }"]` ) ).toContain(
		'A list can have up to 1,000 files.'
	);
} );

test( 'a list of problems ends at 1,000, and warnings do not crowd out an error', async ( {
	site,
} ) => {
	await site.setSettings( { checks: { alt: 'error' } } );
	const messages = await checks(
		site,
		block( 'button', '' ).repeat( 20_000 ) +
			block( 'image', '<img src="/a.png">' )
	);
	expect( messages ).toHaveLength( 1001 );
	expect( messages.at( -1 ) ).toContain( 'alternative text' );
} );
