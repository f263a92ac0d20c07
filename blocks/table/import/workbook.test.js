import { readFileSync } from 'node:fs';
import { CFB, read as open, utils, write } from '@e965/xlsx';
import { readFile } from './read-file';

jest.mock( '@e965/xlsx', () => {
	const library = jest.requireActual( '@e965/xlsx' );
	return { ...library, read: jest.fn( library.read ) };
} );

const fixture = ( name ) =>
	new Uint8Array( readFileSync( `tests/fixtures/import/${ name }` ) );

const workbook = ( rows, options ) =>
	new Uint8Array(
		write( utils.book_new( utils.aoa_to_sheet( rows ), 'One' ), {
			type: 'array',
			...options,
		} )
	);

// For what the library cannot write.
function edited( bytes, path, from, to ) {
	const zip = CFB.read( bytes, { type: 'array' } );
	const xml = Buffer.from( CFB.find( zip, path ).content ).toString();
	CFB.utils.cfb_add( zip, path, Buffer.from( xml.replace( from, to ) ) );
	return Uint8Array.from(
		CFB.write( zip, { fileType: 'zip', type: 'array' } )
	);
}

async function read( bytes, choices = {} ) {
	const reading = await readFile( { bytes, choices, locale: 'en-US' } );
	return {
		...reading,
		column: reading.table.rows.map(
			( { cells } ) => cells.at( -1 ).content
		),
	};
}

const link = ( path, text ) =>
	`<a href="https://example.com/${ path }">${ text }</a>`;

it( 'opens a workbook once, whatever the author then chooses', async () => {
	const bytes = fixture( 'orders.xlsx' );
	open.mockClear();
	await read( bytes );
	expect( ( await read( bytes, { sheet: 'Staff' } ) ).column ).toEqual( [
		'Name',
		'Sam Sample',
	] );
	expect( open ).toHaveBeenCalledTimes( 1 );
} );

it( 'passes over a cover sheet', async () => {
	const book = utils.book_new(
		utils.aoa_to_sheet( [ [ 'Report' ] ] ),
		'Cover'
	);
	utils.book_append_sheet(
		book,
		utils.aoa_to_sheet( [
			[ 'a', 'b' ],
			[ 1, 2 ],
		] ),
		'Data'
	);
	const bytes = new Uint8Array( write( book, { type: 'array' } ) );
	expect( ( await read( bytes ) ).choices.sheet ).toBe( 'Data' );
} );

it( 'names the formats that it cannot apply, with their cells', async () => {
	const spelled = { t: 'n', v: 12, z: '[DBNum1]0' };
	const broken = { t: 'n', v: 0.125, z: '0%;0;0;0;0' };
	expect(
		await read(
			workbook( [
				[ 'a', spelled ],
				[ 'b', spelled ],
				[ 'c', broken ],
				[ 'd', spelled ],
			] )
		)
	).toMatchObject( {
		column: [ '12', '12', '12.5%', '12' ],
		losses: [
			{ format: spelled.z, ranges: [ 'B1:B2', 'B4' ] },
			{ format: broken.z, ranges: [ 'B3' ] },
		],
	} );
} );

it.each( [
	[ 7, '$45,365.00' ],
	[ 44, '$45,365.00' ],
	[ 31, '3/14/2024' ],
	[ 56, '3月14日' ],
] )(
	'applies built-in format %i from its first cell on',
	async ( id, text ) => {
		const cell = { t: 'n', v: 45365, z: '0.00' };
		const bytes = edited(
			workbook( [ [ cell ], [ cell ] ] ),
			'/xl/styles.xml',
			'numFmtId="2"',
			`numFmtId="${ id }"`
		);
		expect( ( await read( bytes ) ).column ).toEqual( [ text, text ] );
	}
);

it( 'keeps what is raised or struck through within a text', async () => {
	const bytes = edited(
		workbook( [ [ 'x' ] ], { bookSST: true } ),
		'/xl/sharedStrings.xml',
		'<t>x</t>',
		'<r><rPr><strike/></rPr><t>&lt;9</t></r><r><rPr><strike val="0"/></rPr><t xml:space="preserve"> ≈10</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>3</t></r>'
	);
	expect( ( await read( bytes ) ).column ).toEqual( [
		'<s>&lt;9</s> ≈10<sup>3</sup>',
	] );
} );

it.each( [ 'xlsx', 'xls', 'ods' ] )(
	'keeps what is raised, lowered or struck through in %s',
	async ( type ) => {
		expect( ( await read( fixture( `runs.${ type }` ) ) ).column ).toEqual(
			[
				'Text',
				'103',
				'10<sup>3</sup>',
				'Größe &amp; H<sub>2</sub>O',
				'<s>20 €</s> 15 €',
				'a<br>m<sup>2</sup>',
				'x<sup>2</sup>',
				'1<sup>1</sup>',
				'<s>20</s> 15',
				'<s>2.00</s>',
				'<s>sold out</s>',
			]
		);
	}
);

it( 'follows the texts of an XLS file from record to record', async () => {
	const { column } = await read( fixture( 'long-runs.xls' ) );
	expect( column ).toEqual(
		Array.from(
			{ length: 60 },
			( _, row ) =>
				`${ row }${ ( row % 3 ? 'x' : 'я' ).repeat( 300 ) }<sup>2</sup>y`
		)
	);
} );

