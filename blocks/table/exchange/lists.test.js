import { findOnlyTable, readHtmlTable } from '../html/read-table';
import { mayHaveList, needsPreparing, readClipboard } from './clipboard';
import { toDelimited } from './delimited';
import { prepare } from './prepare';

const paste = ( html, text = '' ) =>
	readClipboard(
		needsPreparing( html, text ) || mayHaveList( html, text )
			? prepare( html, text )
			: html,
		text
	);
const firstCell = ( { body } ) => body[ 0 ].at( -1 ).cells[ 0 ].content;
const inRange = ( html ) =>
	firstCell( paste( `<table><tr><td>${ html }<td>z</table>` ) );
const list = ( tag, items ) =>
	`<${ tag }><li>${ items.join( '</li><li>' ) }</li></${ tag }>`;
const ul = ( ...items ) => list( 'ul', items );
const ol = ( ...items ) => list( 'ol', items );
const word = ( marker, text, place = 'l0 level1' ) =>
	`<p style='mso-list:${ place } lfo1'><![if !supportLists]><span style='mso-list:Ignore'>${ marker }<span>&nbsp; </span></span><![endif]>${ text }<o:p></o:p></p>\n`;

describe.each( [
	[ 'in a range', inRange ],
	[ 'alone', ( html ) => paste( html ).only ],
] )( 'a list %s', ( _, read ) => {
	it.each( [
		[
			'<ul class=x onclick=y>\n<li id=z> a\n<li><b>b</b></ul>',
			ul( 'a', '<strong>b</strong>' ),
		],
		[ '<p>x</p><ol><li>a</ol>y', `x${ ol( 'a' ) }y` ],
		[ '<ol><li>a<ul><li>b<li>c</ul><li>d</ol>', ol( 'a', 'b', 'c', 'd' ) ],
		[ '<ul><li><p>a</p></li><ul><li>b</ul></ul>', ul( 'a', 'b' ) ],
		[ '<ul><li><p>a<p>b<li> <li>c</ul>', ul( 'a<br>b', 'c' ) ],
		[
			'<b><ul><li>a<li>b</ul></b>',
			ul( '<strong>a</strong>', '<strong>b</strong>' ),
		],
		[ '<ul><li>a</ul><ol><li>b</ol>', ul( 'a' ) + ol( 'b' ) ],
		[ '<ul><li>a<li hidden>b</ul>', ul( 'a' ) ],
		[ '<ul><li>&lt;li>a</ul>', ul( '&lt;li>a' ) ],
		[ '<ol start=4><li>a<li>b</ol>', '4. a<br>5. b' ],
		[ '<a href="/x"><ul><li>a<li>b</ul></a>', '<a href="/x">a<br>b</a>' ],
		[ word( '·', 'a' ) + word( 'o', 'b', 'l0 level2' ), ul( 'a', 'b' ) ],
		[
			word( '·', 'a' ) + '<p>x</p>' + word( '·', 'b' ),
			`${ ul( 'a' ) }x${ ul( 'b' ) }`,
		],
		[
			word( '1.', 'a' ) +
				word( '2.', 'b' ) +
				word( '·', 'c', 'l1 level1' ),
			ol( 'a', 'b' ) + ul( 'c' ),
		],
		[ word( '1.', '' ), '1.' ],
		[ word( '3.', 'a' ) + word( '4.', 'b' ), '3.\xa0 a<br>4.\xa0 b' ],
	] )( 'reads %s as %s', ( html, content ) => {
		expect( read( html ) ).toBe( content );
	} );
} );

it.each( [
	[ '•\ta\r\n•\t<b>\r\no\tc\r\n', ul( 'a', '&lt;b>', 'c' ) ],
	[ '\uf0a7\ta', ul( 'a' ) ],
	[ 'x:\n- a\n- b\ny', `x:${ ul( 'a', 'b' ) }y` ],
	[ '1. a\n2. b', ol( 'a', 'b' ) ],
	[ '1. May', undefined ],
	[ '1. May\n3. May', undefined ],
	[ '- 5\n- 3', undefined ],
	[ '* Prices vary', undefined ],
	[ '☐\ta\n☒\tb', undefined ],
] )( 'reads the plain text %j as %s', ( text, content ) => {
	expect( paste( '', text )?.only ).toBe( content );
} );

it( 'leaves a column of dashes or numbers a column', () => {
	expect( firstCell( paste( '', 'No.\tName\n1.\ta\n2.\tb' ) ) ).toBe( '2.' );
} );

it.each( [ '<ul><li>a</li><li>b</li></ul>', '- a<br>- b', '• a<br/>• b' ] )(
	'reads %s in a Markdown table as a list',
	( cell ) => {
		expect(
			firstCell( paste( '', `|A|B|\n|-|-|\n| ${ cell } |z|` ) )
		).toBe( ul( 'a', 'b' ) );
	}
);

it( 'makes lines of a list in a caption or a note', () => {
	const { caption, foot } = readHtmlTable(
		findOnlyTable(
			`<table><caption>${ ol( 'a', 'b' ) }</caption><tr><td>1<td>2<tfoot><tr><td colspan=2>x${ ul( 'c' ) }`
		)
	);
	expect( caption ).toBe( '1. a<br>2. b' );
	expect( foot[ 0 ][ 0 ].cells[ 0 ].content ).toBe( 'x<br>• c' );
} );

it( 'exports each item on a line of its own', () => {
	expect(
		toDelimited(
			[ [ { content: `x${ ul( 'a', 'b' ) }${ ol( 'c' ) }y` } ] ],
			','
		)
	).toBe( '"x\na\nb\nc\ny"' );
} );

it.each( [
	[
		'<span class="ashlar-yes" onclick=x>✓<i>Yes</i></span> a',
		'<span class="ashlar-yes">✓</span> a',
	],
	[
		'<img width=80 src="/a.png" alt="a" class="x wp-image-7">',
		'<img class="wp-image-7" style="width: 80px;" src="/a.png" alt="a">',
	],
	[
		'<img width=800 style="width:150px;position:fixed" src="/a.png">',
		'<img style="width: 150px;" src="/a.png">',
	],
	[ '<img width="50%" src="/a.png">', '<img src="/a.png">' ],
] )( 'reads %s as %s', ( html, content ) => {
	expect( inRange( html ) ).toBe( content );
} );
