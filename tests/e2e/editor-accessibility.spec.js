import AxeBuilder from '@axe-core/playwright';
import { BLOCKS, exampleBlock } from '../support/blocks';
import { expect, test } from '../support/test';

const CANVAS = [ '[name="editor-canvas"]', '.is-root-container' ];

const violationsIn = async ( page, selectors ) => {
	const axe = new AxeBuilder( { page } )
		.setLegacyMode()
		.withTags( [ 'wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa' ] );
	selectors.forEach( ( selector ) => axe.include( selector ) );
	return ( await axe.analyze() ).violations.flatMap( ( { id, nodes } ) =>
		nodes.map( ( node ) => `${ id }: ${ node.html }` )
	);
};

const selected = ( { page } ) =>
	page.evaluate( () => {
		const store = wp.data.select( 'core/block-editor' );
		const top = store.getBlockHierarchyRootClientId(
			store.getSelectedBlockClientId()
		);
		return store.getBlockIndex( top );
	} );

// Presses a key until the block at an index is selected, and gives the index of each on the way.
async function walk( editor, key, to ) {
	const passed = new Set( [ await selected( editor ) ] );
	for ( let presses = 0; presses < 60 && ! passed.has( to ); presses++ ) {
		const isInNumber = await editor.canvas
			.locator( '[type="number"]:focus' )
			.count();
		// There the up and down arrows count.
		await editor.keyboard.press(
			isInNumber
				? { ArrowDown: 'ArrowRight', ArrowUp: 'ArrowLeft' }[ key ]
				: key
		);
		passed.add( await selected( editor ) );
	}
	return [ ...passed ];
}

const paragraph = { name: 'core/paragraph', attributes: { content: 'Text' } };

for ( const block of BLOCKS ) {
	test( `axe finds nothing in the canvas, toolbar and sidebar of ${ block.title }`, async ( {
		editor,
	} ) => {
		await editor.insertBlock( { name: block.name } );
		await editor.page.evaluate( exampleBlock, [ block.name ] );
		await editor.selectBlocks( editor.block( block.title ).last() );
		// An item of a list shows its controls only while it is edited.
		for ( const text of await editor
			.block( block.title )
			.last()
			.locator( '.ashlar-item [role="textbox"] >> nth=0' )
			.all() ) {
			await text.click();
		}
		await editor.openDocumentSettingsSidebar();
		await editor.showBlockToolbar();
		await expect(
			editor.sidebar.getByText( block.description )
		).toBeVisible();
		expect(
			await violationsIn( editor.page, [
				CANVAS,
				'.block-editor-block-toolbar',
				'.block-editor-block-inspector',
			] )
		).toEqual( [] );
	} );

	test( `the arrow keys lead into and out of ${ block.title }, empty and filled`, async ( {
		editor,
	} ) => {
		await editor.insertBlock( paragraph );
		await editor.insertBlock( { name: block.name } );
		await editor.insertBlock( paragraph );
		await editor.page.evaluate( exampleBlock, [ block.name ] );
		await editor.insertBlock( paragraph );
		await editor.block( 'Paragraph' ).first().click();
		expect( await walk( editor, 'ArrowDown', 4 ) ).toEqual( [
			0, 1, 2, 3, 4,
		] );
		expect( await walk( editor, 'ArrowUp', 0 ) ).toEqual( [
			4, 3, 2, 1, 0,
		] );
	} );
}

test( 'axe does look inside the canvas', async ( { editor } ) => {
	await editor.insertBlock( {
		name: 'ashlar/callout',
		attributes: { text: '<img src="/wp-includes/images/blank.gif">' },
	} );
	expect( await violationsIn( editor.page, [ CANVAS ] ) ).toContainEqual(
		expect.stringMatching( /^image-alt/ )
	);
} );
