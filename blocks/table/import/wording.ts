import { __, sprintf } from '@wordpress/i18n';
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
		'open-quote': sprintf(
			/* translators: %d: a line of the file. */
			__(
				'A quotation mark in line %d is not closed properly. Mend that line, or choose another separator.',
				'ashlar-blocks'
			),
			line
		),
		unreadable: __(
			'The file could not be read. Check your connection and that the file is still there, then try again.',
			'ashlar-blocks'
		),
	} )[ problem ];

export const warningText = ( warning: Warning ): string =>
	( {
		'guessed-encoding': __(
			'The file does not name its encoding. If letters look wrong, choose another.',
			'ashlar-blocks'
		),
		'bad-characters': __(
			'Some characters cannot be read in this encoding, and show as �. Try another.',
			'ashlar-blocks'
		),
		'stray-quotes': __(
			'The file’s quotation marks do not enclose cells, so they are kept as text.',
			'ashlar-blocks'
		),
		uncalculated: __(
			'Some formulas have no saved result, and are left empty. Open the file in a spreadsheet and save it again.',
			'ashlar-blocks'
		),
		'hidden-cells': __(
			'Hidden rows and columns are left out.',
			'ashlar-blocks'
		),
	} )[ warning ];
