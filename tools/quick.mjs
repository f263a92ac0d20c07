// Builds, then runs the unit tests and one block's browser tests. Further arguments go to Playwright.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import glob from 'fast-glob';
import { getChromium } from './chromium.mjs';
import { root } from './paths.mjs';
import { main, run } from './run.mjs';
import { startTestSite } from './site/test-site.mjs';

/** A block with more files of tests than this runs its essential ones, unless `--all` is given. */
const MOST_FILES = 10;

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
	const isCut =
		! others.includes( '--all' ) &&
		glob.sync( `tests/e2e/${ block }/*.spec.js`, { cwd: root } ).length >
			MOST_FILES;
	const grep = isCut ? `^(?=.*(${ own })).*@essential` : own;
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
	await run(
		'npx',
		[
			'playwright',
			'test',
			'--grep',
			grep,
			...others.filter( ( other ) => other !== '--all' ),
		],
		{
			ASHLAR_CHROMIUM: await getChromium(),
			...environment,
		}
	);
	if ( isCut ) {
		console.log(
			'Those were its essential tests. Add --all for the others.'
		);
	}
	process.exit( 0 );
} );
