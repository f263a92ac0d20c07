import { findOnlyTable, readHtmlTable } from './read-table';

function lookOf( html ) {
	const { content, colspan, rowspan, ...look } = readHtmlTable(
		findOnlyTable( html )
	).body[ 0 ][ 0 ].cells[ 0 ];
	return look;
}

const YELLOW = { background: '#ffff00', color: '#000000' };
const RED = { color: '#ff0000' };

it.each( [
	[ '<tr><td style="background:yellow">a', YELLOW ],
	[ '<tr><td bgcolor="FFFF00">a', YELLOW ],
	[ '<tr bgcolor="#ff0"><td style="background-color:transparent">', YELLOW ],
	[ '<table><tbody style="background-color:#ff0"><tr><td>a', YELLOW ],
	[ '<tr bgcolor=yellow><td bgcolor=white>a', {} ],
	[ '<tr><td bgcolor=navy>a', { background: '#000080', color: '#ffffff' } ],
	[
		'<tr bgcolor=navy style="color:gold"><td>a',
		{ background: '#000080', color: '#ffd700' },
	],
	[
		'<tr><td style="background-color:rgba(0,0,0,.2)">a',
		{ background: '#cccccc', color: '#000000' },
	],
	[ '<tr><td bgcolor="red;position:fixed">a', {} ],
	[ '<tr><td style="color:black">a', {} ],
	[ '<tr><td style="color:#212529">a', {} ],
	[ '<tr><td style="color:#fff">a', {} ],
	[ '<tr><td style="color:#003300">a', { color: '#003300' } ],
	[ '<tr style="color:red"><td>a', RED ],
	[ '<tr><td> <b><font color=red>a</font></b><p style="color:#f00">b', RED ],
	[ '<tr><td><font color=red>a</font> b', {} ],
	[ '<tr><td><span style="background:yellow">a', {} ],
	[ '<tr><td style="color:blue"><a href="/a">a</a>', {} ],
	[ '<tr><td data-color="red" data-background="x">a', {} ],
	[
		'<tr><td class="has-background" data-background="accent-1">a',
		{ background: 'accent-1' },
	],
	[
		'<tr align=RIGHT valign=bottom><td>a',
		{ align: 'right', valign: 'bottom' },
	],
	[
		'<tr align=right><td style="text-align:left;vertical-align:middle">a',
		{ align: 'left', valign: 'middle' },
	],
	[ '<tr align=right><td style="text-align:start">a', {} ],
	[ '<tr><td><p align=center>a<p align=center>b', { align: 'center' } ],
	[ '<tr><td><p align=center>a<p>b', {} ],
	[ '<table align=center><tr><td>a', {} ],
] )( 'reads the look of %s', ( html, look ) => {
	expect( lookOf( html ) ).toEqual( look );
} );
