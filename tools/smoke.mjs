// Runs the smoke test on a site of your own, at the address given.
import { getChromium } from './chromium.mjs';
import { main, run } from './run.mjs';

await main( async () => {
	const url = process.argv[ 2 ];
	if ( ! url ) {
		throw new Error(
			'Give the site’s address: npm run smoke -- http://localhost:9400'
		);
	}
	await run( 'npx', [ 'playwright', 'test', 'smoke.spec' ], {
		ASHLAR_CHROMIUM: await getChromium(),
		WP_BASE_URL: url.replace( /\/?$/, '/' ),
	} );
} );
