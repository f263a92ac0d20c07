const NUMBER = '(\\d+(?:[.,]\\d+)?)';
const ANGLE = new RegExp(
	`^([NSEW]?)\\s*([-+]?)${ NUMBER }(?:\\s*[°º]|(?=\\s))?` +
		`(?:\\s*${ NUMBER }\\s*['′’])?(?:\\s*${ NUMBER }\\s*(?:["″”]|''))?\\s*([NSEW]?)$`,
	'i'
);

/**
 * Reads one coordinate: `41.38`, `-2,17`, `41°22'48"N` or `W 2° 10.2'`.
 *
 * @param text What was written.
 * @return Not a number, if it is none of these.
 */
export function parseDegrees( text: string ): number {
	// A spreadsheet keeps a value as text by an apostrophe, and writes a small one with an exponent.
	const plain = text
		.replace( /[＋-９]/g, ( wide ) => wide.normalize( 'NFKC' ) )
		.trim()
		.replace( /^'/, '' )
		.replace( /[−–]/, '-' );
	if ( /^[-+]?\d*[.,]?\d+(e[-+]?\d+)?$/i.test( plain ) ) {
		return Number( plain.replace( ',', '.' ) );
	}
	const [ , before = '', sign, whole, minutes, seconds, after = '' ] =
		ANGLE.exec( plain ) ?? [];
	const side = before + after;
	const value = ( part = '0' ) => Number( part.replace( ',', '.' ) );
	if (
		! whole ||
		side.length > 1 ||
		value( minutes ) >= 60 ||
		value( seconds ) > 60
	) {
		return NaN;
	}
	const degrees =
		value( whole ) + value( minutes ) / 60 + value( seconds ) / 3600;
	return sign === '-' || /[SW]/i.test( side ) ? -degrees : degrees;
}
