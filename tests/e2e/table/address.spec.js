import { publishLoop, queryLoop, visitLoop } from '../../support/query-loop';
import {
	manyStones,
	rowsOf,
	shownRows,
	stones,
	TABLE,
} from '../../support/table';
import { expect, test } from '../../support/test';

async function publish( { editor, site }, ...tables ) {
	let content = '';
	for ( const attributes of tables ) {
		content += await editor.markup( TABLE, {
			rows: rowsOf( manyStones( 12 ) ),
			pageSize: 2,
			sortable: true,
			searchable: true,
			columnFilters: [ '', 'list', 'range' ],
			hasShareableView: true,
			...attributes,
		} );
	}
	return ( await site.createPost( content ) ).url;
}

test( 'two tables keep their views in the address, which can be shared, and Back works @essential', async ( {
	editor,
	page,
	site,
} ) => {
	const url = await publish( { editor, site }, {}, { anchor: 'prices' } );
	await page.goto( `${ url }?keep=1` );
	const tables = page.locator( '.wp-block-ashlar-table' );
	const [ one, two ] = [ tables.first(), tables.last() ];
	const steps = [
		[ () => {}, 'keep=1', [ 1, 2, 1, 2 ] ],
		[
			() => one.getByRole( 'searchbox' ).fill( 'flint' ),
			'table-1-search=flint',
			[ 2, 5, 1, 2 ],
		],
		[
			() => two.getByRole( 'button', { name: 'Price' } ).click(),
			'table-prices-sort=3',
			[ 2, 5, 12, 11 ],
		],
		[
			() => two.getByLabel( 'Price from' ).fill( '300' ),
			'table-prices-from-3=300',
			[ 2, 5, 10, 9 ],
		],
		[
			() => one.getByRole( 'button', { name: 'Next page' } ).click(),
			'table-1-page=2',
			[ 8, 11, 10, 9 ],
		],
	];
	const query = [];
	for ( const [ act, added ] of steps ) {
		await act();
		query.push( added );
		await expect( page ).toHaveURL( `${ url }?${ query.join( '&' ) }` );
	}

	const expectStep = ( [ , added, rows ] ) =>
		expect( shownRows( tables ), added ).toHaveText( stones( ...rows ) );
	for ( const step of steps.slice( 0, -1 ).toReversed() ) {
		await page.goBack();
		await expectStep( step );
	}
	for ( const step of steps.slice( 1 ) ) {
		await page.goForward();
		await expectStep( step );
	}

	await page.reload();
	await expect( one.getByRole( 'searchbox' ) ).toHaveValue( 'flint' );
	await expectStep( steps.at( -1 ) );
	// From here on WordPress 7.1 answers Back with a reload, which would cut a second Back short.
	await page.evaluate( () => window.history.back() );
	await expectStep( steps.at( -2 ) );
} );

test( 'Back returns to a view in a Query Loop that turns pages without a reload', async ( {
	editor,
	page,
	site,
} ) => {
	const table = await editor.markup( TABLE, {
		rows: rowsOf( manyStones( 12 ) ),
		pageSize: 2,
		hasShareableView: true,
	} );
	const url = await publishLoop(
		site,
		await queryLoop( site, [ 'One', 'Two', 'Three' ], { template: table } )
	);
	const block = page.locator( '.wp-block-ashlar-table' );
	const loop = await visitLoop( page, url );
	await loop.next();
	await block.getByRole( 'button', { name: 'Next page' } ).click();
	await expect( page ).toHaveURL( /table-1-page=2/ );
	await page.locator( '.wp-block-query-pagination-next' ).click();
	await expect( page ).toHaveURL( /query-1-page=3$/ );
	await expect( shownRows( block ) ).toHaveText( stones( 1, 2 ) );

	// Core's router reloads for an address that is not its own.
	await page.evaluate( () => window.history.back() );
	await expect( page.locator( '.entry-content' ) ).toContainText( 'Post 2 ' );
	await expect( shownRows( block ) ).toHaveText( stones( 3, 4 ) );
} );

test( 'an address with nonsense shows the usual view, and a table that was not asked leaves it alone', async ( {
	editor,
	page,
	site,
} ) => {
	const url = await publish(
		{ editor, site },
		{},
		{ hasShareableView: false }
	);
	const wrong = [ 'sort', 'rows', 'page', 'is-2', 'from-3' ].map(
		( name ) => `table-1-${ name }=%3Cb%3E`
	);
	const address = `${ url }?${ wrong.join( '&' ) }&table-2-page=3`;
	// A block theme loads a script of core's that needs the real clock.
	await site.useTheme( 'classic' );
	await page.clock.install();
	await page.goto( address );
	const tables = page.locator( '.wp-block-ashlar-table' );
	await tables.last().getByRole( 'button', { name: 'Next page' } ).click();
	await page.clock.runFor( 1000 );
	await expect( shownRows( tables ) ).toHaveText( stones( 1, 2, 3, 4 ) );
	expect( page.url() ).toBe( address );
} );
