// The parts of a date that the formatter does not know: eras, and East Asian weekdays.
import { format, type Token } from 'numfmt';
import { literal, type FormatCode } from './format-code';

/** Windows' numbers for calendars. */
const [ JAPANESE, TAIWANESE, KOREAN, THAI ] = [ 3, 4, 5, 7 ];

/** The Gregorian calendar under its several names, and those that only count its years otherwise. */
export const CALENDARS = [
	0,
	1,
	2,
	JAPANESE,
	TAIWANESE,
	KOREAN,
	THAI,
	9,
	10,
	11,
	12,
];

/** Each era's first day, and its names for `g`, `gg` and `ggg`. */
const JAPANESE_ERAS = [
	[ 20190501, 'R', '令', '令和' ],
	[ 19890108, 'H', '平', '平成' ],
	[ 19261225, 'S', '昭', '昭和' ],
	[ 19120730, 'T', '大', '大正' ],
	[ 18680101, 'M', '明', '明治' ],
] as const;

function eraOf( calendar: number, serial: number ) {
	const day = Number( format( 'yyyymmdd', serial ) );
	const year = Math.floor( day / 10000 );
	if ( calendar === JAPANESE ) {
		const [ start = 10000, ...names ] =
			JAPANESE_ERAS.find( ( [ first ] ) => first <= day ) ?? [];
		return { year: year - Math.floor( start / 10000 ) + 1, names };
	}
	if ( calendar === TAIWANESE ) {
		return { year: year - 1911, names: [ '民國', '民國', '中華民國' ] };
	}
	return calendar === KOREAN
		? { year: year + 2333, names: [ '단기', '단기', '단기' ] }
		: { year: year + 543, names: [ 'พ.ศ.', 'พ.ศ.', 'พ.ศ.' ] };
}

/**
 * Gives a function that writes a format's code for one day, with those parts as text.
 *
 * @param code     The format.
 * @param language The language of its names.
 */
export function codeWriter( code: FormatCode, language: string ) {
	const letter = ( { type, raw }: Token ) =>
		type === 'DATETIME' ? raw.charAt( 0 ).toLowerCase() : '';
	const letters = code.tokens.map( letter );
	const hasOwnYears = [ JAPANESE, TAIWANESE, KOREAN, THAI ].includes(
		code.calendar
	);
	let calendar = hasOwnYears ? code.calendar : 0;
	if ( language === 'zh-TW' ) {
		calendar ||= TAIWANESE;
	} else if ( language === 'th' && letters.includes( 'e' ) ) {
		calendar ||= THAI;
	} else if (
		language === 'ja' ||
		( ! code.language && letters.includes( 'g' ) )
	) {
		calendar ||= JAPANESE;
	}

	// Only East Asian programs write `aaa`, so it is in one of their languages.
	let asian = /^(ja|ko|zh)/.test( language ) ? language : 'ja';
	if ( code.tokens.some( ( { raw } ) => /\p{sc=Hangul}/u.test( raw ) ) ) {
		asian = 'ko';
	}

	function write( token: Token, serial: number ): string {
		const { length } = token.raw;
		const kind = letter( token );
		if ( kind === 'a' ) {
			const isShort = length === 3;
			const name = format( isShort ? 'ddd' : 'dddd', serial, {
				locale: asian,
			} );
			return literal( isShort ? name.slice( -1 ) : name );
		}
		if (
			! calendar ||
			! (
				kind === 'g' ||
				kind === 'e' ||
				( kind === 'y' && hasOwnYears )
			)
		) {
			return token.raw;
		}
		const { year, names } = eraOf( calendar, serial );
		if ( kind === 'g' ) {
			return literal( names[ Math.min( length, 3 ) - 1 ] ?? '' );
		}
		if ( year === 1 && code.hasFirstYear ) {
			return literal( '元' );
		}
		return literal(
			kind === 'y' && length <= 2 && year > 999
				? String( year ).slice( -2 )
				: String( year ).padStart( length === 2 ? 2 : 1, '0' )
		);
	}

	return ( serial: number ): string =>
		code.tokens.map( ( token ) => write( token, serial ) ).join( '' );
}
