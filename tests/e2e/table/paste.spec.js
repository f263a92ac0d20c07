import {
	NO_CUSTOM_COLORS,
	STONES,
	TABLE,
	TableDriver,
} from '../../support/table';
import { expect, test } from '../../support/test';

// Through the browser's own clipboard and the keyboard, as an author does it.
async function paste( { page }, data ) {
	await page.evaluate( ( kinds ) => {
		window.addEventListener(
			'copy',
			( event ) => {
				for ( const [ kind, value ] of Object.entries( kinds ) ) {
					event.clipboardData.setData( `text/${ kind }`, value );
				}
				event.preventDefault();
				event.stopImmediatePropagation();
			},
			{ once: true, capture: true }
		);
		document.execCommand( 'copy' );
	}, data );
	await page.keyboard.press( 'ControlOrMeta+v' );
}

const EXCEL_STYLE =
	'<style><!--td{vertical-align:bottom;text-decoration:none}.xl65{text-decoration:line-through}.font5{text-decoration:none}.font6{vertical-align:super}.xl66{display:none}rt{display:none}--></style>';

const RANGES = {
	'Excel’s styles, readings, hidden lines and overflowing text': [
		{
			html: `${ EXCEL_STYLE }<table><col><col style='display:none'><col span=2><tr><td class=xl65>$20<font class=font5> $15</font><td>cost<td>10<font class=font6>3</font><td><ruby>東京<rt>トウキョウ</rt></ruby><tr class=xl66><td>1<td>2<td>3<td>4<tr><td>a<td>b<td colspan=2 style='mso-ignore:colspan'>long</table>`,
		},
		[
			[ '<s>$20</s> $15', '10<sup>3</sup>', '東京' ],
			[ 'a', 'long', '' ],
		],
	],
	'a table under a heading': [
		{
			html: '<h2>Prices</h2><table><tr><td>see<a href="https://example.com/"> shop</a><td>H<span style="vertical-align:sub">2</span>O<tr><td><span style="text-decoration:line-through">1</span><td>2</table>',
			plain: 'Prices\nsee shop\tH2O\n1\t2',
		},
		[
			[ 'see <a href="https://example.com/">shop</a>', 'H<sub>2</sub>O' ],
			[ '<s>1</s>', '2' ],
		],
		'The text around the table was left out.',
	],
	'a Markdown table': [
		{ plain: '| Item | Price |\n|---|--:|\n| **Tea** | 2 \\| 3 |\n' },
		[
			[ 'Item', 'Price' ],
			[ '<strong>Tea</strong>', '2 | 3' ],
		],
	],
};

for ( const [ name, [ data, texts, notice ] ] of Object.entries( RANGES ) ) {
	test( `${ name }: pasted as shown, in the placeholder and in a cell`, async ( {
		editor,
		table,
	} ) => {
		await editor.insertBlock( { name: TABLE } );
		await table.block.getByLabel( 'Rows', { exact: true } ).click();
		await paste( editor, data );
		await expect.poll( () => table.texts() ).toEqual( texts );
		await expect(
			editor.page.locator( '.components-snackbar__content' )
		).toContainText( notice ? [ notice ] : [] );

		await table.cell( 2, 1 ).click();
		await paste( editor, data );
		await expect
			.poll( () => table.texts() )
			.toEqual( [ texts[ 0 ], ...texts ] );
	} );
}

const wordItem = ( text ) =>
	`<p class=MsoListParagraph style='text-indent:-18.0pt;mso-list:l0 level1 lfo1'><![if !supportLists]><span style='font-family:Symbol'><span style='mso-list:Ignore'>·<span>&nbsp;&nbsp; </span></span></span><![endif]>${ text }<o:p></o:p></p>`;

const LIST = /^<ul><li>Tea<\/li><li>Cake<\/li><\/ul>$/;

const TEXTS = {
	'a list from a page': [
		{ html: '<ul><li>Tea<ul><li>Cake</ul></ul>', plain: 'Tea\nCake' },
		LIST,
	],
	'bullets from Word': [
		{
			html: wordItem( 'Tea' ) + wordItem( 'Cake' ),
			plain: '•\tTea\r\n•\tCake\r\n',
		},
		LIST,
	],
	'bullets as plain text': [ { plain: '•\tTea\r\n•\tCake' }, LIST ],
	'text with pipes': [ { plain: 'a | b\nc | d' }, /^a \| b<br>c \| d$/ ],
	'indented text': [ { plain: 'Tea\n\tgreen' }, /^Tea<br>\s?green$/ ],
	'styled words': [
		{
			html: '<span>10</span><span style="vertical-align:super">3</span> <span style="text-decoration:line-through">a</span>',
			plain: '103 a',
		},
		/^10<sup>3<\/sup> <s>a<\/s>$/,
	],
	'a single cell from Excel': [
		{
			html: `${ EXCEL_STYLE }<table><tr><td class=xl65><ruby>東京<rt>トウキョウ</rt></ruby></table>`,
			plain: '東京\r\n',
		},
		/^<s>東京<\/s>$/,
	],
};

