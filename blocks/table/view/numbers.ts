const NUMBER = /^(\D*?)(\d[\d.,'’\s]*|[.,]\d+)(e[+-]?\d+)?(\D*)$/i;

/**
 * Which mark a number shows to be the decimal one, if it shows it: `1.234` could be either.
 *
 * @param digits The number without its sign and unit.
 */
function decimalMark( digits: string ): string | undefined {
	const marks = digits.match( /[.,]/g ) ?? [];
	const last = marks.at( -1 );
	if ( marks.length > 1 && marks[ 0 ] === last ) {
		return last === '.' ? ',' : '.';
	}
	return /^[1-9]\d{0,2}[.,]\d{3}$/.test( digits ) ? undefined : last;
}

/**
 * Reads a column as numbers, with their signs, currencies and units.
 *
 * @param texts  Its cells.
 * @param locale Decides the decimal mark where the values do not.
 * @return NaN for each cell that is no number.
 */
export function readNumbers( texts: string[], locale: string ): number[] {
	const parts = texts.map( ( text ) => {
		const [ , before = '', digits = '', exponent = '', after = '' ] =
			NUMBER.exec( text ) ?? [];
		return {
			digits: digits.replace( /['’\s]|[.,]\s*$/g, '' ),
			exponent,
			sign: /[-−–(]/.test( before ) || after === '-' ? -1 : 1,
			unit: ( before + after ).replace( /\P{L}/gu, '' ),
		};
	} );
	const numbers = parts.filter( ( part ) => part.digits );
	// "A2" and "B1" are text, and so are "900 g" and "5 kg".
	if (
		new Set( numbers.map( ( part ) => part.unit ).filter( Boolean ) ).size >
		1
	) {
		return texts.map( () => NaN );
	}

	const votes = numbers.map( ( part ) => decimalMark( part.digits ) );
	const lead =
		votes.filter( ( mark ) => mark === ',' ).length -
		votes.filter( ( mark ) => mark === '.' ).length;
	const usesComma = lead
		? lead > 0
		: ( 1.5 ).toLocaleString( locale ).includes( ',' );

	return parts.map( ( { digits, exponent, sign } ) => {
		const isComma =
			( decimalMark( digits ) ?? ( usesComma ? ',' : '.' ) ) === ',';
		const plain = isComma
			? digits.replace( /[.,]/g, ( mark ) =>
					mark === ',' ? '.' : ','
				)
			: digits;
		// Versions and addresses such as 1.2.10 have no groups of three.
		return /^(\d+(,\d\d)*(,\d{3})+|\d*)(\.\d+)?$/.test( plain )
			? sign * parseFloat( plain.replaceAll( ',', '' ) + exponent )
			: NaN;
	} );
}
