import FILES from '../../../tests/fixtures/import/sources.json';
import { readFile } from '../import/read-file';
import { toAddress } from './address';
import { matchColumns } from './columns';
import { link } from './link';
import { isSource, keepsSource } from './lock';

const rowsOf = ( lines ) =>
	lines.map( ( line ) => ( {
		cells: line.map( ( cell ) =>
			typeof cell === 'string' ? { content: cell } : cell
		),
	} ) );

// tests/e2e/table/source-reader.spec.js holds PHP to the same.
it.each( FILES )( 'reads $name', async ( file ) => {
	const { table, problem } = await readFile( {
		bytes: new Uint8Array(
			file.hex ? Buffer.from( file.hex, 'hex' ) : Buffer.from( file.text )
		),
		choices: file.choices,
		locale: 'en',
	} );
	expect(
		problem ??
			table.rows.map( ( row ) =>
				row.cells.map( ( cell ) => cell.content )
			)
	).toEqual( file.problem ?? file.cells );
} );

const SHEETS = 'https://docs.google.com/spreadsheets/d';

it.each( [
	[ ' example.com/a b.csv#top ', 'https://example.com/a%20b.csv' ],
	[ 'http://müller.example/a.csv', 'http://xn--mller-kva.example/a.csv' ],
	[ 'not an address', 'not an address' ],
	[ `${ SHEETS }/e/2P-x/pubhtml`, `${ SHEETS }/e/2P-x/pub?output=csv` ],
	[
		`${ SHEETS }/e/2P/pub?gid=7&single=true&output=xlsx`,
		`${ SHEETS }/e/2P/pub?gid=7&single=true&output=csv`,
	],
	[ `${ SHEETS }/e/2P/pub?output=tsv`, `${ SHEETS }/e/2P/pub?output=tsv` ],
	[
		`${ SHEETS }/1a/edit?usp=sharing#gid=5`,
		`${ SHEETS }/1a/export?gid=5&format=csv`,
	],
	[
		`${ SHEETS }/1a/gviz/tq?tqx=out:csv`,
		`${ SHEETS }/1a/gviz/tq?tqx=out:csv`,
	],
] )( 'takes %s for %s', ( typed, address ) => {
	expect( toAddress( typed ) ).toBe( address );
} );

it.each( [
	[ 'inserted', 'a,b', 'a,x,b', [ 0, -1, 1 ] ],
	[ 'removed', 'a,b,c', 'a,c', [ 0, 2 ] ],
	[ 'moved', 'a,b', 'b,a', [ 1, 0 ] ],
	[ 'renamed', 'a,b', 'a,x', [ 0, 1 ] ],
	[ 'named alike', 'a,a', 'x,a,a', [ -1, 0, 1 ] ],
	[ 'without headings', ',', ',,', [ 0, 1, -1 ] ],
] )( 'follows columns that are %s', ( name, before, after, columns ) => {
	expect( matchColumns( before.split( ',' ), after.split( ',' ) ) ).toEqual(
		columns
	);
} );

describe( 'a linked table', () => {
	const TOTAL = { content: '1', total: 'sum' };
	const before = rowsOf( [
		[ 'a', '1' ],
		[ 'Total', TOTAL ],
	] );

	it.each( [
		[ true, 'a look', [ [ { content: 'a', align: 'right' }, '1' ] ] ],
		[
			true,
			'a label',
			[
				[ 'a', '1' ],
				[ 'All', TOTAL ],
			],
		],
		[ false, 'a text', [ [ 'b', '1' ] ] ],
		[ false, 'a column', [ [ 'a', '1', '' ] ] ],
		[ false, 'a merge', [ [ { content: 'a', colspan: '2' } ] ] ],
		[ false, 'a total on a source’s row', [ [ 'a', TOTAL ] ] ],
	] )( 'allows (%s) %s', ( isAllowed, name, after ) => {
		expect( keepsSource( before, rowsOf( after ) ) ).toBe( isAllowed );
	} );

	it( 'keeps its caption and what a column shares, but no single color or old footer', () => {
		const right = ( content, more ) => ( {
			content,
			align: 'right',
			...more,
		} );
		expect(
			link(
				{
					caption: 'Mine',
					hasColumnHeaders: true,
					headerRows: 1,
					hasFooter: true,
					footerType: 'rows',
					footerRows: 1,
					rows: rowsOf( [
						[ 'Price' ],
						[ right( '1' ) ],
						[ right( '2', { background: '#f00' } ) ],
						[ 'End' ],
					] ),
				},
				{ attachment: 5 },
				{ cells: [ [ 'Cost' ], [ '7' ] ], version: 'v', time: 9 },
				{ title: 'Theirs', headerRows: 1 },
				'en'
			)
		).toEqual( {
			hasColumnHeaders: true,
			headerRows: 1,
			hasFooter: false,
			footerRows: 1,
			rows: rowsOf( [ [ 'Cost' ], [ right( '7' ) ] ] ),
			source: { attachment: 5, version: 'v', time: 9 },
		} );
	} );
} );

it.each( [
	[ { attachment: 7 }, true ],
	[ { url: 'https://example.com/a.csv' }, true ],
	[ { attachment: 0, url: '' }, false ],
	[ { attachment: '7' }, false ],
	[ { url: 7 }, false ],
	[ {}, false ],
	[ [], false ],
	[ 'x', false ],
	[ null, false ],
] )( 'takes %j for a source: %s', ( source, expected ) => {
	expect( isSource( source ) ).toBe( expected );
} );
