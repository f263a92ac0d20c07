// What every block promises. The blocks are found in blocks/, so a new one needs no line here.
import { scrollsSideways, violations } from '../support/axe';
import { AWKWARD, BLOCKS, contentOf, exampleBlock } from '../support/blocks';
import { excerptOf } from '../support/excerpt';
import { expect, test } from '../support/test';
import { budgetOf, weigh } from '../support/weight';

const example = ( editor, name, text ) =>
	editor.page.evaluate( exampleBlock, [ name, text ] );

// The values that an example sets, as they stand in the editor.
const exampleValues = ( blocks, { example: { attributes } } ) =>
	blocks.map( ( block ) => ( {
		attributes: Object.keys( attributes ?? {} ).map(
			( key ) => block.attributes[ key ]
		),
		innerBlocks: block.innerBlocks.length,
	} ) );

// Runs in the editor. Gives attributes with all rich text in one spelling.
function normalized( value ) {
	return JSON.parse( JSON.stringify( value ), ( key, item ) =>
		typeof item === 'string' ? item.replaceAll( '&gt;', '>' ) : item
	);
}

for ( const block of BLOCKS ) {
	test.describe( `${ block.title } @${ block.folder }`, () => {
		test( 'opens its fixtures as valid and saves them back byte for byte @essential', async ( {
			editor,
		} ) => {
			const current = block.fixtures.filter(
				( { isOutdated } ) => ! isOutdated
			);
			expect( current, 'fixtures in tests/fixtures' ).not.toHaveLength(
				0
			);
			for ( const { file, html } of current ) {
				await editor.setContent( html );
				expect( await editor.invalidBlocks(), file ).toEqual( [] );
				expect( ( await editor.getBlocks() )[ 0 ].name, file ).toBe(
					block.name
				);
				expect(
					await editor.page.evaluate(
						( saved ) =>
							wp.blocks.serialize( wp.blocks.parse( saved ) ),
						html
					),
					file
				).toBe( html );
			}
		} );

		test( 'stays valid and unchanged for an Author, with awkward text too @essential', async ( {
			newEditor: editor,
			site,
		} ) => {
			const post = await editor.create( { role: 'author' } );
			await example( editor, block.name );
			await example( editor, block.name, AWKWARD );
			const before = await editor.getBlocks();
			const written = await editor.getEditedPostContent();
			await editor.save();
			const stored = await site.content( post.id );
			await editor.open( post.id );

			expect( await editor.invalidBlocks() ).toEqual( [] );
			expect( await editor.isDirty() ).toBe( false );
			expect(
				normalized( exampleValues( await editor.getBlocks(), block ) )
			).toMatchObject( normalized( exampleValues( before, block ) ) );
			expect( await editor.page.evaluate( contentOf, stored ) ).toEqual(
				await editor.page.evaluate( contentOf, written )
			);
			await expect( editor.block( block.title ).last() ).toContainText(
				AWKWARD
			);
		} );

		test( 'passes axe at 1280 and 320 px, within its weight budget @essential', async ( {
			page,
			site,
			editor,
		} ) => {
			// Budgets hold until a block is near the viewport.
			const post = await site.createPost(
				`<div style="height:3000px"></div>${ await example( editor, block.name ) }`
			);
			const { css, js, requests } = await weigh( page, post.url );
			const budget = budgetOf( block.folder );
			expect( css ).toBeGreaterThan( 0 );
			expect( css ).toBeLessThanOrEqual( budget.css );
			expect( js ).toBeLessThanOrEqual( budget.js );
			expect(
				requests.filter(
					( url ) =>
						new URL( url ).origin !== site.url ||
						/jquery|react/.test( url )
				)
			).toEqual( [] );

			await page
				.locator( `.wp-block-ashlar-${ block.folder }` )
				.scrollIntoViewIfNeeded();
			await page.waitForLoadState( 'networkidle' ); // eslint-disable-line playwright/no-networkidle -- What a block loads is not known here.
			for ( const width of [ 1280, 320 ] ) {
				await page.setViewportSize( { width, height: 900 } );
				await expect(
					page.locator( `.wp-block-ashlar-${ block.folder }` )
				).toBeVisible();
				expect( await violations( page ), `at ${ width } px` ).toEqual(
					[]
				);
				expect(
					await scrollsSideways( page ),
					`at ${ width } px`
				).toBe( false );
			}
		} );

		test( 'leaves no stray tag on the page while it is empty', async ( {
			editor,
			site,
		} ) => {
			const html = await site.render( await editor.markup( block.name ) );
			expect( html.match( /<\/div>/g )?.length ).toBe(
				html.match( /<div\b/g )?.length
			);
			expect( html ).not.toMatch(
				/<(h\d|a|p|li)\b[^>]*><\/|data-editor-only/
			);
		} );

		test( 'survives attributes of the wrong type @essential', async ( {
			editor,
			problems,
		} ) => {
			// As an image's address, these values lead nowhere.
			problems.allow( /404.*\/(7|x)\)$/ );
			for ( const wrong of [
				null,
				7,
				'x',
				true,
				{},
				[
					null,
					7,
					{ cells: 1, title: {}, text: [], url: 1, content: null },
				],
			] ) {
				const attributes = Object.fromEntries(
					Object.keys( block.attributes ).map( ( name ) => [
						name,
						wrong,
					] )
				);
				await editor.clear();
				await editor.insertBlock( { name: block.name, attributes } );
				await expect( editor.block( block.title ) ).toBeVisible();
				await expect(
					editor.canvas.locator( '.block-editor-warning' ),
					JSON.stringify( wrong )
				).toHaveCount( 0 );
				expect(
					await editor.site.render(
						await editor.getEditedPostContent()
					)
				).not.toMatch( /\[object|NaN|undefined/ );
			}
		} );

		test( 'gives its words to an automatic excerpt, and no script or style @essential', async ( {
			editor,
			site,
		} ) => {
			// Each text is a word of its own, so that two which run together are seen.
			let count = 0;
			const saved = (
				await example( editor, block.name, 'TEXT' )
			).replace( /(?<=>)TEXT(?=<)/g, () => `word${ ++count }` );
			expect( count ).toBeGreaterThan( 0 );
			expect( await excerptOf( site, saved ) ).toEqual( {
				text: saved.match( /word\d+/g ).join( ' ' ),
				assets: [],
			} );
		} );

		test( 'stays out of an excerpt where another plugin hides it', async ( {
			editor,
			site,
		} ) => {
			const saved = await example( editor, block.name );
			const content = `${ saved }<p>Free</p><!-- wp:group --><div>${ saved }</div><!-- /wp:group -->`;
			for ( const filter of [
				`'pre_render_block', fn ( $html, $block ) => '${ block.name }' === $block['blockName'] ? '' : $html, 10, 2`,
				`'render_block', fn ( $html, $block ) => '${ block.name }' === $block['blockName'] ? '' : $html, 10, 2`,
				`'render_block_${ block.name }', '__return_null', 99`,
			] ) {
				expect(
					await excerptOf(
						site,
						content,
						`add_filter( ${ filter } );`
					),
					filter
				).toEqual( { text: 'Free', assets: [] } );
			}
		} );

		test( 'keeps its text, links and images with the plugin switched off', async ( {
			page,
			site,
			editor,
		} ) => {
			const saved = await example( editor, block.name );
			const texts = await editor.page.evaluate(
				exampleTexts,
				block.name
			);
			const post = await site.createPost( saved );
			await site.deactivate();
			await page.goto( post.url );

			const content = page.locator( '.entry-content' );
			const shown = await page.evaluate(
				contentOf,
				await content.innerHTML()
			);
			expect( shown ).toEqual( await page.evaluate( contentOf, saved ) );
			expect( texts ).not.toHaveLength( 0 );
			for ( const text of texts ) {
				expect( JSON.stringify( shown ) ).toContain( text );
			}
			await expect( content.locator( '[hidden]' ) ).toHaveCount( 0 );
		} );
	} );
}

