import {
	alternate,
	keystroke,
	openEditor,
	report,
	setContent,
} from './measure.mjs';
import { withPlugin } from './rest.mjs';

const PARAGRAPH = '<!-- wp:paragraph --><p>Some text</p><!-- /wp:paragraph -->';

/** @param {import('./measure.mjs').Page} page A page of the logged-in browser. */
export default async function editor( page ) {
	console.log( 'The editor, against the plugin switched off (ms)' );

	async function measure() {
		await page.goto( 'about:blank' );
		await page.requestGC();
		const start = performance.now();
		const canvas = await openEditor( page );
		const load = performance.now() - start;
		await setContent( page, PARAGRAPH.repeat( 100 ) );
		await canvas.getByText( 'Some text' ).first().click();
		return { load, typing: await keystroke( page, 31 ) };
	}

	// This fills the browser's and PHP's caches.
	await openEditor( page );
	const figure = await alternate(
		() => withPlugin( page, 'inactive', measure ),
		() => withPlugin( page, 'active', measure )
	);
	report( 'load', figure( 'load' ), 1.05 );
	report( '100 paragraphs: keystroke', figure( 'typing' ), 1.05 );
}
