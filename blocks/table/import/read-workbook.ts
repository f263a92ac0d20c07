import {
	read,
	type CellObject,
	type WorkBook,
	type WorkSheet,
} from '@e965/xlsx';
import { isSafeUrl } from '../../../common/link/url';
import { escapeText, textToHtml } from '../../../common/text/rich-text';
import { times, type Cell, type Grid } from '../grid/grid';
import { checkSize } from '../grid/shape';
import { mendOds } from './mend-ods';
import { TITLE_LINES } from './trim';
import { Refusal, type Progress, type Reading, type Request } from './types';
import { valueReader } from './workbook-values';

/** A first look at this many rows shows most sheets that are too large, without reading them whole. */
const FIRST_LOOK = 5100;

function open(
	bytes: Uint8Array,
	options: { sheets?: string; sheetRows?: number }
): WorkBook {
	try {
		// Without `cellStyles` it does not say what is hidden.
		const book = read( bytes, {
			dense: true,
			cellNF: true,
			cellStyles: true,
			cellHTML: false,
			...options,
		} );
		if ( book.bookType === 'ods' ) {
			mendOds( book, bytes );
		}
		// It passes over a sheet that it cannot parse, so a missing one is the sign of damage.
		if (
			! book.SheetNames.length ||
			( options.sheets && ! book.Sheets[ options.sheets ] )
		) {
			throw new Error();
		}
		return book;
	} catch ( error ) {
		throw new Refusal(
			/password|encrypt/i.test( String( error ) )
				? 'protected'
				: 'damaged'
		);
	}
}

const dataOf = (
	sheet: WorkSheet | undefined
): ( ( CellObject | undefined )[] | undefined )[] => sheet?.[ '!data' ] ?? [];
const hasValue = ( cell: CellObject | undefined ) =>
	cell?.v !== undefined && cell.v !== '' && cell.t !== 'z';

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

function toCell(
	cell: CellObject | undefined,
	show: ( cell: CellObject ) => string
): Cell {
	const content = cell && hasValue( cell ) ? textToHtml( show( cell ) ) : '';
	// The library has decoded the XML, so this only meets an address that was escaped twice.
	const url = cell?.l?.Target.replaceAll( '&amp;', '&' ) ?? '';
	return content && /^(https?|mailto|tel):/i.test( url ) && isSafeUrl( url )
		? {
				content: `<a href="${ escapeText( url ).replaceAll( '"', '&quot;' ) }">${ content }</a>`,
			}
		: { content };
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
	const glimpse = open( request.bytes, { sheetRows: FIRST_LOOK } );
	const sheets = glimpse.SheetNames.filter(
		( name, index ) => ! glimpse.Workbook?.Sheets?.[ index ]?.Hidden
	);
	const name =
		request.choices.sheet ??
		sheets.find(
			( sheet ) =>
				! glimpse.Sheets[ sheet ] ||
				dataOf( glimpse.Sheets[ sheet ] ).some( ( row ) =>
					row?.some( hasValue )
				)
		) ??
		sheets[ 0 ] ??
		'';
	reading.sheets = sheets;
	reading.choices.sheet = name;
	visibleLines( glimpse.Sheets[ name ] ?? {} );
	progress( 0.5 );

	const book = open( request.bytes, { sheets: name } );
	const sheet = book.Sheets[ name ] ?? {};
	const data = dataOf( sheet );
	const { rows, columns, hasHidden } = visibleLines( sheet );
	if ( hasHidden ) {
		reading.warnings.push( 'hidden-cells' );
	}
	if (
		data.some( ( row ) =>
			row?.some(
				( cell ) =>
					cell?.f && ( cell.v === undefined || cell.t === 'z' )
			)
		)
	) {
		reading.warnings.push( 'uncalculated' );
	}

	const show = valueReader( request.locale, book );
	const byRow = new Map(
		rows.map( ( row ) => [
			row,
			columns.map( ( column ) =>
				toCell( data[ row ]?.[ column ], show )
			),
		] )
	);
	const covered = new Set< Cell >();
	for ( const { s: start, e: end } of sheet[ '!merges' ] ?? [] ) {
		const merged = toCell( data[ start.r ]?.[ start.c ], show );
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
	return [ ...byRow.values() ];
}
