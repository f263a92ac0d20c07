import { expect, test } from '../../support/test';

const NAME = 'ashlar/button-with-link';
const dialog = ( page ) => page.getByRole( 'dialog', { name: 'Link' } );

test( 'an Author links a button to a suggested page by keyboard, and a visitor follows it @essential', async ( {
	editor,
	site,
	page,
} ) => {
	const target = await site.createPost( '', {
		post_type: 'page',
		post_title: 'Quarry tours',
	} );
	const block = await editor.type( 'Button with Link' );
	await expect( block ).toContainText(
		'Hidden until it has text and a link.'
	);

	await editor.keyboard.type( 'Come along' );
	await expect( block ).toContainText( 'Hidden until it has a link.' );
	await editor.keyboard.press( 'ControlOrMeta+k' );
	await dialog( editor.page ).getByRole( 'combobox' ).fill( 'Quarry tou' );
	await expect( editor.page.getByRole( 'option' ).first() ).toContainText(
		'Quarry tours'
	);
	await editor.keyboard.press( 'ArrowDown' );
	await editor.keyboard.press( 'Enter' );
	await editor.keyboard.press( 'Escape' );
	await expect( block.getByRole( 'textbox' ) ).toBeFocused();
	await expect( block ).not.toContainText( 'Hidden' );

	const { url } = await editor.attributes();
	const link = ( await editor.visit( page ) ).getByRole( 'link', {
		name: 'Come along',
	} );
	await expect( link ).toHaveAttribute( 'data-type', 'page' );
	await expect( link ).toHaveAttribute( 'data-id', /^\d+$/ );
	expect( url ).toContain( target.url.replace( /(-\d+)?\/$/, '' ) );
	await link.click();
	await expect( page.getByRole( 'heading', { level: 1 } ) ).toHaveText(
		'Quarry tours'
	);
} );

test( 'new tab, nofollow and sponsored merge into one rel @essential', async ( {
	editor,
	page,
} ) => {
	await editor.insertBlock( {
		name: NAME,
		attributes: { text: 'Shop', url: 'https://example.com/', rel: 'me' },
	} );
	await editor.tool( 'Edit link' );
	await dialog( editor.page )
		.getByRole( 'button', { name: 'Edit link' } )
		.click();
	await dialog( editor.page )
		.getByRole( 'button', { name: 'Advanced' } )
		.click();
	for ( const name of [
		'Open in new tab',
		'Mark as nofollow',
		'Mark as sponsored',
	] ) {
		await dialog( editor.page ).getByLabel( name ).check();
	}
	await dialog( editor.page )
		.getByRole( 'button', { name: /^(Save|Apply)$/ } )
		.click();

	const link = ( await editor.visit( page ) ).getByRole( 'link', {
		name: 'Shop',
	} );
	await expect( link ).toHaveAttribute( 'target', '_blank' );
	await expect( link ).toHaveAttribute(
		'rel',
		'me noopener nofollow sponsored'
	);
} );

test( 'a javascript: address is refused with a reason, and the old link stays @essential', async ( {
	editor,
} ) => {
	await editor.insertBlock( {
		name: NAME,
		attributes: { text: 'Go', url: 'https://example.com/' },
	} );
	await editor.tool( 'Edit link' );
	await dialog( editor.page )
		.getByRole( 'button', { name: 'Edit link' } )
		.click();
	await dialog( editor.page )
		.getByRole( 'combobox' )
		.fill( 'javascript:alert(1)' );
	await editor.keyboard.press( 'Enter' );

	await expect( dialog( editor.page ) ).toContainText(
		'That address could run code'
	);
	expect( ( await editor.attributes() ).url ).toBe( 'https://example.com/' );
} );

test( 'an address that runs code never reaches the page, however it got into the post @essential', async ( {
	editor,
	site,
} ) => {
	expect(
		await editor.markup( NAME, { text: 'Go', url: ' JavaScript:alert(1)' } )
	).not.toContain( 'alert' );

	const addresses = [
		'javascript:alert(1)',
		' JAVA\tscript:alert(1)',
		'&#106;avascript&colon;alert(1)',
		'data:text/html,alert(1)',
	];
	const links = addresses
		.map( ( url ) => `<a href="${ url }">Text</a>` )
		.join( '' );
	const html = await site.render(
		`<!-- wp:ashlar/bio --><p>${ links }<a href="/javascript:">Fine</a></p><!-- /wp:ashlar/bio -->`
	);
	expect( html ).not.toContain( 'alert' );
	expect( html.match( /Text/g ) ).toHaveLength( addresses.length );
	expect( html ).toContain( 'href="/javascript:"' );
} );

test( 'a half-made button keeps what it has, and leaves nothing on the page @essential', async ( {
	newEditor: editor,
} ) => {
	const post = await editor.create( { role: 'author' } );
	await editor.insertBlock( {
		name: NAME,
		attributes: { text: 'No link yet' },
	} );
	await editor.insertBlock( {
		name: NAME,
		attributes: { url: 'https://example.com/no-text' },
	} );
	await editor.insertBlock( { name: NAME } );
	await editor.insertBlock( {
		name: 'core/paragraph',
		attributes: { content: 'After' },
	} );
	await editor.save();
	await editor.open( post.id );

	expect( await editor.getBlocks() ).toMatchObject( [
		{ attributes: { text: 'No link yet' } },
		{ attributes: { url: 'https://example.com/no-text' } },
		{},
		{},
	] );
	await expect( editor.block( 'Button with Link' ).nth( 1 ) ).toContainText(
		'Hidden until it has text.'
	);
	await expect( ( await editor.visit() ).locator( '*' ) ).toHaveText( [
		'After',
	] );
} );

test( 'styles and block supports reach the button, alike in the editor and on the page @essential', async ( {
	editor,
	page,
} ) => {
	const link = { text: 'Go', url: 'https://example.com/' };
	await editor.insertBlock( {
		name: NAME,
		attributes: { ...link, className: 'is-style-secondary' },
	} );
	await editor.insertBlock( {
		name: NAME,
		attributes: {
			...link,
			textColor: 'accent-1',
			style: {
				color: { background: '#102030' },
				border: { radius: '9px' },
				spacing: { padding: { left: '40px' }, margin: { top: '70px' } },
				typography: { fontWeight: '700', textAlign: 'center' },
			},
		},
	} );

	async function check( root ) {
		const secondary = root.locator( '.ashlar-button' ).nth( 0 );
		const styled = root.locator( '.ashlar-button' ).nth( 1 );
		await expect( secondary ).toHaveCSS(
			'background-color',
			'rgba(0, 0, 0, 0)'
		);
		await expect( styled ).toHaveCSS(
			'background-color',
			'rgb(16, 32, 48)'
		);
		await expect( styled ).toHaveCSS( 'color', 'rgb(255, 238, 88)' );
		await expect( styled ).toHaveCSS( 'border-radius', '9px' );
		await expect( styled ).toHaveCSS( 'padding-left', '40px' );
		await expect( styled ).toHaveCSS( 'font-weight', '700' );
		const row = styled.locator( '..' );
		await expect( row ).toHaveCSS( 'margin-top', '70px' );
		await expect( row ).toHaveCSS( 'text-align', 'center' );
		await expect( row ).toHaveCSS( 'background-color', 'rgba(0, 0, 0, 0)' );
		await expect( row ).toHaveCSS( 'padding-left', '0px' );
	}
	await expect( editor.block( 'Button with Link' ) ).toHaveCount( 2 );
	await check( editor.canvas );
	await check( await editor.visit( page ) );
} );
