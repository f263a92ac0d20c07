import { sampleFrom } from '../support/docs';
import { expect, test } from '../support/test';

test( 'the toolkit exports exactly its public names', async ( { editor } ) => {
	expect(
		await editor.page.evaluate( () => Object.keys( window.ashlar ).sort() )
	).toEqual( [
		'ButtonWithLink',
		'ImageField',
		'Repeater',
		'compressAttributes',
		'computeDerivedAttribute',
		'createAttributesHistory',
		'decompressAttributes',
		'extendBlock',
		'flattenAttributes',
		'sanitizeAttributes',
		'sanitizers',
		'transformLegacyAttributes',
		'unflattenAttributes',
		'updateDependentAttributes',
		'useDebouncedAttribute',
		'validateAttributes',
	] );
} );

test( 'the example plugin edits with two buttons, a list and a debounced field that loses no keystroke @essential', async ( {
	newEditor: editor,
	page,
	site,
} ) => {
	await site.addPluginFolder( 'examples/no-build-plugin' );
	const post = await editor.create();
	const block = await editor.type( 'Offer' );
	await expect(
		block.getByRole( 'button', { name: 'Media Library' } )
	).toBeVisible();
	await block.getByRole( 'button', { name: 'Add item' } ).click();
	await editor.keyboard.type( 'Cheap' );
	for ( const name of [ 'Buy', 'Ask' ] ) {
		await block
			.getByRole( 'textbox', { name: `${ name } button` } )
			.click();
		await editor.keyboard.type( name );
		await editor.tool( 'Add link' );
		await page
			.getByRole( 'dialog' )
			.getByRole( 'combobox' )
			.fill( `https://example.com/${ name }` );
		await editor.keyboard.press( 'Enter' );
	}

	const code = block.getByLabel( 'Voucher code' );
	const stored = async () => ( await editor.attributes() ).code;
	await code.fill( 'a' );
	await expect( block ).toContainText( 'Use capitals and digits.' );
	expect( await stored() ).toBe( '' );
	await code.blur();
	expect( await stored() ).toBe( 'a' );

	await code.fill( 'SAVED' );
	await page.evaluate( () => wp.data.dispatch( 'core/editor' ).savePost() );
	expect( await site.content( post.id ) ).toContain( '<p>SAVED</p>' );

	await code.fill( 'UNMOUNTED' );
	await page.evaluate( () =>
		wp.data.dispatch( 'core/editor' ).switchEditorMode( 'text' )
	);
	await expect(
		page.getByRole( 'textbox', { name: 'Type text or HTML' } )
	).toHaveValue( /UNMOUNTED/ );
	await page.evaluate( () =>
		wp.data.dispatch( 'core/editor' ).switchEditorMode( 'visual' )
	);

	const content = await editor.visit();
	await expect( content.getByRole( 'listitem' ) ).toHaveText( 'Cheap' );
	await expect( content.getByRole( 'link' ) ).toHaveText( [ 'Buy', 'Ask' ] );
} );

test( 'typing in one of 100 items renders that item alone, and old items get new defaults @essential', async ( {
	editor,
} ) => {
	await editor.page.evaluate( () => {
		const { createElement: el } = wp.element;
		const defaults = { text: '', added: 'new' };
		function Item( { value, onChange, index } ) {
			window.rendered.push( index );
			return el( 'input', {
				'aria-label': `${ value.added } ${ index }`,
				value: value.text,
				onChange: ( event ) => onChange( { text: event.target.value } ),
			} );
		}
		function Edit( { attributes, setAttributes } ) {
			const onChange = ( items ) => setAttributes( { items } );
			return el(
				'div',
				wp.blockEditor.useBlockProps(),
				el( window.ashlar.Repeater, {
					value: attributes.items,
					onChange,
					defaults,
					item: Item,
				} )
			);
		}
		window.rendered = [];
		wp.blocks.registerBlockType( 'test/list', {
			apiVersion: 3,
			title: 'List',
			attributes: { items: { type: 'array' } },
			edit: Edit,
		} );
	} );
	await editor.insertBlock( {
		name: 'test/list',
		attributes: {
			items: [
				null,
				{ text: 7, added: [] },
				...Array.from( { length: 98 }, () => ( { text: 'x' } ) ),
			],
		},
	} );
	await expect(
		editor.canvas.getByLabel( 'new 1', { exact: true } )
	).toHaveValue( '' );

	await editor.canvas.getByLabel( 'new 50' ).press( 'End' );
	await editor.page.evaluate( () => ( window.rendered = [] ) );
	await editor.keyboard.type( 'abc' );
	await expect( editor.canvas.getByLabel( 'new 50' ) ).toHaveValue( 'xabc' );
	expect(
		await editor.page.evaluate( () => [ ...new Set( window.rendered ) ] )
	).toEqual( [ 50 ] );
} );

test( 'the manual’s extension toggles its class and leaves the author’s own', async ( {
	newEditor: editor,
	site,
} ) => {
	site.addPlugin(
		`add_action( 'enqueue_block_editor_assets', fn () => wp_add_inline_script( 'ashlar-toolkit', base64_decode( '${ btoa( sampleFrom( 'toolkit.md', 'extendBlock' ) ) }' ) ) );`
	);
	await editor.create();
	await editor.insertBlock( {
		name: 'core/list',
		attributes: { className: 'is-denser' },
	} );
	await editor.selectBlocks( editor.block( 'List' ) );
	await editor.tool( 'Dense' );
	expect( ( await editor.attributes() ).className ).toBe(
		'is-denser is-dense'
	);
} );
