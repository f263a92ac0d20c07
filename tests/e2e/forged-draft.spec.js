// An administrator, from whom nothing is filtered, works on markup that a Contributor wrote by hand.
import { BLOCKS } from '../support/blocks';
import { Editor } from '../support/editor';
import { Site } from '../support/site';
import { expect, test as base } from '../support/test';

const FORGED = '/forged';

const comment = ( name, attributes, html ) =>
	`<!-- wp:${ name } ${ JSON.stringify( attributes ) } -->${ html }<!-- /wp:${ name } -->`;

const table = ( attributes, html ) =>
	comment(
		'ashlar/table',
		attributes,
		`<div class="wp-block-ashlar-table${ attributes.isStacked ? ' is-stacked-on-mobile' : '' }"><div class="wp-block-ashlar-table__scroll"><table>${ html }</table></div></div>`
	);

const files = ( link ) =>
	comment(
		'ashlar/file-uploader',
		{},
		`<div class="wp-block-ashlar-file-uploader is-shown-as-list"><ul class="wp-block-ashlar-file-uploader__files"><li><a ${ link }><span class="wp-block-ashlar-file-uploader__name">A</span> <span class="wp-block-ashlar-file-uploader__details">↓</span></a></li></ul></div>`
	);

class Reviewer extends Editor {
	requests = [];
	errors = [];

	// Shows the content as WordPress stores it for a Contributor.
	async review( content ) {
		const stored = await this.site.php(
			`wp_set_current_user( username_exists( 'contributor' ) ?: wp_insert_user( array( 'user_login' => 'contributor', 'user_pass' => 'password', 'role' => 'contributor' ) ) );
			return wp_unslash( apply_filters( 'content_save_pre', wp_slash( $args['content'] ) ) );`,
			{ content }
		);
		await this.setContent( stored );
	}

	// Does to each invalid block what its button "Attempt recovery" does.
	recover() {
		return this.page.evaluate( () => {
			const store = wp.data.select( 'core/block-editor' );
			for ( const id of store.getClientIdsWithDescendants().reverse() ) {
				const { isValid, name, attributes, innerBlocks } =
					store.getBlock( id );
				if ( ! isValid ) {
					wp.data
						.dispatch( 'core/block-editor' )
						.replaceBlock(
							id,
							wp.blocks.createBlock(
								name,
								attributes,
								innerBlocks
							)
						);
				}
			}
		} );
	}

	// Gives what in the post, as it would be saved, can run code.
	async liveMarkup() {
		return this.page.evaluate(
			( html ) =>
				[
					...new window.DOMParser()
						.parseFromString( html, 'text/html' )
						.querySelectorAll( 'body *' ),
				]
					.filter(
						( element ) =>
							element.matches( 'script, iframe' ) ||
							element.protocol === 'javascript:' ||
							element
								.getAttributeNames()
								.some( ( name ) => name.startsWith( 'on' ) )
					)
					.map( ( element ) => element.outerHTML ),
			await this.getEditedPostContent()
		);
	}
}

const test = base.extend( {
	openReviewer: [
		async ( { browser }, provide ) => {
			const site = new Site();
			const context = await browser.newContext( { baseURL: site.url } );
			const reviewer = new Reviewer( await context.newPage(), site );
			context.on( 'request', ( request ) =>
				reviewer.requests.push( request.url() )
			);
			context.on( 'weberror', ( error ) =>
				reviewer.errors.push( error.error().stack )
			);
			await reviewer.create( { role: 'administrator' } );
			await reviewer.openDocumentSettingsSidebar();
			await provide( reviewer );
			await context.close();
		},
		{ scope: 'worker' },
	],
	admin: async ( { openReviewer }, provide ) => {
		await openReviewer.clear();
		await provide( openReviewer );
		expect( openReviewer.errors.splice( 0 ) ).toEqual( [] );
		expect(
			openReviewer.requests
				.splice( 0 )
				.filter( ( url ) => url.includes( FORGED ) )
		).toEqual( [] );
	},
} );

test( 'a file’s id adds nothing to the request that looks it up', async ( {
	admin,
} ) => {
	await admin.review( files( 'data-id="1&amp;rest_route=/forged"' ) );
	const request = admin.page.waitForRequest( /media.*include=/ );
	await admin.recover();
	expect( ( await request ).url() ).not.toContain( 'rest_route' );
	await expect( admin.block( 'File Uploader' ) ).toContainText(
		'not in the media library'
	);
} );

test( 'an address with an entity in it does not become a script in core’s File block @essential', async ( {
	admin,
} ) => {
	for ( const href of [
		'javascript&amp;colon;alert(1)',
		'&amp;#106;avascript&amp;#58;alert(1)',
	] ) {
		await admin.review( files( `href="${ href }" download` ) );
		await admin.recover();
		await admin.transform( 'core/file' );
		expect( await admin.getEditedPostContent() ).toContain( 'wp:file' );
		expect( await admin.liveMarkup() ).toEqual( [] );
	}
} );

