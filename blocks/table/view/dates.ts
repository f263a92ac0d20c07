import { fold } from './text';

const TIME = /t?(\d\d?):(\d\d)(?::(\d\d)\S*)?(?:\s*([ap])\.?m\.?)?\S*/;
const YEAR_FIRST = /^(\d{4})[-/.年]\s?(\d\d?)(?:[-/.月]\s?(\d\d?)[.日]?)?$/;
const YEAR_LAST =
	/^(\d\d?)[-/.]\s?(\d\d?)(?:[-/.]\s?(\d{4})|[-/](\d\d)|(?<=\d\d\.\d\d)\.(\d\d))$/;

function monthNames( locale: string ): string[][] {
	// With a day, some languages inflect the month.
	const formats = [ locale, 'en' ].flatMap( ( language ) =>
		[ {}, { day: 'numeric' as const } ].map(
			( day ) =>
				new Intl.DateTimeFormat( language, {
					month: 'long',
					calendar: 'gregory',
					...day,
				} )
		)
	);
	return Array.from( { length: 12 }, ( _, month ) =>
		formats.map( ( format ) =>
			fold(
				format
					.formatToParts( new Date( 2001, month, 9 ) )
					.find( ( part ) => part.type === 'month' )?.value ?? ''
			)
		)
	);
}

// Two digits mean what spreadsheets take them for.
const fullYear = ( year: number ) =>
	year < 100 ? year + ( year < 50 ? 2000 : 1900 ) : year;

function readWritten( text: string, months: string[][] ): number[] | undefined {
	const words = text.match( /\p{L}{3,}/gu ) ?? [];
	const numbers = text.match( /\d+/g )?.map( Number ) ?? [];
	// The last, because a weekday comes first and can look like a month: "mar. 5 juin".
	const month = words
		.map(
			( word ) =>
				months.findIndex( ( names ) =>
					names.some( ( name ) => name.startsWith( word ) )
				) + 1
		)
		.findLast( Boolean );
	if ( ! month || words.length > 1 + numbers.length || numbers.length > 2 ) {
		return undefined;
	}
	const [ day = 1, year ] = numbers.filter( ( number ) => number < 32 );
	return [
		fullYear( numbers.find( ( number ) => number > 31 ) ?? year ?? 0 ),
		month,
		day,
	];
}

/**
 * Reads a column as dates and times: ISO, numeric, or written in the page's language or English.
 *
 * @param texts  Its cells.
 * @param locale Decides whether day or month comes first, where the values do not.
 * @return NaN for each cell that is neither.
 */
export function readDates( texts: string[], locale: string ): number[] {
	const months = monthNames( locale );
	const cells = texts.map( ( text ) => {
		const folded = fold( text );
		const date = folded.replace( TIME, '' ).replace( /[\s,]+$/, '' );
		return {
			date,
			time: TIME.exec( folded ),
			numeric: YEAR_LAST.exec( date )
				?.slice( 1 )
				.filter( Boolean )
				.map( Number ),
		};
	} );
	const isOver12 = ( index: number ) =>
		cells.some( ( { numeric } ) => Number( numeric?.[ index ] ) > 12 );
	const order = new Intl.DateTimeFormat( locale )
		.formatToParts()
		.map( ( part ) => part.type );
	const isDayFirst =
		isOver12( 0 ) ||
		( ! isOver12( 1 ) &&
			order.indexOf( 'day' ) < order.indexOf( 'month' ) );

	return cells.map( ( { date, time, numeric } ) => {
		const [ first = 0, second = 0, last = 0 ] = numeric ?? [];
		const [ year = NaN, month = 1, day = 1 ] =
			( numeric && [
				fullYear( last ),
				...( isDayFirst ? [ second, first ] : [ first, second ] ),
			] ) ??
			( /^\d+\.\d+$/.test( date )
				? []
				: YEAR_FIRST.exec( date )
						?.slice( 1 )
						.filter( Boolean )
						.map( Number ) ) ??
			( time && ! date ? [ 2000 ] : readWritten( date, months ) ) ??
			[];
		const [ , hours = 0, minutes = 0, seconds = 0, half ] = time ?? [];
		const hour = half
			? ( Number( hours ) % 12 ) + ( half === 'p' ? 12 : 0 )
			: Number( hours );
		return month > 12 || day > 31
			? NaN
			: Date.UTC(
					year,
					month - 1,
					day,
					hour,
					Number( minutes ),
					Number( seconds )
				);
	} );
}
