import {
	utils,
	type CellObject,
	type WorkBook,
	type WorkSheet,
} from '@e965/xlsx';
import { isSafeUrl } from '../../../common/link/url';
import { linksIn } from './link-formula';

interface Link {
	url?: string;
	/** The cell's text, where the workbook has saved none. */
	label?: string;
	/** It links to something outside the workbook, but no address can be given. */
	isLost?: boolean;
}

const UTF8_BYTES =
	/[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

// The library leaves an XLSX link as bytes, except for its fragment and what was written as an entity.
const decodeBytes = ( text: string ) =>
	text.replace( UTF8_BYTES, ( bytes ) =>
		new TextDecoder().decode(
			Uint8Array.from( bytes, ( byte ) => byte.charCodeAt( 0 ) )
		)
	);

/**
 * The link to an address, if a page can have it.
 *
 * @param address The address.
 */
export function toLink( address: string | undefined ): Link {
	const url = address?.trim().replace( /^www\./i, 'https://$&' );
	if ( url && /^(https?|mailto|tel):/i.test( url ) && isSafeUrl( url ) ) {
		return { url };
	}
	return { isLost: url !== '' && ! url?.startsWith( '#' ) };
}

function textOf( sheet: WorkSheet | undefined, address: string ) {
	const { r, c } = utils.decode_cell( address );
	const cell: CellObject | undefined = sheet?.[ '!data' ]?.[ r ]?.[ c ];
	if ( ! cell || cell.t === 'z' ) {
		return sheet && ! cell?.f ? '' : undefined;
	}
	if ( cell.t === 'n' ) {
		return String( Number( Number( cell.v ).toPrecision( 15 ) ) );
	}
	return cell.t === 's' ? String( cell.v ) : undefined;
}

/**
 * A cell's link, whether it was inserted or comes from `HYPERLINK()`.
 *
 * @param cell  The cell.
 * @param sheet Its sheet.
 * @param book  Its workbook.
 */
export function linkOf(
	cell: CellObject,
	sheet: WorkSheet,
	book: WorkBook
): Link {
	if ( cell.l ) {
		const { Target: target } = cell.l;
		return toLink(
			book.bookType === 'ods' || book.bookType === 'xls'
				? target
				: decodeBytes( target )
		);
	}
	const isError = cell.t === 'e' && cell.v !== undefined;
	if ( ! cell.f || ! /HYPERLINK\(/i.test( cell.f ) || isError ) {
		return {};
	}

	const links = linksIn( cell.f, ( address, name ) =>
		textOf( name ? book.Sheets[ name ] : sheet, address )
	);
	const [ first ] = links;
	if ( first?.isOutermost ) {
		// Programs that do not calculate save no result, or 0.
		const isSaved = cell.t !== 'z' && !! cell.v;
		return {
			...toLink( first.url ),
			label: isSaved ? undefined : first.label,
		};
	}
	// Within `IF()` or the like, the saved text shows which link was chosen, if any.
	const chosen = links.filter(
		( { label } ) => label === undefined || label === String( cell.v )
	);
	const [ only ] = chosen;
	return only && chosen.length === 1 && only.label !== undefined
		? toLink( only.url )
		: { isLost: !! only };
}
