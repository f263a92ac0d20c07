// The reader is in lazy chunks, for which WordPress loads no translations. So it reports codes, which wording.ts words.

export type Separator = ',' | ';' | '\t' | '|' | 'none';

/** What was detected. In a request, what the author has chosen instead. */
export interface TextChoices {
	encoding?: string;
	separator?: Separator;
}

export type TextProblem = 'binary' | 'open-quote';

export type TextWarning =
	'guessed-encoding' | 'bad-characters' | 'stray-quotes';

/** How the legacy code pages read a file. */
export interface Spellings {
	/** Those that fit and read it differently, likeliest first. */
	candidates: string[];
	/** The same word of the file in each code page. */
	samples: Record< string, string >;
}

export interface TextRequest {
	bytes: Uint8Array;
	choices: TextChoices;
	/** The author's and the site's, as evidence of the encoding. */
	languages?: string[];
}

/** Gets what is detected, so that it is known even if the file is then refused. */
export interface TextReading {
	choices: TextChoices;
	spellings?: Spellings;
	warnings: { push: ( warning: TextWarning ) => void };
}

export class TextRefusal extends Error {
	constructor(
		readonly problem: TextProblem,
		readonly line?: number
	) {
		super( problem );
	}
}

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
