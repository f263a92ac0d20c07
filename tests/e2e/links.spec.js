import { sampleFrom } from '../support/docs';
import { hrefs, link, newPage, paragraph, rename } from '../support/links';
import { expect, test } from '../support/test';

test( 'links follow a new slug, parent and permalink structure, and keep query and fragment @essential', async ( {
	site,
} ) => {
	const [ parent, child ] = [ await newPage( site ), await newPage( site ) ];
	const term = await site.php(
		`$id = wp_insert_term( uniqid(), 'category' )['term_id']; return array( 'id' => $id, 'url' => get_term_link( $id ) );`
	);
	const untouched = [
		'https://example.com/',
		'mailto:a@example.com',
		'#top',
	];
	const content = paragraph(
		link( 'page', child.id, `${ child.url }?a=b%20c&amp;d#team` ) +
			link( 'category', term.id, term.url ) +
			untouched.map( ( url ) => link( 'page', child.id, url ) ).join( '' )
	);

	await rename( site, child, { post_parent: parent.id } );
	await site.php(
		`wp_update_term( $args['id'], 'category', array( 'slug' => "term-{$args['id']}" ) );`,
		term
	);
	const fresh = [
		`${ parent.url }renamed-${ child.id }/?a=b%20c&d#team`,
		`${ site.url }/category/term-${ term.id }/`,
		...untouched,
	];
	expect( hrefs( await site.render( content ) ) ).toEqual( fresh );
	expect(
		hrefs(
			await site.php( `return do_blocks( $args['content'] );`, {
				content,
			} )
		)
	).toEqual( fresh );

	const plain = paragraph(
		link( 'page', child.id, `${ site.url }/?page_id=${ child.id }&amp;x=1` )
	);
	expect( hrefs( await site.render( plain ) ) ).toEqual( [
		`${ parent.url }renamed-${ child.id }/?x=1`,
	] );
	await site.setOption( 'permalink_structure', '' );
	expect( hrefs( await site.render( content ) ).slice( 0, 2 ) ).toEqual( [
		`${ site.url }/?page_id=${ child.id }&a=b%20c&d#team`,
		`${ site.url }/?cat=${ term.id }`,
	] );
} );

test( 'a link is never made wrong, reveals no hidden target, and the author is warned @essential', async ( {
	site,
} ) => {
	const [ one, other, draft, deleted ] = [
		await newPage( site ),
		await newPage( site ),
		await newPage( site ),
		await newPage( site ),
	];
	await rename( site, draft, { post_status: 'draft' } );
	await site.php( `wp_delete_post( $args['id'], true );`, deleted );
	const saved = [
		[ 'page', one.id, 'https://other.example/about/' ],
		[ 'page', one.id, other.url ],
		[ 'page', one.id, `${ site.url }/?page_id=${ other.id }` ],
		[ 'page', one.id, `${ site.url }/` ],
		[ 'page', one.id, `${ site.url }/category/uncategorized/` ],
		[ 'post', one.id, `${ site.url }/old-post/` ],
		[ 'page', draft.id, draft.url ],
		[ 'page', deleted.id, deleted.url ],
	];
	const content = paragraph(
		saved.map( ( parts ) => link( ...parts ) ).join( '' )
	);
	expect( hrefs( await site.render( content ) ) ).toEqual(
		saved.map( ( parts ) => parts[ 2 ] )
	);

	const { data } = await site.rest(
		'author',
		'/ashlar/v1/checks',
		{ content },
		'POST'
	);
	expect( data.map( ( { message } ) => message ) ).toEqual(
		[ draft, deleted ].map(
			( { url } ) =>
				`The link to ${ url } leads to something that is deleted or not public.`
		)
	);
} );

test( 'the editor shows today’s address without a change, and another plugin’s block is left valid @essential', async ( {
	editor,
	newEditor,
	site,
} ) => {
	const target = await newPage( site );
	const button = await editor.markup( 'ashlar/button-with-link', {
		text: 'Go',
		url: target.url,
		type: 'page',
		id: String( target.id ),
	} );
	const foreign = `<!-- wp:other/block -->${ link( 'page', target.id, target.url ) }<!-- /wp:other/block -->`;
	const url = await rename( site, target );
	const post = await newEditor.create( {
		content: button + paragraph( link( 'page', target.id, target.url ) ),
	} );
	expect( hrefs( await newEditor.getEditedPostContent() ) ).toEqual( [
		url,
		url,
	] );
	expect( [
		await newEditor.isDirty(),
		await newEditor.invalidBlocks(),
	] ).toEqual( [ false, [] ] );

	await site.php(
		`wp_set_current_user( 1 ); wp_update_post( wp_slash( $args ) );`,
		{ ID: post.id, post_content: foreign + button }
	);
	const raw = async ( params ) =>
		hrefs(
			(
				await site.rest( 'administrator', `/wp/v2/posts/${ post.id }`, {
					context: 'edit',
					...params,
				} )
			).data.content.raw
		);
	expect( await raw( { _locale: 'user' } ) ).toEqual( [ target.url, url ] );
	expect( await raw() ).toEqual( [ target.url, target.url ] );
} );