test( 'rich text’s own attributes do not become handlers by typing or by a transform @essential', async ( {
	admin,
} ) => {
	const text =
		'Text <span data-disable-rich-text-onclick="window.ran=1">one</span><span data-rich-text-comment="--&gt;&lt;b onclick=window.ran=1&gt;">two</span>';
	const part = 'wp-block-ashlar-image-with-text';
	await admin.review(
		comment(
			'ashlar/image-with-text',
			{},
			`<div class="${ part } has-image-left"><div class="${ part }__body"><p class="${ part }__text">${ text }</p></div></div>`
		) +
			table(
				{ hasColumnHeaders: false },
				`<tbody><tr><td>${ text }</td></tr></tbody>`
			)
	);
	await admin.recover();
	await admin.canvas.locator( 'td' ).click();
	await admin.keyboard.type( '!' );
	await expect( admin.canvas.locator( 'td' ) ).toContainText( '!' );
	await admin.transform( 'core/media-text' );
	expect( await admin.getEditedPostContent() ).toContain( 'wp:media-text' );
	expect( await admin.liveMarkup() ).toEqual( [] );
} );

test( 'rich text’s own attributes do not come in from a core block @essential', async ( {
	admin,
} ) => {
	await admin.review(
		comment(
			'table',
			{ hasFixedLayout: false },
			'<figure class="wp-block-table"><table><tbody><tr><td><b data-disable-rich-text-onclick="window.ran=1">A</b></td></tr></tbody></table></figure>'
		)
	);
	await admin.transform( 'ashlar/table' );
	expect( ( await admin.attributes() ).rows[ 0 ].cells[ 0 ].content ).toBe(
		'<b>A</b>'
	);
} );

test( 'a shortcode’s script address is never offered as a link @essential', async ( {
	admin,
} ) => {
	await admin.page.evaluate( () =>
		wp.data.dispatch( 'core/block-editor' ).resetBlocks(
			wp.blocks.rawHandler( {
				HTML: '<p>[ashlar_button label="Go" url="javascript:alert(1)"]</p>',
			} )
		)
	);
	await admin.canvas.getByRole( 'button', { name: 'Add link' } ).click();
	const dialog = admin.page.getByRole( 'dialog', { name: 'Link' } );
	await expect( dialog.getByRole( 'combobox' ) ).toHaveValue( '' );
	expect( await admin.liveMarkup() ).toEqual( [] );
} );

test( 'CSS in a color or a ratio is neither saved nor loaded @essential', async ( {
	admin,
} ) => {
	const css = `red;position:fixed;background:url(${ FORGED })`;
	const cases = [
		[ 'hero', { design: { background: css } } ],
		[ 'hero', { design: { background: `url(${ FORGED })` } } ],
		[
			'hero',
			{
				design: {
					layout: 'behind',
					overlay: `var:preset|color|a);${ css }`,
				},
			},
		],
		[ 'hero', { design: { layout: `split ${ FORGED }` } } ],
		[ 'image-with-text', { aspectRatio: `1;${ css }` } ],
	];
	for ( const [ name, attributes ] of cases ) {
		await admin.review(
			comment(
				`ashlar/${ name }`,
				attributes,
				`<div><div class="wp-block-ashlar-${ name }__image"><img src="/tile.svg" alt=""/></div></div>`
			)
		);
		await admin.recover();
		await expect(
			admin.canvas.locator( '[data-block] img' )
		).toBeVisible();
		const saved = await admin.getEditedPostContent();
		expect( saved.replace( /<!--.*?-->/g, '' ) ).not.toContain( FORGED );
	}

	await admin.insertBlock( {
		name: 'ashlar/callout',
		attributes: { accentColor: `url(${ FORGED })` },
	} );
	await admin.showStyle( admin.sidebar.getByText( 'Heading and edge' ) );
	await expect( admin.page.locator( `[style*="${ FORGED }"]` ) ).toHaveCount(
		0
	);
	await expect(
		admin.canvas.locator( `[style*="${ FORGED }"]` )
	).toHaveCount( 0 );
} );

test( 'every kind of color that a picker or a palette gives is saved', async ( {
	editor,
} ) => {
	for ( const background of [
		'#11223380',
		'rebeccapurple',
		'rgb(1 2 3 / 50%)',
		'var(--brand_1, hsl(10deg, 5%, 5%))',
		'color-mix(in oklch, currentColor 20%, transparent)',
	] ) {
		expect(
			await editor.markup( 'ashlar/hero', { design: { background } } )
		).toContain( `background-color:${ background }` );
	}
} );

