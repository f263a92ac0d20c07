import { cpSync } from 'node:fs';
import { violations } from '../support/axe';
import { expect, test } from '../support/test';

const cells = ( tag, ...texts ) => ( {
	cells: texts.map( ( content ) => ( { content, tag } ) ),
} );
const TABLE = {
	head: [ cells( 'th', 'Stone', 'Order' ) ],
	body: [ cells( 'td', 'Slate', '<a href="/buy">Buy now</a>' ) ],
	caption: 'Stones',
};
const paragraph = ( className ) =>
	`<!-- wp:paragraph {"className":"${ className }"} --><p class="${ className }">Text</p><!-- /wp:paragraph -->`;
const stylesOf = ( editor, block ) =>
	editor.page.evaluate(
		( name ) =>
			wp.data
				.select( 'core/blocks' )
				.getBlockStyles( name )
				.map( ( style ) => style.name ),
		block
	);
const ourSheets = ( page ) =>
	page
		.locator( ':is(style, link)[id^="ashlar"]' )
		.evaluateAll( ( all ) =>
			all.map( ( { id } ) => id.replace( /(-inline)?-css$/, '' ) )
		);

test( 'core’s table takes our options and a button, and stays valid without the plugin @essential', async ( {
	editor,
	newEditor,
	page,
	site,
} ) => {
	await editor.insertBlock( {
		name: 'core/table',
		attributes: {
			...TABLE,
			className: 'my-ashlar-sticky-column ashlar-header-success',
		},
	} );
	await editor.openDocumentSettingsSidebar();
	await editor.sidebar.getByLabel( 'Sticky first column' ).check();
	await editor.sidebar.getByLabel( 'Minimum cell width' ).fill( '400' );
	await editor.canvas
		.getByText( 'Buy now' )
		.evaluate( ( link ) => link.closest( '[contenteditable]' ).focus() );
	await editor.keyboard.press( 'ArrowRight' );
	await editor.keyboard.press( 'ArrowRight' );
	await editor.menu( 'More', 'Show link as button' );
	expect( ( await editor.attributes() ).className ).toBe(
		'my-ashlar-sticky-column ashlar-header-success ashlar-sticky-column ashlar-min-cell-width'
	);

	async function check( root ) {
		await expect( root.locator( 'th' ).first() ).toHaveCSS(
			'background-color',
			'rgb(22, 101, 52)'
		);
		await expect( root.locator( 'td' ).first() ).toHaveCSS(
			'position',
			'sticky'
		);
		expect(
			( await root.locator( 'td' ).first().boundingBox() ).width
		).toBeCloseTo( 400, -1 );
		await expect( root.locator( '.ashlar-table-button' ) ).toHaveText(
			'Buy now'
		);
		await expect( root.locator( '.ashlar-table-button' ) ).toHaveCSS(
			'display',
			'inline-block'
		);
	}
	await check( editor.canvas );
	const content = await editor.visit( page );
	await check( content );
	await expect(
		content.getByRole( 'figure', { name: 'Stones' } )
	).toHaveAttribute( 'tabindex', '0' );
	await expect( content.locator( 'th[scope="col"]' ) ).toHaveCount( 2 );
	expect( await violations( page ) ).toEqual( [] );

	await site.deactivate();
	await newEditor.create( { content: await editor.getEditedPostContent() } );
	expect( await newEditor.invalidBlocks() ).toEqual( [] );
} );

test( 'core blocks that use nothing of ours render as without the plugin', async ( {
	editor,
	page,
	site,
} ) => {
	const content =
		( await editor.markup( 'core/table', {
			...TABLE,
			className: 'my-ashlar-sticky-column',
		} ) ) + paragraph( 'is-style-leader' );
	await page.goto( ( await site.createPost( content ) ).url );
	expect( await ourSheets( page ) ).toEqual( [] );
	const withPlugin = await site.render( content );
	await site.deactivate();
	expect( withPlugin ).toBe( await site.render( content ) );
} );