it.each( [ 'xlsx', 'xls', 'ods' ] )(
	'keeps the links of %s whole, and the sign of a red number',
	async ( type ) => {
		expect( await read( fixture( `links.${ type }` ) ) ).toMatchObject( {
			column: [
				'Link',
				link( 'wiki/Köln/東京#Süd', 'Inserted' ),
				link( '?q=a&amp;amp;b&amp;c=1', 'Entity' ),
				link( '~ann/größe;v=1?a=1&amp;b=2', 'Say "hi"' ),
				link( 'slate/Köln', 'slate' ),
				link( 'if', 'Buy' ),
				link( 'bare', 'https://example.com/bare' ),
				'Lost',
				'-5.00',
			],
			losses: [ { format: undefined, ranges: [ 'B8' ] } ],
		} );
		if ( type === 'ods' ) {
			// The library complains of number formats, which are not used for OpenDocument.
			// eslint-disable-next-line jest/no-conditional-expect
			expect( console ).toHaveErrored();
		}
	}
);

it.each( [
	[ 'HYPERLINK("https://example.com/","Buy")', undefined, link( '', 'Buy' ) ],
	[ 'HYPERLINK("https://example.com/","Buy")', 0, link( '', 'Buy' ) ],
	[
		'HYPERLINK("https://example.com/"&_xlfn.ENCODEURL(One!A1),"Buy")',
		'Buy',
		link( 'a%20b', 'Buy' ),
	],
	[ 'IF(A1="",HYPERLINK("https://example.com/","Buy"),"No")', 'No', 'No' ],
	[ 'HYPERLINK("#One!A1","Top")', 'Top', 'Top' ],
] )( 'reads =%s, saved as %s', async ( f, v, html ) => {
	const t = typeof v === 'string' ? 's' : 'n';
	expect(
		await read( workbook( [ [ 'a b', { t, f, v } ] ] ) )
	).toMatchObject( { column: [ html ], losses: [], warnings: [] } );
} );

it.each( [
	'"javascript:alert(1)"',
	'"C:\\a.pdf"',
	'("https://a.test/"&1)+1',
] )( 'makes no link to %s, and says so', async ( address ) => {
	const cell = { t: 's', v: 'Go', f: `HYPERLINK(${ address },"Go")` };
	expect( await read( workbook( [ [ cell ] ] ) ) ).toMatchObject( {
		column: [ 'Go' ],
		losses: [ { ranges: [ 'A1' ] } ],
	} );
} );

it( 'shows an error that is newer than the library', async () => {
	const bytes = edited(
		workbook( [ [ 'a' ], [ 7 ] ] ),
		'/xl/worksheets/sheet1.xml',
		'><v>7<',
		' t="e"><v>#SPILL!<'
	);
	expect( ( await read( bytes ) ).column ).toEqual( [ 'a', '#SPILL!' ] );
} );

describe( 'the look of cells', () => {
	const HEAD = { align: 'center', background: '#000080', color: '#ffffff' };
	const on = ( background ) => ( { background, color: '#000000' } );
	const cellsOf = async ( bytes, choices ) =>
		( await read( bytes, choices ) ).table.rows.map(
			( { cells } ) => cells
		);

	it.each( [ 'xlsx', 'xls', 'ods' ] )( 'is read from %s', async ( type ) => {
		const bytes = fixture( `looks.${ type }` );
		expect( ( await read( bytes ) ).table ).toMatchObject( {
			title: 'Prices',
			headerRows: 1,
		} );
		expect( await cellsOf( bytes ) ).toEqual( [
			[ 'Plan', '2024', '2025/26', 'Note' ].map( ( content ) => ( {
				content,
				...HEAD,
			} ) ),
			[
				{ content: '<em>Basic</em>', valign: 'top' },
				{ content: '5', align: 'right' },
				{ content: '6', color: '#ff0000' },
				{ content: 'was <strong>nine</strong>' },
			],
			// The row's own fill reaches the cells that the file leaves out.
			[
				{
					content: '<strong>Pro</strong>',
					valign: 'middle',
					...on( '#ffff99' ),
				},
				{
					content: '<strong>9</strong>',
					align: 'right',
					...on( '#ffff99' ),
				},
				{ content: '', ...on( '#ffff99' ) },
				{ content: '', ...on( '#ffff99' ) },
			],
			// Black on white, a gap in an aligned column, black on dark green, and a blue link.
			[
				{ content: 'Team', align: 'left' },
				{ content: '', align: 'right' },
				{ content: '7', background: '#003300', color: '#ffffff' },
				{ content: link( '', 'Ask' ) },
			],
			// Tints of the theme's colors.
			[
				{ content: 'Theme', ...on( '#deebf7' ) },
				{ content: '1', align: 'right', color: '#c55a11' },
				{ content: '', ...on( '#d9d9d9' ) },
				{ content: '', ...on( '#d9d9d9' ) },
			],
		] );
	} );

	it( 'keeps the bold of a first row that is no header', async () => {
		const [ first ] = await cellsOf( fixture( 'looks.xlsx' ), {
			hasHeader: false,
		} );
		expect( first[ 0 ].content ).toBe( '<strong>Plan</strong>' );
	} );

	it( 'comes from the column, where a cell and its row have none', async () => {
		const bytes = edited(
			fixture( 'looks.xlsx' ),
			'/xl/worksheets/sheet1.xml',
			'<sheetData>',
			'<cols><col min="2" max="2" width="9" style="1"/></cols>$&'
		);
		expect( ( await cellsOf( bytes ) )[ 3 ][ 1 ] ).toEqual( {
			content: '',
			...HEAD,
		} );
	} );

	it( 'comes from a named style in ODS, and so does the link of a number', async () => {
		const bytes = edited(
			fixture( 'looks.ods' ),
			'/styles.xml',
			/(<style:style style:name="Default" style:family="table-cell")[^]*?<\/style:style>/,
			'$1><style:table-cell-properties><style:hyperlink xlink:href="https://example.com/a"/></style:table-cell-properties></style:style>'
		);
		expect( ( await cellsOf( bytes ) )[ 1 ][ 1 ].content ).toBe(
			link( 'a', '5' )
		);
	} );
} );
