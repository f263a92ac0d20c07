// PHP reads a source to the cells that the browser's preview has shown.
import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { readFile } from '../../../blocks/table/import/read-file';
import { ENCODINGS } from '../../../common/csv/types';
import { seeded } from '../../support/sources';
import { expect, test } from '../../support/test';

const READING = 'Ashlar\\Block\\Table\\Source\\Reading';

const bytesOf = ( { hex, text } ) =>
	hex ? Buffer.from( hex, 'hex' ) : Buffer.from( text );

// Gives each file's cells, or the cause of its failure.
const readInPhp = ( site, files, call = 'read( $bytes, $encoding' ) =>
	site.php(
		`ini_set( 'memory_limit', '128M' );
		return array_map( function ( $file ) {
			list( $bytes, $encoding ) = array( base64_decode( $file['bytes'] ), $file['encoding'] ?? 'utf-8' );
			try {
				return ${ READING }\\Reader::${ call }, $file['separator'] ?? ',', $file['hasTitle'] ?? false );
			} catch ( Ashlar\\Block\\Table\\Source\\Failure $failure ) {
				return $failure->cause;
			}
		}, $args );`,
		files.map( ( file ) => ( {
			...file.choices,
			bytes: bytesOf( file ).toString( 'base64' ),
		} ) )
	);

async function readInBrowser( file ) {
	const { table, problem } = await readFile( {
		bytes: new Uint8Array( bytesOf( file ) ),
		choices: file.choices,
		locale: 'en',
	} );
	return (
		table?.rows.map( ( row ) =>
			row.cells.map( ( cell ) => cell.content )
		) ?? ( problem === 'empty' ? [] : problem )
	);
}

test( 'PHP reads the shared files', async ( { site } ) => {
	const files = JSON.parse(
		readFileSync( 'tests/fixtures/import/sources.json', 'utf8' )
	);
	const read = await readInPhp( site, files );
	expect( files.map( ( { name }, at ) => [ name, read[ at ] ] ) ).toEqual(
		files.map( ( { name, cells, problem } ) => [ name, problem ?? cells ] )
	);
} );

test( 'PHP and the browser read random files alike', async ( { site } ) => {
	const { below, pick } = seeded( 20 );
	const VALUES = [
		'',
		'',
		'',
		'a',
		'Ab',
		'0',
		'1,5',
		'2024',
		'23/24',
		'9:30',
		'1-2',
		'"x"',
		'"a""\nb"',
		'=""',
		'<&',
	];
	const NOISE = [
		...'""",;|\t\n\n\r  \u00a0\ufeff\u2028\0\x1aé😀',
		'\r\n',
		'""',
		'="1"',
		'sep=;\n',
		'```\n',
		'\n```',
		'\x1b[0m',
	];
	const some = ( most, make ) =>
		Array.from( { length: 1 + below( most ) }, make );

	const files = Array.from( { length: 4000 }, () => {
		const separator = pick( [ ',', ';', '\t', '|', 'none' ] );
		const parts = [
			...some( 6, () =>
				some( 4, () => pick( VALUES ) ).join(
					separator === 'none' ? ',' : separator
				)
			).join( '\n' ),
		];
		for ( let count = pick( [ 0, 0, 1, 2, 6 ] ); count > 0; count-- ) {
			const at = pick( [ 0, parts.length, below( 40 ), below( 20 ) ] );
			parts.splice( at, 0, pick( NOISE ) );
		}
		return {
			text: parts.join( '' ),
			choices: { encoding: 'utf-8', separator, hasTitle: ! below( 2 ) },
		};
	} );

	const inPhp = await readInPhp(
		site,
		files,
		`cells( ${ READING }\\Text::clean( $bytes )`
	);
	const inBrowser = await Promise.all( files.map( readInBrowser ) );
	const differences = files
		.map( ( file, at ) => [ file, inBrowser[ at ], inPhp[ at ] ] )
		.filter(
			( [ , browser, php ] ) => ! isDeepStrictEqual( browser, php )
		);
	expect( differences.slice( 0, 5 ) ).toEqual( [] );
	expect(
		inPhp.filter( ( cells ) => cells[ 1 ]?.[ 1 ] ).length
	).toBeGreaterThan( 500 );
} );

