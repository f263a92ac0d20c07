import { randomBytes } from 'node:crypto';
import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { cache, root } from '../paths.mjs';
import { copyPlugin, createSite, setUpSite, writeConfig } from './files.mjs';
import { freePort, hasNativePhp, serve, siteUrl } from './server.mjs';

/**
 * Starts a new, offline site with the built plugin. It is deleted when this process exits.
 *
 * @return {Promise<{WP_BASE_URL: string, ASHLAR_SITE: string, ASHLAR_TOKEN: string}>} The
 * environment in which Playwright finds it.
 */
export async function startTestSite() {
	mkdirSync( cache, { recursive: true } );
	const site = mkdtempSync( join( cache, 'site-' ) );
	const port = await freePort( 0 );
	if ( ! port ) {
		throw new Error( 'There is no free port for the test site.' );
	}
	const url = siteUrl( port );
	const token = randomBytes( 16 ).toString( 'hex' );
	const native = ! process.env.ASHLAR_PHP && hasNativePhp();

	try {
		await createSite( site );
		copyPlugin( site );
		cpSync( join( root, 'tests/site' ), site, { recursive: true } );
		writeConfig( site, url, {
			WP_HTTP_BLOCK_EXTERNAL: true,
			AUTOSAVE_INTERVAL: 86400,
			ASHLAR_TEST_TOKEN: token,
		} );
		await serve( { site, port, native } );
	} finally {
		// Added last, so that the server has been stopped by the time it runs.
		process.on( 'exit', () =>
			rmSync( site, { recursive: true, force: true, maxRetries: 3 } )
		);
	}
	await setUpSite( site, url );

	console.log(
		`WordPress runs at ${ url } on ${ native ? 'native PHP' : 'Playground' }.`
	);
	return { WP_BASE_URL: url, ASHLAR_SITE: site, ASHLAR_TOKEN: token };
}
