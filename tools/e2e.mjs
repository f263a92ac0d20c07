// Runs the Playwright tests on a new site. Arguments are passed on to Playwright.
import { getChromium } from './chromium.mjs';
import { main, run } from './run.mjs';
import { startTestSite } from './site/test-site.mjs';

await main( async () => {
	await run( 'npx', [ 'playwright', 'test', ...process.argv.slice( 2 ) ], {
		ASHLAR_CHROMIUM: await getChromium(),
		...( await startTestSite() ),
	} );
	process.exit( 0 );
} );
