import { violations } from '../support/axe';
import { sampleFrom } from '../support/docs';
import { expect, test } from '../support/test';

const RULES = `add_action( 'init', function () {
	ashlar_register_rules( 'core/paragraph', array(
		'fields' => array( 'content' => array( 'label' => 'Text', 'rules' => array( 'length' => array( 'max' => 9 ) ) ) ),
		'callback' => fn ( $block ) => 'Secret' === $block['attrs']['content'] ? 'No secrets.' : null,
	) );
	ashlar_register_rules( 'core/buttons', array( 'children' => array( array( 'max' => 1 ) ), 'severity' => 'warning' ) );
} );`;
const paragraph = ( text ) =>
	`<!-- wp:paragraph --><p>${ text }</p><!-- /wp:paragraph -->`;
const [ GOOD, BAD ] = [ paragraph( 'Short' ), paragraph( 'Much too long' ) ];
const TOO_LONG = 'Text must have at most 9 characters.';
const draft = ( site, content = BAD ) =>
	site.createPost( content, { post_status: 'draft' } );
const statusOf = ( site, { id } ) =>
	site.php( `return get_post_status( $args['id'] );`, { id } );

test.beforeEach( ( { site } ) => void site.addPlugin( RULES ) );

test( 'an author sees problems, is refused, keeps the draft, mends them and publishes @essential', async ( {
	newEditor: editor,
	page,
	problems,
	site,
} ) => {
	// The refusal, and core's own panels asking for terms that an Author may not edit.
	problems.allow( /status of 400|wp\/v2\/(categories|tags)/ );
	const post = await editor.create( {
		role: 'author',
		content: GOOD + BAD + paragraph( 'Secret' ),
	} );
	const long = editor.canvas.getByText( 'Much too long' );
	await expect( long ).toHaveCSS( 'outline-color', 'rgb(204, 24, 24)' );
	await editor.canvas.getByText( 'Short' ).fill( 'Edited' );

	await page.getByRole( 'button', { name: 'Publish', exact: true } ).click();
	const panel = page.getByRole( 'region', { name: 'Editor publish' } );
	await expect( panel.locator( '.ashlar-checks li' ) ).toHaveText( [
		`Error · Paragraph “Much too long” ${ TOO_LONG }`,
		/No secrets/,
	] );
	expect( await violations( page, '.ashlar-checks' ) ).toEqual( [] );
	await panel.getByRole( 'button', { name: 'Publish', exact: true } ).click();
	await expect( page.locator( '.components-notice.is-error' ) ).toContainText(
		'Publishing failed'
	);
	await panel.getByRole( 'button', { name: /at most 9/ } ).click();
	await expect( long ).toHaveClass( /is-selected/ );
	await editor.tool( 'Problems in this block' );
	await expect( page.getByRole( 'note' ) ).toContainText( TOO_LONG );
	await page.keyboard.press( 'Escape' );

	await editor.saveDraft();
	expect( await site.content( post.id ) ).toContain( 'Edited' );
	await page.getByRole( 'button', { name: 'Content checks' } ).click();
	await long.fill( 'Mended' );
	await editor.canvas.getByText( 'Secret' ).fill( 'Open' );
	await expect( editor.sidebar ).toContainText( 'No problems found.' );
	await editor.publishPost();
	expect( await statusOf( site, post ) ).toBe( 'publish' );
} );

test( 'at a child maximum the appender disappears @essential', async ( {
	newEditor: editor,
} ) => {
	await editor.create();
	await editor.insertBlock( {
		name: 'core/buttons',
		innerBlocks: [ { name: 'core/button' } ],
	} );
	await editor.selectBlocks( editor.block( 'Buttons' ) );
	const appender = editor
		.block( 'Buttons' )
		.locator( '.block-list-appender' );
	await expect( appender ).toBeAttached();
	await expect( appender ).toHaveCSS( 'display', 'none' );
} );

