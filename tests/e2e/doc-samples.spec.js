// The manual's samples that no feature's own test runs.
import { sampleFrom } from '../support/docs';
import { expect, test } from '../support/test';

test( 'the shortcodes give their blocks', async ( { site } ) => {
	const { id } = await site.attachment( 'wall.jpg' );
	for ( const name of [
		'button-with-link',
		'callout',
		'file-uploader',
		'map',
	] ) {
		const sample = sampleFrom( `blocks/${ name }.md`, '[ashlar_' );
		expect( await site.render( sample.replace( '12,15', id ) ) ).toMatch(
			new RegExp( `class="[^"]*wp-block-ashlar-${ name }` )
		);
	}
} );

test( 'each line of the style sample gives what its comment says', async ( {
	site,
} ) => {
	const [ setUp, ...lines ] = sampleFrom( 'theming.md', 'ashlar_block_style' )
		.trim()
		.split( /\n+/ );
	const pairs = lines.map( ( line ) => line.split( /; +\/\/ / ) );
	const evaluate = ( side ) =>
		site.php(
			`${ setUp } return array( ${ pairs.map( ( pair ) => pair[ side ] ) } );`
		);
	expect( pairs.length ).toBeGreaterThan( 0 );
	expect( await evaluate( 0 ) ).toEqual( await evaluate( 1 ) );
} );

test( 'the consent sample loads a map that would ask first', async ( {
	page,
	site,
} ) => {
	await site.setSettings( { map_ask_first: true } );
	await page.addInitScript(
		sampleFrom( 'blocks/map.md', 'ashlar-map-consent' )
	);
	const { url } = await site.createPost(
		sampleFrom( 'blocks/map.md', '[ashlar_map' )
	);
	await page.goto( url );
	await expect(
		page.getByRole( 'button', { name: /^Load the map/ } )
	).toBeVisible();
	await page.evaluate( () => ( document.cookie = 'maps=yes' ) );
	await page.reload();
	await expect(
		page.locator( '.leaflet-tile-loaded' ).first()
	).toBeVisible();
} );
