import { readFileSync } from 'node:fs';
import { utils, write } from '@e965/xlsx';
import CODE_PAGES from '../../../tests/fixtures/import/code-pages.json';
import { decode } from '../../../common/csv/decode';
import { detectEncoding } from '../../../common/csv/encoding';
import { readFile } from './read-file';

const fixture = ( name ) => readFileSync( `tests/fixtures/import/${ name }` );

async function read( content, choices = {}, locale = 'en-US' ) {
	const reading = await readFile( {
		bytes: new Uint8Array( Buffer.from( content ) ),
		choices,
		locale,
	} );
	return {
		...reading,
		cells: reading.table?.rows.map( ( row ) =>
			row.cells.map( ( cell ) => cell.content )
		),
	};
}

function workbook( rows, extra = {} ) {
	const book = utils.book_new();
	utils.book_append_sheet(
		book,
		{ ...utils.aoa_to_sheet( rows ), ...extra },
		'One'
	);
	return write( book, { type: 'buffer', bookType: 'xlsx' } );
}

describe( 'a text file', () => {
	const CLEAN = 'Name,Note,Code\nMüller,"a, ""b""\nc",007\nZoë,,1e5\n';
	const CELLS = [
		[ 'Name', 'Note', 'Code' ],
		[ 'Müller', 'a, "b"<br>c', '007' ],
		[ 'Zoë', '', '1e5' ],
	];
	const separated = ( separator ) => CLEAN.replace( /,(?! )/g, separator );

	it.each( [
		[ 'clean', CLEAN ],
		[ 'with a byte-order mark', `\ufeff${ CLEAN }` ],
		[
			'in UTF-16',
			Buffer.from( `\ufeff${ separated( '\t' ) }`, 'utf16le' ),
		],
		[
			'in big-endian UTF-16 without a mark',
			Buffer.from( CLEAN, 'utf16le' ).swap16(),
		],
		[ 'in Windows-1252', Buffer.from( CLEAN, 'latin1' ) ],
		[ 'with semicolons', separated( ';' ) ],
		[ 'with pipes', separated( '|' ) ],
		[ 'with spaces after the commas', separated( ', ' ) ],
		[ 'with a sep= line', `sep=;\r\n${ separated( ';' ) }` ],
		...[ '\r\n', '\r', '\r\r\n' ].map( ( ending ) => [
			`with ${ JSON.stringify( ending ) }`,
			CLEAN.replaceAll( '\n', ending ),
		] ),
		[ 'with empty rows at the ends', `\n,,\n${ CLEAN },,\n\n\x1a` ],
		[
			'with an empty last column',
			CLEAN.replace( /(Code|007|1e5)\n/g, '$1,\n' ),
		],
		[ 'with a stray control character', CLEAN.replace( 'Zo', 'Z\0o' ) ],
		[ 'inside a Markdown fence', `\`\`\`csv\n${ CLEAN }\`\`\`\n` ],
		[ 'with Excel’s guard for zeros', CLEAN.replace( '007', '="007"' ) ],
	] )( 'gives the same table %s', async ( name, content ) => {
		expect( await read( content ) ).toMatchObject( {
			cells: CELLS,
			table: { title: '', headerRows: 1 },
		} );
	} );

	it.each( CODE_PAGES )(
		'is recognized as %s: %j',
		( encoding, text, hex ) => {
			const bytes = new Uint8Array( Buffer.from( hex, 'hex' ) );
			expect( decode( bytes, detectEncoding( bytes ).encoding ) ).toBe(
				text
			);
		}
	);

	it.each( [
		[
			Buffer.from( 'a;b\n1,5;Ä;3', 'latin1' ),
			[
				[ 'a', 'b', '' ],
				[ '1,5', 'Ä', '3' ],
			],
		],
		[
			'1,50;2,50\n3,50;4,50',
			[
				[ '1,50', '2,50' ],
				[ '3,50', '4,50' ],
			],
		],
		[
			'Price\n1,5\n2,25\n3',
			[ [ 'Price' ], [ '1,5' ], [ '2,25' ], [ '3' ] ],
		],
		[
			'Name\nSample, Sam\nSample, Alex',
			[ [ 'Name' ], [ 'Sample, Sam' ], [ 'Sample, Alex' ] ],
		],
		[
			'id,tags\n1,a;b;c\n2,d;e;f',
			[
				[ 'id', 'tags' ],
				[ '1', 'a;b;c' ],
				[ '2', 'd;e;f' ],
			],
		],
		[
			'a\tb\n"Big" Joe\t5" nail',
			[
				[ 'a', 'b' ],
				[ '"Big" Joe', '5" nail' ],
			],
		],
		[
			'a,b\n<b>,&amp;\n12345678901234567890,-0',
			[
				[ 'a', 'b' ],
				[ '&lt;b>', '&amp;amp;' ],
				[ '12345678901234567890', '-0' ],
			],
		],
	] )( 'reads %j as it stands', async ( content, cells ) => {
		expect( ( await read( content ) ).cells ).toEqual( cells );
	} );

	it.each( [ 'Stones, 2026\na;b\n1;2', 'Stones, 2026;\n;\na;b\n1;2' ] )(
		'takes the title of %j for the caption',
		async ( content ) => {
			expect( await read( content ) ).toMatchObject( {
				table: { title: 'Stones, 2026' },
				cells: [
					[ 'a', 'b' ],
					[ '1', '2' ],
				],
			} );
			expect(
				( await read( content, { hasTitle: false } ) ).cells[ 0 ]
			).toEqual( [ 'Stones, 2026', '' ] );
		}
	);

	it( 'has no header if it starts with numbers, unless they are years', async () => {
		expect( ( await read( 'a,1\nb,2' ) ).table.headerRows ).toBe( 0 );
		expect( ( await read( 'a,2025\nb,2' ) ).table.headerRows ).toBe( 1 );
	} );

	it( 'says when its encoding is a guess, or does not fit', async () => {
		const bytes = Buffer.from( 'a,Ä\n1,2', 'latin1' );
		expect( ( await read( bytes ) ).warnings ).toEqual( [
			'guessed-encoding',
		] );
		expect(
			( await read( bytes, { encoding: 'utf-8' } ) ).warnings
		).toEqual( [ 'bad-characters' ] );
	} );

	it( 'is refused with the line of a quote that never closes', async () => {
		expect( await read( 'a,b\n1,2\n3,"x\n4,5' ) ).toMatchObject( {
			problem: 'open-quote',
			line: 3,
		} );
	} );

	it( 'may have 50,000 cells and a title, and no more', async () => {
		const rows = 'a,b,c,d,e,f,g,h,i,j\n'.repeat( 5000 );
		expect( ( await read( `Title\n${ rows }` ) ).cells ).toHaveLength(
			5000
		);
		expect( ( await read( `${ rows }a,b` ) ).problem ).toBe(
			'too-many-cells'
		);
	} );
} );

