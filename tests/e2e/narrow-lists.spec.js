import { expect, test } from '../support/test';

// Runs on the page. Lists the words that are on two lines, or reach out of their box.
function brokenWords( box ) {
	const broken = [];
	const texts = document.createTreeWalker( box, NodeFilter.SHOW_TEXT );
	while ( texts.nextNode() ) {
		const node = texts.currentNode;
		for ( const { 0: word, index } of node.data.matchAll( /\p{L}+/gu ) ) {
			const range = new Range();
			range.setStart( node, index );
			range.setEnd( node, index + word.length );
			const lines = range.getClientRects();
			if (
				lines.length > 1 ||
				lines[ 0 ].right > box.getBoundingClientRect().right + 1
			) {
				broken.push( word );
			}
		}
	}
	return broken;
}

test( 'lists and people break no ordinary word in a narrow column, and keep a width in a Row', async ( {
	editor,
	page,
	site,
} ) => {
	const word = 'Recommended';
	const items = [
		{ title: word, description: word, quote: word, name: word },
	];
	const blocks = [
		await editor.markup( 'ashlar/feature-list', { items } ),
		await editor.markup( 'ashlar/feature-list', {
			items,
			display: 'list',
		} ),
		await editor.markup( 'ashlar/bio', {
			name: word,
			role: word,
			text: word,
		} ),
		await editor.markup( 'ashlar/testimonial-slider', {
			items,
			className: 'is-style-card',
		} ),
	];
	const boxes = [ 130, 200, 300 ].map(
		( width ) =>
			`<div class="box" style="width:${ width }px">${ blocks.join( '' ) }</div>`
	);
	const rows = blocks.map(
		( block ) =>
			`<div class="box" style="display:flex;width:300px">${ block }</div>`
	);
	await page.goto(
		( await site.createPost( [ ...boxes, ...rows ].join( '' ) ) ).url
	);
	await expect( page.locator( '.box' ) ).toHaveCount( 7 );
	for ( const box of await page.locator( '.box' ).all() ) {
		expect( await box.evaluate( brokenWords ) ).toEqual( [] );
		expect(
			( await box.locator( '> *' ).first().boundingBox() ).width
		).toBeGreaterThan( 120 );
	}
} );
