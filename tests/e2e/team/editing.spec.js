import { expect, test } from '../../support/test';

test( 'a team starts with three bios, and at its maximum takes no more @essential', async ( {
	editor,
} ) => {
	await editor.insertBlock( { name: 'ashlar/team' } );
	await expect( editor.block( 'Bio' ) ).toHaveCount( 3 );
	await editor.selectBlocks( editor.block( 'Team' ) );
	await editor.openDocumentSettingsSidebar();
	await editor.sidebar.getByLabel( 'Most members' ).fill( '4' );

	const appender = editor.canvas.getByRole( 'button', { name: 'Add Bio' } );
	await appender.click();
	await expect( editor.block( 'Bio' ) ).toHaveCount( 4 );
	await expect( editor.block( 'Bio' ).last() ).toHaveCSS(
		'text-align',
		'center'
	);
	await expect( appender ).toBeHidden();
	await editor.clickBlockOptionsMenuItem( 'Delete' );
	await editor.selectBlocks( editor.block( 'Team' ) );
	await expect( appender ).toBeVisible();
} );

test( 'a team’s looks hold for all members, whose names are level with or without a portrait', async ( {
	editor,
	page,
	site,
} ) => {
	const { url } = await site.attachment( 'wall.jpg' );
	await editor.insertBlock( {
		name: 'ashlar/team',
		innerBlocks: [
			{ imageUrl: url, focalPoint: { x: 0.2, y: 1 } },
			{ links: [ { text: 'Mail', url: 'mailto:sam@example.com' } ] },
		].map( ( attributes ) => ( {
			name: 'ashlar/bio',
			attributes: { name: 'Sam', arrangement: 'centered', ...attributes },
		} ) ),
	} );
	await editor.selectBlocks( editor.block( 'Team' ) );
	const shape = editor.sidebar.getByLabel( 'Portrait shape' );
	await editor.showStyle( shape );
	await shape.selectOption( 'Square' );
	await editor.sidebar
		.getByRole( 'spinbutton', { name: 'Portrait size' } )
		.fill( '96' );
	await editor.sidebar.getByLabel( 'Icons for known sites' ).check();
	// That is what "Paste styles" carries.
	expect( ( await editor.attributes() ).style ).toEqual( {
		ashlar: { portraitShape: 'square', portraitSize: 96, linkIcons: true },
	} );

	const content = await editor.visit( page );
	const portrait = content.locator( 'img' );
	await expect( portrait ).toHaveCSS( 'border-radius', '0px' );
	await expect( portrait ).toHaveCSS( 'width', '96px' );
	await expect( portrait ).toHaveCSS( 'object-position', '20% 100%' );
	await expect( content.locator( 'a svg' ) ).toBeVisible();
	const names = content.getByRole( 'heading' );
	expect( ( await names.first().boundingBox() ).y ).toBe(
		( await names.last().boundingBox() ).y
	);
} );

test( 'a team takes a new member in content-only editing', async ( {
	editor,
	site,
} ) => {
	// eslint-disable-next-line playwright/no-skipped-test -- It depends on the release.
	test.skip(
		await site.php( `return ! is_wp_version_compatible( '7.0' );` ),
		'WordPress 6.8 inserts nothing there.'
	);
	await editor.insertBlock( {
		name: 'core/group',
		attributes: { templateLock: 'contentOnly' },
		innerBlocks: [
			{
				name: 'ashlar/team',
				innerBlocks: [
					{ name: 'ashlar/bio', attributes: { name: 'Sam' } },
				],
			},
		],
	} );
	await editor.canvas.getByText( 'Sam' ).click();
	await editor.canvas.getByRole( 'button', { name: 'Add Bio' } ).click();
	await expect( editor.block( 'Bio' ) ).toHaveCount( 2 );
	await editor.keyboard.type( 'Alex' );
	await expect(
		editor.block( 'Bio' ).last().getByRole( 'textbox', { name: 'Name' } )
	).toHaveText( 'Alex' );
} );
