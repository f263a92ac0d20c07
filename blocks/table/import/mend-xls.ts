// What the library leaves undone for XLS: it does not say which style a cell has, and skips the runs of a text.
import {
	CFB,
	type CellObject,
	type WorkBook,
	type WorkSheet,
} from '@e965/xlsx';
import { fromHex } from '../html/kept-colors';
import { PALETTE, placeStyles, type Placed, type Style } from './cell-style';
import { foundRuns } from './workbook-runs';

/** The types of records. */
const [ FONT, CONTINUE, SHEET, NUMBERS, STYLE, TEXTS, TEXT_CELL ] = [
	0x31, 0x3c, 0x85, 0xbd, 0xe0, 0xfc, 0xfd,
];
const [ COLUMN, COLORS, BLANKS, ROW ] = [ 0x7d, 0x92, 0xbe, 0x208 ];
/** With them an empty cell, a formula, a number, a text that is not shared, a truth value, and a short number. */
const CELLS = [
	TEXT_CELL,
	NUMBERS,
	BLANKS,
	0x201,
	0x06,
	0x203,
	0x204,
	0x205,
	0x27e,
];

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

const bitsOf = ( number: number, from: number, count: number ) =>
	Math.floor( number / 2 ** from ) % 2 ** count;

const hasBit = ( flags: number, bit: number ) => bitsOf( flags, bit, 1 ) === 1;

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

// The fonts and the cells' styles, by their numbers.
function readStyles( stream: Uint8Array ) {
	const found: Record< number, Uint8Array[] > = {
		[ FONT ]: [],
		[ STYLE ]: [],
		[ COLORS ]: [],
	};
	for ( const { type, data } of recordsOf( stream ) ) {
		found[ type ]?.push( data );
	}
	const [ own ] = found[ COLORS ] ?? [];
	// The workbook's own colors start at 8. Those past the palette are the system's.
	function colorAt( index: number ) {
		const at = 2 + ( index - 8 ) * 4;
		return own && at > 0 && at + 3 <= own.length
			? [ ...own.subarray( at, at + 3 ) ]
			: fromHex( PALETTE[ index ] );
	}

	const fonts = ( found[ FONT ] ?? [] ).map( ( data ): Style => ( {
		sup: data[ 8 ] === 1,
		sub: data[ 8 ] === 2,
		s: hasBit( data[ 2 ] ?? 0, 3 ),
		em: hasBit( data[ 2 ] ?? 0, 1 ),
		strong: numberAt( data, 6, 2 ) >= 600,
		text: colorAt( numberAt( data, 4, 2 ) ),
	} ) );
	// There is no font number 4.
	fonts.splice( 4, 0, {} );

	const styles = ( found[ STYLE ] ?? [] ).map( ( data ): Style => {
		const bits = ( at: number, from: number, count: number ) =>
			bitsOf( data[ at ] ?? 0, from, count );
		const side = bits( 6, 0, 3 );
		const isSolid = bits( 17, 2, 6 ) === 1;
		return {
			...fonts[ numberAt( data, 0, 2 ) ],
			// The sixth is centered across its empty neighbors.
			align:
				side === 6
					? 'center'
					: ( [ 'left', 'center', 'right' ] as const )[ side - 1 ],
			valign: ( [ 'top', 'middle' ] as const )[ bits( 6, 4, 3 ) ],
			fill: isSolid ? colorAt( bits( 18, 0, 7 ) ) : undefined,
		};
	} );
	return { fonts, styles };
}

/**
 * Finds the cells' styles, and the runs of their texts.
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
	const { fonts, styles } = readStyles( stream );
	const toRuns = ( text: string, own: Change[] ) => [
		{ part: text.slice( 0, own[ 0 ]?.start ) },
		...own.map( ( { start, font }, index ) => ( {
			part: text.slice( start, own[ index + 1 ]?.start ),
			font: fonts[ font ],
		} ) ),
	];
	const starts: number[] = [];
	const shared: Uint8Array[] = [];
	let changes: Change[][] | undefined;
	let sheet: WorkSheet | undefined;
	let placed: Placed | undefined;
	let continued = 0;

	for ( const { at, type, data } of recordsOf( stream ) ) {
		const word = ( from: number ) => numberAt( data, from, 2 );
		if ( starts.includes( at ) ) {
			sheet =
				book.Sheets[ book.SheetNames[ starts.indexOf( at ) ] ?? '' ];
			placed = placeStyles( sheet );
		}
		continued = type === CONTINUE ? continued : type;
		if ( type === SHEET ) {
			starts.push( numberAt( data, 0, 4 ) );
		} else if ( continued === TEXTS ) {
			shared.push( data );
		} else if ( type === COLUMN ) {
			placed?.columns.push( {
				first: word( 0 ),
				last: word( 2 ),
				style: styles[ word( 6 ) ],
			} );
		} else if ( placed && type === ROW && hasBit( word( 12 ), 7 ) ) {
			placed.rows[ word( 0 ) ] = styles[ bitsOf( word( 14 ), 0, 12 ) ];
		} else if ( placed && CELLS.includes( type ) ) {
			const [ row, column ] = [ word( 0 ), word( 2 ) ];
			// Neighboring numbers share a record, with six bytes each, and empty cells with two.
			const step = { [ NUMBERS ]: 6, [ BLANKS ]: 2 }[ type ];
			const count = step ? ( data.length - 6 ) / step : 1;
			for ( let index = 0; index < count; index++ ) {
				( placed.cells[ row ] ??= [] )[ column + index ] =
					styles[ word( 4 + index * ( step ?? 0 ) ) ];
			}
			changes ??= readChanges( shared );
			const own = type === TEXT_CELL && changes[ numberAt( data, 6, 4 ) ];
			const cell: CellObject | undefined =
				sheet?.[ '!data' ]?.[ row ]?.[ column ];
			if ( cell && own && own.length ) {
				foundRuns.set( cell, toRuns( String( cell.v ), own ) );
			}
		}
	}
}
