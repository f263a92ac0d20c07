import { expect, test } from '../support/test';

const render = async ( site, content ) =>
	( await site.render( content ) ).trim().replace( /^<p>(.*)<\/p>$/, '$1' );

test( 'table_cta has its defaults, one merged rel, and text that stays text', async ( {
	site,
} ) => {
	const start =
		'<a class="ashlar-button wp-element-button ashlar-table-button"';
	expect( await render( site, '[table_cta]' ) ).toBe(
		`${ start } href="#" target="_blank" rel="noopener">Click Here</a>`
	);
	expect(
		await render(
			site,
			'[table_cta url="/a" label="<i>Buy</i>" newtab="false" nofollow sponsored="true"]'
		)
	).toBe(
		`${ start } href="/a" rel="nofollow sponsored">&lt;i&gt;Buy&lt;/i&gt;</a>`
	);
	expect(
		await render( site, '[table_cta url="javascript:alert(1)"]' )
	).toContain( 'href="#"' );
} );

test( 'table_placeholder holds a width, and refuses anything else', async ( {
	site,
} ) => {
	expect(
		await render(
			site,
			'[table_placeholder width="120"][table_placeholder width="8.5rem"]'
		)
	).toMatch( /width:120px.*width:8\.5rem/ );
	expect(
		await render( site, '[table_placeholder width="1px;color:red"]' )
	).toContain( 'must be a number' );
} );

for ( const [ name, shortcode ] of [
	[
		'ashlar/callout',
		'[ashlar_callout heading="A &lt;b&gt; &amp; C" subheading="Sub"]Some <em>text</em>[/ashlar_callout]',
	],
	[
		'ashlar/button-with-link',
		'[ashlar_button url="/a" label="A &lt;b&gt;" style="secondary" newtab sponsored="true"]',
	],
	[ 'ashlar/map', '[ashlar_map lat="0" lng="2.5" zoom="9" title="Shop"]' ],
] ) {
	test( `a pasted shortcode becomes ${ name }, which renders the same @essential`, async ( {
		editor,
		site,
	} ) => {
		await editor.insertBlock( { name: 'core/paragraph' } );
		await editor.paste( {
			html: `<p>${ shortcode }</p>`,
			plain: shortcode,
		} );
		expect( await editor.getBlocks() ).toMatchObject( [ { name } ] );
		const same = async ( content ) =>
			( await render( site, content ) )
				.replaceAll( '&#038;', '&amp;' )
				.replaceAll( '&gt;', '>' );
		expect( await same( await editor.getEditedPostContent() ) ).toBe(
			await same( shortcode )
		);
	} );
}

test( 'a pasted list of files looks its files up, and says when one is unknown', async ( {
	editor,
	site,
} ) => {
	const { id, url } = await site.attachment( 'wall.jpg' );
	await editor.insertBlock( { name: 'core/paragraph' } );
	await editor.paste( { plain: `[ashlar_files ids="${ id },999999"]` } );
	await expect( editor.block( 'File Uploader' ) ).toContainText(
		'not in the media library'
	);
	expect( ( await editor.attributes() ).files[ 0 ] ).toMatchObject( {
		url,
		name: 'wall',
	} );
} );

test( 'a callout has its accent on the heading and its background on the box, in the editor and on the page @essential', async ( {
	editor,
	page,
} ) => {
	await editor.insertBlock( {
		name: 'ashlar/callout',
		attributes: {
			heading: 'Note',
			text: 'Text',
			backgroundColor: 'accent-5',
			anchor: 'note',
		},
	} );
	const accent = editor.sidebar.getByRole( 'button', {
		name: 'Heading and edge',
	} );
	await editor.showStyle( accent );
	await accent.click();
	await editor.page.getByRole( 'option', { name: /Accent 3/ } ).click();
	expect( ( await editor.attributes() ).style.ashlar.accent ).toBe(
		'var:preset|color|accent-3'
	);

	for ( const root of [ editor.canvas, await editor.visit( page ) ] ) {
		await expect( root.locator( '.wp-block-ashlar-callout' ) ).toHaveCSS(
			'background-color',
			'rgb(251, 250, 243)'
		);
		await expect( root.getByText( 'Note', { exact: true } ) ).toHaveCSS(
			'color',
			'rgb(80, 58, 168)'
		);
		await expect( root.getByText( 'Text', { exact: true } ) ).toHaveCSS(
			'color',
			'rgb(17, 17, 17)'
		);
	}
	await expect( page.locator( '#note' ) ).toHaveCount( 1 );
} );
