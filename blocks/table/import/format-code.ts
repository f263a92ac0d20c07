// Reads a number format's code, and mends what the formatter would refuse or pass over.
import { tokenize, type Token } from 'numfmt';

export interface FormatCode {
	/** Without the language, which would change the marks in numbers too. */
	tokens: Token[];
	/** The language of its names, as a tag or as Windows numbers it. */
	language?: string | number;
	/** Windows' number for its calendar, or 0. */
	calendar: number;
	/** Windows' number for its digits, or 0. */
	numerals: number;
	/** It stands for the long date or the time of whoever opens the file. */
	system?: 'sysdate' | 'systime';
	/** The first year of a Japanese era is written 元. */
	hasFirstYear: boolean;
	/** It spells numbers in words or ideographs. */
	isSpelled: boolean;
}

/**
 * Text as a part of a format.
 *
 * @param text The text.
 */
export const literal = ( text: string ): string =>
	`"${ text.replaceAll( '"', '"\\""' ) }"`;

const isDigit = ( token?: Token ) =>
	[ 'ZERO', 'HASH', 'QMARK', 'DIGIT' ].includes( token?.type ?? '' );

// Programs other than spreadsheets leave a unit unquoted, as in `0.0 kg` or `0 EUR/h`.
function quoteUnits( tokens: Token[] ): Token[] {
	const sections: Token[][] = [ [] ];
	for ( const token of tokens ) {
		sections.at( -1 )?.push( token );
		if ( token.type === 'BREAK' ) {
			sections.push( [] );
		}
	}
	return sections.flatMap( ( section ) => {
		const isNumber = section.some(
			( { type }, index ) =>
				[ 'HASH', 'GENERAL' ].includes( type ) ||
				( type === 'ZERO' &&
					! section
						.slice( 0, index )
						.some( ( { type: before } ) =>
							[ 'DATETIME', 'DURATION' ].includes( before )
						) )
		);
		return section.map( ( token, index ): Token =>
			isNumber &&
			( token.type === 'DATETIME' ||
				( token.type === 'ERROR' && /\p{L}/u.test( token.raw ) ) ||
				( token.type === 'SLASH' &&
					! section.slice( index ).some( isDigit ) ) )
				? { ...token, type: 'STRING', raw: literal( token.raw ) }
				: token
		);
	} );
}

// What follows the dash in `[$€-407]`, `[$-107041E]` or `[$-ja-JP-x-gannen,80]`.
function readLanguage( text: string ): Partial< FormatCode > {
	if ( /^(0*f800|x-sysdate)$/i.test( text ) ) {
		return { system: 'sysdate' };
	}
	if ( /^(0*f400|x-systime)$/i.test( text ) ) {
		return { system: 'systime' };
	}
	const [ name = '', options = '0' ] = text.split( ',' );
	const id = /^[\da-f]{3,8}$/i.test( name ) ? parseInt( name, 16 ) : NaN;
	const flags = Math.floor( id / 0x10000 ) || parseInt( options, 16 ) || 0;
	return {
		// Above the language's own bits, there are only variants such as the genitive.
		language: Number.isNaN( id )
			? /^[a-z]{2,3}(-[A-Z]{2})?/.exec( name )?.[ 0 ]
			: ( id % 0x10000 >= 0x8000
					? 0x400 + ( id % 0x400 )
					: id % 0x10000 ) || undefined,
		calendar: flags % 0x80,
		numerals: Math.floor( flags / 0x100 ),
		hasFirstYear: name.includes( 'x-gannen' ),
	};
}

/**
 * Reads a format's code.
 *
 * @param code As the workbook has it.
 */
export function readCode( code: string ): FormatCode {
	const read: FormatCode = {
		tokens: [],
		calendar: 0,
		numerals: 0,
		hasFirstYear: false,
		isSpelled: false,
	};
	const source = code.replace(
		/"[^"]*"|(上午\/下午)|(a\/p)/gi,
		( all, noon, letter ) => {
			read.language ??= noon ? 'zh-CN' : undefined;
			// The formatter knows only the capitals, and would show a 24-hour time.
			return noon ? 'AM/PM' : ( letter?.toUpperCase() ?? all );
		}
	);
	for ( const token of tokenize( source ) ) {
		if ( token.type === 'LOCALE' ) {
			const [ currency = '', ...language ] = token.value.split( '-' );
			Object.assign( read, readLanguage( language.join( '-' ) ) );
			if ( currency ) {
				read.tokens.push( {
					type: 'STRING',
					value: currency,
					raw: literal( currency ),
				} );
			}
		} else if ( token.type === 'CALENDAR' ) {
			read.calendar = token.value.endsWith( '2' ) ? 6 : 1;
		} else if ( token.type === 'DBNUM' || token.type === 'NATNUM' ) {
			read.isSpelled = true;
		} else {
			read.tokens.push( token );
		}
	}
	return { ...read, tokens: quoteUnits( read.tokens ) };
}
