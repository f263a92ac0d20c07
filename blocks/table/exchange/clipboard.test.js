import { toRows } from '../grid/grid';
import { TooManyCells } from '../grid/shape';
import { assemble } from '../grid/source';
import { findOnlyTable, readHtmlTable } from '../html/read-table';
import { needsPreparing, readClipboard } from './clipboard';
import { prepare } from './prepare';

// Each cell's content, followed by its spans where it has any.
const cellsOf = ( source ) =>
	source &&
	toRows( assemble( source ).grid ).map( ( { cells } ) =>
		cells.map( ( { content, colspan, rowspan } ) =>
			colspan || rowspan
				? `${ content } ${ colspan ?? 1 }×${ rowspan ?? 1 }`
				: content
		)
	);
const fromText = ( text, html = '' ) =>
	cellsOf(
		readClipboard(
			needsPreparing( html, text ) ? prepare( html, text ) : html,
			text
		)
	);
const fromHtml = ( html ) => fromText( '', html );
const HIDDEN = 'style="display:none"';

describe( 'pasted HTML', () => {
	it.each( [
		[
			'<td>10<span style="vertical-align:super">3</span>',
			'10<sup>3</sup>',
		],
		[ '<td>H<span style="vertical-align:sub">2</span>O', 'H<sub>2</sub>O' ],
		[
			'<td>m<sup><span style="vertical-align:super">2</span></sup>',
			'm<sup>2</sup>',
		],
		[
			'<td>m<sup style="vertical-align:baseline">2</sup>',
			'm<sup>2</sup>',
		],
		[ '<td>e<sup>x<sup>2</sup></sup>', 'e<sup>x<sup>2</sup></sup>' ],
		[
			'<td>a<a href="#n" style="vertical-align:super">1</a>',
			'a<a href="#n"><sup>1</sup></a>',
		],
		[ '<td style="vertical-align:super">a', 'a' ],
		[
			'<td><span style="text-decoration:underline line-through">20</span> 15',
			'<s>20</s> 15',
		],
		[
			'<td style="text-decoration-line:line-through">a <b>b</b>',
			'<s>a <strong>b</strong></s>',
		],
		[ '<tr style="text-decoration:line-through"><td>a', '<s>a</s>' ],
		[
			'<td><del><span style="text-decoration:none">a</span></del>',
			'<s>a</s>',
		],
		[
			'<td style="text-decoration:line-through">20<font style="text-decoration:none"> 15</font>',
			'<s>20</s> 15',
		],
		[
			'<td><ruby>東京<rp>(</rp><rt>とうきょう</rt><rp>)</rp></ruby>',
			'東京',
		],
		[
			`<td><span ${ HIDDEN }>007</span>7<i hidden>x</i><b style="mso-hide:all">y</b>`,
			'7',
		],
		[ '<td style="visibility:hidden">a', '' ],
		[
			'<td>see<a href="/a"> shop </a>now',
			'see <a href="/a">shop</a> now',
		],
		[
			'<td>see <a href="/a"> shop </a> now',
			'see <a href="/a">shop</a> now',
		],
		[
			'<td>a<a href="/a">&nbsp;b<br></a>c',
			'a\u00a0<a href="/a">b</a><br>c',
		],
		[ '<td>a<a href="/a"> </a>b', 'a b' ],
	] )( 'reads the cell %s', ( html, content ) => {
		expect(
			fromHtml(
				`<table><tbody>${ html }<td>x</td></tr><tr></table>`
			)[ 0 ][ 0 ]
		).toBe( content );
	} );

	it.each( [
		[
			'a hidden row',
			`<tr><td>a<td>b<tr ${ HIDDEN }><td>c<td>d`,
			[ [ 'a', 'b' ] ],
		],
		[
			'a hidden group',
			'<tr><td>a<td>b<tbody hidden><tr><td>c<td>d',
			[ [ 'a', 'b' ] ],
		],
		[
			'a merge across a hidden row',
			`<tr><td rowspan=3>a<td>b<tr ${ HIDDEN }><td>c<tr><td>d<tr><td>e<td>f`,
			[ [ 'a 1×2', 'b' ], [ 'd' ], [ 'e', 'f' ] ],
		],
		[
			'a merge from a hidden row',
			`<tr ${ HIDDEN }><td rowspan=2>a<td>b<tr><td>c`,
			[ [ 'a', 'c' ] ],
		],
		[
			'a hidden column',
			`<col span=2><col ${ HIDDEN }><col><tr><td colspan=4>a<tr><td>1<td>2<td ${ HIDDEN }>3<td>4`,
			[ [ 'a 3×1' ], [ '1', '2', '4' ] ],
		],
		[ 'hidden cells', `<tr><td>a<td ${ HIDDEN }>b<td>c`, [ [ 'a', 'c' ] ] ],
		[
			'text that overflows',
			'<tr><td colspan=2 style="mso-ignore:colspan">a<td>b<tr><td colspan=2>c<td>d',
			[
				[ 'a', '', 'b' ],
				[ 'c 2×1', 'd' ],
			],
		],
		[
			'a patch of empty cells',
			'<tr><td colspan=2 rowspan=2 style="mso-ignore:colspan-rowspan"><td>a<tr><td>b',
			[
				[ '', '', 'a' ],
				[ '', '', 'b' ],
			],
		],
		[
			'a frame around it',
			'<tr><td><table><tr><td>a<td>b</table>',
			[ [ 'a', 'b' ] ],
		],
		[
			'a table in a cell',
			'<tr><td>a<td><table><tr><td>b<td>c</table>',
			[ [ 'a', 'b c' ] ],
		],
	] )( 'reads a table with %s', ( name, rows, cells ) => {
		expect( fromHtml( `<table>${ rows }</table>` ) ).toEqual( cells );
	} );

	it( 'takes the tables from among other text, and tells of that', () => {
		const table = '<table><tr><td>a<td>b</table>';
		const html = `<h2>Prices</h2>${ table }<p>And</p>${ table }`;
		expect( fromHtml( html ) ).toEqual( [
			[ 'a', 'b' ],
			[ 'a', 'b' ],
		] );
		expect( readClipboard( html, '' ).hasMore ).toBe( true );
		expect(
			readClipboard( `<p>&nbsp;</p><style>p{}</style>${ table }`, '' )
				.hasMore
		).toBe( false );
	} );

	it( 'is refused before huge spans are laid out', () => {
		expect( () =>
			fromHtml(
				`<table>${ '<tr hidden><td colspan=1000>'.repeat( 60 ) }`
			)
		).toThrow( TooManyCells );
	} );

	it( 'differs from a transform, which loses no hidden row', () => {
		expect(
			cellsOf(
				readHtmlTable(
					findOnlyTable( '<table><tr><td>a<tr hidden><td>b</table>' )
				)
			)
		).toEqual( [ [ 'a' ], [ 'b' ] ] );
	} );
} );

