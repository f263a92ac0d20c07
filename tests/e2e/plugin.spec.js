import { execFileSync } from 'node:child_process';
import { renameSync } from 'node:fs';
import AdmZip from 'adm-zip';
import { scrollsSideways, violations } from '../support/axe';
import { BLOCKS } from '../support/blocks';
import { expect, test } from '../support/test';

test( 'the inserter lists every block in our category @essential', async ( {
	newEditor: editor,
	page,
} ) => {
	await editor.create();
	await page.getByRole( 'button', { name: 'Block Inserter' } ).click();
	const options = page
		.getByRole( 'listbox', { name: 'Ashlar Blocks' } )
		.getByRole( 'option' );
	await expect( options ).toHaveCount( BLOCKS.length );
	expect( ( await options.allTextContents() ).sort() ).toEqual(
		BLOCKS.map( ( { title } ) => title ).sort()
	);
} );

test( 'the demo page shows every block, valid and accessible @essential', async ( {
	newEditor: editor,
	context,
	page,
	site,
} ) => {
	await page.goto( '/' );
	for ( const { folder } of BLOCKS ) {
		await expect(
			page.locator( `.wp-block-ashlar-${ folder }` ).first()
		).toBeVisible();
	}
	expect( await violations( page ) ).toEqual( [] );
	await page.setViewportSize( { width: 320, height: 700 } );
	expect( await scrollsSideways( page ) ).toBe( false );

	await site.logIn( context );
	await editor.open(
		await site.php( `return get_option( 'page_on_front' );` )
	);
	expect( await editor.invalidBlocks() ).toEqual( [] );
	expect( await editor.isDirty() ).toBe( false );
} );

test.describe( 'where the plugin cannot run', () => {
	const notice = ( page ) =>
		page.locator( '.notice-error', { hasText: 'Ashlar Blocks' } );

	test( 'an old WordPress gets a notice, and the site still shows its content', async ( {
		context,
		page,
		site,
	} ) => {
		site.addPlugin( `$GLOBALS['wp_version'] = '6.7.2';` );
		await site.logIn( context );
		await page.goto( '/wp-admin/edit.php' );
		await expect( notice( page ) ).toContainText(
			'needs WordPress 6.8 or later, and this site runs 6.7.2'
		);
		await page.goto( '/' );
		await expect(
			page.locator( '.wp-block-ashlar-bio' ).first()
		).toBeVisible();
	} );

	test( 'an old PHP gets a notice, which only those who can act on it see', async ( {
		site,
	} ) => {
		const result = await site.php( `
			$check = fn ( $php, $wp ) => Ashlar\\Requirements\\Requirements::check( $php, $wp, Ashlar\\PLUGIN_DIR );
			remove_all_actions( 'admin_notices' );
			$starts = array( $check( '8.1.0', '6.8-RC1' ), $check( '8.0.30', '7.1' ) );
			$notices = function ( $user ) { wp_set_current_user( $user ); ob_start(); do_action( 'admin_notices' ); return ob_get_clean(); };
			return array( 'starts' => $starts, 'admin' => $notices( 1 ), 'other' => $notices( 0 ) );` );
		expect( result ).toEqual( {
			starts: [ true, false ],
			admin: expect.stringContaining(
				'needs PHP 8.1 or later, and this site runs 8.0.30'
			),
			other: '',
		} );
	} );

	test( 'a checkout that was not built says how to build it', async ( {
		context,
		page,
		site,
	} ) => {
		const build = `${ process.env.ASHLAR_SITE }/wp-content/plugins/ashlar-blocks/build`;
		await site.logIn( context );
		renameSync( build, `${ build }-away` );
		try {
			await page.goto( '/wp-admin/edit.php' );
			await expect( notice( page ) ).toContainText( 'npm run build' );
		} finally {
			renameSync( `${ build }-away`, build );
		}
	} );
} );

test( 'the zip holds one folder, with the built plugin and nothing for development', () => {
	const file = test.info().outputPath( 'plugin.zip' );
	execFileSync( process.execPath, [ 'tools/plugin-zip.mjs', file ] );
	const names = new AdmZip( file )
		.getEntries()
		.map( ( entry ) => entry.entryName );

	expect( names ).toEqual(
		expect.arrayContaining(
			[
				'plugin.php',
				'includes/Plugin.php',
				'build/blocks-manifest.php',
				'build/editor.js',
				'build/third-party-notices.txt',
				'languages/ashlar-blocks-de_DE.mo',
				'readme.txt',
			].map( ( name ) => `ashlar-blocks/${ name }` )
		)
	);
	expect(
		names.filter( ( name ) => ! name.startsWith( 'ashlar-blocks/' ) )
	).toEqual( [] );
	expect(
		names.filter( ( name ) =>
			/\/\.|node_modules|vendor|tests?\b|tools\/|\.(tsx?|scss|map)$|package/.test(
				name
			)
		)
	).toEqual( [] );
} );

test( 'the test run notices a PHP warning, a console error and an uncaught exception', async ( {
	page,
	problems,
	site,
} ) => {
	await site.php( `trigger_error( 'On purpose.', E_USER_WARNING );` );
	await page.goto( '/' );
	const uncaught = page.waitForEvent( 'pageerror' );
	await page.addScriptTag( {
		content: 'console.error( "Logged." ); throw new Error( "Thrown." );',
	} );
	await uncaught;
	expect( problems.take().join() ).toMatch(
		/Logged\..*Thrown\..*On purpose\./s
	);
} );
