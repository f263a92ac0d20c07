import FILES from '../../tests/fixtures/import/short-files.json';
import { decode } from './decode';
import { detectEncoding } from './encoding';
import { readCsv } from './read-csv';

const bytesOf = ( text, form = 'latin1' ) =>
	new Uint8Array( Buffer.from( text, form ) );

describe.each( FILES )(
	'a short file in %s and %s, %j,',
	( language, encoding, text, hex ) => {
		const bytes = bytesOf( hex, 'hex' );

		// Two letters are too few to tell one language's code pages apart.
		if (
			text.match( /[^\0-\x7f]/g ).length > 2 ||
			/125/.test( encoding )
		) {
			it( 'is read right on a site in its language', () => {
				expect(
					decode(
						bytes,
						detectEncoding( bytes, [ 'en-US', language ] ).encoding
					)
				).toBe( text );
			} );
		}

		it( 'has its right spelling among the candidates in any other', () => {
			for ( const other of [
				'en-US',
				'de_DE',
				'pl_PL',
				'ru_RU',
				'ja',
			] ) {
				const { candidates, samples } = detectEncoding( bytes, [
					other,
				] ).spellings;
				expect(
					candidates.map( ( name ) => decode( bytes, name ) )
				).toContain( text );
				expect(
					new Set( candidates.map( ( name ) => samples[ name ] ) )
						.size
				).toBe( candidates.length );
			}
		} );
	}
);

it( 'lets the language decide what the file cannot, and still asks', () => {
	const bytes = bytesOf( 'Name\nP\xe8re' );
	expect( detectEncoding( bytes, [ 'fr_FR' ] ).encoding ).toBe(
		'windows-1252'
	);
	expect( detectEncoding( bytes, [ 'hr' ] ).spellings ).toMatchObject( {
		candidates: expect.arrayContaining( [
			'windows-1250',
			'windows-1252',
		] ),
		samples: { 'windows-1250': 'Pčre', 'windows-1252': 'Père' },
	} );
} );

it( 'notices a telling letter at the end of a long file', () => {
	const rows = Array.from(
		{ length: 5000 },
		( _, row ) => `Krak\xf3w${ row };1\n`
	);
	expect(
		detectEncoding( bytesOf( `${ rows.join( '' ) }Wroc\xb3aw;2` ) ).encoding
	).toBe( 'windows-1250' );
} );

it( 'keeps the candidates after the author has chosen one', () => {
	function read( choices ) {
		const reading = { choices: {}, warnings: [] };
		readCsv(
			{
				bytes: bytesOf( 'a;b\nS\xf8ren;1' ),
				choices,
				languages: [ 'cs-CZ' ],
			},
			reading,
			() => {}
		);
		return reading;
	}
	const { spellings } = read( {} );
	expect( spellings.candidates.length ).toBeGreaterThan( 1 );
	expect( read( { encoding: spellings.candidates[ 1 ] } ) ).toMatchObject( {
		spellings,
		warnings: [],
	} );
} );
