// Builds, then runs the unit tests and one block's browser tests. Further arguments go to Playwright.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { getChromium } from './chromium.mjs';
import { root } from './paths.mjs';
import { main, run } from './run.mjs';
import { startTestSite } from './site/test-site.mjs';

await main( async () => {
	const [ block = '', ...others ] = process.argv.slice( 2 );
	const blocks = readdirSync( join( root, 'blocks' ) );
	if ( ! blocks.includes( block ) ) {
		throw new Error(
			`Name a block, as in “npm run quick -- bio”. They are: ${ blocks.join( ', ' ) }.`
		);
	}

	// The block's own folder of tests, its released fixtures, and its part of what every block passes.
	const own = `(^| )${ block }/|@${ block }( |$)`;
	const [ environment ] = await Promise.all( [
		run( 'npm', [
			'run',
			'--silent',
			'build',
			'--',
			'--cache-type=filesystem',
		] ).then( startTestSite ),
		run( 'npm', [ 'run', '--silent', 'test:unit' ] ),
	] );
	await run( 'npx', [ 'playwright', 'test', '--grep', own, ...others ], {
		ASHLAR_CHROMIUM: await getChromium(),
		...environment,
	} );
	process.exit( 0 );
} );