for ( const [ name, [ data, content ] ] of Object.entries( TEXTS ) ) {
	test( `${ name }: pasted into one cell, and no neighbor is overwritten`, async ( {
		editor,
		table,
	} ) => {
		await table.insert( [ STONES[ 0 ], [ '', 'b', 'c' ], STONES[ 2 ] ] );
		await table.cell( 2, 1 ).click();
		await paste( editor, data );
		await expect
			.poll( () => table.texts() )
			.toEqual( [
				STONES[ 0 ],
				[ expect.stringMatching( content ), 'b', 'c' ],
				STONES[ 2 ],
			] );
	} );
}

test( 'a single cell is pasted at the caret, which ends up behind it', async ( {
	editor,
	table,
} ) => {
	await table.insert( [ [ 'abc', 'd' ] ] );
	await table.cell( 1, 1 ).click();
	await table.press( 'Home', 'ArrowRight', 'Shift+ArrowRight' );
	await paste( editor, { html: '<table><tr><td>12</table>', plain: '12' } );
	await expect.poll( () => table.texts() ).toEqual( [ [ 'a12c', 'd' ] ] );
	await table.press( 'x' );
	await expect.poll( () => table.texts() ).toEqual( [ [ 'a12xc', 'd' ] ] );
} );

const COLORED = {
	html: '<style>td{color:windowtext}.xl65{background:yellow;mso-pattern:black none}</style><table><tr><td class=xl65>a<td>b</table>',
};
const offerIn = ( { page } ) =>
	page
		.locator( '.components-snackbar' )
		.getByRole( 'button', { name: 'Keep colors' } );

test( 'the colors of a pasted range are offered, as one undo step', async ( {
	editor,
	table,
} ) => {
	await table.insert();
	await table.cell( 2, 2 ).click();
	await paste( editor, COLORED );
	await expect( table.cell( 2, 2 ) ).toHaveText( 'a' );
	await table.press( 'x' );
	const plain = await editor.getEditedPostContent();
	expect( plain ).not.toContain( 'color' );

	await offerIn( editor ).click();
	await expect( table.cell( 2, 2 ) ).toHaveCSS(
		'background-color',
		'rgb(255, 255, 0)'
	);
	await expect( table.block.locator( '.has-text-color' ) ).toHaveCount( 1 );
	await table.undo();
	expect( await editor.getEditedPostContent() ).toBe( plain );
} );

test( 'the offer of colors ends when the paste is undone', async ( {
	editor,
	table,
} ) => {
	await editor.insertBlock( { name: TABLE } );
	await table.block.getByLabel( 'Rows', { exact: true } ).click();
	await paste( editor, COLORED );
	await expect( offerIn( editor ) ).toBeVisible();
	await table.undo();
	await expect( offerIn( editor ) ).toBeHidden();
} );

test( 'a theme without custom colors gets no offer, and copied cells keep their presets', async ( {
	newEditor: editor,
	site,
} ) => {
	site.addPlugin( NO_CUSTOM_COLORS );
	await editor.create( { role: 'author' } );
	const table = new TableDriver( editor );
	const styled = {
		content: '<ul><li>a</li><li>b</li></ul>',
		background: 'accent-1',
		header: 'true',
	};
	await table.insert( [
		[ 'A', 'B' ],
		[ 'c', styled ],
		[ 'd', 'e' ],
	] );
	await table.cell( 2, 1 ).click();
	await table.cell( 2, 2 ).click( { modifiers: [ 'Shift' ] } );
	await table.press( 'ControlOrMeta+c' );
	await table.cell( 3, 1 ).click();
	await table.press( 'ControlOrMeta+v' );
	await expect( table.cell( 3, 1 ) ).toHaveText( 'c' );
	expect( ( await editor.attributes() ).rows[ 2 ].cells[ 1 ] ).toMatchObject(
		styled
	);

	await paste( editor, COLORED );
	await expect( table.cell( 3, 1 ) ).toHaveText( 'a' );
	await expect( offerIn( editor ) ).toBeHidden();
} );

test( 'a color in a newer notation is kept too', async ( {
	editor,
	table,
} ) => {
	await table.insert();
	await table.cell( 2, 1 ).click();
	await paste( editor, {
		html: '<table><tr><td style="background:oklch(0.628 0.2577 29.23)">a<td>b</table>',
	} );
	await offerIn( editor ).click();
	await expect( table.cell( 2, 1 ) ).toHaveCSS(
		'background-color',
		'rgb(255, 0, 0)'
	);
} );
