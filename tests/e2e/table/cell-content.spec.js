// Lists, images, ticks and crosses on the page.
import { contrastsOf } from '../../support/contrast';
import { rowsOf, TABLE, visitTable } from '../../support/table';
import { expect, test } from '../../support/test';

const YES = '<span class="ashlar-yes">✓</span>';
const NO = '<span class="ashlar-no">✗</span>';
const list = ( ...items ) => `<ul><li>${ items.join( '</li><li>' ) }</li></ul>`;

test( 'in both tables a tick and a cross have names, and are green and red on a light page and a dark one @essential', async ( {
	editor,
	page,
	site,
} ) => {
	const rows = rowsOf( [ [ YES, NO ] ] );
	for ( const content of [
		await editor.markup( TABLE, { rows, hasColumnHeaders: false } ),
		await editor.markup( 'core/table', {
			body: [
				{
					cells: rows[ 0 ].cells.map( ( cell ) => ( {
						...cell,
						tag: 'td',
					} ) ),
				},
			],
		} ),
	] ) {
		const post = await site.createPost( content, {
			post_author: editor.author,
		} );
		await page.goto( post.url );
		const marks = page.getByRole( 'table' ).getByRole( 'img' );
		await expect( marks.first() ).toHaveAccessibleName( 'Yes' );
		await expect( marks.last() ).toHaveAccessibleName( 'No' );

		for ( const colors of [
			'color: #111; background: #fff',
			'color: #ccc; background: #1b1b1b',
		] ) {
			await page.addStyleTag( { content: `html body { ${ colors } }` } );
			expect(
				Math.min( ...( await contrastsOf( marks ) ) )
			).toBeGreaterThanOrEqual( 4.5 );
			const [ tick, cross ] = await marks.evaluateAll( ( all ) =>
				all.map( ( mark ) =>
					window.getComputedStyle( mark ).color.match( /[\d.]+/g )
				)
			);
			expect( tick[ 1 ] - tick[ 0 ] ).toBeGreaterThan( 0.3 );
			expect( cross[ 0 ] - cross[ 1 ] ).toBeGreaterThan( 0.3 );
		}
	}
} );

test( 'a mark takes the text’s color in a cell that has colors of its own', async ( {
	editor,
	page,
	site,
} ) => {
	const table = await visitTable(
		{ editor, page, site },
		[
			[ YES, 'Cut' ],
			[
				{ content: YES, color: '#0000ff' },
				{ content: NO, background: '#ffaaaa' },
			],
		],
		{ headerColor: 'success' }
	);
	expect(
		await table
			.getByRole( 'img' )
			.evaluateAll( ( all ) =>
				all.map( ( mark ) => window.getComputedStyle( mark ).color )
			)
	).toEqual( [ 'rgb(255, 255, 255)', 'rgb(0, 0, 255)', 'rgb(17, 17, 17)' ] );
} );

test( 'ticks sort before crosses, and a list by its first item', async ( {
	editor,
	page,
	site,
} ) => {
	const table = await visitTable(
		{ editor, page, site },
		[
			[ 'Row', 'Cut', 'Sizes', 'Weights', 'Names' ],
			[ 'a', NO, list( '30' ), list( '2 kg', '1 g' ), list( 'Anna' ) ],
			[
				'b',
				'',
				list( '1', '200' ),
				list( '900 g' ),
				list( 'Ann', 'Zoe' ),
			],
			[
				'c',
				YES,
				list( '4', '5' ),
				list( '1 kg', '5 t' ),
				'Al' + list( 'Zoe' ),
			],
			[ 'd', 'Partly', '100', '3 kg', 'Alf' ],
		],
		{ sortable: true, hasRowHeaders: true }
	);
	for ( const [ name, order ] of Object.entries( {
		Cut: 'cadb',
		Sizes: 'bcad',
		Weights: 'bcad',
		Names: 'cdba',
	} ) ) {
		await table.getByRole( 'button', { name } ).click();
		await expect( table.getByRole( 'rowheader' ), name ).toHaveText( [
			...order,
		] );
	}
} );

test( 'list items stay apart in search, in stacked labels and as data, and an image labels by its description', async ( {
	editor,
	page,
	site,
} ) => {
	const content = await editor.markup( TABLE, {
		rows: rowsOf( [
			[
				`Cut${ list( 'Thin', 'Raw' ) }`,
				'<img src="/tile.svg" alt="Tile">',
			],
			[ `Saw${ list( 'Dust', 'Pan' ) }`, '1' ],
			[ 'Sawdust, dustpan', '2' ],
		] ),
		searchable: true,
		isStacked: true,
	} );
	const post = await site.createPost( content );
	await page.goto( post.url );
	const cells = page.locator( 'td:visible' );
	await expect( cells.first() ).toHaveAttribute(
		'data-label',
		'Cut Thin Raw'
	);
	await expect( cells.last() ).toHaveAttribute( 'data-label', 'Tile' );
	for ( const word of [ 'sawdust', 'dustpan' ] ) {
		await page.getByLabel( 'Search the table' ).fill( word );
		await expect( cells ).toHaveText( [ 'Sawdust, dustpan', '2' ] );
	}

	const { data } = await site.rest(
		'',
		`/ashlar/v1/posts/${ post.id }/blocks`
	);
	expect( JSON.stringify( data ) ).toContain(
		`"content":"Saw${ list( 'Dust', 'Pan' ) }"`
	);
} );
