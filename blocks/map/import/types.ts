// The reader is a lazy chunk without strings. It reports codes, which wording.ts words.
import type {
	Spellings,
	TextChoices,
	TextProblem,
	TextWarning,
} from '../../../common/csv/types';
import type { Marker, Shape } from '../attributes';
import type { Path } from '../geo/path';
import type { Point } from '../geo/point';

export const MAX_BYTES = 50 * 1024 * 1024;

export const ENDINGS = '.gpx,.kml,.kmz,.geojson,.json,.csv,.tsv,.txt';

/** Which column of a CSV file holds what, or -1. One column can hold both coordinates. */
export interface Columns {
	title: number;
	lat: number;
	lng: number;
	category: number;
	url: number;
	text: number[];
}

/** What was detected. In a request, what the author has chosen instead. */
export interface Choices extends TextChoices {
	columns?: Columns;
	hasHeader?: boolean;
	isSwapped?: boolean;
}

export interface Request {
	bytes: Uint8Array;
	choices: Choices;
	languages?: string[];
	/** How many more the map can take. */
	room: { places: number; shapes: number };
}

/** Why one row or feature is left out. */
export type Flaw =
	| 'missing'
	| 'unreadable'
	| 'zero'
	| 'wide'
	| 'split'
	| 'range'
	| 'swapped'
	| 'short'
	| 'overlay';

/** A row or feature as the file has it. Its texts are plain, and its coordinates unchecked. */
export interface Found {
	title: string;
	text?: string;
	category?: string;
	color?: string;
	symbol?: string;
	url?: string;
	/** Its line, in a CSV file. */
	line?: number;
	points?: Point[];
	route?: Path;
	area?: Path;
	flaw?: Flaw;
}

export type Problem =
	| TextProblem
	| 'unreadable'
	| 'too-large'
	| 'format'
	| 'workbook'
	| 'damaged-xml'
	| 'damaged-json'
	| 'damaged-zip'
	| 'network-link'
	| 'no-columns'
	| 'projection'
	| 'swapped'
	| 'empty'
	| 'too-many-places'
	| 'too-many-shapes';

export type Warning =
	TextWarning | 'guessed-columns' | 'maybe-swapped' | 'lost-points';

export interface Reading {
	choices: Choices;
	spellings?: Spellings;
	/** The names of a CSV file's columns, or their first values. */
	columnNames?: string[];
	warnings: Warning[];
	markers: Marker[];
	shapes: Shape[];
	skipped: ( Pick< Found, 'title' | 'line' > & { flaw: Flaw } )[];
	problem?: Problem;
	/** A line, or what the file says, for the problem's message. */
	detail?: string | number;
}

export const blankReading = (): Reading => ( {
	choices: {},
	warnings: [],
	markers: [],
	shapes: [],
	skipped: [],
} );

export class Refusal extends Error {
	constructor(
		readonly problem: Problem,
		readonly detail?: string | number
	) {
		super( problem );
	}
}