describe( 'a workbook', () => {
	it.each( [ 'orders.xlsx', 'orders.xls' ] )(
		'%s gives its first sheet with data, as formatted',
		async ( name ) => {
			const reading = await read( fixture( name ) );
			expect( reading.cells ).toEqual( [
				[ 'Stone', 'Date', 'Share', 'Price', 'Code' ],
				[
					'&lt;b>Slate<br>&amp;amp; flint',
					'02.01.2018',
					'12.5%',
					'1,234.50 €',
					'007',
				],
				[
					'4 Mar 2018',
					'87.5%',
					'<a href="https://example.com/?a=1&amp;b=2">Ask</a>',
					'123456789012345',
				],
			] );
			expect( reading.table.rows[ 1 ].cells[ 0 ].rowspan ).toBe( '2' );
			expect( reading ).toMatchObject( {
				sheets: [ 'Blank', 'Orders', 'Staff' ],
				warnings: [ 'hidden-cells' ],
				table: { title: 'Orders &amp; deliveries' },
			} );
		}
	);

	it.each( [
		[ 'en-US', [ '1/2/2018', '1,234.50' ] ],
		[ 'en-GB', [ '02/01/2018', '1,234.50' ] ],
		[ 'de-DE', [ '2.1.2018', '1.234,50' ] ],
	] )(
		'shows a short date and a number as %s does',
		async ( locale, cells ) => {
			const bytes = workbook( [
				[
					{ t: 'n', v: 43102, z: 'm/d/yy' },
					{ t: 'n', v: 1234.5, z: '#,##0.00' },
				],
			] );
			expect( ( await read( bytes, {}, locale ) ).cells ).toEqual( [
				cells,
			] );
		}
	);

	it( 'reads the same from OpenDocument', async () => {
		expect( await read( fixture( 'orders.ods' ) ) ).toEqual(
			await read( fixture( 'orders.xlsx' ) )
		);
		// The library complains of number formats, which are not used for OpenDocument.
		expect( console ).toHaveErrored();
	} );

	it( 'leaves out what OpenDocument hides or filters, and keeps its numbers as shown', async () => {
		expect(
			await read( fixture( 'hidden.ods' ), {}, 'de-DE' )
		).toMatchObject( {
			sheets: [ 'Stock & prices' ],
			warnings: [ 'hidden-cells' ],
			cells: [
				[ 'Stone', 'Price' ],
				[ 'Slate', '1.234,50' ],
				[ 'Flint', '0,25' ],
			],
		} );
	} );

	it( 'is as large as its values, whatever size it claims', async () => {
		expect(
			(
				await read(
					workbook( [ [], [ null, 'a', 'b' ] ], {
						'!ref': 'A1:Z3000',
					} )
				)
			).cells
		).toEqual( [ [ 'a', 'b' ] ] );
	} );

	it( 'says when formulas have no saved result', async () => {
		expect(
			(
				await read(
					workbook( [
						[ 'a', 'b', 'c' ],
						[ 1, { t: 'n', f: 'A2*2' }, 3 ],
					] )
				)
			).warnings
		).toEqual( [ 'uncalculated' ] );
	} );
} );

it.each( [
	[ 'empty', '' ],
	[ 'empty', ' \n,,\n' ],
	[ 'empty', workbook( [] ) ],
	[ 'binary', readFileSync( 'tools/demo/media/sam.jpg' ) ],
	[ 'binary', '<html><table><tr><td>1' ],
	[ 'damaged', fixture( 'orders.xlsx' ).subarray( 0, 4000 ) ],
	[ 'protected', fixture( 'protected.xlsx' ) ],
	[
		'too-many-cells',
		workbook( [ [ 'a' ] ], {
			'!ref': 'A1:AZ1000',
			AZ1000: { t: 'n', v: 1 },
		} ),
	],
] )( 'a file is refused as %s', async ( problem, content ) => {
	expect( await read( content ) ).toMatchObject( {
		problem,
		cells: undefined,
	} );
} );
