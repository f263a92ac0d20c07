import { scrollsSideways, violations } from '../../support/axe';
import { rowsOf, STONES, TABLE, visitTable } from '../../support/table';
import { expect, test } from '../../support/test';

const GROUPED = [
	[
		{ content: 'Stone', rowspan: '2' },
		{ content: 'Price', colspan: '2' },
	],
	[ 'Cut', 'Rough &amp;amp; raw' ],
	[ { content: 'Slate', rowspan: '2' }, '90', '60' ],
	[ { content: 'Ask', colspan: '2' } ],
];
const wide = ( rows ) =>
	Array.from( { length: rows }, ( _, row ) =>
		Array.from(
			{ length: 12 },
			( __, column ) => `Cell${ row }x${ column }`
		)
	);

const headersOf = ( cell ) =>
	cell.evaluate( ( { headers } ) =>
		headers
			.split( ' ' )
			.map( ( id ) => document.getElementById( id ).textContent )
	);

test( 'merged cells and several header rows get headers, with ids that stay unique @essential', async ( {
	editor,
	page,
	site,
} ) => {
	const tables = await visitTable(
		{ editor, page, site },
		GROUPED,
		{
			hasRowHeaders: true,
			hasFooter: true,
			footerType: 'note',
			note: 'Note',
		},
		2
	);
	for ( const table of await tables.all() ) {
		expect(
			await headersOf( table.getByRole( 'cell', { name: '90' } ) )
		).toEqual( [ 'Price', 'Cut', 'Slate' ] );
		expect(
			await headersOf( table.getByRole( 'cell', { name: 'Ask' } ) )
		).toEqual( [ 'Price', 'Cut', 'Rough &amp; raw', 'Slate' ] );
		await expect(
			table.getByRole( 'cell', { name: 'Note' } )
		).toHaveAttribute( 'colspan', '3' );
	}
	const ids = await tables
		.locator( '[id]' )
		.evaluateAll( ( all ) => all.map( ( { id } ) => id ) );
	expect( new Set( ids ).size ).toBe( 10 );
	expect(
		( await violations( page ) ).filter(
			( found ) => ! found.startsWith( 'landmark-unique' )
		)
	).toEqual( [] );
} );

test( 'a plain table needs scope alone, and an empty corner is no header', async ( {
	editor,
	page,
	site,
} ) => {
	const table = await visitTable(
		{ editor, page, site },
		[
			[ '', 'Price' ],
			[ 'Slate', '90' ],
		],
		{
			hasRowHeaders: true,
			hasFooter: true,
			footerType: 'note',
			note: 'Note',
		}
	);
	await expect( table.locator( '[headers], th[id]' ) ).toHaveCount( 0 );
	await expect( table.locator( 'th' ) ).toHaveText( [ 'Price', 'Slate' ] );
	await expect( table.getByRole( 'region' ) ).toHaveAccessibleName(
		'Table: Price'
	);
} );

test( 'a wide table scrolls by keyboard in a region named by its hidden caption, and headers stick @essential', async ( {
	editor,
	page,
	site,
} ) => {
	const table = await visitTable( { editor, page, site }, wide( 40 ), {
		caption: 'Wide',
		isCaptionHidden: true,
		hasStickyColumn: true,
		hasStickyHeader: true,
		minCellWidth: '150px',
	} );
	const region = table.getByRole( 'region', { name: 'Wide' } );
	expect(
		( await table.locator( 'caption' ).boundingBox() ).height
	).toBeLessThan( 2 );
	expect( await scrollsSideways( page ) ).toBe( false );

	await page.getByRole( 'main' ).getByRole( 'link' ).nth( 1 ).focus();
	await page.keyboard.press( 'Tab' );
	await expect( region ).toBeFocused();
	await page.keyboard.press( 'ArrowRight' );
	await expect
		.poll( () => region.evaluate( ( box ) => box.scrollLeft ) )
		.toBeGreaterThan( 30 );

	await region.evaluate( ( box ) =>
		box.scrollTo( { left: 400, top: 400, behavior: 'instant' } )
	);
	const box = await region.boundingBox();
	const first = table.getByText( 'Cell15x0' );
	expect( await first.boundingBox() ).toMatchObject( {
		x: box.x,
		width: 150,
	} );
	await expect( first ).toHaveCSS( 'background-color', 'rgb(255, 255, 255)' );
	expect(
		( await table.getByText( 'Cell0x4' ).boundingBox() ).y
	).toBeCloseTo( box.y, 0 );
} );

