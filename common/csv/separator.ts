import Papa from 'papaparse';
import type { Separator } from './types';

/** On a tie the earlier wins: a comma is often part of the text, and a tab hardly ever. */
const CANDIDATES = [ '\t', ';', '|', ',' ] as const;

/**
 * Removes spaces around quoted cells, as in `a, "b, c"`, which the parser would take for unquoted ones.
 *
 * @param text      The file's text.
 * @param separator Its separator.
 */
export const tightenQuotes = ( text: string, separator: string ): string =>
	text.replace(
		new RegExp(
			`(^|[${ separator }]) *("[^"]*(?:""[^"]*)*") *(?=[${ separator }]|$)`,
			'gm'
		),
		'$1$2'
	);

function score( sample: string, separator: string ): number {
	const { data: rows, errors } = Papa.parse< string[] >(
		tightenQuotes( sample, separator ),
		{
			delimiter: separator,
			newline: '\n',
			preview: 100,
			skipEmptyLines: true,
		}
	);
	const split = rows.filter( ( row ) => row.length > 1 );
	const startsSplit = rows[ 0 ] === split[ 0 ];
	if (
		! split.length ||
		( ! startsSplit && split.length < rows.length / 3 )
	) {
		return 0;
	}
	// Under a single heading, `1,5` and `Smith, Jo` are one column.
	const isOneValue = ( row: string[] ) =>
		/^[^\p{L},]*\d,\d[^\p{L},]*$|^[^,]*(, [^,]*)+$/u.test( row.join() );
	const widths = new Map< number, number >();
	split.forEach( ( row ) =>
		widths.set( row.length, ( widths.get( row.length ) ?? 0 ) + 1 )
	);
	if (
		separator === ',' &&
		! startsSplit &&
		split.every( isOneValue ) &&
		split.every( ( row ) => row.length < 3 || widths.size > 1 )
	) {
		return 0;
	}

	// A wrong separator leaves quotation marks inside the cells.
	const misquoted =
		errors.length +
		split.filter( ( row ) =>
			row.some( ( cell ) => /[,;|\t]"|"[,;|\t]/.test( cell ) )
		).length;
	return Math.max(
		0.01,
		( 2 * split.length + Math.max( ...widths.values() ) - 2 * misquoted ) /
			rows.length +
			Number( startsSplit ) / 2
	);
}

/**
 * Finds the separator that splits the most lines, most evenly. The parser's own guess goes by the
 * number of cells, and so takes the decimal commas of `1,5;2,5` for separators.
 *
 * @param text The file's text, with `\n` for line endings.
 */
export function detectSeparator( text: string ): Separator {
	const sample = text.trimStart().slice( 0, 200_000 );
	const scores = CANDIDATES.map( ( separator ) =>
		score( sample, separator )
	);
	const best = Math.max( ...scores );
	return ( best > 0 && CANDIDATES[ scores.indexOf( best ) ] ) || 'none';
}
