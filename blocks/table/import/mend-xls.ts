// What the library leaves undone for XLS: it does not say which font a cell has, and skips the runs of a text.
import { CFB, type CellObject, type WorkBook } from '@e965/xlsx';
import { foundFonts, type Font } from './workbook-runs';

/** The types of records. */
const [ FONT, CONTINUE, SHEET, NUMBERS, STYLE, TEXTS, TEXT_CELL ] = [
	0x31, 0x3c, 0x85, 0xbd, 0xe0, 0xfc, 0xfd,
];
/** With them a formula, a number, a text that is not shared, a truth value, and a short number. */
const CELLS = [ TEXT_CELL, NUMBERS, 0x06, 0x203, 0x204, 0x205, 0x27e ];

/** The character at which a font starts. */
interface Change {
	start: number;
	font: number;
}

// A little-endian number.
const numberAt = ( bytes: Uint8Array, at: number, size: number ) =>
	bytes
		.subarray( at, at + size )
		.reduceRight( ( sum, byte ) => sum * 256 + byte, 0 );

const hasBit = ( flags: number, bit: number ) =>
	Math.floor( flags / 2 ** bit ) % 2 === 1;

function* recordsOf( stream: Uint8Array ) {
	for ( let at = 0; at + 4 <= stream.length; ) {
		const end = at + 4 + numberAt( stream, at + 2, 2 );
		const data = stream.subarray( at + 4, end );
		yield { at, type: numberAt( stream, at, 2 ), data };
		at = end;
	}
}

// The changes of font in each shared text. A text can go on in the next record, and change its width there.
function readChanges( records: Uint8Array[] ): Change[][] {
	let [ index, at ] = [ 0, 8 ];
	const left = () => ( records[ index ]?.length ?? Infinity ) - at;
	function skip( size: number ) {
		at += size;
		while ( left() <= 0 ) {
			at -= records[ index++ ]?.length ?? 0;
		}
	}
	function take( size: number ) {
		const number = numberAt(
			records[ index ] ?? new Uint8Array(),
			at,
			size
		);
		skip( size );
		return number;
	}

	const texts: Change[][] = [];
	while ( index < records.length ) {
		let length = take( 2 );
		const flags = take( 1 );
		const count = hasBit( flags, 3 ) ? take( 2 ) : 0;
		const readings = hasBit( flags, 2 ) ? take( 4 ) : 0;
		let width = 1 + ( flags % 2 );
		while ( length && index < records.length ) {
			if ( ! at ) {
				width = 1 + ( take( 1 ) % 2 );
			}
			const here = Math.min( length, Math.ceil( left() / width ) );
			skip( here * width );
			length -= here;
		}
		texts.push(
			Array.from( { length: count }, () => ( {
				start: take( 2 ),
				font: take( 2 ),
			} ) )
		);
		skip( readings );
	}
	return texts;
}

/**
 * Finds the cells' fonts, and the runs of their texts.
 *
 * @param book  What the library has read.
 * @param bytes The file.
 */
export function mendXls( book: WorkBook, bytes: Uint8Array ): void {
	// Excel 95 names its stream otherwise, and has no shared texts.
	const stream = Uint8Array.from(
		CFB.find( CFB.read( bytes, { type: 'array' } ), '/Workbook' )
			?.content ?? []
	);
	const fonts: Font[] = [];
	// There is no font number 4.
	const fontAt = ( index: number ) => fonts[ index - Number( index > 4 ) ];
	const styles: ( Font | undefined )[] = [];
	const toRuns = ( text: string, own: Change[] ) => [
		{ part: text.slice( 0, own[ 0 ]?.start ) },
		...own.map( ( { start, font }, index ) => ( {
			part: text.slice( start, own[ index + 1 ]?.start ),
			font: fontAt( font ),
		} ) ),
	];
	const starts: number[] = [];
	const shared: Uint8Array[] = [];
	let changes: Change[][] | undefined;
	let [ sheet, continued ] = [ -1, 0 ];

	for ( const { at, type, data } of recordsOf( stream ) ) {
		sheet += Number( starts.includes( at ) );
		continued = type === CONTINUE ? continued : type;
		if ( type === FONT ) {
			fonts.push( {
				sup: data[ 8 ] === 1,
				sub: data[ 8 ] === 2,
				s: hasBit( data[ 2 ] ?? 0, 3 ),
			} );
		} else if ( type === STYLE ) {
			styles.push( fontAt( numberAt( data, 0, 2 ) ) );
		} else if ( type === SHEET ) {
			starts.push( numberAt( data, 0, 4 ) );
		} else if ( continued === TEXTS ) {
			shared.push( data );
		} else if ( CELLS.includes( type ) ) {
			changes ??= readChanges( shared );
			const own =
				( type === TEXT_CELL && changes[ numberAt( data, 6, 4 ) ] ) ||
				[];
			const column = numberAt( data, 2, 2 );
			const row: ( CellObject | undefined )[] =
				book.Sheets[ book.SheetNames[ sheet ] ?? '' ]?.[ '!data' ]?.[
					numberAt( data, 0, 2 )
				] ?? [];
			// Neighboring numbers share a record, with six bytes each.
			const count = type === NUMBERS ? data.length / 6 - 1 : 1;
			row.slice( column, column + count ).forEach(
				( cell, index ) =>
					cell &&
					foundFonts.set( cell, {
						font: styles[ numberAt( data, 4 + index * 6, 2 ) ],
						runs: own.length ? toRuns( String( cell.v ), own ) : [],
					} )
			);
		}
	}
}
