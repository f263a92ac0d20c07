// What a map shows to visitors, on both providers.
import { violations } from '../../support/axe';
import { switchToGoogle } from '../../support/google-stand-in';
import {
	drag,
	entries,
	insertMap,
	pin,
	pins,
	place,
	shape,
	titles,
	visitMap,
} from '../../support/map';
import { expect, test } from '../../support/test';

const BADGE = '.wp-block-ashlar-map__badge';
const ROUTE = shape(
	'route',
	'Ridge walk',
	[
		[ 0, 0 ],
		[ 0.05, 0.05 ],
		[ 0, 0.1 ],
	],
	{ meters: '15725', color: '#0055aa' }
);
const AREA = shape( 'area', 'Common', [
	[ 0, 0.2 ],
	[ 0.1, 0.2 ],
	[ 0.1, 0.3 ],
] );
const lookOf = ( badges ) =>
	badges.evaluateAll( ( all ) =>
		all.map( ( badge ) => {
			const { backgroundColor, borderRadius } = getComputedStyle( badge );
			const content =
				badge.querySelector( 'path' )?.getAttribute( 'd' ) ??
				badge.querySelector( 'img' )?.src ??
				badge.textContent;
			return [ content, backgroundColor, borderRadius ];
		} )
	);
const LOOKS = {
	shapes: [ ROUTE ],
	markers: [
		place( 'Plain', 0, 0.3 ),
		place( 'Red shop', 0.1, 0.1, { symbol: 'store', color: '#aa0000' } ),
		place( 'Pale shop', 0.1, 0.2, { symbol: 'store', color: 'accent-1' } ),
		place( 'Logo', 0.1, 0.3, { iconUrl: '/tile.svg' } ),
		place( 'Dot', 0.1, 0, { symbol: 'dot', color: 'gone' } ),
	],
};

