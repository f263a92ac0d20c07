import { expect, test } from '../../support/test';

const NAME = 'ashlar/testimonial-slider';
const ITEMS = [ 'One', 'Two', 'Three' ].map( ( quote, index ) => ( {
	quote,
	rating: String( index + 3 ),
} ) );

async function visit( { editor, page, site }, attributes = {} ) {
	await page.goto(
		(
			await site.createPost(
				await editor.markup( NAME, { items: ITEMS, ...attributes } )
			)
		).url
	);
	return page.locator( '.wp-block-ashlar-testimonial-slider' );
}
const shown = ( slider ) =>
	slider.locator( '[aria-roledescription="slide"]:not([inert]) blockquote' );

test( 'an author writes and rates a testimonial, and a single one needs no script @essential', async ( {
	editor,
	page,
} ) => {
	const block = await editor.type( 'Testimonial Slider' );
	await expect(
		block.getByRole( 'textbox', { name: 'What they said' } )
	).toBeFocused();
	await editor.keyboard.type( 'Solid work.' );
	await block.getByRole( 'button', { name: 'Rated 4 out of 5' } ).click();
	await block.getByRole( 'textbox', { name: 'Name' } ).fill( 'Sam Sample' );

	const content = await editor.visit( page );
	await expect(
		content.getByRole( 'img', { name: 'Rated 4 out of 5' } )
	).toHaveText( '★★★★☆' );
	await expect( content.getByRole( 'figure' ) ).toContainText(
		'Solid work.Sam Sample'
	);
	await expect( page.locator( 'script[src*="ashlar"]' ) ).toHaveCount( 0 );
} );

for ( const dir of [ 'ltr', 'rtl' ] ) {
	test( `the controls and scrolling move between slides, ${ dir } @essential`, async ( {
		editor,
		page,
		site,
	} ) => {
		await page.emulateMedia( { reducedMotion: 'no-preference' } );
		const slider = await visit( { editor, page, site }, { speed: 100 } );
		await page.evaluate( ( value ) => ( document.dir = value ), dir );
		await expect( slider ).toHaveAttribute(
			'aria-roledescription',
			'carousel'
		);
		await expect(
			slider.getByRole( 'button', { name: /Play|Pause/ } )
		).toHaveCount( 0 );

		for ( const [ button, quote ] of [
			[ 'Next testimonial', 'Two' ],
			[ '1 of 3', 'One' ],
			[ 'Previous testimonial', 'Three' ],
		] ) {
			await slider
				.getByRole( 'button', { name: button } )
				.press( 'Enter' );
			await expect( shown( slider ) ).toHaveText( quote );
			await expect( shown( slider ) ).toBeInViewport( { ratio: 1 } );
		}
		await expect(
			slider.getByRole( 'group', { name: 'Slides' } )
		).toHaveCSS( 'scroll-snap-type', 'x mandatory' );
		await slider
			.getByRole( 'group', { name: 'Slides' } )
			.evaluate( ( track ) => track.scrollTo( 0, 0 ) );
		await expect(
			slider.getByRole( 'button', { name: '1 of 3' } )
		).toBeDisabled();
	} );
}

test( 'autoplay can be paused, stops on focus, and yields to reduced motion', async ( {
	editor,
	page,
	site,
} ) => {
	// The block theme's navigation script cannot run on a fake clock.
	await site.useTheme( 'classic' );
	await page.clock.install();
	const slider = await visit(
		{ editor, page, site },
		{ autoplay: true, interval: 30, speed: 0 }
	);
	await expect(
		slider.getByRole( 'button', { name: 'Play' } )
	).toBeVisible();

	await page.emulateMedia( { reducedMotion: 'no-preference' } );
	await page.reload();
	await page.clock.fastForward( 30_000 );
	await expect( shown( slider ) ).toHaveText( 'Two' );
	await expect(
		slider.getByRole( 'group', { name: 'Slides' } )
	).toHaveAttribute( 'aria-live', 'off' );

	await slider.getByRole( 'button', { name: 'Pause' } ).click();
	await page.mouse.move( 0, 0 );
	await page.clock.fastForward( 30_000 );
	await expect( shown( slider ) ).toHaveText( 'Two' );
	await page.keyboard.press( 'Enter' );
	await expect(
		slider.getByRole( 'button', { name: 'Pause' } )
	).toBeVisible();
	await page.keyboard.press( 'Tab' );
	await expect(
		slider.getByRole( 'group', { name: 'Slides' } )
	).toHaveAttribute( 'aria-live', 'polite' );
} );

