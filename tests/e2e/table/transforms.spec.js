import { rowsOf, TABLE } from '../../support/table';
import { expect, test } from '../../support/test';

const STRAY = `<div class="old-plugin"><table><caption>Old</caption>
<tr><th>A</th><th>B</th><th>C</th></tr>
<tbody><tr><td rowspan="5" style="color:red"><b>1</b></td><td>2</td></tr><tr bgcolor="navy" align="right" valign="middle"><td>3</td><td>4</td></tr></tbody>
<tbody><tr><td>5</td></tr></tbody></table></div>`;

async function transform( editor, from, to ) {
	await editor.page.evaluate( () =>
		wp.data
			.dispatch( 'core/block-editor' )
			.selectBlock(
				wp.data.select( 'core/block-editor' ).getBlockOrder()[ 0 ]
			)
	);
	await editor.menu( from, to );
}

const lossNotice = ( { page } ) =>
	page.locator( '.components-snackbar' ).getByText( 'has no place for' );

test( 'a table with spans goes to core’s table and back unchanged @essential', async ( {
	editor,
} ) => {
	await editor.insertBlock( {
		name: TABLE,
		attributes: {
			rows: rowsOf( [
				[ { content: 'Both', colspan: '2' } ],
				[
					{ content: '<em>Tall</em>', rowspan: '2' },
					{ content: '1', align: 'right' },
				],
				[ '2' ],
			] ),
			caption: 'Spans',
			note: 'A note',
			hasFooter: true,
			footerType: 'note',
			hasRowHeaders: true,
			className: 'is-style-stripes',
			align: 'wide',
		},
	} );
	const before = await editor.getEditedPostContent();

	await transform( editor, 'Accessible Table', 'Table' );
	const core = await editor.getEditedPostContent();
	expect( core ).toContain( '<th scope="col" colspan="2">Both</th>' );
	expect( core ).toContain(
		'<td class="has-text-align-right" data-align="right">1</td>'
	);
	expect( core ).toContain( '>Spans</figcaption>' );
	await expect( lossNotice( editor ) ).toBeHidden();
	await editor.setContent( core );
	expect( await editor.invalidBlocks() ).toEqual( [] );

	await transform( editor, 'Table', 'Accessible Table' );
	expect( await editor.getEditedPostContent() ).toBe( before );
} );

for ( const [ title, content ] of [
	[ 'Custom HTML', `<!-- wp:html -->${ STRAY }<!-- /wp:html -->` ],
	[ 'Classic', STRAY ],
	[
		'Unsupported',
		`<!-- wp:gone/table -->${ STRAY }<!-- /wp:gone/table -->`,
	],
] ) {
	test( `a ragged table with two bodies is rescued whole from a ${ title } block @essential`, async ( {
		editor,
		problems,
		table,
	} ) => {
		// Core looks for a plugin that has the missing block.
		problems.allow( /block-directory/ );
		await editor.setContent( content );
		await transform( editor, title, 'Accessible Table' );
		expect( await table.texts() ).toEqual( [
			[ 'A', 'B', 'C' ],
			[ '<strong>1</strong>', '2', '' ],
			[ '3', '4' ],
			[ '5', '', '' ],
		] );
		expect( await editor.attributes() ).toMatchObject( {
			caption: 'Old',
			rows: expect.arrayContaining( [
				{
					cells: [ '3', '4' ].map( ( text ) =>
						expect.objectContaining( {
							content: text,
							background: '#000080',
							color: '#ffffff',
							align: 'right',
							valign: 'middle',
						} )
					),
				},
			] ),
			hasColumnHeaders: true,
		} );
	} );
}

test( 'markup that is more than one table is not offered the transform', async ( {
	editor,
} ) => {
	const table = '<table><tr><td>1</td></tr></table>';
	const offered = await editor.page.evaluate(
		( [ name, ...contents ] ) =>
			contents.map( ( html ) =>
				wp.blocks
					.getPossibleBlockTransformations(
						wp.blocks.parse(
							`<!-- wp:html -->${ html }<!-- /wp:html -->`
						)
					)
					.some( ( type ) => type.name === name )
			),
		[
			TABLE,
			table,
			table + table,
			`<p>Text</p>${ table }`,
			`${ table }<img src="/a.png">`,
			'<p>None</p>',
		]
	);
	expect( offered ).toEqual( [ true, false, false, false, false ] );
} );

test( 'the transform to core’s table keeps what it can and names the rest, but not for a preview', async ( {
	editor,
	table,
} ) => {
	await table.insert(
		[
			[
				{ content: 'a', background: '#000080', color: '#ffffff' },
				{ content: 'b', color: 'accent-1' },
			],
			[
				{ content: 'c', color: '#cc0000', valign: 'middle' },
				'x<ol><li>d</li><li>e</li></ol>',
			],
		],
		{ sortable: true }
	);
	await table.cell( 1, 1 ).click();
	await editor.tool( 'Accessible Table' );
	const item = editor.page.getByRole( 'menuitem', {
		name: 'Table',
		exact: true,
	} );
	await item.hover();
	await expect(
		editor.page
			.frameLocator( '.block-editor-block-switcher__preview iframe' )
			.getByText( '2. e' )
	).toBeVisible();
	await expect( lossNotice( editor ) ).toBeHidden();

	await item.click();
	await expect( lossNotice( editor ) ).toContainText(
		'cell backgrounds, vertical alignment, lists (now lines of text), sorting.'
	);
	const core = await editor.getEditedPostContent();
	expect( core ).toContain( '<th scope="col">a</th>' );
	expect( core ).toContain(
		'class="has-inline-color has-accent-1-color">b</mark>'
	);
	expect( core ).toContain(
		'color:#cc0000" class="has-inline-color">c</mark>'
	);
	expect( core ).toContain( '<td>x<br>1. d<br>2. e</td>' );
	await editor.setContent( core );
	expect( await editor.invalidBlocks() ).toEqual( [] );
} );
