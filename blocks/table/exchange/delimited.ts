// Cells as tab- or comma-separated text, for the clipboard and for export.
import { toPlainText } from '../../../common/text/plain-text';
import type { Grid } from '../grid/grid';
import { toField } from './field';

/**
 * Writes cells as text. A merged cell's text stands in its first slot.
 *
 * @param grid      The cells.
 * @param separator A comma or a tab.
 */
export function toDelimited( grid: Grid, separator: ',' | '\t' ): string {
	const seen = new Set();

	return grid
		.map( ( row ) =>
			row
				.map( ( cell ) => {
					const text = seen.has( cell )
						? ''
						: toPlainText( cell.content );
					seen.add( cell );
					return toField( text, separator );
				} )
				.join( separator )
		)
		.join( '\r\n' );
}

/**
 * Reads tab-separated text from the clipboard. A CSV parser would misread it: spreadsheets quote a
 * cell there only when they have to, and otherwise leave its quotation marks as they are.
 *
 * @param text The clipboard's text.
 */
export function readTabSeparated( text: string ): string[][] {
	const lines = text.replace( /\r\n?/g, '\n' ).replace( /\n$/, '' );
	const quoted = /"([^"]*(?:""[^"]*)*)"(?=[\t\n]|$)/y;
	const plain = /[^\t\n]*/y;
	let row: string[] = [];
	const rows = [ row ];

	for ( let at = 0; at <= lines.length; at++ ) {
		quoted.lastIndex = plain.lastIndex = at;
		const inside = quoted.exec( lines )?.[ 1 ] ?? '';
		// Two lone marks with whole cells between them, such as ditto marks, are not a quoted cell.
		if (
			/[\t\n]|""/.test( inside ) &&
			! /^[\t\n][^]*[\t\n]$|^\t|\t$/.test( inside )
		) {
			row.push( inside.replaceAll( '""', '"' ) );
			at = quoted.lastIndex;
		} else {
			row.push( plain.exec( lines )?.[ 0 ] ?? '' );
			at = plain.lastIndex;
		}
		if ( lines[ at ] === '\n' ) {
			rows.push( ( row = [] ) );
		}
	}
	return rows;
}

/** Word's bullets are letters of symbol fonts, which come as private characters or as `·`, `o`, `§` and `Ø`. */
const BULLET = /^\s*[•·‣⁃∙■-◿❖➔-➾\uf000-\uf0ff] *\t/;
const MARKER =
	/^\s*([-–—*o§Øü✓✔☐-☒→⇒★]|\(?(\d+(\.\d+)*|[a-z]|[ivx]+)[.)]) *\t/i;

/**
 * Whether the tabs in a text part cells. They also indent, follow the marker of a list item, and stray into prose.
 *
 * @param rows What `readTabSeparated` made of the text.
 */
export function isRange( rows: string[][] ): boolean {
	// Under `1.`, a `1.1` is the next level of the list and no decimal.
	const isOutline = rows.some( ( [ first ] ) =>
		/^\s*\d+\.$/.test( first ?? '' )
	);
	const lines = rows
		.map( ( row ) => row.join( '\t' ) )
		.filter( ( line ) => line.trim() )
		.map( ( line ) =>
			isOutline ? line.replace( /^\s*(\d+\.)+\d+(?=\t)/, '$&.' ) : line
		)
		// A dash or a number can be a cell as well, so that only its own tab is not counted.
		.map( ( line ) =>
			BULLET.test( line ) ? '' : line.replace( MARKER, '' )
		);
	const split = lines.filter( ( line ) => /\S *\t/.test( line ) );
	const isEven =
		rows.length > 1 &&
		rows.every( ( row ) => row.length === rows[ 0 ]?.length );
	// In even rows one line is proof enough: under a heading, even bullets are a column.
	return isEven
		? split.length > 0
		: split.length * 2 >= lines.length &&
				split.some( ( line ) => /\S *\t\s*\S/.test( line ) );
}