// Runs in the editor. Gives what an example holds besides settings, as `contentOf` would report it.
function exampleTexts( name ) {
	const walk = ( values = {}, schema ) =>
		Object.entries( values ).flatMap( ( [ key, value ] ) => {
			const { source, attribute, query } = schema[ key ] ?? {};
			if ( source === 'query' ) {
				return value.flatMap( ( item ) => walk( item, query ) );
			}
			if ( [ 'rich-text', 'html', 'text' ].includes( source ) ) {
				return wp.richText
					.create( { html: value } )
					.text.replace( /[^\p{L}\p{N}]/gu, '' );
			}
			return [ 'href', 'src', 'alt' ].includes( attribute ) ? value : [];
		} );
	const textsOf = ( block ) => [
		...walk(
			block.attributes,
			wp.blocks.getBlockType( block.name ).attributes
		),
		...( block.innerBlocks ?? [] ).flatMap( textsOf ),
	];
	return textsOf( { name, ...wp.blocks.getBlockType( name ).example } );
}

test( 'every block saves the same with the admin in German, and opens what was saved in English @essential', async ( {
	newEditor,
	page,
	site,
	editor,
} ) => {
	// Every string of ours is changed too, whether or not it has a translation yet.
	site.addPlugin( `add_action( 'enqueue_block_editor_assets', fn () => wp_add_inline_script( 'wp-i18n', "
		for ( const kind of [ 'gettext', 'gettext_with_context', 'ngettext' ] ) {
			wp.hooks.addFilter( 'i18n.' + kind + '_ashlar-blocks', 'test', ( text ) => 'DE ' + text );
		}" ) );` );
	const examples = async ( where ) => {
		const saved = [];
		for ( const { name } of BLOCKS ) {
			saved.push(
				await example( where, name ),
				await example( where, name, AWKWARD )
			);
		}
		return saved;
	};
	const english = await examples( editor );

	const post = await newEditor.create( {
		role: 'author',
		locale: 'de_DE',
		content: english.join( '\n\n' ),
	} );
	await expect( page.locator( 'html' ) ).toHaveAttribute( 'lang', /^de/ );
	expect( await newEditor.invalidBlocks() ).toEqual( [] );
	expect( await examples( newEditor ) ).toEqual( english );

	await newEditor.save();
	await newEditor.open( post.id );
	expect( await newEditor.invalidBlocks() ).toEqual( [] );
} );
