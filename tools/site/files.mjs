import { randomBytes } from 'node:crypto';
import { cpSync, existsSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import AdmZip from 'adm-zip';
import { root } from '../paths.mjs';
import { pluginFiles } from '../plugin-files.mjs';
import { getWordPress } from './download.mjs';

export const PLUGIN_PATH = 'wp-content/plugins/ashlar-blocks';

/**
 * Lays out WordPress on SQLite, unless the folder already holds a site.
 *
 * @param {string} site The site's folder.
 */
export async function createSite( site ) {
	const dropIn = join( site, 'wp-content/db.php' );
	if ( existsSync( dropIn ) ) {
		return;
	}
	cpSync( await getWordPress(), site, { recursive: true } );

	const plugins = join( site, 'wp-content/plugins' );
	const sqlite = join( plugins, 'sqlite-database-integration' );
	new AdmZip(
		join(
			root,
			'node_modules/@wp-playground/cli/sqlite-database-integration.zip'
		)
	).extractAllTo( plugins );
	renameSync( join( plugins, 'plugin-sqlite-database-integration' ), sqlite );
	cpSync( join( sqlite, 'db.copy' ), dropIn );
}

/**
 * Writes the site's wp-config.php.
 *
 * @param {string}                                site      The site's folder.
 * @param {string}                                url       Its address.
 * @param {Record<string, string|number|boolean>} constants Constants to add.
 */
export function writeConfig( site, url, constants ) {
	const lines = Object.entries( {
		WP_HOME: url,
		WP_SITEURL: url,
		DB_NAME: 'wordpress',
		WP_DEBUG: true,
		WP_DEBUG_LOG: true,
		WP_DEBUG_DISPLAY: false,
		WP_ENVIRONMENT_TYPE: 'local',
		DISABLE_WP_CRON: true,
		...constants,
	} ).map(
		( [ name, value ] ) =>
			`defined( '${ name }' ) || define( '${ name }', ${ JSON.stringify( value ) } );`
	);
	writeFileSync(
		join( site, 'wp-config.php' ),
		`<?php
${ lines.join( '\n' ) }
$table_prefix = 'wp_';
defined( 'ABSPATH' ) || define( 'ABSPATH', __DIR__ . '/' );
require_once ABSPATH . 'wp-settings.php';
`
	);
	cpSync(
		join( root, 'tools/site/php/quiet.php' ),
		join( site, 'wp-content/mu-plugins/quiet.php' )
	);
}

/**
 * Copies in the files that the zip would hold, so that tests run what is shipped.
 *
 * @param {string} site The site's folder.
 */
export function copyPlugin( site ) {
	rmSync( join( site, PLUGIN_PATH ), { recursive: true, force: true } );
	for ( const file of pluginFiles ) {
		cpSync( join( root, file ), join( site, PLUGIN_PATH, file ), {
			recursive: true,
		} );
	}
}

/**
 * Installs WordPress if need be, activates the plugin and seeds the demo page.
 * The scripts that do it are reachable only meanwhile, and under a random name.
 *
 * @param {string} site The folder of a running site.
 * @param {string} url  Its address.
 */
export async function setUpSite( site, url ) {
	const name = `setup-${ randomBytes( 16 ).toString( 'hex' ) }`;
	const folder = join( site, name );
	cpSync( join( root, 'tools/site/php' ), folder, { recursive: true } );
	cpSync( join( root, 'tools/demo' ), folder, { recursive: true } );
	try {
		for ( const script of [ 'install.php', 'seed.php' ] ) {
			const response = await fetch( `${ url }/${ name }/${ script }` );
			const reply = await response.text();
			if ( reply !== 'done' ) {
				throw new Error(
					`${ script } failed. See ${ site }/wp-content/debug.log.\n${ reply }`
				);
			}
		}
	} finally {
		rmSync( folder, { recursive: true } );
	}
}
