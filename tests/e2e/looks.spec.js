// How blocks look where their surroundings are not the page's, and how a look gets to another block.
import { readFileSync } from 'node:fs';
import { BLOCKS, exampleBlock } from '../support/blocks';
import { rowsOf, STONES, TABLE } from '../support/table';
import { expect, test } from '../support/test';

const PURPLE = 'rgb(80, 58, 168)';
const PRESET = 'var:preset|color|accent-3';
const WHITE = 'oklch(1 0 0)';
const buttons = [ 'Appointments', 'Workshop' ].map( ( text ) => ( {
	text,
	url: '/',
} ) );

const markupOf = ( editor, blocks ) =>
	editor.page.evaluate(
		( template ) =>
			wp.blocks.serialize(
				wp.blocks.createBlocksFromInnerBlocksTemplate( template )
			),
		blocks
	);

// Runs on the page. Gives the words that stand on two lines.
function brokenWords( root ) {
	const texts = document.createTreeWalker(
		root,
		window.NodeFilter.SHOW_TEXT
	);
	const broken = [];
	while ( texts.nextNode() ) {
		for ( const { 0: word, index } of texts.currentNode.data.matchAll(
			/\w+/g
		) ) {
			const range = document.createRange();
			range.setStart( texts.currentNode, index );
			range.setEnd( texts.currentNode, index + word.length );
			if ( range.getClientRects().length > 1 ) {
				broken.push(
					`${ word } in ${ texts.currentNode.parentElement.className }`
				);
			}
		}
	}
	return broken;
}

test( 'no ordinary word breaks, at any width of the page or of a column', async ( {
	editor,
	page,
	site,
} ) => {
	const { url } = await site.attachment( 'wall.jpg' );
	const texts = {
		heading: 'Stonework and craftsmanship',
		text: 'Our responsibility',
		imageUrl: url,
	};
	const blocks = [
		[ 'ashlar/hero', { ...texts, buttons } ],
		[ 'ashlar/hero', { ...texts, buttons, design: { layout: 'behind' } } ],
		[ 'ashlar/image-with-text', { ...texts, level: 1 } ],
		[ 'ashlar/image-with-text', { ...texts, imageWidth: 85 } ],
		[ 'ashlar/callout', texts ],
		[ 'ashlar/button-with-link', buttons[ 0 ] ],
	];
	const columns = [ '160px', '280px' ].map( ( width ) => [
		'core/column',
		{ width },
		blocks,
	] );
	const content = await markupOf( editor, [
		...blocks,
		[ 'core/columns', {}, columns ],
	] );
	await page.goto( ( await site.createPost( content ) ).url );
	for ( const width of [ 1400, 800, 600, 320 ] ) {
		await page.setViewportSize( { width, height: 900 } );
		expect(
			await page.locator( '.entry-content' ).evaluate( brokenWords ),
			`at ${ width } px`
		).toEqual( [] );
	}
} );

test( 'a button is light on a dark section, unless it was given a color', async ( {
	editor,
	page,
} ) => {
	const dark = { backgroundColor: 'contrast', textColor: 'base' };
	const chosen = {
		style: { elements: { button: { color: { background: PRESET } } } },
	};
	const button = [ 'core/buttons', {}, [ [ 'core/button', buttons[ 0 ] ] ] ];
	await editor.setContent(
		await markupOf( editor, [
			[ 'ashlar/hero', { buttons, design: { layout: 'behind' } } ],
			[
				'ashlar/hero',
				{
					buttons,
					style: { color: { background: '#111', text: '#eee' } },
				},
			],
			[
				'core/group',
				dark,
				[ [ 'ashlar/button-with-link', buttons[ 0 ] ] ],
			],
			[ 'ashlar/image-with-text', dark, [ button ] ],
			[ 'ashlar/hero', { buttons, ...dark, ...chosen } ],
			[ 'ashlar/image-with-text', { ...dark, ...chosen }, [ button ] ],
			[ 'ashlar/hero', { buttons } ],
		] )
	);
	for ( const root of [ editor.canvas, await editor.visit( page ) ] ) {
		const fills = ( text ) =>
			root
				.getByText( text )
				.evaluateAll( ( links ) =>
					links.map(
						( link ) =>
							window.getComputedStyle( link ).backgroundColor
					)
				);
		await expect
			.poll( () => fills( 'Appointments' ) )
			.toEqual( [
				WHITE,
				WHITE,
				WHITE,
				WHITE,
				PURPLE,
				PURPLE,
				'rgb(17, 17, 17)',
			] );
		expect( await fills( 'Workshop' ) ).toEqual(
			Array( 4 ).fill( 'rgba(0, 0, 0, 0)' )
		);
	}
} );

test( 'blocks stand apart in a classic theme, and by the gap alone in a block theme', async ( {
	editor,
	page,
	site,
} ) => {
	const blocks = BLOCKS.filter( ( { name } ) => name !== TABLE );
	let content = '';
	for ( const { name } of blocks ) {
		content += await editor.page.evaluate( exampleBlock, [ name ] );
	}
	const { url } = await site.createPost( `${ content }<div>End</div>` );
	async function gaps() {
		await page.goto( url );
		return page
			.locator( '.entry-content > [class*="wp-block-ashlar"]' )
			.evaluateAll( ( all ) =>
				all.map( ( block ) =>
					Math.round(
						block.nextElementSibling.getBoundingClientRect().top -
							block.getBoundingClientRect().bottom
					)
				)
			);
	}
	expect( await gaps() ).toEqual( blocks.map( () => 19 ) );
	await site.useTheme( 'classic' );
	expect( await gaps() ).toEqual( blocks.map( () => 24 ) );
} );

