import { violations } from '../support/axe';
import { BLOCKS } from '../support/blocks';
import { expect, test } from '../support/test';

const SCREEN = '/wp-admin/options-general.php?page=ashlar-blocks';

test.beforeEach( ( { site } ) => site.setSettings( {} ) );

test( 'an administrator saves settings, and a hidden block leaves the inserter but still opens @essential', async ( {
	context,
	newEditor: editor,
	page,
	site,
} ) => {
	await site.logIn( context );
	await page.goto( SCREEN );
	await page.getByLabel( 'Bio', { exact: true } ).uncheck();
	await page.getByText( 'Blocks from WordPress' ).click();
	await page.getByLabel( 'Table', { exact: true } ).uncheck();
	await page
		.getByLabel( 'Tile address' )
		.fill( 'https://tiles.example/{z}.png' );
	await page.getByRole( 'button', { name: 'Save changes' } ).click();
	await expect(
		page.getByLabel( 'Tile address' )
	).toHaveAccessibleDescription( /holds \{z\}, \{x\} and \{y\}/ );
	expect( await violations( page, '.wrap' ) ).toEqual( [] );

	await page.getByLabel( 'Tile address' ).fill( '' );
	await page.getByRole( 'button', { name: 'Save changes' } ).click();
	await expect( page.locator( '.components-notice' ) ).toContainText(
		'Settings saved.'
	);

	await editor.create( {
		content: BLOCKS.find( ( { folder } ) => folder === 'bio' ).fixtures[ 0 ]
			.html,
	} );
	await expect( editor.block( 'Bio' ) ).toContainText( 'Sam Sample' );
	const offered = await page.evaluate( () =>
		wp.data
			.select( 'core/block-editor' )
			.getInserterItems()
			.map( ( { name } ) => name )
	);
	expect(
		[ 'ashlar/bio', 'core/table', 'ashlar/map' ].filter( ( name ) =>
			offered.includes( name )
		)
	).toEqual( [ 'ashlar/map' ] );
} );

test( 'only administrators reach the settings, and invalid values are refused or ignored', async ( {
	context,
	site,
} ) => {
	const write = ( role, values ) =>
		site.rest(
			role,
			'/wp/v2/settings',
			{ ashlar_settings: values },
			'POST'
		);
	expect(
		( await write( 'editor', { geocoder_url: 'https://other.example/' } ) )
			.status
	).toBe( 403 );
	expect(
		( await write( 'administrator', { geocoder_url: 'file:///etc' } ) ).data
			.message
	).toContain( 'ashlar_settings' );
	await site.logIn( context, 'editor' );
	expect( ( await context.request.get( SCREEN ) ).status() ).toBe( 403 );

	await site.setSettings( { map_provider: [ 'broken' ], map_max_zoom: 12 } );
	expect(
		( await site.rest( 'administrator', '/wp/v2/settings' ) ).data
			.ashlar_settings
	).toMatchObject( { map_provider: 'osm', map_max_zoom: 12 } );
} );

test( 'the privacy guide suggests a text about maps', async ( {
	context,
	site,
} ) => {
	await site.logIn( context );
	const guide = await context.request.get(
		'/wp-admin/options-privacy.php?tab=policyguide'
	);
	expect( await guide.text() ).toContain( 'Some pages show a map from' );
} );

test( 'uninstalling removes options and caches, and no content', async ( {
	site,
} ) => {
	const [ before, after ] = await site.php( `
		global $wpdb;
		set_transient( 'ashlar_geocode_test', array( 1 ), 60 );
		update_option( 'ashlar_source_cells_test', '[]', false );
		$state = fn () => array(
			'options' => $wpdb->get_col( "SELECT option_name FROM $wpdb->options WHERE option_name LIKE '%ashlar%' AND option_name NOT LIKE '%demo%' AND option_name NOT LIKE '%tools%'" ),
			'content' => md5( implode( $wpdb->get_col( "SELECT post_content FROM $wpdb->posts" ) ) ),
		);
		$before = $state();
		uninstall_plugin( 'ashlar-blocks/plugin.php' );
		return array( $before, $state() );` );
	expect( before.options ).toEqual(
		expect.arrayContaining( [
			'ashlar_settings',
			'_transient_ashlar_geocode_test',
		] )
	);
	expect( after ).toEqual( { options: [], content: before.content } );
} );
