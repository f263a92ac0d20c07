// What a workbook leaves to the language of whoever opens it.
import { addLocale, getLocale, listLocales, type MonthNames } from 'numfmt';

/** The formatter's own languages, before any is added. */
const LANGUAGES = listLocales();

/** These decline a month's name after a day. */
const DECLINING = /^(be|cs|fi|hr|lt|pl|ru|sk|uk)$/;

/**
 * The format of “short date”.
 *
 * @param locale The reader's language.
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
 * The formatter's tag for a language, if it has that language.
 *
 * @param language A tag, or Windows' number.
 */
export function knownLanguage( language: string | number ) {
	// Windows counts a language's countries in steps of 0x400, and the formatter lacks some.
	const data =
		getLocale( language ) ??
		( typeof language === 'number'
			? getLocale( 0x400 + ( language % 0x400 ) )
			: undefined );
	return LANGUAGES.findLast( ( tag ) => getLocale( tag ) === data );
}

function declined( names: MonthNames, language: string ): MonthNames {
	const dates = new Intl.DateTimeFormat( language, {
		day: 'numeric',
		month: 'long',
	} );
	const months: MonthNames = [ ...names ];
	names.forEach( ( name, month ) => {
		months[ month ] =
			dates
				.formatToParts( new Date( 2001, month, 3 ) )
				.find( ( { type } ) => type === 'month' )?.value ?? name;
	} );
	return months;
}

/**
 * Gives the formatter a locale with one language's names and another's marks in numbers.
 *
 * @param language A known language, for the names.
 * @param locale   The reader's language, for the marks.
 * @param hasDay   Whether the month stands with a day.
 * @return Its name.
 */
export function mixedLocale(
	language: string,
	locale: string,
	hasDay: boolean
): string {
	const name = `x${ language }x${ locale }x${ hasDay }`.replace( /\W/g, '' );
	if ( ! getLocale( name ) ) {
		const parts = new Intl.NumberFormat( locale, {
			numberingSystem: 'latn',
		} ).formatToParts( 1234567.5 );
		const mark = ( type: string ) =>
			parts.find( ( part ) => part.type === type )?.value ?? '';
		const names = getLocale( language );
		addLocale(
			{
				...names,
				...( names &&
					hasDay &&
					DECLINING.test( language ) && {
						mmmm: declined( names.mmmm, language ),
					} ),
				group: mark( 'group' ),
				decimal: mark( 'decimal' ),
			},
			name
		);
	}
	return name;
}
