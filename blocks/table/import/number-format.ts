// Applies a number format as a spreadsheet does.
import { format, formatColor, getLocale } from 'numfmt';
import { readCode } from './format-code';
import { CALENDARS, codeWriter } from './format-dates';
import { knownLanguage, mixedLocale, shortDate } from './format-locale';

export interface Shown {
	text: string;
	/** If not, the text is the same value in a plainer form. */
	isApplied: boolean;
}

/** The days from 1900 to 1904, where the dates of old Macs start. */
const MAC_EPOCH = 1462;

/** The zero of each set of digits, by Windows' number for it. */
const ZEROS = '00٠۰०০੦૦୦௦౦೦൦๐໐༠၀';

// “General” shortens 123456789012 to 1.23457E+11, which would lose digits.
function withAllDigits( text: string, value: number, locale: string ): string {
	const size = Math.abs( value );
	const short = format( 'General', size, { locale } );
	if ( ! short.includes( 'E' ) ) {
		return text;
	}
	const isPlain = size >= 1e-9 && size < 1e21;
	const whole = Number.isSafeInteger( size )
		? String( size )
		: format(
				isPlain
					? `0.${ '#'.repeat( 24 ) }`
					: `0.${ '#'.repeat( 14 ) }E+00`,
				size,
				{ locale }
			).replace( /\D(?=E|$)/, '' );
	return text.replace( short, whole );
}

/**
 * Whether a negative number's text has nothing that its opposite's lacks, and so no sign.
 *
 * @param negative The number's text.
 * @param positive The text of its opposite.
 */
export function lacksSign( negative: string, positive: string ): boolean {
	const count = ( text: string, mark: string ) => text.split( mark ).length;
	return (
		/[1-9]/.test( negative ) &&
		[ ...negative.replace( /[\d\s.,]/g, '' ) ].every(
			( mark ) => count( negative, mark ) <= count( positive, mark )
		)
	);
}

/**
 * Gives a function that shows a value in a format.
 *
 * @param source   The format's code.
 * @param locale   Decides what the format leaves open: the marks in numbers, and the names in dates.
 * @param date1904 Whether the workbook counts days from 1904.
 */
export function formatter(
	source: string,
	locale: string,
	date1904 = false
): ( value: number | string ) => Shown {
	let code = readCode( source );
	if ( code.system ) {
		code = readCode(
			getLocale( knownLanguage( locale ) ?? 'en' )?.[ code.system ] ?? ''
		);
	}
	const has = ( pattern: RegExp ) =>
		code.tokens.some(
			( { type, raw } ) => type === 'DATETIME' && pattern.test( raw )
		);
	const hasType = ( type: string ) =>
		code.tokens.some( ( token ) => token.type === type );
	const isDate = hasType( 'DATETIME' ) || hasType( 'DURATION' );
	const hasDays =
		has( /^([abdegy]|mmm)/i ) ||
		( has( /^m/i ) && ! has( /^[hs]/i ) && ! hasType( 'DURATION' ) );

	const language = knownLanguage( code.language ?? locale );
	const options = {
		locale: mixedLocale( language ?? 'en', locale, has( /^dd?$/i ) ),
		dateErrorThrows: true,
		overflow: '\0',
	};
	const write = codeWriter( code, language ?? 'en' );
	const zero = ZEROS.codePointAt( code.numerals );
	const isApplied =
		! code.isSpelled &&
		zero !== undefined &&
		! ( code.language && ! language && has( /^(mmm|ddd)/i ) );

	function apply( value: number ): string {
		// Only a workbook from 1904 shows a negative time.
		if ( date1904 && isDate && ! hasDays && value < 0 ) {
			return `-${ apply( -value ) }`;
		}
		const serial = date1904 && hasDays ? value + MAC_EPOCH : value;
		const written = write( serial );
		const text = format( written, serial, options )
			.replace( / +/g, ' ' )
			.trim();
		if (
			text === options.overflow ||
			( hasDays && ! CALENDARS.includes( code.calendar ) )
		) {
			throw new RangeError();
		}
		// A table has no red, so where that was the only sign, a minus takes its place.
		const needsMinus =
			value < 0 &&
			formatColor( written, value ) !== formatColor( written, -value ) &&
			lacksSign( text, format( written, -value, options ) );
		const signed = needsMinus ? `-${ text }` : text;
		return hasType( 'GENERAL' )
			? withAllDigits( signed, value, options.locale )
			: signed;
	}

	// No date may end as a day count, and no share lose its percent sign.
	function plainly( value: number ): string {
		const serial = date1904 ? value + MAC_EPOCH : value;
		if ( hasDays && serial >= 0 && serial < 2958466 ) {
			const time = value % 1 ? ' h:mm' : '';
			return format( shortDate( locale ) + time, serial, options );
		}
		const isPercent = hasType( 'PERCENT' );
		const number = isPercent ? value * 100 : value;
		return (
			withAllDigits(
				format( 'General', number, options ),
				number,
				options.locale
			) + ( isPercent ? '%' : '' )
		);
	}

	return ( value ) => {
		try {
			if ( typeof value === 'string' ) {
				return {
					text: format( write( 0 ), value, options ).trim(),
					isApplied: true,
				};
			}
			return {
				text: apply( value ).replace( /\d/g, ( digit ) =>
					String.fromCodePoint( ( zero ?? 48 ) + Number( digit ) )
				),
				isApplied,
			};
		} catch {
			return typeof value === 'string'
				? { text: value.trim(), isApplied: ! hasType( 'TEXT' ) }
				: { text: plainly( value ), isApplied: false };
		}
	};
}
