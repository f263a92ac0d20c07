import { pasteCells, pasteColors } from '../grid/paste';
import { assemble } from '../grid/source';
import { readClipboard, writeClipboard } from './clipboard';

const START = { row: 0, column: 0 };
const OLD = { content: 'old', align: 'center', background: 'accent-2' };
const tableOf = ( cells ) => assemble( { body: [ [ { cells } ] ] } );

describe( 'cells that are copied from our own table', () => {
	const cells = [
		{
			content: '=a',
			align: 'left',
			valign: 'bottom',
			background: 'accent-1',
			color: '#000000',
			header: 'true',
		},
		{ content: 'b', background: '#ffffff' },
		{
			content:
				'x<ol><li>"a" &amp; <strong>b</strong></li><li>&lt;c></li></ol>',
		},
		{
			content:
				'<span class="ashlar-yes">✓</span> <span class="ashlar-no">✗</span>',
		},
		{
			content:
				'<img class="wp-image-7" style="width: 150px;" src="/a.png" alt="">',
		},
		{
			content:
				'<a href="/a"><span class="ashlar-button wp-element-button ashlar-table-button">Buy</span></a>',
		},
	];
	const { html, text } = writeClipboard( [ cells ] );

	it( 'arrive as they were, whatever they replace', () => {
		const source = readClipboard( html, text );
		const table = tableOf( cells.map( () => OLD ) );
		expect(
			pasteCells( table, START, assemble( source ).grid, source.isOurs )
				.grid
		).toEqual( [ cells ] );
	} );

	it( 'reach a spreadsheet as text, with their colors, and each in one row', () => {
		const [ formula, , list ] = new window.DOMParser()
			.parseFromString( html, 'text/html' )
			.querySelectorAll( 'td' );
		expect( formula.getAttribute( 'style' ) ).toBe(
			'mso-number-format:\\@;vertical-align:bottom;color:#000000'
		);
		expect( list.innerHTML ).toBe(
			'x<br>1. "a" &amp; <strong>b</strong><br>2. &lt;c&gt;'
		);
	} );

	it( 'are cleaned, since anybody can pose as us', () => {
		const { body } = readClipboard(
			'<table data-ashlar><tr><td data-content="<img src=x onerror=y><script>z</script>a">b</table>',
			''
		);
		expect( body[ 0 ][ 0 ].cells[ 0 ].content ).toBe( 'a' );
	} );
} );

describe( 'cells that are copied from another program', () => {
	it( 'bring their colors only when asked, and stay merged', () => {
		const source = readClipboard(
			'<table><tr><td colspan=2 bgcolor=yellow align=left valign=bottom>a<td>b</table>',
			''
		);
		const table = pasteCells(
			tableOf( [ OLD, OLD, OLD ] ),
			START,
			assemble( source ).grid
		);
		expect( table.grid[ 0 ][ 0 ] ).toEqual( { ...OLD, content: 'a' } );

		const [ [ first, second, third ] ] = pasteColors(
			table,
			START,
			assemble( source.colored ).grid
		).grid;
		expect( first ).toEqual( {
			content: 'a',
			align: 'center',
			background: '#ffff00',
			color: '#000000',
		} );
		expect( second ).toBe( first );
		expect( third ).toEqual( { ...OLD, content: 'b' } );
	} );

	it( 'have no colors to offer if they are black on white', () => {
		expect(
			readClipboard(
				'<table><tr bgcolor=white><td style="color:#000">a<td>b</table>',
				''
			).colored
		).toBeUndefined();
	} );
} );
