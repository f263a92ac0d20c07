import { defineConfig } from '@playwright/test';
import { CHROMIUM_ARGS } from './tools/chromium.mjs';

// tools/e2e.mjs starts the site and sets these variables.
export default defineConfig( {
	testDir: 'tests/e2e',
	// The tests share one site, and some switch its theme or plugins.
	workers: 1,
	timeout: 90_000,
	expect: { timeout: 7_000 },
	forbidOnly: !! process.env.CI,
	reporter: 'list',
	use: {
		baseURL: process.env.WP_BASE_URL,
		viewport: { width: 1280, height: 900 },
		actionTimeout: 10_000,
		screenshot: 'only-on-failure',
		contextOptions: { reducedMotion: 'reduce' },
		launchOptions: {
			executablePath: process.env.ASHLAR_CHROMIUM,
			args: CHROMIUM_ARGS,
		},
	},
} );
