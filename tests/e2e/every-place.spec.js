// Where every block has to work. The blocks are found in blocks/, so a new one needs no line here.
/* eslint playwright/expect-expect: [ "warn", { "assertFunctionNames": [ "expectToWork" ] } ] */
import { scrollsSideways } from '../support/axe';
import { BLOCKS } from '../support/blocks';
import { sampleFrom } from '../support/docs';
import { publishLoop, queryLoop, visitLoop } from '../support/query-loop';
import { Specimens } from '../support/specimens';
import { expect, test } from '../support/test';

let specimens;

test.beforeEach( async ( { editor, page, site } ) => {
	specimens ??= await Specimens.take( { editor, page, site } );
} );

test.describe( 'with a Query Loop that turns pages without a reload', () => {
	const POSTS = [ 'One', 'Two', 'Three' ];
	const PLACES = {
		'in its template': ( site, html ) =>
			queryLoop( site, POSTS, { template: html } ),
		'in it, outside the template': ( site, html ) =>
			queryLoop( site, POSTS, { aside: html } ),
		'beside it': async ( site, html ) =>
			( await queryLoop( site, POSTS ) ) + html,
	};

	for ( const [ place, contentWith ] of Object.entries( PLACES ) ) {
		test( `every block works ${ place }, after Next and after Back @essential`, async ( {
			page,
			site,
		} ) => {
			const url = await publishLoop(
				site,
				await contentWith( site, specimens.html )
			);
			for ( const moves of [
				[ 'next' ],
				[ 'next', 'next', 'back', 'back' ],
			] ) {
				const loop = await visitLoop( page, url );
				await specimens.expectToStart( page );
				for ( const move of moves ) {
					await loop[ move ]();
				}
				await specimens.expectToWork( page );
			}
		} );
	}

	// On WordPress 6.8, core reloads for a loop that shows the content of posts.
	test( 'every block works in a post’s content, though the first page has none', async ( {
		page,
		site,
	} ) => {
		const url = await publishLoop(
			site,
			await queryLoop( site, [ 'One', specimens.html, 'Three' ], {
				template: '<!-- wp:post-content /-->',
			} )
		);
		const loop = await visitLoop( page, url );
		await expect( page.locator( '[id*="ashlar"]' ) ).toHaveCount( 0 );
		await loop.next();
		await specimens.expectToWork( page );
		await loop.next();
		await loop.back();
		await specimens.expectToWork( page );
	} );

	test( 'every block works in a post’s content after a page that has none', async ( {
		page,
		site,
	} ) => {
		const url = await publishLoop(
			site,
			await queryLoop( site, [ specimens.html, 'Two', specimens.html ], {
				template: '<!-- wp:post-content /-->',
			} )
		);
		const loop = await visitLoop( page, url );
		await specimens.expectToStart( page );
		await loop.next();
		await loop.next();
		await specimens.expectToWork( page );
		await loop.back();
		await loop.back();
		await specimens.expectToWork( page );
	} );
} );

test.describe( 'after the page has loaded', () => {
	// Adds to the page, as infinite scroll does.
	const append = ( page, html ) =>
		page
			.locator( '.entry-content' )
			.evaluate(
				( content, late ) =>
					content.insertAdjacentHTML(
						'beforeend',
						`<div id="late">${ late }</div>`
					),
				html
			);

	test( 'every block works that is added, copied or moved', async ( {
		page,
		site,
	} ) => {
		const { url } = await site.createPost(
			`<div id="first">${ specimens.html }</div>`
		);
		await page.goto( url );
		const [ first, late ] = [ '#first', '#late' ].map( ( id ) =>
			page.locator( id )
		);
		await specimens.expectToStart( first );

		for ( const html of [
			await site.render( specimens.html ),
			await first.innerHTML(),
		] ) {
			await append( page, html );
			await specimens.expectToWork( late );
			await late.evaluate( ( part ) => part.remove() );
		}

		await first.evaluate( ( part ) => part.parentElement.append( part ) );
		await specimens.expectToWork( first );
	} );

	test( 'every block works whose inside is drawn again', async ( {
		page,
		site,
	} ) => {
		await page.goto( ( await site.createPost( specimens.html ) ).url );
		await specimens.expectToStart( page );
		await page
			.locator( '[class^="specimen-"] > *' )
			.evaluateAll( ( roots ) =>
				roots.forEach( ( root ) =>
					root.replaceChildren( ...root.cloneNode( true ).childNodes )
				)
			);
		await specimens.expectToWork( page );
	} );

	test( 'every block works when its script comes a second time @essential', async ( {
		page,
		site,
	} ) => {
		await page.goto( ( await site.createPost( specimens.html ) ).url );
		await page
			.locator( 'script[id^="ashlar-"][src]' )
			.evaluateAll( ( scripts ) =>
				Promise.all(
					scripts.map( ( { src } ) => import( `${ src }&again` ) )
				)
			);
		await specimens.expectToWork( page );
	} );

	test( 'every block works on a page that had none, if the site expects them @essential', async ( {
		page,
		site,
	} ) => {
		site.addPlugin(
			sampleFrom( 'theming.md', 'ashlar_expects_late_blocks' ).replace(
				'is_home',
				'is_single'
			)
		);
		await page.goto( ( await site.createPost( 'None yet.' ) ).url );
		await append( page, await site.render( specimens.html ) );
		await specimens.expectToWork( page );
	} );

	test( 'every block works that the Customizer’s selective refresh brings @essential', async ( {
		context,
		page,
		site,
	} ) => {
		site.addPlugin( `
			add_filter( 'the_content', fn ( $html ) => $html . '<div id="late"></div>' );
			add_action( 'customize_register', function ( $customizer ) {
				$customizer->add_setting( 'late', array( 'transport' => 'postMessage' ) );
				$customizer->selective_refresh->add_partial( 'late', array(
					'selector'        => '#late',
					'render_callback' => fn () => do_blocks( get_theme_mod( 'late' ) ),
				) );
			} );` );
		const { url } = await site.createPost( 'None yet.' );
		await site.logIn( context );
		await page.goto(
			`/wp-admin/customize.php?url=${ encodeURIComponent( url ) }`
		);
		const late = page
			.frameLocator( '#customize-preview iframe' )
			.locator( '#late' );
		await expect( page.locator( '#customize-preview' ) ).toHaveClass(
			/iframe-ready/
		);
		await page.evaluate(
			( html ) => wp.customize( 'late' ).set( html ),
			specimens.html
		);
		await specimens.expectToWork( late );
	} );
} );

