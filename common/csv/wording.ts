import { __, sprintf } from '@wordpress/i18n';

/**
 * The problems that are worded alike whatever a file is read for.
 *
 * @param line The line of the file that the problem is in.
 */
export const textProblems = ( line: number ) => ( {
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
} );

export const textWarnings = () => ( {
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
} );