describe( 'a Markdown table', () => {
	it.each( [
		'| a | b |\n| --- | --- |\n| 1 | |',
		'a | b\r\n-|-\r\n1 |\r\n',
		'  |a\t|b|\n  |:--|--|\n  |1||',
		'```markdown\n| a | b |\n|---|---|\n| 1 |\n```',
		'Here <it> is:\n\n| a | b |\n|---|---|\n| 1 | |\n\nEither | or',
	] )( 'is found in %j', ( text ) => {
		expect( fromText( text ) ).toEqual( [
			[ 'a', 'b' ],
			[ '1', '' ],
		] );
	} );

	it( 'has its header and alignment', () => {
		const { head, grid } = assemble(
			readClipboard( prepare( '', 'a|b|c\n:-|:-:|-:\n1|2|3' ), '' )
		);
		expect( head ).toBe( 1 );
		expect( grid[ 1 ].map( ( cell ) => cell.align ) ).toEqual( [
			undefined,
			'center',
			'right',
		] );
	} );

	it.each( [
		[
			'**a** *b* _c_ __d__ ~~e~~',
			'<strong>a</strong> <em>b c</em> <strong>d</strong> <s>e</s>',
		],
		[ '***a***', '<strong><em>a</em></strong>' ],
		[ '**5** and **6**', '<strong>5</strong> and <strong>6</strong>' ],
		[ '`a*b*<i>` \\*c\\* a\\|b', '<code>a*b*&lt;i></code> *c* a|b' ],
		[
			'[**a**](/b_(c)_?d=1&copy=2 "e")',
			'<a href="/b_(c)_?d=1&amp;copy=2"><strong>a</strong></a>',
		],
		[
			'<https://example.com/_a_>',
			'<a href="https://example.com/_a_">https://example.com/_a_</a>',
		],
		[ '![a](/b.png)', '<img src="/b.png" alt="a">' ],
		[
			'm<sup>2</sup><br/>R&D &amp; co',
			'm<sup>2</sup><br>R&amp;D &amp; co',
		],
		[
			'2*3*4, snake_case_name, 5 * 6 * 7, 9*, ~5',
			'2*3*4, snake_case_name, 5 * 6 * 7, 9*, ~5',
		],
		[ 'List<String> <5 </table>', 'List&lt;String> &lt;5 &lt;/table>' ],
		[ '[a](javascript:x()) <img onerror=x>', 'a &lt;img onerror=x>' ],
	] )( 'reads the cell %s', ( cell, content ) => {
		expect( fromText( `| h |\n|---|\n| ${ cell } |` )[ 1 ] ).toEqual( [
			content,
		] );
	} );
} );

