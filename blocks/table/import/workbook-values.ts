// A workbook's values as a spreadsheet shows them.
import { SSF, type CellObject, type WorkBook } from '@e965/xlsx';

/**
 * The format of “short date”, which a workbook leaves to the language of whoever opens it.
 *
 * @param locale That language.
 */
export const shortDate = ( locale: string ): string =>
	new Intl.DateTimeFormat( locale, {
		calendar: 'gregory',
		numberingSystem: 'latn',
		year: 'numeric',
		month: 'numeric',
		day: 'numeric',
	} )
		.formatToParts( new Date( 2001, 1, 3 ) )
		.map( ( { type, value } ) =>
			type === 'literal'
				? `"${ value }"`
				: type.charAt( 0 ).repeat( value.length )
		)
		.join( '' );

/**
 * Gives a function that shows a cell.
 *
 * @param locale Decides the marks in numbers and the short date.
 * @param book   The cell's workbook.
 */
export function valueReader( locale: string, book: WorkBook ) {
	const date1904 = !! book.Workbook?.WBProps?.date1904;
	const parts = new Intl.NumberFormat( locale, {
		numberingSystem: 'latn',
	} ).formatToParts( 1234567.5 );
	const mark = ( type: string ) =>
		parts.find( ( part ) => part.type === type )?.value ?? '';
	const marks: Record< string, string > = {
		',': mark( 'group' ),
		'.': mark( 'decimal' ),
	};
	const date = shortDate( locale );
	const localFormats: Record< string, string > = {
		'm/d/yy': date,
		'm/d/yy h:mm': `${ date } h:mm`,
	};

	function format( value: number, code: string ): string | undefined {
		try {
			return SSF.format( code, value, { date1904 } ) || undefined;
		} catch {
			return undefined;
		}
	}

	return ( cell: CellObject ): string => {
		if ( cell.t !== 'n' || typeof cell.v !== 'number' ) {
			return (
				cell.t === 's'
					? String( cell.v ?? '' )
					: ( cell.w ?? String( cell.v ?? '' ) )
			).trim();
		}
		// OpenDocument saves the text that was shown, in its author's language.
		if ( book.bookType === 'ods' && cell.w ) {
			return cell.w.trim();
		}
		const code = String( cell.z ?? 'General' );
		if ( SSF.is_date( code ) ) {
			// The formatter stumbles over the bare dots of `dd.mm.yyyy`. No date may end as a day count.
			const escaped = code.replace(
				/"[^"]*"|\\.|s\.0|(\.)/gi,
				( all, dot ) => ( dot ? '\\.' : all )
			);
			return (
				format( cell.v, localFormats[ code ] ?? escaped ) ??
				format( cell.v, cell.v % 1 ? `${ date } h:mm` : date ) ??
				''
			);
		}

		// “General” shortens 123456789012 to 1.23457E+11, which would lose digits.
		const whole = String(
			Number.isInteger( cell.v )
				? cell.v
				: Number( cell.v.toPrecision( 15 ) )
		);
		const isGeneral = /^general$/i.test( code );
		const shown =
			isGeneral && ( ! cell.w || cell.w.includes( 'E' ) )
				? whole
				: ( cell.w ?? whole );
		// In a format such as 00"."00 the dot is no decimal mark.
		return /["\\][.,]/.test( code )
			? shown.trim()
			: shown
					.trim()
					.replace(
						/(?<=\d)[.,](?=\d)/g,
						( found ) => marks[ found ] ?? found
					);
	};
}