test( 'REST refuses to publish, schedule or update with errors, and always saves drafts and autosaves @essential', async ( {
	site,
} ) => {
	const write = ( route, body ) =>
		site.rest( 'administrator', `/wp/v2/posts${ route }`, body, 'POST' );
	const nested = `${ GOOD }\n\n<!-- wp:group --><div>${ BAD }</div><!-- /wp:group -->`;
	const refused = await write( '', { status: 'publish', content: nested } );
	expect( refused ).toMatchObject( {
		status: 400,
		data: { code: 'ashlar_invalid_content' },
	} );
	expect( refused.data.data.problems ).toEqual( [
		{
			block: 'core/paragraph',
			path: [ 1, 0 ],
			field: 'content',
			message: TOO_LONG,
			severity: 'error',
		},
	] );

	const saved = ( await write( '', { status: 'draft', content: BAD } ) ).data;
	for ( const body of [
		{ status: 'publish' },
		{ status: 'private' },
		{ status: 'future', date: '2099-01-01T00:00:00' },
	] ) {
		expect( ( await write( `/${ saved.id }`, body ) ).status ).toBe( 400 );
	}
	expect( await statusOf( site, saved ) ).toBe( 'draft' );

	const live = await site.createPost( GOOD );
	expect( ( await write( `/${ live.id }`, { content: BAD } ) ).status ).toBe(
		400
	);
	expect(
		( await write( `/${ live.id }/autosaves`, { content: BAD } ) ).status
	).toBe( 200 );
	expect( await site.content( live.id ) ).toBe( GOOD );
} );

test( 'synced patterns are checked, one that includes itself does not loop, and nesting is no way round', async ( {
	site,
} ) => {
	const pattern = await site.createPost( GOOD, { post_type: 'wp_block' } );
	const use = `<!-- wp:block {"ref":${ pattern.id }} /-->`;
	await site.php( `wp_update_post( $args );`, {
		ID: pattern.id,
		post_content: BAD + use,
	} );
	const check = async ( content, role = 'author' ) =>
		( await site.rest( role, '/ashlar/v1/checks', { content }, 'POST' ) )
			.data;
	expect( await check( use ) ).toMatchObject( [
		{ path: [ 0, 0 ], message: TOO_LONG },
	] );
	expect( await check( use, 'subscriber' ) ).toMatchObject( {
		code: 'rest_forbidden',
	} );

	const deep =
		'<!-- wp:group -->'.repeat( 70 ) +
		BAD +
		'<!-- /wp:group -->'.repeat( 70 );
	expect( await statusOf( site, await site.createPost( deep ) ) ).toBe(
		'draft'
	);
} );

test( 'other ways to publish keep a draft, never unpublish, and leave imports alone @essential', async ( {
	site,
} ) => {
	const held = await site.createPost( BAD );
	expect( [
		await statusOf( site, held ),
		await site.content( held.id ),
	] ).toEqual( [ 'draft', BAD ] );

	const live = await site.createPost( GOOD );
	await site.php( `wp_update_post( $args );`, {
		ID: live.id,
		post_content: BAD,
	} );
	expect( await statusOf( site, live ) ).toBe( 'publish' );

	const imported = await site.php(
		`define( 'WP_IMPORTING', true ); return get_post_status( wp_insert_post( $args ) );`,
		{ post_status: 'publish', post_content: BAD }
	);
	expect( imported ).toBe( 'publish' );
} );

