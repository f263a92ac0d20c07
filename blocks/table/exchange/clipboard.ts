import { toPlainText } from '../../../common/text/plain-text';
import { escapeText, textToHtml } from '../../../common/text/rich-text';
import { toRows, type Grid } from '../grid/grid';
import { layOut } from '../grid/shape';
import type { SourceTable } from '../grid/source';
import { parse, readHtmlTable } from '../html/read-table';
import { listsAsLines } from '../html/list-lines';
import { cellHtml } from '../markup';
import { isRange, readTabSeparated, toDelimited } from './delimited';
import { looksLikeFormula } from './field';
import { mapSource, hasColors, withoutColors, withoutDefaults } from './looks';

export interface Pasted extends SourceTable {
	/** Whether text was copied with the table, and is left out. */
	hasMore?: boolean;
	/** The content of its cell, if it has only one. That is text, and no range. */
	only?: string;
	/** Whether one of our tables was copied. Its cells then come just as they were. */
	isOurs?: boolean;
	/** The same cells with the colors that were left out, if there were any. */
	colored?: SourceTable;
}

function readHtml( html: string ): Pasted | undefined {
	if ( ! /<tr[\s>]/i.test( html ) ) {
		return undefined;
	}
	const { body } = parse( html );

	// A table of one cell is only a frame, and one inside a range is a cell's text.
	const ranges = [ ...body.querySelectorAll( 'table' ) ].filter(
		( { rows } ) => [ ...rows ].flatMap( ( row ) => [ ...row.cells ] )[ 1 ]
	);
	const table = ranges[ 0 ] ?? body.querySelector( 'table' );
	if ( ! table ) {
		return undefined;
	}
	if ( table.hasAttribute( 'data-ashlar' ) ) {
		// It is cleaned like any other content, since any page can write to the clipboard.
		table
			.querySelectorAll< HTMLElement >( 'td[data-content]' )
			.forEach(
				( cell ) => ( cell.innerHTML = cell.dataset.content ?? '' )
			);
		return { ...readHtmlTable( table ), isOurs: true };
	}
	// Further tables go under the first. What is inside one of them has then moved with it.
	for ( const other of ranges ) {
		if ( ! table.contains( other ) ) {
			table.createTBody().append( ...other.rows );
		}
	}
	const colored = mapSource( readHtmlTable( table ), withoutDefaults );
	const source = mapSource( colored, withoutColors );

	table.remove();
	body.querySelectorAll( 'style, script, title, figcaption' ).forEach(
		( element ) => element.remove()
	);
	const hasMore = !! body.textContent?.trim();
	if ( ranges.length ) {
		const { head = [], body: groups, foot = [] } = colored;
		return {
			...source,
			hasMore,
			colored: [ ...head, ...groups, ...foot ].some( hasColors )
				? colored
				: undefined,
		};
	}
	const only = source.body[ 0 ]?.[ 0 ]?.cells[ 0 ]?.content;
	return only && ! hasMore ? { ...source, only } : undefined;
}

export const loadPrepare = () =>
	import( /* webpackChunkName: "table/paste" */ './prepare' );

/**
 * Whether the clipboard has to go through `prepare` first: its table may hide something, has a formula or
 * Word's lists, or is in Markdown. Pipes alone are not Markdown: it takes the line of dashes under the header.
 *
 * @param html Its HTML.
 * @param text Its plain text.
 */
export const needsPreparing = ( html: string, text: string ): boolean =>
	/<tr[\s>]/i.test( html )
		? /\shidden|display\s*:\s*none|visibility|clip(-path)?\s*:|(opacity|font-size)\s*:\s*0(?!\.0*[1-9])|mso-(hide|ignore|list:)|<(rt|math|input)|emoji|smiley/i.test(
				html
			)
		: /\|[^|\n]*\n(?=.*\|)[ \t\xa0|:>]*-[- \t\xa0|:]*$/m.test( text );

/**
 * Whether the clipboard may have a list, which `prepare` finds. The editor's own paste would make lines of it.
 *
 * @param html Its HTML.
 * @param text Its plain text, which counts only where there is no HTML, whose formats would be lost.
 */
export const mayHaveList = ( html: string, text: string ): boolean =>
	html
		? /<li[\s>]|mso-list:\s*l\d/i.test( html )
		: /^[ \t]*([-–*•·‣⁃∙■-◿❖➢\uf000-\uf0ff]|1[.)])[ \t]/m.test( text );

/**
 * Reads a range of cells from the clipboard.
 *
 * @param html Its HTML.
 * @param text Its plain text.
 * @return Nothing if it holds no cells, but running text or a list.
 */
export function readClipboard(
	html: string,
	text: string
): Pasted | undefined {
	const table = readHtml( html );
	// Where the HTML has a cell or a list, the tabs in the plain text only imitate that.
	if ( table || /<tr[\s>]/i.test( html ) || mayHaveList( html, '' ) ) {
		return table;
	}
	const lines = readTabSeparated( text );
	if ( ! isRange( lines ) ) {
		return undefined;
	}
	const rows = lines.map( ( row ) => ( {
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
			// A spreadsheet would give each list item a row of its own.
			const content = listsAsLines( cell.content );
			const lists =
				content === cell.content
					? ''
					: ` data-content="${ escapeText( cell.content ).replaceAll( '"', '&quot;' ) }"`;
			let start = cellHtml(
				{ ...cell, content: '' },
				area,
				undefined
			).replace( '></td>', '' );
			// Excel takes the style as "this is text", and LibreOffice the attribute.
			if ( looksLikeFormula( toPlainText( cell.content ) ) ) {
				start = start.replace(
					/ style="([^"]*)"|$/,
					' style="mso-number-format:\\@;$1" sdnum="0;0;@"'
				);
			}
			return `${ start }${ lists }>${ content }</td>`;
		} );
		return `<tr>${ cells.join( '' ) }</tr>`;
	} );
	// Without the style Excel starts a new row at each line break.
	return {
		html: `<meta charset="utf-8"><style>br{mso-data-placement:same-cell}</style><table data-ashlar>${ html.join( '' ) }</table>`,
		text: toDelimited( grid, '\t' ),
	};
}
