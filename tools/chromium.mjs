import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';
import { run } from './run.mjs';

const NAMES = [
	'chromium-headless-shell',
	'chromium',
	'chromium-browser',
	'google-chrome',
	'google-chrome-stable',
];

/** Keeps the browser on this machine. Playwright's routing would too, but turns the HTTP cache off. */
export const CHROMIUM_ARGS = [
	'--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost',
	'--disable-gpu',
	'--font-render-hinting=none',
];

/**
 * Finds Chromium in ASHLAR_CHROMIUM or on PATH, or has Playwright install its own.
 *
 * @return {Promise<string>} The program's path.
 */
export async function getChromium() {
	const found =
		process.env.ASHLAR_CHROMIUM ||
		( process.env.PATH ?? '' )
			.split( delimiter )
			.flatMap( ( folder ) =>
				NAMES.map( ( name ) => join( folder, name ) )
			)
			.find( existsSync );
	if ( found ) {
		return found;
	}

	if ( ! existsSync( chromium.executablePath() ) ) {
		await run( 'npx', [ 'playwright', 'install', 'chromium' ] ).catch(
			() => {
				throw new Error(
					'Chromium is not on PATH and could not be downloaded. Install it, or set ASHLAR_CHROMIUM to its path.'
				);
			}
		);
	}
	return chromium.executablePath();
}