describe( 'plain text', () => {
	it.each( [
		'Home | About | Contact',
		'a | b\nc | d',
		'Title | Site\n---\ntext',
		'•\tOne',
		'•\tOne\r\no\tTwo\r\n\uf0a7\tThree\r\n',
		'Bring:\n•\tTea\n•\tCake',
		'•\tTea\t2\n•\tCake\t3',
		'1.\tOne\n2.\tTwo\n\ta)\tThree',
		'-\tOne\n-\tTwo',
		'\tAn indented line',
		'if a:\n\tb\n\t\tc',
		'A word\t',
		'Dear Sam,\nthis has a\tstray tab.\nYours',
	] )( '%j is no range', ( text ) => {
		expect( fromText( text ) ).toBeUndefined();
	} );

	it( 'is no range where its HTML is a list', () => {
		expect(
			fromText(
				'Step 1\tMix',
				'<p style="mso-list:l0 level1 lfo1">Mix</p>'
			)
		).toBeUndefined();
	} );

	it.each( [
		'a\tb',
		'1\tTea\n2\tCake',
		'1.5\tTea\n2.5\tCake',
		'1.\tSam\t30\n2.\tAlex\t28',
		'Rank\tName\n1.\tSam\n2.\tAlex\n3.\tJo',
		'Has\tWhat\n•\tTea\n•\tCake',
		'-\t5\n3\t6',
		'\t2025\nTea\t5',
		'a\t\n\tb',
		'a|b\tc',
	] )( '%j is a range', ( text ) => {
		expect( fromText( text ) ).toEqual(
			text.split( '\n' ).map( ( line ) => line.split( '\t' ) )
		);
	} );
} );

describe( 'text that is shifted without a tag', () => {
	it.each( [
		[ 'position:relative;top:-0.5em', '10<sup>3</sup>' ],
		[
			'position:relative;top:-3.0pt;mso-text-raise:3.0pt',
			'10<sup>3</sup>',
		],
		[ 'position:relative;bottom:-0.25em', '10<sub>3</sub>' ],
		[ 'vertical-align:4px', '10<sup>3</sup>' ],
		[ 'vertical-align:3.0px;font-size:8px', '10<sup>3</sup>' ],
		[ 'vertical-align:2px;font-size:10px', '103' ],
		[ 'vertical-align:-25%', '10<sub>3</sub>' ],
		[ 'vertical-align:top;font-size:.6em', '10<sup>3</sup>' ],
		[ 'font-variant-position:super', '10<sup>3</sup>' ],
		[ "font-feature-settings:'subs'", '10<sub>3</sub>' ],
		[ "font-feature-settings:'sups' 0", '103' ],
		[ 'position:relative;top:-1px', '103' ],
		[ 'top:-0.5em', '103' ],
		[ 'vertical-align:top;font-size:14px', '103' ],
	] )( 'reads %s as %s', ( style, html ) => {
		expect(
			fromHtml( `<tr><td>10<span style="${ style }">3</span><td>z` )
		).toEqual( [ [ html, 'z' ] ] );
	} );
} );