test.describe( 'in a flexible Group @essential', () => {
	const TEXT =
		'<!-- wp:paragraph --><p>Text next to it.</p><!-- /wp:paragraph -->';
	const ROW = { type: 'flex', flexWrap: 'nowrap' };
	const STACK = { type: 'flex', orientation: 'vertical' };

	// Puts each specimen and fixture in a Group of its own. Gives their sizes at two screen widths.
	async function measure( { page, site }, layout ) {
		const groups = BLOCKS.flatMap( ( { folder, fixtures } ) => [
			specimens.markup[ folder ],
			...fixtures.map( ( { html } ) => html ),
		] ).map(
			( html ) =>
				`<!-- wp:group ${ JSON.stringify( { layout } ) } --><div class="wp-block-group place">${ html }${ TEXT }</div><!-- /wp:group -->`
		);
		// The fixtures' pictures are on no server.
		await page.route( /\.(jpe?g|png|webp)$/, ( route ) =>
			route.fulfill( { path: 'tests/site/tile.svg' } )
		);
		await page.goto( ( await site.createPost( groups.join( '' ) ) ).url );
		await page.evaluate( () =>
			Promise.all(
				[ ...document.querySelectorAll( '.place img' ) ].map(
					( image ) =>
						Object.assign( image, { loading: 'eager' } )
							.decode()
							.catch( () => {} )
				)
			)
		);

		const boxes = [];
		for ( const width of [ 1280, 320 ] ) {
			await page.setViewportSize( { width, height: 900 } );
			boxes.push(
				...( await page
					.locator( '.place > [class*="wp-block-ashlar-"]' )
					.evaluateAll( ( blocks ) =>
						blocks.map( ( block ) => ( {
							name: block.className,
							width: block.offsetWidth,
							height: block.offsetHeight,
							room: block.parentElement.offsetWidth,
						} ) )
					) )
			);
		}
		expect( boxes.length ).toBeGreaterThan( BLOCKS.length );
		return boxes;
	}

	// A narrow box is fine for a word or two, but not for anything tall.
	const misfits = ( boxes ) =>
		boxes.filter(
			( { width, height, room } ) =>
				width > room || width < Math.min( height / 4, room / 4 )
		);

	test( 'every block has room in a Row, and stays inside it', async ( {
		page,
		site,
	} ) => {
		expect( misfits( await measure( { page, site }, ROW ) ) ).toEqual( [] );
		expect( await scrollsSideways( page ) ).toBe( false );
	} );

	test( 'every block has room in a Stack, stays inside it, and keeps its columns', async ( {
		page,
		site,
	} ) => {
		const usual = await measure( { page, site }, { type: 'default' } );
		const boxes = await measure( { page, site }, STACK );
		expect( misfits( boxes ) ).toEqual( [] );
		expect( await scrollsSideways( page ) ).toBe( false );
		expect(
			boxes.filter(
				( { height }, index ) => height > usual[ index ].height * 1.1
			)
		).toEqual( [] );
	} );
} );
