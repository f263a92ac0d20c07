import { scrollsSideways, violations } from '../../support/axe';
import { STONES, visitTable } from '../../support/table';
import { expect, test } from '../../support/test';

// Where an element's content is drawn, without its padding.
const contentBox = ( locator ) =>
	locator.evaluate( ( element ) => {
		const range = document.createRange();
		range.selectNodeContents( element );
		return range.getBoundingClientRect().toJSON();
	} );
const labelOf = ( cell ) =>
	cell.evaluate(
		( element ) => window.getComputedStyle( element, '::before' ).content
	);

test( 'a caption keeps clear of a border, a background and a rounded corner', async ( {
	editor,
	page,
	site,
} ) => {
	async function inset( attributes ) {
		const table = await visitTable( { editor, page, site }, STONES, {
			caption: 'Stones',
			...attributes,
		} );
		const frame = await table.boundingBox();
		const text = await contentBox( table.locator( 'caption' ) );
		return Math.min( text.x - frame.x, text.y - frame.y );
	}
	expect( await inset( {} ) ).toBeLessThan( 1 );
	for ( const attributes of [
		{ backgroundColor: 'accent-5' },
		{ borderColor: 'accent-3' },
		{ style: { border: { left: { width: '1px' } } } },
		{ style: { border: { width: '1px', radius: '32px' } } },
	] ) {
		expect( await inset( attributes ) ).toBeGreaterThan( 12 );
	}
	await expect( page.getByRole( 'region', { name: 'Stones' } ) ).toHaveCSS(
		'border-radius',
		'32px'
	);
} );

test( 'a stacked row is a card under its row header, with each label beside its value @essential', async ( {
	editor,
	page,
	site,
} ) => {
	await page.setViewportSize( { width: 360, height: 700 } );
	const table = await visitTable(
		{ editor, page, site },
		[
			[ 'Stone', 'Weight', 'Price', 'Cut' ],
			[ 'Dark', '', '', '' ].map( ( content ) => ( {
				content,
				header: 'true',
			} ) ),
			[ 'Slate', '2800', '90 <strong>a</strong> t', 'Thin' ],
		],
		{ isStacked: true, hasRowHeaders: true }
	);
	const [ heading, card ] = await table.locator( 'tbody tr' ).all();
	const box = await card.boundingBox();
	expect( box.height ).toBeLessThan( 160 );
	expect( await labelOf( card.locator( 'th' ) ) ).toBe( 'none' );

	const price = card.getByRole( 'cell', { name: '90 a t' } );
	expect( await labelOf( price ) ).toContain( 'Price' );
	const value = await contentBox( price );
	expect( value.x - box.x ).toBeGreaterThan( box.width / 3 );
	expect( ( await price.boundingBox() ).height ).toBeLessThan(
		2 * value.height
	);

	await expect( heading ).toHaveCSS( 'border-width', '0px' );
	await expect( heading.locator( '> :visible' ) ).toHaveText( [ 'Dark' ] );
	await expect( heading.locator( 'th' ) ).toHaveCSS( 'border-width', '0px' );
	await expect( heading.locator( 'th' ) ).toHaveCSS(
		'background-image',
		'none'
	);
	expect( await violations( page ) ).toEqual( [] );
} );

test( 'lists and images stay inside their cells, and a list is aligned as a whole', async ( {
	editor,
	page,
	site,
} ) => {
	const list = ( align ) => ( {
		content: '<ul><li>A</li><li>Be</li></ul>',
		align,
	} );
	const table = await visitTable(
		{ editor, page, site },
		[
			[ 'Start', 'Center', 'Right', 'Photo' ],
			[
				list(),
				list( 'center' ),
				list( 'right' ),
				'<img style="width: 900px;" src="/tile.svg" alt="Tile">',
			],
		],
		{ isStacked: true, hasFixedLayout: true }
	);
	// The room to the left and to the right of each.
	const gaps = () =>
		table.locator( 'ul, img' ).evaluateAll( ( all ) =>
			all.map( ( part ) => {
				const own = part.getBoundingClientRect();
				const cell = part.parentElement.getBoundingClientRect();
				return [ own.left - cell.left, cell.right - own.right ];
			} )
		);
	const [ start, center, right, image ] = await gaps();
	expect( start[ 0 ] ).toBeLessThan( start[ 1 ] / 2 );
	expect( Math.abs( center[ 0 ] - center[ 1 ] ) ).toBeLessThan( 2 );
	expect( right[ 1 ] ).toBeLessThan( right[ 0 ] / 2 );
	expect( Math.min( ...image ) ).toBeGreaterThan( 0 );
	await expect( table.locator( 'ul' ).first() ).toHaveCSS(
		'margin-top',
		'0px'
	);

	await page.setViewportSize( { width: 320, height: 700 } );
	const stacked = await gaps();
	expect( new Set( stacked.map( ( [ left ] ) => left ) ).size ).toBe( 1 );
	expect( Math.min( ...stacked.flat() ) ).toBeGreaterThan( 0 );
	expect( await scrollsSideways( page ) ).toBe( false );
} );