test( 'a background from Global Styles brings padding, and a padding or button color from there wins', async ( {
	editor,
	newEditor,
	page,
	site,
} ) => {
	const boxes = BLOCKS.filter( ( { selectors } ) => ! selectors?.root );
	const color = { background: '#111', text: '#eee' };
	const blocks = Object.fromEntries(
		boxes.map( ( { name } ) => [ name, { color } ] )
	);
	blocks[ 'ashlar/callout' ].spacing = { padding: { left: '3px' } };
	blocks[ 'ashlar/button-with-link' ] = { color: { background: PRESET } };
	site.addPlugin(
		`add_filter( 'wp_theme_json_data_theme', fn ( $data ) => $data->update_with( json_decode( '${ JSON.stringify( { version: 3, styles: { blocks } } ) }', true ) ) );`
	);
	let content = '';
	for ( const { name } of boxes ) {
		content += await editor.page.evaluate( exampleBlock, [ name ] );
	}
	content += await markupOf( editor, [
		[
			'core/group',
			{ textColor: 'base' },
			[ [ 'ashlar/button-with-link', buttons[ 0 ] ] ],
		],
	] );

	async function check( root ) {
		for ( const { folder } of boxes ) {
			await expect(
				root.locator( `.wp-block-ashlar-${ folder }` ).first(),
				folder
			).toHaveCSS(
				'padding-left',
				folder === 'callout' ? '3px' : /^[1-6]\d(\.\d+)?px/
			);
		}
		await expect( root.getByText( 'Book a site visit' ) ).toHaveCSS(
			'background-color',
			WHITE
		);
		await expect( root.getByText( 'Appointments' ) ).toHaveCSS(
			'background-color',
			PURPLE
		);
	}
	await page.goto( ( await site.createPost( content ) ).url );
	await check( page );
	await newEditor.create( { role: 'author', content } );
	await check( newEditor.canvas );
} );

const rows = rowsOf( STONES );
for ( const [ name, content, part, property, looks ] of [
	[
		'ashlar/callout',
		{ heading: 'A' },
		'.wp-block-ashlar-callout__heading',
		'color',
		[
			{ accentColor: PRESET },
			{ style: { ashlar: { accent: '#166534' } } },
		],
	],
	[
		'ashlar/hero',
		{ heading: 'A' },
		'.wp-block-ashlar-hero',
		'background-color',
		[
			{ design: { background: PRESET } },
			{ design: { background: '#166534' } },
		],
	],
	[
		'ashlar/hero',
		{ heading: 'A', design: { layout: 'behind' } },
		'.wp-block-ashlar-hero',
		'--ashlar-overlay',
		[ { design: { layout: 'behind', overlay: '#166534' } } ],
	],
	[
		TABLE,
		{ rows },
		'th:first-child',
		'background-color',
		[
			{ headerColor: 'success' },
			{ style: { ashlar: { header: PRESET } } },
		],
	],
] ) {
	test( `Paste styles carries the ${ property } of ${ name }, from a released attribute too`, async ( {
		editor,
		page,
	} ) => {
		const values = ( root ) =>
			root
				.locator( part )
				.evaluateAll(
					( all, key ) =>
						all.map( ( one ) =>
							window
								.getComputedStyle( one )
								.getPropertyValue( key )
						),
					property
				);
		async function use( index, command ) {
			await editor.selectBlocks(
				editor.canvas.locator( `[data-type="${ name }"]` ).nth( index )
			);
			await editor.clickBlockOptionsMenuItem( command );
			await editor.keyboard.press( 'Escape' );
		}
		// The first look onto a plain block, and the last onto one that has the first.
		for ( const [ source, target ] of [
			[ looks[ 0 ], {} ],
			[ looks[ 1 ], looks[ 0 ] ],
		] ) {
			await editor.clear();
			await editor.setContent(
				await markupOf(
					editor,
					[ source, target ].map( ( look ) => [
						name,
						{ ...content, ...look },
					] )
				)
			);
			await expect( editor.canvas.locator( part ) ).toHaveCount( 2 );
			const [ wanted, before ] = await values( editor.canvas );
			expect( before ).not.toBe( wanted );
			await use( 0, 'Copy styles' );
			await use( 1, 'Paste styles' );
			await expect
				.poll( () => values( editor.canvas ) )
				.toEqual( [ wanted, wanted ] );
			expect( await values( await editor.visit( page ) ) ).toEqual( [
				wanted,
				wanted,
			] );
		}
	} );
}

test( 'a released Hero that was pasted a background it never showed opens as it looked', async ( {
	editor,
} ) => {
	await editor.setContent(
		readFileSync( 'tests/fixtures/hero/pasted-background.html', 'utf8' )
	);
	expect( await editor.invalidBlocks() ).toEqual( [] );
	await expect( editor.block( 'Hero' ) ).toHaveCSS(
		'background-color',
		'rgb(255, 238, 204)'
	);
} );