test( 'a table that spans more than the limit stays as saved, and says so @essential', async ( {
	admin,
} ) => {
	const wide = `<thead><tr>${ '<th scope="col" colspan="1000">x</th>'.repeat( 500 ) }</tr></thead>`;
	const rows = ( count ) =>
		`<tbody>${ '<tr><td>x</td></tr>'.repeat( count ) }</tbody>`;
	for ( const html of [
		wide,
		wide + rows( 500 ),
		`<thead><tr>${ '<th scope="col">x</th>'.repeat( 3000 ) }</tr></thead>${ rows( 3000 ) }`,
	] ) {
		await admin.review( table( {}, html ) );
		await admin.block( 'Accessible Table' ).click();
		await expect( admin.block( 'Accessible Table' ) ).toContainText(
			'too large to edit'
		);
		expect( await admin.invalidBlocks() ).toEqual( [] );
		expect( await admin.getEditedPostContent() ).toContain( html );
	}
} );

test( 'a table at the limit, with spans and counts past its end, can be typed in', async ( {
	admin,
} ) => {
	const row = ( tag ) =>
		`<tr>${ `<${ tag } colspan="99999">x</${ tag }>`.repeat( 24 ) }</tr>`;
	await admin.review(
		table(
			{ isStacked: true, hasFooter: true, footerRows: 1e300 },
			`${ row( 'th' ) }${ row( 'td' ).replace( '<td', '<td rowspan="99999999999"' ) }`
		)
	);
	await admin.recover();
	await admin.canvas.locator( '[data-slot="1,0"]' ).click();
	await admin.keyboard.type( 'yz' );
	await expect( admin.canvas.locator( '[data-slot="1,0"]' ) ).toContainText(
		'yz'
	);
} );

test( 'a cell’s text cannot pose as another cell', async ( { admin } ) => {
	await admin.review(
		table(
			{ hasColumnHeaders: false },
			'<tbody><tr><td>One</td><td><span data-slot="a,b">Two</span></td></tr></tbody>'
		)
	);
	await admin.canvas.getByText( 'Two' ).click();
	await admin.keyboard.press( 'End' );
	await admin.keyboard.type( '!' );
	await expect( admin.canvas.locator( 'td.is-active' ) ).toHaveText( 'Two!' );
} );

// Each of these is long enough that reading it in quadratic time outlasts the test.
test( 'very long values open', async ( { admin } ) => {
	const long = ( text ) => text.repeat( 400_000 );
	await admin.review(
		files( `href="/${ long( 'a' ) }/" download` ) +
			table(
				{ minCellWidth: long( '1' ) },
				'<thead><tr><th scope="col">x</th></tr></thead>'
			)
	);
	await expect( admin.block( 'File Uploader' ) ).toContainText( 'A' );
	await expect( admin.block( 'Accessible Table' ) ).toContainText( 'x' );
	expect( await admin.invalidBlocks() ).toEqual( [] );
} );

// No operator can turn it into a string or a number.
const OPAQUE = { toString: 1, valueOf: 1, toHTMLString: 1 };
const VALUES = {
	number: [ 1e300, -1e300, 0.5 ],
	string: [ `"><img src=${ FORGED }>`, '__proto__', `url(${ FORGED })` ],
	boolean: [ true, false, true ],
	array: [
		[ OPAQUE, null, 7 ],
		[ [ [] ], `url(${ FORGED })` ],
		[ { stylers: 1 } ],
	],
	object: [ OPAQUE, 1e300, [ null ] ].map( ( value ) =>
		Object.fromEntries(
			'x y layout textAlign background overlay overlayOpacity'
				.split( ' ' )
				.map( ( key ) => [ key, value ] )
		)
	),
};

for ( const { name, attributes, fixtures } of BLOCKS ) {
	test( `${ name } opens, is selected and is saved with any value in its comment`, async ( {
		admin,
	} ) => {
		const { html } = fixtures.reduce( ( a, b ) =>
			a.html.length > b.html.length ? a : b
		);
		for ( const round of [ 0, 1, 2 ] ) {
			const forged = {
				...Object.fromEntries(
					Object.entries( attributes )
						.filter( ( [ , { source } ] ) => ! source )
						.map( ( [ key, { type } ] ) => [
							key,
							VALUES[ type ][ round ],
						] )
				),
				metadata: { bindings: { imageAlt: OPAQUE } },
			};
			await admin.review(
				html
					.replace(
						/^<!--.*?-->/,
						() =>
							`<!-- wp:${ name } ${ JSON.stringify( forged ).replace( /</g, '\\u003c' ).replace( />/g, '\\u003e' ) } -->`
					)
					.replace(
						/(data-(?:icon|lat|lng|rating|size|align|image-id|kind|path|meters|color|symbol))="[^"]*"/g,
						`$1="${ [ '1e300', 'constructor', '-1' ][ round ] }"`
					)
			);
			await admin.recover();
			const block = admin.canvas
				.locator( `[data-type="${ name }"]` )
				.first();
			await admin.selectBlocks( block );
			await expect( block ).toHaveClass( /is-selected/ );
			await expect(
				admin.canvas.locator( '.block-editor-warning' )
			).toHaveCount( 0 );
			expect( await admin.liveMarkup() ).toEqual( [] );
			// It is valid when it is opened next.
			await admin.setContent( await admin.getEditedPostContent() );
			expect( await admin.invalidBlocks() ).toEqual( [] );
		}
	} );
}
