import { expect, test } from '../../support/test';

const NAME = 'ashlar/bio';

test( 'an author writes a bio, and adds, moves and deletes profile links @essential', async ( {
	editor,
	page,
} ) => {
	const block = await editor.type( 'Bio' );
	await block.getByRole( 'textbox', { name: 'Name' } ).click();
	await editor.keyboard.type( 'Sam Sample' );
	await editor.keyboard.press( 'ArrowDown' );
	await editor.keyboard.type( 'Mason' );

	for ( const url of [
		'https://www.one.example/sam',
		'https://two.example/',
		'mailto:sam@example.com',
	] ) {
		// The last link's popover covers the button until the author clicks elsewhere.
		await block
			.getByRole( 'textbox', { name: 'About this person' } )
			.click();
		await block.getByRole( 'button', { name: 'Add profile link' } ).click();
		await expect(
			block.getByRole( 'textbox', { name: /Profile link/ } ).last()
		).toBeFocused();
		await editor.keyboard.press( 'ControlOrMeta+k' );
		await editor.page
			.getByRole( 'dialog' )
			.getByRole( 'combobox' )
			.fill( url );
		await editor.keyboard.press( 'Enter' );
	}
	await block.getByRole( 'button', { name: 'Move earlier' } ).click();
	await expect(
		block
			.getByRole( 'group', { name: 'Item 2 of 3' } )
			.getByRole( 'button', { name: 'Move earlier' } )
	).toBeFocused();
	await block.getByRole( 'textbox', { name: 'Profile link 3' } ).click();
	await block.getByRole( 'button', { name: 'Remove' } ).click();

	const content = await editor.visit( page );
	await expect( content.getByRole( 'heading' ) ).toHaveText( 'Sam Sample' );
	await expect( content.locator( 'p' ) ).toHaveText( [ 'Mason' ] );
	await expect( content.getByRole( 'listitem' ) ).toHaveText( [
		'one.example',
		'sam@example.com',
	] );
} );

test( 'the portrait is round or square, beside the text or centred above it', async ( {
	editor,
	site,
} ) => {
	const { id, url } = await site.attachment( 'wall.jpg' );
	await editor.insertBlock( {
		name: NAME,
		attributes: { name: 'Sam Sample', imageId: id, imageUrl: url },
	} );
	const portrait = editor.block( 'Bio' ).locator( 'img' );
	const name = editor.canvas.getByRole( 'textbox', { name: 'Name' } );
	await expect( portrait ).toHaveCSS( 'border-radius', '50%' );
	let box = await portrait.boundingBox();
	expect( box.width ).toBe( box.height );
	expect( ( await name.boundingBox() ).x ).toBeGreaterThan(
		box.x + box.width
	);

	await editor.showStyle( editor.sidebar.getByLabel( 'Portrait shape' ) );
	await editor.sidebar
		.getByLabel( 'Portrait shape' )
		.selectOption( 'Square' );
	await editor.tool( 'Centered' );
	await expect( portrait ).toHaveCSS( 'border-radius', '0px' );
	await expect( name ).toHaveCSS( 'text-align', 'center' );
	box = await portrait.boundingBox();
	expect( ( await name.boundingBox() ).y ).toBeGreaterThan(
		box.y + box.height
	);
} );

