import AxeBuilder from '@axe-core/playwright';
import { BLOCKS, exampleBlock } from '../support/blocks';
import { expect, test } from '../support/test';

const violationsIn = async ( page, selectors ) => {
	const axe = new AxeBuilder( { page } )
		.setLegacyMode()
		.withTags( [ 'wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa' ] );
	selectors.forEach( ( selector ) => axe.include( selector ) );
	return ( await axe.analyze() ).violations.flatMap( ( { id, nodes } ) =>
		nodes.map( ( node ) => `${ id }: ${ node.html }` )
	);
};

for ( const block of BLOCKS ) {
	test( `axe finds nothing in the toolbar and sidebar of ${ block.title }`, async ( {
		editor,
	} ) => {
		await editor.page.evaluate( exampleBlock, [ block.name ] );
		await editor.selectBlocks( editor.block( block.title ) );
		await editor.openDocumentSettingsSidebar();
		await editor.showBlockToolbar();
		await expect(
			editor.sidebar.getByText( block.description )
		).toBeVisible();
		expect(
			await violationsIn( editor.page, [
				'.block-editor-block-toolbar',
				'.block-editor-block-inspector',
			] )
		).toEqual( [] );
	} );
}
