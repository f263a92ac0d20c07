import { __ } from '@wordpress/i18n';
import { textProblems, textWarnings } from '../../../common/csv/wording';
import { tooManyCells } from '../messages';
import type { Problem, Warning } from './types';

export const problemText = ( problem: Problem, line = 0 ): string =>
	( {
		empty: __(
			'There is no data in it. Choose another file or sheet.',
			'ashlar-blocks'
		),
		binary: __(
			'This is not a CSV, TSV or XLSX file. Save it as one and try again.',
			'ashlar-blocks'
		),
		damaged: __(
			'The file is damaged, or is not a spreadsheet. Open it and save it again as XLSX or CSV.',
			'ashlar-blocks'
		),
		protected: __(
			'The file is protected by a password. Save a copy without one.',
			'ashlar-blocks'
		),
		'too-large': __(
			'The file is larger than 10 MB. Save a copy with only the cells that you need.',
			'ashlar-blocks'
		),
		'too-many-cells': tooManyCells(),
		...textProblems( line ),
	} )[ problem ];

export const warningText = ( warning: Warning ): string =>
	( {
		...textWarnings(),
		uncalculated: __(
			'Some formulas have no saved result, and are left empty. Open the file in a spreadsheet and save it again.',
			'ashlar-blocks'
		),
		'hidden-cells': __(
			'Hidden rows and columns are left out.',
			'ashlar-blocks'
		),
	} )[ warning ];