test( 'a stacked table labels each value, and stays a table for screen readers @essential', async ( {
	editor,
	page,
	site,
} ) => {
	await page.setViewportSize( { width: 320, height: 700 } );
	const table = await visitTable( { editor, page, site }, GROUPED, {
		isStacked: true,
		hasRowHeaders: true,
	} );
	const [ cut, rough ] = [ '90', '60' ].map( ( name ) =>
		table.getByRole( 'cell', { name, exact: true } )
	);

	await expect( rough ).toHaveAttribute(
		'data-label',
		'Price, Rough &amp; raw'
	);
	expect(
		await cut.evaluate(
			( cell ) => window.getComputedStyle( cell, '::before' ).content
		)
	).toContain( 'Price, Cut' );
	expect( ( await rough.boundingBox() ).y ).toBeGreaterThan(
		( await cut.boundingBox() ).y
	);
	await expect(
		table.locator(
			'[role="table"] [role="rowgroup"] [role="row"] [role="columnheader"]'
		)
	).toHaveCount( 4 );
	expect( await violations( page ) ).toEqual( [] );
} );

test( 'a table that is shown as saved scrolls instead of stacking without labels', async ( {
	editor,
	page,
	site,
} ) => {
	site.addPlugin(
		`add_filter( 'render_block_ashlar/table', fn ( $html, $block ) => $block['innerHTML'], 20, 2 );`
	);
	await page.setViewportSize( { width: 320, height: 700 } );
	const table = await visitTable( { editor, page, site }, GROUPED, {
		isStacked: true,
	} );
	await expect( table ).toHaveClass( /is-stacked-on-mobile/ );
	await expect( table.locator( 'thead' ) ).toHaveCSS( 'position', 'static' );
	await expect( table.locator( 'td' ).last() ).toHaveCSS(
		'display',
		'table-cell'
	);
	expect( await scrollsSideways( page ) ).toBe( false );
} );

test( 'a stacked table stacks in a narrow editor too', async ( {
	editor,
	table,
} ) => {
	await editor.insertBlock( {
		name: TABLE,
		attributes: { rows: rowsOf( STONES ), isStacked: true },
	} );
	await expect( table.cell( 1, 1 ) ).toHaveCSS( 'display', 'table-cell' );
	const size = editor.page.viewportSize();
	await editor.page.setViewportSize( { width: 500, height: 900 } );
	await expect( table.cell( 1, 1 ) ).toHaveCSS( 'display', 'block' );
	await editor.page.setViewportSize( size );
} );

test( 'every header color has AA contrast', async ( {
	editor,
	page,
	site,
} ) => {
	const seen = new Set();
	for ( const headerColor of [
		'primary',
		'dark',
		'light',
		'success',
		'warning',
	] ) {
		const table = await visitTable( { editor, page, site }, STONES, {
			headerColor,
		} );
		seen.add(
			await table
				.locator( 'th' )
				.first()
				.evaluate(
					( cell ) => window.getComputedStyle( cell ).backgroundColor
				)
		);
		expect( await violations( page ) ).toEqual( [] );
	}
	expect( seen.size ).toBe( 5 );
} );

test( 'stripes, borders, layout and column width reach the page', async ( {
	editor,
	page,
	table,
} ) => {
	await table.insert( STONES, { className: 'is-style-stripes' } );
	await table.cell( 2, 2 ).click();
	await ( await table.setting( 'Fixed layout' ) ).check();
	await ( await table.setting( 'Borders' ) ).selectOption( 'Between rows' );
	await ( await table.setting( 'Width of column 2' ) ).fill( '60' );

	const content = await editor.visit( page );
	const width = async ( text ) =>
		( await content.getByText( text ).boundingBox() ).width;
	expect(
		( await width( '2800' ) ) / ( await width( 'Slate' ) )
	).toBeCloseTo( 3, 1 );
	await expect( content.getByText( 'Slate' ) ).toHaveCSS(
		'background-image',
		'none'
	);
	await expect( content.getByText( 'Flint' ) ).toHaveCSS(
		'background-image',
		/gradient/
	);
	await expect( content.getByText( 'Flint' ) ).toHaveCSS(
		'border-width',
		'0px 0px 1px'
	);
} );