test( 'Quick Edit and bulk edit say why a post stays a draft', async ( {
	context,
	page,
	site,
} ) => {
	const [ quick, bulk ] = [
		await draft( site ),
		await draft( site, paragraph( 'Secret' ) ),
	];
	await site.logIn( context );
	await page.goto( '/wp-admin/edit.php?post_status=draft' );

	await page.locator( `#post-${ quick.id }` ).hover();
	await page.locator( `#post-${ quick.id } .editinline` ).click();
	await page
		.locator( `#edit-${ quick.id } [name="_status"]` )
		.selectOption( 'publish' );
	await page.locator( `#edit-${ quick.id } .save` ).click();
	await expect( page.locator( `#post-${ quick.id }` ) ).toContainText(
		`stays a draft, because its content has errors. Paragraph: ${ TOO_LONG }`
	);

	await page.locator( `#cb-select-${ bulk.id }` ).check();
	await page.locator( '#bulk-action-selector-top' ).selectOption( 'edit' );
	await page.locator( '#doaction' ).click();
	await page
		.locator( '#bulk-edit [name="_status"]' )
		.selectOption( 'publish' );
	await page.locator( '#bulk_edit' ).click();
	await expect( page.locator( '.notice-error:visible' ) ).toContainText(
		'No secrets.'
	);
	expect( [
		await statusOf( site, quick ),
		await statusOf( site, bulk ),
	] ).toEqual( [ 'draft', 'draft' ] );
} );

test( 'a built-in check warns, until the site makes it an error or switches it off', async ( {
	editor,
	site,
} ) => {
	const content = await editor.markup( 'ashlar/file-uploader', {
		files: [
			{ id: '999999', url: `${ site.url }/wp-content/uploads/gone.pdf` },
		],
	} );
	const outcome = async () => [
		(
			await site.rest(
				'author',
				'/ashlar/v1/checks',
				{ content },
				'POST'
			)
		).data.map(
			( { severity, message } ) => `${ severity }: ${ message }`
		),
		await statusOf( site, await site.createPost( content ) ),
	];
	const message = 'The file “gone.pdf” is no longer in the media library.';
	expect( await outcome() ).toEqual( [
		[ `warning: ${ message }` ],
		'publish',
	] );
	await site.setSettings( { checks: { file: 'error' } } );
	expect( await outcome() ).toEqual( [ [ `error: ${ message }` ], 'draft' ] );
	await site.setSettings( { checks: { file: 'off' } } );
	expect( await outcome() ).toEqual( [ [], 'publish' ] );
} );

test( 'the manual’s declaration works, and a malformed one names its fault', async ( {
	site,
} ) => {
	const found =
		await site.php( `${ sampleFrom( 'content-rules.md', 'my/contact' ) }
		return array_column( Ashlar\\Rules\\Checker::problems( '<!-- wp:my/contact {"email":"x@example.com"} /-->', 'post' ), 'message' );` );
	expect( found ).toEqual( [
		'It must hold between 1 and 2 “my/teaser” blocks.',
		'Use a real address.',
	] );

	const faults = await site.php(
		`add_filter( 'doing_it_wrong_trigger_error', '__return_false' );
		add_action( 'doing_it_wrong_run', function ( $name, $message ) use ( &$said ) { $said[] = explode( '“', $message )[2]; }, 10, 2 );
		return array_filter( array_map( fn ( $rules ) => ashlar_register_rules( 'a/b', $rules ), $args ) ) ?: $said;`,
		[
			{ feilds: [] },
			{ fields: { a: { rules: [ 'requird' ] } } },
			{ fields: { b: { rules: { range: { min: 2, max: 1 } } } } },
			{ children: [ { min: -1 } ] },
			{ callback: 'no_such' },
			{ severity: 'fatal' },
		]
	);
	expect( faults.map( ( fault ) => fault.split( '”' )[ 0 ] ) ).toEqual( [
		'feilds',
		'fields.a',
		'fields.b',
		'children.0',
		'callback',
		'severity',
	] );
} );

test( 'a new table has no warning until a cell has text', async ( {
	editor,
	table,
} ) => {
	await table.insert( [
		[ '', '' ],
		[ '', '' ],
	] );
	await table.cell( 2, 2 ).click();
	await editor.showBlockToolbar();
	const warning = editor.toolbar.getByRole( 'button', {
		name: 'Problems in this block',
	} );
	await expect( warning ).toBeHidden();
	await editor.keyboard.type( 'x' );
	await editor.showBlockToolbar();
	await expect( warning ).toBeVisible();
	await table.cell( 2, 2 ).click();
	await table.press( 'End', 'Backspace' );
	await editor.showBlockToolbar();
	await expect( warning ).toBeHidden();
} );
