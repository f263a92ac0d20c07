import { openEditor, setContent, typeSideBySide } from './measure.mjs';
import { alternate, report, ROUNDS } from './rounds.mjs';
import { withPlugin } from './rest.mjs';

const PARAGRAPH = '<!-- wp:paragraph --><p>Some text</p><!-- /wp:paragraph -->';

/** @param {import('./measure.mjs').Page} page A page of the logged-in browser. */
export default async function editor( page ) {
	console.log( 'The editor, against the plugin switched off (ms)' );

	async function load() {
		await page.goto( 'about:blank' );
		await page.requestGC();
		const start = performance.now();
		await openEditor( page );
		return { load: performance.now() - start };
	}

	/** @param {'active'|'inactive'} status The plugin's status while the editor loads. */
	const prepare =
		( status ) =>
		async ( /** @type {import('./measure.mjs').Page} */ tab ) => {
			const canvas = await withPlugin( tab, status, () =>
				openEditor( tab )
			);
			await setContent( tab, PARAGRAPH.repeat( 100 ) );
			await canvas.getByText( 'Some text' ).first().click();
		};

	// This fills PHP's caches.
	await openEditor( page );
	const figure = await alternate(
		() => withPlugin( page, 'inactive', load ),
		() => withPlugin( page, 'active', load ),
		// Two loads differ by 10% for no reason, which is more than is to be told apart.
		5 * ROUNDS
	);
	report( 'load', figure( 'load' ), 1.05 );

	await page.goto( 'about:blank' );
	report(
		'100 paragraphs: keystroke',
		await typeSideBySide(
			page,
			prepare( 'inactive' ),
			prepare( 'active' )
		),
		1.05
	);
}
