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