for ( const provider of [ 'OpenStreetMap', 'Google' ] ) {
	test.describe( `on ${ provider }`, () => {
		const isGoogle = provider === 'Google';
		const lines = ( scope ) =>
			scope.locator(
				'.leaflet-overlay-pane path, .gm-polyline, .gm-polygon'
			);

		test.beforeEach(
			( { page, site } ) => isGoogle && switchToGoogle( site, page )
		);

		test( 'a pin has its entry’s badge, and two colors differ in shape too @essential', async ( {
			editor,
			page,
			site,
		} ) => {
			const requests = await visitMap( { editor, page, site }, LOOKS );
			await expect( pins( page ) ).toHaveCount( 6 );
			const listed = await lookOf( entries( page ).locator( BADGE ) );
			expect( await lookOf( pins( page ).locator( BADGE ) ) ).toEqual(
				listed
			);
			const [ route, plain, red, pale, , dot ] = listed;
			expect( [ route[ 0 ], plain[ 0 ], dot[ 0 ], pale[ 0 ] ] ).toEqual( [
				'A',
				'1',
				'',
				red[ 0 ],
			] );
			expect( [ red[ 1 ], pale[ 1 ], dot[ 1 ] ] ).toEqual( [
				'rgb(170, 0, 0)',
				'rgb(255, 238, 88)',
				plain[ 1 ],
			] );
			expect( pale[ 2 ] ).not.toBe( red[ 2 ] );
			expect( await violations( page ) ).toEqual( [] );
			expect(
				requests.filter( ( url ) => /clusters|finder/.test( url ) )
			).toEqual( [] );

			// No view was set, so all are in it.
			const box = await page.locator( '.ashlar-map' ).boundingBox();
			for ( const one of await pins( page ).all() ) {
				const { x, y } = await one.boundingBox();
				expect(
					x > box.x &&
						x < box.x + box.width &&
						y > box.y &&
						y < box.y + box.height
				).toBe( true );
			}
			await pin( page, 'Logo' ).hover();
			await expect( page.locator( 'li.is-current' ) ).toHaveText(
				'Logo'
			);
			await entries( page ).getByText( 'Plain' ).hover();
			await expect(
				page.locator( '.ashlar-map-pin.is-current' )
			).toHaveAccessibleName( 'Plain' );
		} );

		test( 'clusters open by keyboard, and each place at one point can be reached @essential', async ( {
			editor,
			page,
			site,
		} ) => {
			const markers = [
				...[ 'One', 'Two', 'Three' ].map( ( name ) =>
					place( name, 1, 1 )
				),
				place( 'Near', 1.01, 1.01 ),
				place( 'Far', 5, 5 ),
			];
			await visitMap(
				{ editor, page, site },
				{ markers, hasClusters: true, textPosition: 'right' }
			);
			await expect( pins( page ) ).toHaveCount( 1 );

			const link = entries( page ).getByRole( 'link', { name: 'Two' } );
			await link.press( 'Enter' );
			await expect(
				page.getByRole( 'dialog', { name: 'Two' } ).getByRole( 'link' )
			).toBeFocused();
			await expect( pin( page, 'Two' ) ).toBeInViewport();
			await page.keyboard.press( 'Escape' );
			await expect( link ).toBeFocused();

			await page.reload();
			// Orca names the next button only if the last is still there when the focus comes.
			await page.evaluate( () =>
				document.addEventListener( 'focusin', ( event ) => {
					window.cameFrom = event.relatedTarget?.ariaLabel;
				} )
			);
			await pin( page, 'Group of 4 places' ).press( 'Enter' );
			await expect( pin( page, 'Group of 3 places' ) ).toBeFocused();
			expect( await page.evaluate( () => window.cameFrom ) ).toBe(
				'Group of 4 places'
			);
			await expect( pin( page, 'Group of 4 places' ) ).toHaveCount( 0 );
			await page.keyboard.press( 'Enter' );
			await expect( pin( page, 'One' ) ).toBeFocused();
			for ( const name of [ 'One', 'Two', 'Three' ] ) {
				await pin( page, name ).click();
				await expect(
					entries( page ).getByRole( 'link', { name } )
				).toBeFocused();
			}
		} );

		test( 'routes and areas are drawn in their color, and a popup has all of a place', async ( {
			editor,
			page,
			site,
		} ) => {
			const shop = place( 'Shop', 0.1, 0, {
				category: 'Stone',
				text: 'Open daily',
				imageUrl: '/tile.svg',
				imageAlt: 'Its "front" & door',
				linkText: 'More',
				linkUrl: '/shop?a&b',
			} );
			await visitMap(
				{ editor, page, site },
				{
					shapes: [ ROUTE, AREA ],
					markers: [ shop ],
					textPosition: 'popup',
					hasDirections: true,
				}
			);
			// Each has a white line behind it.
			await expect( lines( page ) ).toHaveCount( 4 );
			await expect(
				page.locator(
					'[stroke="rgb(0, 85, 170)"], .gm-polyline[style*="0, 85, 170"]'
				)
			).toHaveCount( 1 );
			await pin( page, 'Ridge walk' ).click();
			await expect(
				page.getByRole( 'dialog', { name: 'Ridge walk' } )
			).toContainText( '15.7 km' );
			await page.keyboard.press( 'Escape' );

			await pin( page, 'Shop' ).press( 'Enter' );
			const popup = page.getByRole( 'dialog', { name: 'Shop' } );
			await expect( popup ).toContainText( 'Stone' );
			await expect(
				popup.getByAltText( 'Its "front" & door' )
			).toBeVisible();
			await expect(
				popup.getByRole( 'link', { name: 'More' } )
			).toHaveAttribute( 'href', '/shop?a&b' );
			await expect(
				popup.getByRole( 'link', { name: 'Directions' } )
			).toHaveAttribute(
				'href',
				isGoogle
					? 'https://www.google.com/maps/dir/?api=1&destination=0.1%2C0'
					: 'https://www.openstreetmap.org/directions?to=0.1%2C0'
			);
		} );
	} );
}

