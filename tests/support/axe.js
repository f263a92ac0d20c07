import AxeBuilder from '@axe-core/playwright';

// What axe finds inside a part of the page, by WCAG 2.2 AA and its best practices.
export async function violations( page, selector = '.entry-content' ) {
	const results = await new AxeBuilder( { page } )
		.include( selector )
		.withTags( [
			'wcag2a',
			'wcag2aa',
			'wcag21a',
			'wcag21aa',
			'wcag22aa',
			'best-practice',
		] )
		.analyze();
	return results.violations.flatMap( ( { id, nodes } ) =>
		nodes.map( ( node ) => `${ id }: ${ node.html }` )
	);
}

export const scrollsSideways = ( page ) =>
	page.evaluate(
		() => document.documentElement.scrollWidth > window.innerWidth
	);