test( 'filters name other blocks’ attributes, and lead to a translation', async ( {
	site,
} ) => {
	const [ english, german, unfinished ] = [
		await newPage( site ),
		await newPage( site ),
		await newPage( site, { post_status: 'draft' } ),
	];
	const value = { url: english.url, type: 'page', id: english.id };
	const content = `<!-- wp:my/cards ${ JSON.stringify( { cards: [ { link: value } ] } ) } --><a href="${ english.url }">Saved</a><!-- /wp:my/cards -->`;
	const render = async ( filter, id ) =>
		hrefs(
			await site.php(
				`${ sampleFrom( 'links.md', 'ashlar_link_attributes' ) }
				register_block_type( 'my/cards', array( 'render_callback' => fn ( $attributes, $saved ) => $saved . '<a href="' . $attributes['cards'][0]['link']['url'] . '">Dynamic</a>' ) );
				add_filter( $args['filter'], fn ( $id, $type ) => 'page' === $type ? $args['id'] : $id, 10, 2 );
				return apply_filters( 'the_content', $args['content'] );`,
				{ content, filter, id }
			)
		);
	expect( await render( 'wpml_object_id', german.id ) ).toEqual( [
		german.url,
		german.url,
	] );
	expect( await render( 'ashlar_link_translation', german.id ) ).toEqual( [
		german.url,
		german.url,
	] );
	expect( await render( 'wpml_object_id', unfinished.id ) ).toEqual( [
		english.url,
		english.url,
	] );
} );

test( '40 links take as many queries as 4, and none take none', async ( {
	site,
} ) => {
	const pages = await site.php(
		`return array_map( fn () => wp_insert_post( array( 'post_type' => 'page', 'post_status' => 'publish', 'post_title' => 'Child', 'post_parent' => wp_insert_post( array( 'post_type' => 'page', 'post_title' => 'Parent', 'post_status' => 'publish' ) ) ) ), range( 1, 20 ) );`
	);
	const links = pages
		.flatMap( ( id ) => [
			link( 'page', id, `/old-${ id }/` ),
			link( 'page', id + 900000, `/gone-${ id }/` ),
		] )
		.map( paragraph );
	const queries = ( content ) =>
		site.php(
			`apply_filters( 'the_content', $args['warm'] ); $before = get_num_queries(); apply_filters( 'the_content', $args['content'] ); return get_num_queries() - $before;`,
			{ content, warm: paragraph( 'x' ) }
		);
	expect( await queries( links.join( '' ) ) ).toBe(
		await queries( links.slice( 0, 4 ).join( '' ) )
	);
	expect( await queries( paragraph( '<a href="/a">None</a>' ) ) ).toBe( 0 );
	await site.php(
		`foreach ( $args as $id ) { wp_delete_post( wp_get_post_parent_id( $id ), true ); wp_delete_post( $id, true ); }`,
		pages
	);
} );

test( 'suggestions go by where the text falls, say what they are, and show a matching translation @essential', async ( {
	editor,
	site,
} ) => {
	const word = `best${ Date.now() }`;
	const made = [];
	for ( const title of [
		`Always choose ${ word }`,
		`${ word } in <b>class</b> & more`,
		'Unrelated',
		`The ${ word } choice`,
	] ) {
		made.push( await newPage( site, { post_title: title } ) );
	}
	await newPage( site, {
		post_title: `${ word } draft`,
		post_status: 'draft',
	} );
	await site.php(
		`wp_insert_attachment( array( 'post_title' => $args['title'], 'post_mime_type' => 'application/pdf' ), 'guide.pdf' );`,
		{ title: `A ${ word } guide` }
	);
	site.addPlugin( `${ sampleFrom( 'links.md', 'ashlar_register_link_profile' ).replace( /^/, "add_action( 'init', function () {" ) } } );
		add_filter( 'ashlar_link_translated_titles', fn () => array( array( 'id' => ${ made[ 2 ].id }, 'type' => 'page', 'title' => 'Das aller${ word }e' ) ) );` );

	await editor.insertBlock( { name: 'ashlar/button-with-link' } );
	await editor.tool( 'Add link' );
	await editor.page
		.getByRole( 'dialog' )
		.getByRole( 'combobox' )
		.fill( word );
	const options = editor.page.getByRole( 'dialog' ).getByRole( 'option' );
	await expect( options ).toHaveText( [
		/^best\d+ in class & more.*Page$/,
		/^A best.*Media: PDF$/,
		/^The best/,
		/^Unrelated \(Das allerbest\d+e\)/,
		/^Always/,
	] );
	await options.nth( 3 ).click();
	expect( await editor.attributes() ).toMatchObject( {
		text: 'Unrelated',
		type: 'page',
		id: String( made[ 2 ].id ),
	} );

	const suggest = ( role, profile ) =>
		site.rest( role, '/ashlar/v1/link-suggestions', {
			search: 'e',
			profile,
		} );
	expect(
		new Set(
			( await suggest( 'author', 'documents' ) ).data.map(
				( { type } ) => type
			)
		)
	).toEqual( new Set( [ 'page', 'attachment' ] ) );
	expect( [
		( await suggest( 'author', 'none' ) ).status,
		( await suggest( 'subscriber', '' ) ).status,
	] ).toEqual( [ 400, 403 ] );
} );

test( 'a malformed link profile is refused with the reason', async ( {
	site,
} ) => {
	expect(
		await site.php(
			`add_filter( 'doing_it_wrong_trigger_error', '__return_false' );
			add_action( 'doing_it_wrong_run', function ( $name, $message ) use ( &$said ) { $said = $message; }, 10, 2 );
			return array( array_map( fn ( $profile ) => ashlar_register_link_profile( ...$profile ), $args ), $said );`,
			[
				[ 'a', [ 'page' ] ],
				[ '', [ 'page' ] ],
				[ 'a', [] ],
				[ 'a', [ 1 ] ],
			]
		)
	).toEqual( [
		[ true, false, false, false ],
		'A profile needs a name, and a list of post types and taxonomies.',
	] );
} );