test( 'our options follow a table from core’s block to ours and back', async ( {
	editor,
} ) => {
	const attributes = {
		className: 'mine ashlar-header-dark ashlar-min-cell-width',
		ashlarMinCellWidth: '9em',
	};
	await editor.insertBlock( {
		name: 'core/table',
		attributes: { ...TABLE, ...attributes },
	} );
	await editor.transformBlockTo( 'ashlar/table' );
	expect( await editor.attributes() ).toMatchObject( {
		className: 'mine',
		headerColor: 'dark',
		minCellWidth: '9em',
	} );
	await editor.transformBlockTo( 'core/table' );
	expect( await editor.attributes() ).toMatchObject( attributes );
} );

test( 'each style looks the same in the editor and on the page, and loads only where it is used @essential', async ( {
	editor,
	page,
	site,
} ) => {
	const style = ( name, attributes ) => ( {
		className: `is-style-${ name }`,
		...attributes,
	} );
	const text = { name: 'core/paragraph', attributes: { content: 'Said' } };
	const link = { text: 'Go', url: '/' };
	for ( const block of [
		{
			name: 'core/paragraph',
			attributes: style( 'lead', { content: 'Lead' } ),
		},
		{
			name: 'core/quote',
			attributes: style( 'fancy-quote' ),
			innerBlocks: [ text ],
		},
		{
			name: 'core/quote',
			attributes: style( 'testimonial' ),
			innerBlocks: [ text ],
		},
		{
			name: 'core/image',
			attributes: style( 'soft-rounded', { url: '/tile.svg' } ),
		},
		{
			name: 'core/buttons',
			innerBlocks: [ 'primary-button', 'secondary-button' ].map(
				( name ) => ( {
					name: 'core/button',
					attributes: style( name, link ),
				} )
			),
		},
		{ name: 'ashlar/button-with-link', attributes: link },
		{
			name: 'ashlar/button-with-link',
			attributes: style( 'secondary', link ),
		},
	] ) {
		await editor.insertBlock( block );
	}
	const looks = ( root ) =>
		root
			.locator(
				'.is-style-lead, .wp-block-quote, .is-style-soft-rounded img, .wp-element-button'
			)
			.evaluateAll( ( all ) =>
				all.map( ( element ) => {
					const {
						borderRadius,
						boxShadow,
						backgroundColor,
						fontStyle,
						lineHeight,
						fontSize,
						borderLeftWidth,
					} = window.getComputedStyle( element );
					return {
						borderRadius,
						boxShadow,
						backgroundColor,
						fontStyle,
						borderLeftWidth,
						leading: (
							parseFloat( lineHeight ) / parseFloat( fontSize )
						).toFixed( 2 ),
					};
				} )
			);
	const shown = await looks( await editor.visit( page ) );
	expect( await looks( editor.canvas ) ).toEqual( shown );
	expect( shown.slice( 0, 4 ) ).toMatchObject( [
		{ leading: '1.45' },
		{ fontStyle: 'italic' },
		{ borderLeftWidth: '0px' },
		{ borderRadius: '12px' },
	] );
	expect( shown.slice( 4, 6 ) ).toEqual( shown.slice( 6 ) );

	await site.useTheme( 'classic' );
	await page.goto(
		(
			await site.createPost(
				`${ paragraph( 'is-style-lead' ) }[ashlar_callout]Hi[/ashlar_callout]`
			)
		).url
	);
	expect( ( await ourSheets( page ) ).sort() ).toEqual( [
		'ashlar-callout-style',
		'ashlar-style-lead',
	] );
	await expect( page.locator( 'body [id^="ashlar"]' ) ).toHaveCount( 0 );
} );

test( 'the Testimonial variation has a portrait, a quote, a name and a role', async ( {
	editor,
} ) => {
	await editor.type( 'Testimonial' );
	await expect(
		editor.canvas.locator( '.is-style-testimonial > .wp-block-image' )
	).toBeVisible();
	expect(
		( await editor.getBlocks() )[ 0 ].innerBlocks.map(
			( { attributes } ) => attributes.placeholder
		)
	).toEqual( [ undefined, 'What they said', 'Name', 'Role' ] );
} );

