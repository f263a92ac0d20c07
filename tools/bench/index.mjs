// Measures ours beside a baseline, in a real editor on a new site. Arguments pick the parts to run.
import { chromium } from '@playwright/test';
import { CHROMIUM_ARGS, getChromium } from '../chromium.mjs';
import { main } from '../run.mjs';
import { startTestSite } from '../site/test-site.mjs';
import checks from './checks.mjs';
import editor from './editor.mjs';
import large from './large.mjs';
import map from './map.mjs';
import pages from './pages.mjs';
import server from './server.mjs';
import sort from './sort.mjs';
import stacked from './stacked.mjs';
import table from './table.mjs';
import weights from './weights.mjs';

/** @type {Record<string, (page: import('./measure.mjs').Page) => Promise<void>>} */
const PARTS = {
	table,
	large,
	sort,
	pages,
	map,
	checks,
	editor,
	server,
	stacked,
	weights,
};

await main( async () => {
	const names =
		process.argv.length > 2
			? process.argv.slice( 2 )
			: Object.keys( PARTS );
	if ( ! names.every( ( name ) => name in PARTS ) ) {
		throw new Error(
			`The parts are: ${ Object.keys( PARTS ).join( ', ' ) }.`
		);
	}

	const { WP_BASE_URL: baseURL } = await startTestSite();
	const browser = await chromium.launch( {
		executablePath: await getChromium(),
		args: CHROMIUM_ARGS,
	} );
	const context = await browser.newContext( {
		baseURL,
		viewport: { width: 1280, height: 900 },
	} );
	context.setDefaultTimeout( 120_000 );
	await context.request.post( '/wp-login.php', {
		form: { log: 'admin', pwd: 'password' },
	} );

	console.log(
		`Chromium ${ browser.version() }. Columns: baseline, ours, ours as a share of it, target.`
	);
	for ( const name of names ) {
		const page = await context.newPage();
		page.on( 'dialog', ( dialog ) => dialog.accept() );
		await PARTS[ name ]?.( page );
		await page.close();
	}
	await browser.close();
	process.exit( 0 );
} );
