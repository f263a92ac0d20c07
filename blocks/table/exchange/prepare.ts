// The lazy part of pasting, which most ranges do not need.
import { parse } from '../html/read-table';
import { keepShown } from './as-shown';
import { flattenFormulas } from './formulas';
import { markdownTables } from './markdown';

/**
 * Gives HTML that has the clipboard's table just as its source showed it.
 *
 * @param  html The clipboard's HTML.
 * @param  text Its plain text.
 * @throws {Error} `TooManyCells`.
 */
export function prepare( html: string, text: string ): string {
	if ( ! /<tr[\s>]/i.test( html ) ) {
		return markdownTables( text );
	}
	const { body, documentElement } = parse( html );
	flattenFormulas( body );
	keepShown( body );
	return documentElement.outerHTML;
}