describe( 'formulas, and text that nobody saw', () => {
	const POWER = '<msup><mn>10</mn><mn>3</mn></msup>';
	const CLIPPED = 'style="position:absolute;clip:rect(0px, 0px, 0px, 0px)"';
	it.each( [
		[ `<math>${ POWER }</math> m`, '10<sup>3</sup> m' ],
		[
			'<math><mn>1</mn><mfrac><mn>1</mn><mn>2</mn></mfrac></math>',
			'1 1/2',
		],
		[
			'<math><msqrt><mi>a</mi><mo>&lt;</mo><mi>b</mi></msqrt></math>',
			'√(a&lt;b)',
		],
		[
			`<span class="katex"><span ${ CLIPPED }><math><semantics>${ POWER }<annotation>10^3</annotation></semantics></math></span><span aria-hidden="true">103</span></span> m`,
			'10<sup>3</sup> m',
		],
		[ `$20<span ${ CLIPPED }>dollars</span>`, '$20' ],
		[ '$20<span style="clip-path:inset(50%)">dollars</span>', '$20' ],
		[ '<span style="font-size:0">007</span>7', '7' ],
		[ '7<span style="opacity:0">.00</span>', '7' ],
		[
			'a<span style="font-size:0"><span style="font-size:9px">b</span></span>',
			'ab',
		],
		[ `<svg></svg><span ${ CLIPPED }>Included</span>`, 'Included' ],
	] )( 'reads %s as %s', ( cell, html ) => {
		expect( fromHtml( `<tr><td>${ cell }<td>z` ) ).toEqual( [
			[ html, 'z' ],
		] );
	} );
} );

describe( 'plain text as people bring it', () => {
	it.each( [
		'✔\ta\n✔\tb',
		'☐\ta\n☒\tb',
		'→\ta\n→\tb',
		'—\ta\n—\tb',
		'1.\ta\n1.1\tb\n1.1.1\tc\n2.\td',
	] )( 'takes %j for a list', ( text ) => {
		expect( fromText( text ) ).toBeUndefined();
	} );

	it.each( [
		[ '1.1\ta\n1.2\tb', '1.2', 'b' ],
		[ '> | A | B |\n> |---|---|\n> | 1 | >2 |', '1', '>2' ],
		[ '| A | B |\n|\xa0---\xa0|\xa0---\xa0|\n| 1 | 2 |', '1', '2' ],
		[ '| A | B |\n|-|-|\n| `a|b` | 2 |', '<code>a|b</code>', '2' ],
		[ '| A | B |\n|-|-|\n| ` | ` |', '`', '`' ],
		[
			'| A | B |\n|-|-|\n| a&copy=1 &copy; | **https://example.com/_a_/b** |',
			'a&amp;copy=1 ©',
			'<strong>https://example.com/_a_/b</strong>',
		],
	] )( 'ends %j with the cells %s and %s', ( text, ...cells ) => {
		expect( fromText( text ).at( -1 ) ).toEqual( cells );
	} );
} );

it.each( [
	`<colgroup span=2></colgroup><colgroup ${ HIDDEN }></colgroup>`,
	`<colgroup span=2></colgroup><colgroup ${ HIDDEN }><col></colgroup>`,
	`<colgroup span=2></colgroup><colgroup><col ${ HIDDEN }></colgroup>`,
] )( 'leaves out the third column under %s', ( groups ) => {
	expect( fromHtml( `<table>${ groups }<tr><td>a<td>b<td>c<td>d` ) ).toEqual(
		[ [ 'a', 'b', 'd' ] ]
	);
} );

it.each( [
	[ '<input type=checkbox checked> a <input type=checkbox> b', '☑ a ☐ b' ],
	[ '<input value="<12">', '&lt;12' ],
	[ '<input type=password value=a><input type=hidden value=b>', '' ],
	[ '<img class="emoji" alt="✅" src="/2705.svg">', '✅' ],
] )( 'reads what %s shows', ( cell, html ) => {
	expect( fromHtml( `<tr><td>${ cell }<td>z` ) ).toEqual( [ [ html, 'z' ] ] );
} );
