import Papa from 'papaparse';
import { decode } from './decode';
import { detectEncoding } from './encoding';
import { detectSeparator, tightenQuotes } from './separator';
import {
	TextRefusal,
	type Separator,
	type TextReading,
	type TextRequest,
} from './types';

export interface Row {
	cells: string[];
	/** The line of the file in which it starts. */
	line: number;
}

/** Hears how much has been read, and can throw to stop a file that is too large. */
export type Watch = ( sofar: {
	rows: number;
	filledRows: number;
	width: number;
	fraction: number;
} ) => void;

/** What no cell can show: a terminal's color codes, and control characters. */
const CONTROL = /\x1b\[[\d;]*m|[\0-\x08\x0b\x0c\x0e-\x1f]/g;
const OTHER_FORMATS = /^(%PDF|\{\\rtf|\s*<(!doctype|html|\?xml|table)\b)/i;
const DECLARED: Record< string, Separator > = {
	',': ',',
	';': ';',
	'|': '|',
	'\t': '\t',
	'\\t': '\t',
};

/** A character that cannot be in the text, to switch a separator or quoting off. */
const NEVER = '\0';

function clean( decoded: string ): string {
	// DOS programs end a file with \x1a, and some exports pad it with zeros.
	const text = decoded.slice(
		0,
		decoded.search( /(?<![\0\x1a])[\0\x1a]*$/ )
	);
	// Text can have a stray control character. Pictures and archives are full of them.
	const head = text.slice( 0, 4000 );
	if (
		( head.match( CONTROL )?.length ?? 0 ) > 2 + head.length / 50 ||
		OTHER_FORMATS.test( head )
	) {
		throw new TextRefusal( 'binary' );
	}
	return (
		text
			.replace( CONTROL, '' )
			.replace( /\r*\n|\r/g, '\n' )
			.replace( /^\ufeff+/, '' )
			// The fence around data that was copied from a chat or a README.
			.replace( /^```\w*(\n[^]*\n)```\s*$/, '$1' )
	);
}

function parse(
	text: string,
	delimiter: string,
	quoteChar: string,
	watch: Watch
): Row[] {
	const rows: Row[] = [];
	let [ filledRows, width, lineStart, line ] = [ 0, 0, 0, 1 ];

	Papa.parse< string[] >( text, {
		delimiter,
		quoteChar,
		newline: '\n',
		// Otherwise a file without quotation marks is split whole before the limit can stop it.
		fastMode: false,
		step( { data, errors, meta } ) {
			if ( errors.length ) {
				throw new TextRefusal( 'open-quote', line );
			}
			const trimmed = data.map( ( cell ) => cell.trim() );
			const filled = trimmed.filter( Boolean ).length;
			// Exports write ="007" to keep Excel from dropping the zeros.
			const cells = trimmed.map( ( cell ) =>
				cell.replace( /^="([^"]*)"$/, '$1' )
			);
			filledRows += Number( filled > 0 );
			width = Math.max( width, filled );

			// An empty line is no row, unless the file has a single column.
			if ( filled || cells.length > 1 || delimiter === NEVER ) {
				rows.push( { cells, line } );
			}
			line +=
				text.slice( lineStart, meta.cursor ).split( '\n' ).length - 1;
			lineStart = meta.cursor;
			watch( {
				rows: rows.length,
				filledRows,
				width,
				fraction: meta.cursor / text.length,
			} );
		},
	} );
	return rows;
}

/**
 * Reads a CSV or TSV file. Every value stays the text that it is.
 *
 * @param request The file, and the author's choices.
 * @param reading Gets what is detected.
 * @param watch   Hears of each row.
 */
export function readCsv(
	request: TextRequest,
	reading: TextReading,
	watch: Watch
): Row[] {
	const { bytes, choices, languages } = request;
	// Also after a choice, so that the author can go on comparing the candidates.
	const detected = detectEncoding( bytes, languages );
	const encoding = choices.encoding ?? detected.encoding;
	reading.choices.encoding = encoding;
	reading.spellings = detected.spellings;

	let text = clean( decode( bytes, encoding ) );
	if ( text.includes( '\ufffd' ) ) {
		reading.warnings.push( 'bad-characters' );
	} else if ( detected.isGuess && ! choices.encoding ) {
		reading.warnings.push( 'guessed-encoding' );
	}

	// Excel's own hint. Its line break stays, so that messages count lines as the file does.
	const [ hint = '', declared = '' ] =
		/^"?sep=(\\t|.)"?[,;|\t ]*$/i.exec(
			text.slice( 0, text.indexOf( '\n' ) )
		) ?? [];
	text = text.slice( hint.length );
	const separator =
		choices.separator ?? DECLARED[ declared ] ?? detectSeparator( text );
	reading.choices.separator = separator;
	const delimiter = separator === 'none' ? NEVER : separator;

	try {
		return parse( tightenQuotes( text, delimiter ), delimiter, '"', watch );
	} catch ( error ) {
		// Some programs never quote, and their `"Big" Joe` is just text. Even rows show that.
		const rows =
			error instanceof TextRefusal
				? parse( text, delimiter, NEVER, watch )
				: [];
		if (
			new Set( rows.map( ( { cells } ) => cells.length ) ).size !== 1 ||
			rows.some( ( { cells } ) =>
				cells.some( ( cell ) => /^"[^"]*$/.test( cell ) )
			)
		) {
			throw error;
		}
		reading.warnings.push( 'stray-quotes' );
		return rows;
	}
}
