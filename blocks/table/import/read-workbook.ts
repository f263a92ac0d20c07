import type { CellObject, WorkSheet } from '@e965/xlsx';
import { escapeText, textToHtml } from '../../../common/text/rich-text';
import { times, type Cell, type Grid } from '../grid/grid';
import { checkSize } from '../grid/shape';
import { lookOf, sheetStyles } from './cell-style';
import { openWorkbook } from './open-workbook';
import { TITLE_LINES } from './trim';
import { Refusal, type Progress, type Reading, type Request } from './types';
import { linkOf, toLink } from './workbook-links';
import { lossList } from './workbook-losses';
import { runsToHtml } from './workbook-runs';
import { valueReader } from './workbook-values';

const dataOf = (
	sheet: WorkSheet | undefined
): ( ( CellObject | undefined )[] | undefined )[] => sheet?.[ '!data' ] ?? [];
const hasResult = ( cell: CellObject | undefined ) =>
	// An error that the library does not know, such as `#SPILL!`, has only its text.
	( cell?.t === 'e' && !! cell.w ) ||
	( cell?.v !== undefined && cell.v !== '' && cell.t !== 'z' );
// A link's text can be read from its formula.
const hasValue = ( cell: CellObject | undefined ) =>
	hasResult( cell ) || /^HYPERLINK\(/i.test( cell?.f ?? '' );

// A sheet's own size counts cells that are only formatted, and can be a million rows.
function visibleLines( sheet: WorkSheet ) {
	const used = { top: Infinity, left: Infinity, bottom: 0, right: 0 };
	function use( row: number, column: number ) {
		used.top = Math.min( used.top, row );
		used.left = Math.min( used.left, column );
		used.bottom = Math.max( used.bottom, row + 1 );
		used.right = Math.max( used.right, column + 1 );
	}
	dataOf( sheet ).forEach( ( cells, row ) =>
		cells?.forEach(
			( cell, column ) => hasValue( cell ) && use( row, column )
		)
	);

	const between = ( from: number, to: number ) =>
		times( Math.max( 0, to - from ), ( index ) => from + index );
	const [ allRows, allColumns ] = [
		between( used.top, used.bottom ),
		between( used.left, used.right ),
	];
	const rows = allRows.filter(
		( row ) => ! sheet[ '!rows' ]?.[ row ]?.hidden
	);
	const columns = allColumns.filter(
		( column ) => ! sheet[ '!cols' ]?.[ column ]?.hidden
	);
	checkSize( rows.length - TITLE_LINES, columns.length );
	return {
		rows,
		columns,
		hasHidden:
			rows.length < allRows.length || columns.length < allColumns.length,
	};
}

/**
 * Reads one sheet of a workbook: what is visible, as it is formatted.
 *
 * @param request  The file, and the author's choices.
 * @param reading  Gets what is detected, so that it is known even if the sheet is then refused.
 * @param progress Hears how far it is.
 */
export function readWorkbook(
	request: Request,
	reading: Reading,
	progress: Progress
): Grid {
	const book = openWorkbook( request.bytes );
	const sheets = book.SheetNames.filter(
		( name, index ) => ! book.Workbook?.Sheets?.[ index ]?.Hidden
	);
	const firstWith = ( values: number ) =>
		sheets.find(
			( each ) =>
				! book.Sheets[ each ] ||
				dataOf( book.Sheets[ each ] ).flat().filter( hasValue )
					.length >= values
		);
	// A cover sheet has no more than a title.
	const name =
		request.choices.sheet ??
		firstWith( TITLE_LINES + 1 ) ??
		firstWith( 1 ) ??
		sheets[ 0 ] ??
		'';
	reading.sheets = sheets;
	reading.choices.sheet = name;
	const sheet = book.Sheets[ name ];
	// The library passes over a sheet that it cannot parse.
	if ( ! sheet ) {
		throw new Refusal( 'damaged' );
	}
	progress( 0.5 );

	const data = dataOf( sheet );
	const { rows, columns, hasHidden } = visibleLines( sheet );
	if ( hasHidden ) {
		reading.warnings.push( 'hidden-cells' );
	}

	const show = valueReader( request.locale, book );
	const styleAt = sheetStyles.get( sheet );
	const losses = lossList();
	const uncalculated = new Set(
		data
			.flat()
			.filter(
				( cell ) =>
					cell?.f && ( cell.v === undefined || cell.t === 'z' )
			)
	);
	function toCell( row: number, column: number ): Cell {
		const cell = data[ row ]?.[ column ];
		const style = styleAt?.( row, column ) ?? {};
		if ( ! cell || ! hasValue( cell ) ) {
			return { content: '', ...lookOf( style, false ) };
		}
		const { url, label, isLost } = style.link
			? toLink( style.link )
			: linkOf( cell, sheet ?? {}, book );
		const { text, unapplied } = hasResult( cell )
			? show( cell )
			: { text: '' };
		if ( unapplied ) {
			losses.add( row, column, unapplied );
		}
		if ( isLost ) {
			losses.add( row, column );
		}
		if ( label !== undefined ) {
			uncalculated.delete( cell );
		}
		const shown = label ?? text;
		const content = runsToHtml( cell, shown, style ) ?? textToHtml( shown );
		return {
			content:
				content && url
					? `<a href="${ escapeText( url ).replaceAll( '"', '&quot;' ) }">${ content }</a>`
					: content,
			...lookOf( style, ! url ),
		};
	}

	const byRow = new Map(
		rows.map( ( row ) => [
			row,
			columns.map( ( column ) => toCell( row, column ) ),
		] )
	);
	const covered = new Set< Cell >();
	for ( const { s: start, e: end } of sheet[ '!merges' ] ?? [] ) {
		const merged = toCell( start.r, start.c );
		const indexes = columns.flatMap( ( column, index ) =>
			start.c <= column && column <= end.c ? index : []
		);
		const lines = times(
			Math.max( 0, Math.min( end.r, rows.at( -1 ) ?? 0 ) - start.r + 1 ),
			( index ) => byRow.get( start.r + index ) ?? []
		);
		// Merges that overlap are a damaged file's, and the first of them stands.
		if (
			! lines.some( ( line ) =>
				indexes.some( ( index ) =>
					covered.has( line[ index ] ?? merged )
				)
			)
		) {
			covered.add( merged );
			lines.forEach( ( line ) =>
				indexes.forEach( ( index ) => ( line[ index ] = merged ) )
			);
		}
	}
	if ( uncalculated.size ) {
		reading.warnings.push( 'uncalculated' );
	}
	reading.losses = losses.list();
	return [ ...byRow.values() ];
}