test( 'PHP decodes the legacy code pages as the browser does', async ( {
	page,
	site,
} ) => {
	// The DOS pages are not the browser's, and Vietnamese is normalized. The shared files have those.
	const encodings = ENCODINGS.filter(
		( name ) => ! /^utf|^ibm85|1258/.test( name )
	);
	const samples = await page.evaluate(
		( names ) =>
			names.map( ( encoding ) => {
				const decoder = new TextDecoder( encoding );
				const bytes = [];
				for ( let first = 0x80; first < 0x100; first++ ) {
					for ( const sequence of [
						[ first ],
						[ first, 0x40 + ( first % 63 ) ],
						[ first, 0xa1 + ( first % 94 ) ],
						[ 0x8f, first, 0xb0 ],
						[ first, 0x31, first, 0x35 ],
					] ) {
						if (
							! decoder
								.decode( new Uint8Array( sequence ) )
								.includes( '\ufffd' )
						) {
							bytes.push( ...sequence, 10 );
						}
					}
				}
				const text = decoder.decode( new Uint8Array( bytes ) );
				return { encoding, bytes, text };
			} ),
		encodings
	);
	expect(
		await site.php(
			`return array_map( fn ( $sample ) => ${ READING }\\Encoding::decode( pack( 'C*', ...$sample['bytes'] ), $sample['encoding'] ), $args );`,
			samples
		)
	).toEqual( samples.map( ( { text } ) => text ) );
} );

test( 'a file that no longer fits what was chosen is refused, not misread', async ( {
	site,
} ) => {
	const hex = ( text, encoding ) =>
		Buffer.from( text, encoding ).toString( 'hex' );
	const cases = [
		[ 'encoding', { hex: hex( 'a,b\nZoë,1', 'latin1' ) } ],
		[ 'encoding', { hex: hex( 'Name,Price\nSlate,1', 'utf16le' ) } ],
		[
			'encoding',
			{ text: 'a,b\nZoë,1', choices: { encoding: 'windows-1252' } },
		],
		[
			'encoding',
			{ text: 'a,b\n1,22', choices: { encoding: 'utf-16le' } },
		],
		[ 'encoding', { text: 'a,b\n1,2', choices: { encoding: 'unknown' } } ],
		[ 'separator', { text: 'a;b\n1;2' } ],
		[ 'separator', { text: 'Stone;Price\nSlate;1,50\nFlint;2' } ],
		[ 'separator', { text: 'sep=;\na,x;b\n1,5;2' } ],
		[ 'title', { text: 'a,b\n1,2\n3,4', choices: { hasTitle: true } } ],
		[
			'page',
			{ text: '\n<!DOCTYPE html>\n<title>Log in, please</title>' },
		],
		[ 'page', { text: '<br />\n<b>Warning</b>: a, b\na,b\n1,2' } ],
		[ 'page', { text: '{\n"error": "denied",\n"code": 1\n}' } ],
		[ 'empty', { text: 'Sorry, try again later.' } ],
		[ 'binary', { text: 'PK\x03\x04a,b\n1,2' } ],
		[ 'too-many-cells', { text: 'a,b\n'.repeat( 25_001 ) } ],
		[ 'too-many-cells', { text: 'a,'.repeat( 500_000 ) } ],
		[ 'too-many-cells', { text: `a,b${ '\n,'.repeat( 500_000 ) }\n1,2` } ],
	];
	expect(
		await readInPhp(
			site,
			cases.map( ( [ , file ] ) => file )
		)
	).toEqual( cases.map( ( [ cause ] ) => cause ) );
} );
