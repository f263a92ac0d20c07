// One cell as tab- or comma-separated text. A visitor's download uses it too.

/**
 * Whether a spreadsheet would run a text. A signed number, with or without its currency or percent
 * sign, is only a number, and a lone dash is only a dash.
 *
 * @param text A cell's text.
 */
export const looksLikeFormula = ( text: string ): boolean =>
	/^\s*[=+\-@＝＋－＠]/.test( text ) &&
	! /^(-+|[+-]\p{Sc}?\s?[\d.,'\s]*\d(e[+-]?\d+)?\s?[%\p{Sc}]?)$/iu.test(
		text.trim()
	);

/**
 * Writes a text so that a spreadsheet takes it for one cell, and does not run it.
 *
 * @param text      The text.
 * @param separator A comma or a tab.
 */
export function toField( text: string, separator: ',' | '\t' ): string {
	// In many countries Excel splits a CSV file at semicolons too.
	const needsQuotes = separator === ',' ? /[",;\t\r\n]/ : /^"|[\t\r\n]/;
	const safe = looksLikeFormula( text ) ? `'${ text }` : text;
	return needsQuotes.test( safe )
		? `"${ safe.replaceAll( '"', '""' ) }"`
		: safe;
}
