import { toPlainText } from '../../../common/text/plain-text';
import { textToHtml } from '../../../common/text/rich-text';
import { toRows, type Grid } from '../grid/grid';
import { layOut } from '../grid/shape';
import type { SourceTable } from '../grid/source';
import { findOnlyTable, readHtmlTable } from '../html/read-table';
import { cellHtml } from '../markup';
import { looksLikeFormula, readTabSeparated, toDelimited } from './delimited';

/**
 * Reads a range of cells from the clipboard.
 *
 * @param html Its HTML.
 * @param text Its plain text.
 * @return Nothing if it holds no range: text without tabs, or a single cell.
 */
export function readClipboard(
	html: string,
	text: string
): SourceTable | undefined {
	const table = findOnlyTable( html );
	if ( table ) {
		return table.querySelectorAll( 'td, th' ).length > 1
			? readHtmlTable( table )
			: undefined;
	}
	if ( ! text.includes( '\t' ) ) {
		return undefined;
	}
	const rows = readTabSeparated( text ).map( ( row ) => ( {
		cells: row.map( ( cell ) => ( {
			content: textToHtml( cell.trim() ),
		} ) ),
	} ) );
	return { body: [ rows ] };
}

/**
 * Gives cells in the two forms that spreadsheets and word processors take.
 *
 * @param grid The cells.
 */
export function writeClipboard( grid: Grid ): { html: string; text: string } {
	const rows = toRows( grid );
	const html = layOut( rows ).areas.map( ( areas, top ) => {
		const cells = areas.map( ( area, index ) => {
			const cell = rows[ top ]?.cells[ index ] ?? { content: '' };
			// Excel takes the first as "this is text", and LibreOffice the second.
			const asText = looksLikeFormula( toPlainText( cell.content ) )
				? ' style="mso-number-format:\\@" sdnum="0;0;@"'
				: '';
			return `<td${ asText }${ cellHtml( cell, area, undefined ).slice( '<td'.length ) }`;
		} );
		return `<tr>${ cells.join( '' ) }</tr>`;
	} );
	// Without the style Excel starts a new row at each line break.
	return {
		html: `<meta charset="utf-8"><style>br{mso-data-placement:same-cell}</style><table>${ html.join( '' ) }</table>`,
		text: toDelimited( grid, '\t' ),
	};
}
