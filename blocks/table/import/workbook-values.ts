// A workbook's values as a spreadsheet shows them.
import { SSF, type CellObject, type WorkBook } from '@e965/xlsx';
import { shortDate } from './format-locale';
import { formatter, lacksSign } from './number-format';

/** A minus, or what stands for one in accounts. */
const SIGN = /^\P{N}*[-−–]|[(▲△▼▽↓]|\d\s*[-−–]\P{N}*$|\b[CD]R\b/iu;

/**
 * Gives a function that finds a cell's format. The library adds some built-in formats to its table
 * only after the first cell in each, which thus has no code, but has the text that the code gave.
 */
function codeFinder() {
	const builtIn = Object.entries< string >( SSF.get_table() ).flatMap(
		( [ id, code ] ) => ( Number( id ) < 164 ? code : [] )
	);
	function gives( code: string, { v, w }: CellObject ) {
		try {
			return SSF.format( code, v ) === w;
		} catch {
			return false;
		}
	}
	return ( cell: CellObject ): string =>
		String(
			cell.z ??
				builtIn.find( ( code ) => gives( code, cell ) ) ??
				'General'
		);
}

/**
 * Gives a function that shows a cell, and names its format if that could not be applied.
 *
 * @param locale Decides the marks in numbers, the short date and the names in dates.
 * @param book   The cell's workbook.
 */
export function valueReader( locale: string, book: WorkBook ) {
	const date1904 = !! book.Workbook?.WBProps?.date1904;
	const date = shortDate( locale );
	// Built-in formats that depend on the language, or that the library has wrong.
	const builtIn = new Map( [
		[ 'm/d/yy', date ],
		[ 'm/d/yy h:mm', `${ date } h:mm` ],
		[ 'mmss.0', 'mm:ss.0' ],
		[
			'"上午/下午 "hh"時"mm"分"ss"秒 "',
			locale === 'zh-TW' ? '上午/下午hh"時"mm"分"ss"秒"' : 'm"月"d"日"',
		],
	] );
	const codeOf = codeFinder();
	const formatters = new Map< string, ReturnType< typeof formatter > >();

	function show( code: string, value: number | string ) {
		const apply =
			formatters.get( code ) ??
			formatter( builtIn.get( code ) ?? code, locale, date1904 );
		formatters.set( code, apply );
		return apply( value );
	}

	// OpenDocument saves the text that was shown, in its author's language.
	function showSaved( { v: value, z }: CellObject, saved: string ): string {
		const code = String( z ?? 'General' );
		// The library drops what a format adds to a text.
		if ( typeof value === 'string' ) {
			return code.includes( '@' ) &&
				! saved.includes( show( code, '' ).text )
				? show( code, value ).text
				: saved;
		}
		if ( typeof value !== 'number' || value >= 0 || SSF.is_date( code ) ) {
			return saved;
		}
		// It drops most colors too, so a negative number gets a minus wherever it has no sign.
		const needsMinus = code.includes( ';' )
			? lacksSign( saved, show( code, -value ).text )
			: /[1-9]/.test( saved ) && ! SIGN.test( saved );
		return needsMinus ? `-${ saved }` : saved;
	}

	return ( cell: CellObject ): { text: string; unapplied?: string } => {
		const { t: type, v: value, w: saved } = cell;
		if ( book.bookType === 'ods' && saved ) {
			return { text: showSaved( cell, saved.trim() ) };
		}
		if (
			! ( type === 'n' && typeof value === 'number' ) &&
			! ( type === 's' && typeof value === 'string' )
		) {
			return { text: ( saved ?? String( value ?? '' ) ).trim() };
		}

		const code = codeOf( cell ) || 'General';
		const { text, isApplied } = show( code, value );
		return { text, unapplied: isApplied ? undefined : code };
	};
}
