// What passes between the editor and the file reader. The reader is a lazy chunk, for which
// WordPress loads no translations, so it reports codes and the editor words them.
import type { StoredRow } from '../grid/shape';

export type Separator = ',' | ';' | '\t' | '|' | 'none';

/** What was detected. In a request, what the author has chosen instead. */
export interface Choices {
	encoding?: string;
	separator?: Separator;
	sheet?: string;
	hasTitle?: boolean;
	hasHeader?: boolean;
}

export type Problem =
	| 'empty'
	| 'binary'
	| 'damaged'
	| 'protected'
	| 'too-large'
	| 'too-many-cells'
	| 'open-quote'
	| 'unreadable';

export type Warning =
	| 'guessed-encoding'
	| 'bad-characters'
	| 'stray-quotes'
	| 'uncalculated'
	| 'hidden-cells';

/** How the legacy code pages read a file. */
export interface Spellings {
	/** Those that fit and read it differently, likeliest first. */
	candidates: string[];
	/** The same word of the file in each code page. */
	samples: Record< string, string >;
}

export interface Request {
	bytes: Uint8Array;
	choices: Choices;
	/** For what a workbook leaves to the reader: the short date, and the marks in numbers. */
	locale: string;
	/** The author's and the site's, as evidence of a text file's encoding. */
	languages?: string[];
}

/** Cells of a workbook that do not come in as it shows them. */
export interface Loss {
	/** The number format that could not be applied. Without one, it is a link that is lost. */
	format?: string;
	/** Such as `B2:B9`. */
	ranges: string[];
}

export interface Reading {
	choices: Choices;
	spellings?: Spellings;
	sheets?: string[];
	warnings: Warning[];
	losses?: Loss[];
	problem?: Problem;
	/** The line of the file that the problem is in. */
	line?: number;
	table?: {
		title: string;
		rows: StoredRow[];
		headerRows: number;
		width: number;
	};
}

export type Progress = ( fraction: number ) => void;

export class Refusal extends Error {
	constructor(
		readonly problem: Problem,
		readonly line?: number
	) {
		super( problem );
	}
}

export const MAX_BYTES = 10 * 1024 * 1024;

/** The encodings to choose from, likeliest first. All but the last two are labels of `TextDecoder`. */
export const ENCODINGS = [
	'utf-8',
	'utf-16le',
	'utf-16be',
	'windows-1252',
	'windows-1250',
	'windows-1251',
	'windows-1253',
	'windows-1254',
	'windows-1255',
	'windows-1256',
	'windows-1257',
	'windows-1258',
	'windows-874',
	'iso-8859-2',
	'iso-8859-5',
	'iso-8859-7',
	'iso-8859-15',
	'koi8-r',
	'koi8-u',
	'ibm866',
	'euc-kr',
	'gb18030',
	'shift_jis',
	'euc-jp',
	'big5',
	'macintosh',
	'ibm850',
	'ibm852',
];