test( 'without script every quote can be read', async ( {
	browser,
	editor,
	site,
} ) => {
	const page = await browser.newPage( {
		javaScriptEnabled: false,
		viewport: { width: 1280, height: 1500 },
	} );
	const slider = await visit( { editor, page, site } );
	const lefts = await Promise.all(
		ITEMS.map(
			async ( { quote } ) =>
				( await slider.getByText( quote ).boundingBox() ).x
		)
	);
	expect( new Set( lefts ).size ).toBe( 1 );
	await expect( slider.getByRole( 'button' ) ).toHaveCount( 0 );
	await page.close();
} );

test( 'a slider that is moved on the page leaves the slide in view usable', async ( {
	editor,
	page,
	site,
} ) => {
	const slider = await visit( { editor, page, site } );
	await slider.getByRole( 'button', { name: '3 of 3' } ).click();
	await expect( shown( slider ) ).toBeInViewport( { ratio: 1 } );
	await slider.evaluate( ( root ) => root.parentElement.append( root ) );
	await expect( shown( slider ) ).toBeInViewport( { ratio: 1 } );
} );

test( 'autoplay stops off the page, and starts again when the slider is back', async ( {
	editor,
	page,
	site,
} ) => {
	await site.useTheme( 'classic' );
	await page.clock.install();
	await page.emulateMedia( { reducedMotion: 'no-preference' } );
	const slider = await visit(
		{ editor, page, site },
		{ autoplay: true, interval: 30, speed: 0 }
	);
	const root = await slider.evaluateHandle( ( block ) => {
		block.remove();
		return block;
	} );
	await page.clock.fastForward( 30_000 );
	await root.evaluate( ( block ) => document.body.append( block ) );
	await expect( shown( slider ) ).toHaveText( 'One' );
	await page.clock.fastForward( 30_000 );
	await expect( shown( slider ) ).toHaveText( 'Two' );
	await expect( slider.getByRole( 'button', { name: 'Pause' } ) ).toHaveCount(
		1
	);
} );

test( 'as many quotes are in view as were asked for and have room @essential', async ( {
	editor,
	page,
	site,
} ) => {
	const slider = await visit(
		{ editor, page, site },
		{ perView: 2, style: { ashlar: { starColor: '#aa0000' } } }
	);
	await expect( slider.getByRole( 'img' ).first() ).toHaveCSS(
		'color',
		'rgb(170, 0, 0)'
	);
	const next = slider.getByRole( 'button', { name: 'Next testimonial' } );
	for ( const dir of [ 'ltr', 'rtl' ] ) {
		await page.evaluate( ( value ) => ( document.dir = value ), dir );
		for ( const quotes of [
			[ 'Two', 'Three' ],
			[ 'One', 'Two' ],
		] ) {
			await next.click();
			await expect( shown( slider ) ).toHaveText( quotes );
			await expect( shown( slider ).first() ).toBeInViewport( {
				ratio: 0.99,
			} );
			await expect( shown( slider ).last() ).toBeInViewport( {
				ratio: 0.99,
			} );
		}
	}
	await expect( slider.getByRole( 'button', { name: 'of 3' } ) ).toHaveCount(
		2
	);

	await visit( { editor, page, site }, { perView: 3 } );
	await expect( slider.locator( '[class$="__controls"]' ) ).toHaveAttribute(
		'hidden'
	);
	await expect( shown( slider ) ).toHaveCount( 3 );
	await slider.evaluate( ( root ) => ( root.style.width = '300px' ) );
	await expect( shown( slider ) ).toHaveText( [ 'One' ] );
	await expect( next ).toBeVisible();
} );
