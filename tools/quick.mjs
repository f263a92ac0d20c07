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
	// Tests cannot share a site at once, so a long run is split between two.
	const shards = isCut ? [ 1, 2 ] : [ 1 ];
	const chromium = await getChromium();
	const unit = run( 'npm', [ 'run', '--silent', 'test:unit' ] );
	async function browse() {
		await run( 'npm', [
			'run',
			'--silent',
			'build',
			'--',
			'--cache-type=filesystem',
		] );
		const sites = [];
		// In turn, since the first may have to fetch WordPress.
		for ( const shard of shards ) {
			sites.push( { shard, environment: await startTestSite() } );
		}
		await unit;
		await Promise.all(
			sites.map( ( { shard, environment } ) =>
				run(
					'npx',
					[
						'playwright',
						'test',
						'--grep',
						grep,
						`--shard=${ shard }/${ shards.length }`,
						`--output=test-results/${ shard }`,
						...others.filter( ( other ) => other !== '--all' ),
					],
					{ ASHLAR_CHROMIUM: chromium, ...environment }
				)
			)
		);
	}
	await Promise.all( [ unit, browse() ] );
	if ( isCut ) {
		console.log(
			'Those were its essential tests. Add --all for the others.'
		);
	}
	process.exit( 0 );
} );
