// The lazy part of pasting, which most ranges do not need.
import { escapeText } from '../../../common/text/rich-text';
import { parse } from '../html/read-table';
import { keepShown } from './as-shown';
import { mayHaveList } from './clipboard';
import { isRange, readTabSeparated } from './delimited';
import { flattenFormulas } from './formulas';
import { joinAsLists, joinWordLists } from './lists';
import { markdownTables } from './markdown';

const hasRows = ( html: string ) => /<tr[\s>]/i.test( html );

function listsIn( text: string ): string {
	const html = joinAsLists( escapeText( text.trim() ).split( /\r\n?|\n/ ) );
	return html.includes( '<li>' ) && ! isRange( readTabSeparated( text ) )
		? `<table><tr><td>${ html }`
		: '';
}

/**
 * Gives HTML that has the clipboard's table just as its source showed it. A list without a table comes
 * as a table of one cell.
 *
 * @param  html The clipboard's HTML.
 * @param  text Its plain text.
 * @throws {Error} `TooManyCells`.
 */
export function prepare( html: string, text: string ): string {
	if ( ! hasRows( html ) ) {
		const tables = markdownTables( text );
		if ( hasRows( tables ) ) {
			return tables;
		}
		if ( ! mayHaveList( html, '' ) ) {
			return listsIn( text );
		}
	}
	const copy = parse( html );
	const { body } = copy;
	flattenFormulas( body );
	joinWordLists( body );
	keepShown( body );
	if ( ! hasRows( html ) ) {
		const table = copy.createElement( 'table' );
		table
			.insertRow()
			.insertCell()
			.append( ...body.childNodes );
		body.append( table );
	}
	return copy.documentElement.outerHTML;
}
