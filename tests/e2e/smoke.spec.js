// This needs nothing but an administrator's login, so `npm run smoke` can point it at any site.
import { expect, test } from '@playwright/test';

const { ASHLAR_USER: log = 'admin', ASHLAR_PASSWORD: pwd = 'password' } =
	process.env;

let errors;

test.beforeEach( async ( { page } ) => {
	errors = [];
	page.on( 'pageerror', ( error ) => errors.push( error.message ) );
	await page.request.post( 'wp-login.php', {
		form: { log, pwd },
		timeout: 60_000,
	} );
	const cookies = await page.context().cookies();
	expect(
		cookies.some( ( { name } ) =>
			name.startsWith( 'wordpress_logged_in' )
		),
		'The login must be accepted: check the address, ASHLAR_USER and ASHLAR_PASSWORD.'
	).toBe( true );
} );

test.afterEach( () => expect( errors ).toEqual( [] ) );

async function open( page, path ) {
	await page.goto( `wp-admin/${ path }` );
	await expect(
		page.locator( '#ashlar-toolkit-js' ),
		'Ashlar Blocks must be active on this site.'
	).toBeAttached();
	await page.waitForFunction(
		() => window.wp?.blocks?.getBlockType( 'ashlar/table' ),
		null,
		{ timeout: 60_000 }
	);
	await page.evaluate( () => {
		const { set } = wp.data.dispatch( 'core/preferences' );
		[ 'post', 'site', 'widgets' ].forEach( ( screen ) =>
			set( `core/edit-${ screen }`, 'welcomeGuide', false )
		);
	} );
}

const api = ( page, path, data ) =>
	page.evaluate( ( request ) => wp.apiFetch( request ), {
		path,
		data,
		method: data ? 'POST' : 'GET',
	} );

async function insertAndType( page, canvas ) {
	await page.getByRole( 'button', { name: /block inserter/i } ).click();
	await page.getByRole( 'option', { name: 'Callout', exact: true } ).click();
	await canvas.locator( '.wp-block-ashlar-callout__text' ).last().click();
	await page.keyboard.type( 'Mind the step' );
	await expect( canvas.getByText( 'Mind the step' ).last() ).toBeVisible();
}

test( 'a post with a block and a synced pattern is published, shown and served as data @essential', async ( {
	page,
} ) => {
	await open( page, 'post-new.php' );
	const canvas = page.frameLocator( '[name="editor-canvas"]' );
	await canvas
		.getByRole( 'textbox', { name: 'Add title' } )
		.fill( 'Smoke test' );
	await insertAndType( page, canvas );

	const patterns = await api( page, '/wp/v2/block-patterns/patterns' );
	const synced = await api( page, '/wp/v2/blocks', {
		status: 'publish',
		title: 'Smoke test',
		// With a search, so that a visitor's script is tried too.
		content: patterns
			.find( ( { name } ) => name === 'ashlar/feature-comparison' )
			.content.replace( '"isStacked"', '"searchable":true,"isStacked"' ),
	} );
	await page.evaluate(
		( ref ) =>
			wp.data
				.dispatch( 'core/block-editor' )
				.insertBlock( wp.blocks.createBlock( 'core/block', { ref } ) ),
		synced.id
	);
	await expect( canvas.getByText( 'New footings' ) ).toBeVisible( {
		timeout: 30_000,
	} );

	const { id, link, status } = await page.evaluate( async () => {
		wp.data.dispatch( 'core/editor' ).editPost( { status: 'publish' } );
		await wp.data.dispatch( 'core/editor' ).savePost();
		return wp.data.select( 'core/editor' ).getCurrentPost();
	} );
	expect( status ).toBe( 'publish' );
	const { blocks } = await api( page, `/ashlar/v1/posts/${ id }/blocks` );
	expect( JSON.stringify( blocks ) ).toContain( '"name":"ashlar/table"' );
	expect(
		JSON.stringify(
			await api( page, '/ashlar/v1/link-suggestions?search=smoke' )
		)
	).toContain( 'Smoke test' );

	await page.goto( link );
	await expect( page.getByText( 'Mind the step' ).first() ).toBeVisible();
	await page.getByLabel( 'Search the table' ).fill( 'footings' );
	await expect(
		page.locator( 'tbody tr:not(.is-subheading):visible' )
	).toHaveCount( 1 );
} );

// Opens the site editor, or with a classic theme the widget editor, and gives its canvas.
async function openThemeEditor( page ) {
	await open( page, 'post-new.php' );
	const [ theme ] = await api( page, '/wp/v2/themes?status=active' );
	if ( theme.is_block_theme ) {
		await open(
			page,
			`site-editor.php?p=/wp_template/${ theme.stylesheet }//404&canvas=edit`
		);
		return page.frameLocator( '[name="editor-canvas"]' );
	}
	await open( page, 'widgets.php' );
	await page
		.locator( '.wp-block-widget-area__inner-blocks' )
		.first()
		.waitFor();
	return page;
}

test( 'a block can be added in the theme’s own editor @essential', async ( {
	page,
} ) => {
	const canvas = await openThemeEditor( page );
	await insertAndType( page, canvas );
	await expect(
		canvas.locator( '.wp-block-ashlar-callout.is-selected' )
	).toHaveCSS( 'border-left-style', 'solid' );
} );
