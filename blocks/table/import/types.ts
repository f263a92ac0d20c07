// What passes between the editor and the file reader. The reader is a lazy chunk, for which
// WordPress loads no translations, so it reports codes and the editor words them.
import type {
	Spellings,
	TextChoices,
	TextProblem,
	TextRequest,
	TextWarning,
} from '../../../common/csv/types';
import type { StoredRow } from '../grid/shape';

/** What was detected. In a request, what the author has chosen instead. */
export interface Choices extends TextChoices {
	sheet?: string;
	hasTitle?: boolean;
	hasHeader?: boolean;
}

export type Problem =
	| 'empty'
	| TextProblem
	| 'damaged'
	| 'protected'
	| 'too-large'
	| 'too-many-cells'
	| 'unreadable';

export type Warning = TextWarning | 'uncalculated' | 'hidden-cells';

export interface Request extends TextRequest {
	choices: Choices;
	/** For what a workbook leaves to the reader: the short date, and the marks in numbers. */
	locale: string;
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
	constructor( readonly problem: Problem ) {
		super( problem );
	}
}

export const MAX_BYTES = 10 * 1024 * 1024;