test( 'brand lock leaves two styles and no design controls, and existing buttons unchanged @essential', async ( {
	editor,
	newEditor,
	site,
} ) => {
	const attributes = {
		text: 'Old',
		url: '/',
		fontSize: 'large',
		backgroundColor: 'accent-1',
		style: { spacing: { padding: { left: '9px' } } },
	};
	await editor.insertBlock( {
		name: 'core/buttons',
		innerBlocks: [ { name: 'core/button', attributes } ],
	} );
	await editor.insertBlock( { name: 'ashlar/button-with-link', attributes } );
	const content = await editor.getEditedPostContent();
	await site.setSettings( {
		brand_lock: true,
		replace_rounded: true,
		disabled_extensions: [ 'table', 'quote', 'paragraph' ],
	} );
	await newEditor.create( { content } );

	for ( const title of [ 'Button', 'Button with Link' ] ) {
		await newEditor.block( title ).getByRole( 'textbox' ).focus();
		await newEditor.keyboard.type( '!' );
		await newEditor.keyboard.press( 'Backspace' );
		const styles = newEditor.sidebar.locator(
			'.block-editor-block-styles__item'
		);
		await newEditor.showStyle( styles.first() );
		await expect( styles ).toHaveText( [ 'Primary', 'Secondary' ] );
		await expect(
			newEditor.sidebar.getByRole( 'heading', {
				name: /^(Color|Typography|Background)$/,
			} )
		).toHaveCount( 0 );
		await expect(
			newEditor.sidebar.getByText( /^(Padding|Margin)$/ )
		).toHaveCount( 0 );
	}
	expect( await newEditor.getEditedPostContent() ).toBe( content );

	expect( await stylesOf( newEditor, 'core/image' ) ).toEqual( [
		'default',
		'soft-rounded',
	] );
	expect( await stylesOf( newEditor, 'core/quote' ) ).not.toContain(
		'testimonial'
	);
	expect( await stylesOf( newEditor, 'core/paragraph' ) ).not.toContain(
		'lead'
	);
	expect(
		await newEditor.page.evaluate(
			() => wp.blocks.getBlockType( 'core/table' ).attributes
		)
	).not.toHaveProperty( 'ashlarMinCellWidth' );
} );

test( 'the example child theme restyles blocks, changes styles and hides a control @essential', async ( {
	editor,
	newEditor,
	page,
	site,
} ) => {
	cpSync(
		'examples/child-theme',
		`${ process.env.ASHLAR_SITE }/wp-content/themes/example`,
		{ recursive: true }
	);
	await site.php( `wp_clean_themes_cache();` );
	await site.useTheme( 'example' );
	const content = [
		paragraph( 'is-style-lead' ),
		await editor.markup( 'ashlar/callout', { text: 'Note' } ),
		await editor.markup( 'ashlar/bio', { name: 'Sam Sample' } ),
		await editor.markup( 'core/heading', {
			content: 'Title',
			className: 'is-style-underlined',
		} ),
	].join( '' );

	await page.goto( ( await site.createPost( content ) ).url );
	await expect( page.locator( '.is-style-lead' ) ).toHaveCSS(
		'font-weight',
		'700'
	);
	await expect( page.locator( '.is-style-underlined' ) ).toHaveCSS(
		'text-decoration-line',
		'underline'
	);
	await expect( page.locator( '.wp-block-ashlar-callout' ) ).toHaveCSS(
		'background-color',
		'rgb(255, 247, 237)'
	);
	await expect( page.locator( '.wp-block-ashlar-callout' ) ).toHaveCSS(
		'border-left-color',
		'rgb(154, 52, 18)'
	);
	await expect( page.getByText( 'Sam Sample' ) ).toHaveCSS(
		'text-transform',
		'uppercase'
	);

	await newEditor.create( { content } );
	await expect( newEditor.canvas.locator( '.is-style-lead' ) ).toHaveCSS(
		'font-weight',
		'700'
	);
	expect( await stylesOf( newEditor, 'core/quote' ) ).not.toContain(
		'fancy-quote'
	);
	await newEditor.canvas.locator( '.is-style-lead' ).click();
	await newEditor.sidebar
		.getByRole( 'button', { name: 'Dimensions options' } )
		.click();
	await expect( page.getByRole( 'menuitemcheckbox' ) ).toHaveText( [
		'Margin',
	] );
} );