test( '“Fill from a user” offers only users whom the author may see, and is one undo step @essential', async ( {
	newEditor: editor,
	page,
	site,
} ) => {
	const [ known ] = await site.php(
		`return array_map( fn ( $user ) => username_exists( $user['user_login'] ) ?: wp_insert_user( wp_slash( $user ) + array( 'user_pass' => 'x' ) ), $args );`,
		[
			{
				user_login: 'known',
				role: 'author',
				display_name: 'Sample & Daughter',
				description: 'Stone <em>&</em> lime.\nSince 1990.',
				user_url: 'https://example.com/?a=1&b=2',
			},
			{
				user_login: 'unknown',
				role: 'subscriber',
				display_name: 'Sample Subscriber',
			},
		]
	);
	await site.createPost( '', { post_author: known } );
	await editor.create( { role: 'author' } );
	await editor.insertBlock( {
		name: NAME,
		attributes: { name: 'Before', role: 'Mason' },
	} );
	await editor.openDocumentSettingsSidebar();

	await editor.sidebar
		.getByRole( 'combobox', { name: 'Fill from a user' } )
		.fill( 'Sample' );
	const users = editor.sidebar.getByRole( 'listbox' ).getByRole( 'option' );
	await expect( users ).toHaveText( [ 'Sample & Daughter' ] );
	await users.click();
	expect( await editor.attributes() ).toMatchObject( {
		name: 'Sample &amp; Daughter',
		role: 'Mason',
		text: 'Stone <em>&amp;</em> lime.<br>Since 1990.',
		links: [ { text: 'Website', url: 'https://example.com/?a=1&b=2' } ],
	} );

	await page.getByRole( 'button', { name: 'Undo' } ).click();
	expect( await editor.attributes() ).toMatchObject( {
		name: 'Before',
		links: [],
	} );
} );

test( 'unfinished profile links leave no item or list on the page', async ( {
	editor,
	site,
} ) => {
	const render = async ( links ) =>
		site.render(
			await editor.markup( NAME, {
				text: 'About <b>data-editor-only</b>',
				links,
			} )
		);
	const unfinished = [ { text: 'No address' }, {}, { url: '/no-text' } ];

	expect( await render( unfinished ) ).not.toMatch( /<(ul|li|a|h\d)\b/ );
	const html = await render( [
		unfinished[ 0 ],
		{ text: 'Whole', url: '/whole' },
		unfinished[ 2 ],
	] );
	expect( html ).toContain(
		'<ul class="wp-block-ashlar-bio__links"><li><a href="/whole">Whole</a></li></ul>'
	);
	expect( html ).toContain( 'About <b>data-editor-only</b>' );
} );

test( 'a link to a known site becomes its icon, with a name for screen readers @essential', async ( {
	editor,
	page,
} ) => {
	await editor.insertBlock( { name: NAME, attributes: { name: 'Sam' } } );
	const block = editor.block( 'Bio' );
	await block.getByRole( 'button', { name: 'Add profile link' } ).click();
	await editor.keyboard.press( 'ControlOrMeta+k' );
	await editor.page
		.getByRole( 'dialog' )
		.getByRole( 'combobox' )
		.fill( 'https://www.linkedin.com/in/sample' );
	await editor.keyboard.press( 'Enter' );
	await expect( block.locator( '.ashlar-site-icon svg' ) ).toBeVisible();
	const { links, style } = await editor.attributes();

	await editor.clear();
	await editor.insertBlock( {
		name: NAME,
		attributes: {
			style,
			links: [
				...links,
				{ text: '@sam', url: 'https://GitHub.com/sample' },
				{ text: 'Other', url: 'https://notgithub.com/github.com' },
			],
		},
	} );
	const shown = ( await editor.visit( page ) ).getByRole( 'link' );
	await expect( shown.nth( 0 ) ).toHaveAccessibleName( 'LinkedIn' );
	await expect( shown.nth( 1 ) ).toHaveAccessibleName( /^@sam ?GitHub$/ );
	await expect( shown.locator( 'svg' ) ).toHaveCount( 2 );
	await expect( shown.nth( 2 ).locator( 'svg' ) ).toHaveCount( 0 );
} );

test( 'the portrait’s shape and size travel with Paste styles', async ( {
	editor,
} ) => {
	for ( const attributes of [
		{ portraitShape: 'square', style: { ashlar: { portraitSize: 96 } } },
		{},
	] ) {
		await editor.insertBlock( { name: NAME, attributes } );
	}
	const bios = editor.block( 'Bio' );
	await editor.selectBlocks( bios.first() );
	await editor.clickBlockOptionsMenuItem( 'Copy styles' );
	await editor.selectBlocks( bios.last() );
	await editor.clickBlockOptionsMenuItem( 'Paste styles' );
	await expect( bios.last() ).toHaveClass( /has-square-portrait/ );
	await expect( bios.last() ).toHaveCSS( '--ashlar-portrait-size', '96px' );
} );