test( 'the editor has the badges that the page has', async ( {
	editor,
	page,
	site,
} ) => {
	await visitMap( { editor, page, site }, LOOKS );
	const { block, frame } = await insertMap( editor, LOOKS );
	const shown = await lookOf( entries( page ).locator( BADGE ) );
	await expect( pins( frame ) ).toHaveCount( 6 );
	expect( await lookOf( block.locator( BADGE ) ) ).toEqual( shown );
	expect( await lookOf( frame.locator( BADGE ) ) ).toEqual( shown );
} );

test( 'on Google an author adds, drags and draws', async ( {
	newEditor: editor,
	page,
	site,
} ) => {
	await switchToGoogle( site, page );
	await editor.create();
	const { center, frame } = await insertMap( editor, {
		lat: 0,
		lng: 0,
		zoom: 5,
	} );
	await frame.locator( '.ashlar-map-pins' ).waitFor( { state: 'attached' } );
	await page.mouse.click( center.x + 91, center.y );
	await drag( page, { x: center.x + 91, y: center.y - 20 }, 0, 91 );
	await expect
		.poll( async () =>
			( await editor.attributes() ).markers.map( ( { lat, lng } ) =>
				[ lat, lng ].map( Math.round )
			)
		)
		.toEqual( [ [ -4, 4 ] ] );

	await editor.menu( 'Draw', 'Draw a route' );
	await page.mouse.click( center.x - 100, center.y );
	await page.mouse.click( center.x, center.y );
	await expect( frame.locator( '.gm-polyline[title="2"]' ) ).toHaveCount( 2 );
} );

test( 'a pin whose entry is far down the list opens a popup, and the page stays', async ( {
	editor,
	page,
	site,
} ) => {
	const markers = Array.from( { length: 100 }, ( _, at ) =>
		place( `Shop ${ at }`, Math.floor( at / 10 ), at % 10 )
	);
	await visitMap( { editor, page, site }, { markers } );
	await pin( page, 'Shop 99' ).press( 'Enter' );
	await expect(
		page.getByRole( 'dialog', { name: 'Shop 99' } )
	).toBeInViewport();
} );

test( 'without script a route is an entry with its length, and there is no dead control @essential', async ( {
	browser,
	editor,
	site,
} ) => {
	const page = await browser.newPage( { javaScriptEnabled: false } );
	const attributes = {
		shapes: [ ROUTE ],
		markers: [ place( 'Hut', 0, 0 ) ],
		hasSearch: true,
		hasNearMe: true,
		units: 'mi',
	};
	await visitMap( { editor, page, site }, attributes );
	await expect( entries( page ) ).toHaveText( [
		'ARidge walk9.8 mi',
		'Hut',
	] );
	await expect(
		page.locator( '.wp-block-ashlar-map :is(input, button):visible' )
	).toHaveCount( 0 );
	await page.close();

	site.addPlugin(
		`add_action( 'init', fn () => $GLOBALS['wp_locale']->number_format['decimal_point'] = ',' );`
	);
	expect(
		await site.render( await editor.markup( 'ashlar/map', attributes ) )
	).toContain( '>9,8 mi<' );
} );

test( '5,000 places are served and read within the limits, and further ones are in the list alone', async ( {
	editor,
	page,
	request,
	site,
} ) => {
	const markers = Array.from( { length: 5010 }, ( _, at ) =>
		place( `Shop ${ at }`, ( at % 100 ) / 10, Math.floor( at / 100 ) / 10, {
			symbol: 'store',
			color: '#0055aa',
			category: `Kind ${ at % 9 }`,
			text: 'Main Street 1, York',
		} )
	);
	const content = await editor.markup( 'ashlar/map', {
		markers,
		hasClusters: true,
		hasDirections: true,
		hasFilters: true,
	} );
	const { id, url } = await site.createPost( content );
	await page.goto( url );
	await expect( page.locator( `li > ${ BADGE }` ) ).toHaveCount( 5000 );
	await expect( page.locator( 'li[data-lat]' ) ).toHaveCount( 5010 );
	await page.locator( '.ashlar-map-cluster' ).first().waitFor();
	const counts = await page
		.locator( '.ashlar-map-cluster' )
		.allTextContents();
	expect(
		counts.reduce(
			( sum, count ) => sum + Number( count ),
			await pins( page ).count()
		)
	).toBe( 5000 );

	const reply = await (
		await request.get( `/?rest_route=/ashlar/v1/posts/${ id }/blocks` )
	).json();
	expect(
		reply.blocks?.[ 0 ].attributes.markers.at( -1 ) ?? reply
	).toMatchObject( { title: 'Shop 5009', symbol: 'store' } );
} );

test( 'a name has a line of its own, and a long one stays in its entry', async ( {
	editor,
	page,
	site,
} ) => {
	const markers = [
		place( 'Hut', 0, 0 ),
		place( 'Long'.repeat( 20 ), 0, 1 ),
	];
	const { block } = await insertMap( editor, { markers } );
	expect(
		await block
			.locator( '.ashlar-item' )
			.last()
			.evaluate( ( one ) => one.scrollWidth - one.clientWidth )
	).toBe( 0 );

	await visitMap( { editor, page, site }, { markers, hasDirections: true } );
	await expect( pins( page ) ).toHaveCount( 2 );
	await titles( page ).first().click();
	for ( const scope of [
		entries( page ).first(),
		page.getByRole( 'dialog' ),
	] ) {
		const lefts = await scope
			.getByRole( 'link' )
			.evaluateAll( ( links ) =>
				links.map( ( link ) => link.offsetLeft )
			);
		expect( lefts ).toEqual( [ lefts[ 0 ], lefts[ 0 ] ] );
	}
} );

for ( const width of [ 320, 1280 ] ) {
	test( `no button covers a popup at ${ width } px`, async ( {
		editor,
		page,
		site,
	} ) => {
		await page.setViewportSize( { width, height: 800 } );
		await page.emulateMedia( { reducedMotion: 'reduce' } );
		await visitMap(
			{ editor, page, site },
			{
				textPosition: 'popup',
				markers: [
					place( 'North-west', 0.5, 0, {
						text: 'Some words. '.repeat( 9 ),
					} ),
					place( 'South-east', 0, 1.4 ),
				],
			}
		);
		await pin( page, 'North-west' ).press( 'Enter' );
		const popup = page.getByRole( 'dialog' );
		await popup
			.getByRole( 'link' )
			.click( { trial: true, position: { x: 2, y: 8 } } );
		await popup.getByRole( 'button' ).click();
		await expect(
			page.getByRole( 'button', { name: 'Zoom in' } )
		).toBeVisible();
	} );
}

test( 'of places at one point, the inner pins lie over the lines to the outer ones', async ( {
	editor,
	page,
	site,
} ) => {
	await visitMap(
		{ editor, page, site },
		{ markers: [ ...'ABCDE' ].map( ( name ) => place( name, 0, 0 ) ) }
	);
	await expect( pins( page ) ).toHaveCount( 5 );
	const depths = await pins( page ).evaluateAll( ( all ) =>
		all.map( ( one ) => Number( getComputedStyle( one ).zIndex ) )
	);
	expect(
		depths.slice( 1 ).every( ( depth, at ) => depth < depths[ at ] )
	).toBe( true );
} );

test( 'a route and a place are never edited at once', async ( { editor } ) => {
	const { frame } = await insertMap( editor, LOOKS );
	await editor.openDocumentSettingsSidebar();
	const panels = editor.page.getByRole( 'heading', {
		name: /^(Route A|Marker 1)$/,
	} );
	for ( const [ name, panel ] of [
		[ 'Ridge walk', 'Route A' ],
		[ 'Plain', 'Marker 1' ],
		[ 'Ridge walk', 'Route A' ],
	] ) {
		await pin( frame, name ).click();
		await expect( panels ).toHaveText( [ panel ] );
	}
} );

test( 'the settings of the chosen place come into sight', async ( {
	editor,
} ) => {
	const { frame } = await insertMap( editor, LOOKS );
	await editor.openDocumentSettingsSidebar();
	await pin( frame, 'Plain' ).click();
	await editor.page.getByRole( 'heading', { name: 'Marker 1' } ).waitFor();
	await expect(
		editor.page.getByLabel( 'Category', { exact: true } )
	).toBeInViewport();
} );
