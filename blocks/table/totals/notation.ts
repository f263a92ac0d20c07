// How a column writes its numbers. They are whole numbers of their smallest decimal, so no sum has noise.
import { isCurrency, type Amount } from './amount';

export const TEN = BigInt( 10 );

export interface Digits {
	/** The number without its decimal mark. */
	value: bigint;
	/** How many of its digits are decimals. */
	scale: number;
	/** The mark between groups, '' if it has none where it could, and nothing if it is too short to tell. */
	group?: string;
	/** Whether it is grouped as in India: 12,34,567. */
	isLakh: boolean;
}

/**
 * Finds the decimal mark that a number's spelling proves. `1,200` proves none.
 *
 * @param amount      The number.
 * @param amount.body Its digits and marks.
 */
export function decimalOf( { body }: Amount ): string | undefined {
	const marks = body.replace( /\d/g, '' );
	const last = marks.at( -1 ) ?? '';
	if ( last === '٫' || last === '٬' ) {
		return '٫';
	}
	if ( last !== '.' && last !== ',' ) {
		return undefined;
	}
	if ( marks.at( -2 ) === last ) {
		return last === '.' ? ',' : '.';
	}
	return /^[1-9]\d{0,2}\D\d{3}$/.test( body ) ? undefined : last;
}

/**
 * Reads a number with a known decimal mark.
 *
 * @param amount  The number.
 * @param decimal The mark.
 * @return Nothing if its groups are not those of a number, as in a date.
 */
export function readDigits(
	amount: Amount,
	decimal: string
): Digits | undefined {
	const [ whole = '', fraction = '', ...rest ] = amount.body.split( decimal );
	const group = /\D/.exec( whole )?.[ 0 ];
	const groups = whole
		.replace( /\s/g, ' ' )
		.replaceAll( group?.trim() || ' ', ',' );
	const isLakh = /^\d\d?(,\d\d)+,\d{3}$/.test( groups );
	if (
		rest.length ||
		/\D/.test( fraction ) ||
		! ( isLakh || /^(\d*|[1-9]\d{0,2}(,\d{3})+)$/.test( groups ) )
	) {
		return undefined;
	}
	const size = BigInt( whole.replace( /\D/g, '' ) + fraction );
	return {
		value: amount.minus ? -size : size,
		scale: fraction.length,
		group: group ?? ( whole.length > 3 ? '' : undefined ),
		isLakh,
	};
}

const usualMarks = new Map< string, { decimal: string; group: string } >();

export function marksOf( locale: string ) {
	const known = usualMarks.get( locale );
	if ( known ) {
		return known;
	}
	const parts = new Intl.NumberFormat( locale, {
		numberingSystem: 'latn',
	} ).formatToParts( 12345.6 );
	const mark = ( type: string ) =>
		parts.find( ( part ) => part.type === type )?.value;
	const marks = {
		decimal: mark( 'decimal' ) ?? '.',
		group: mark( 'group' ) ?? ',',
	};
	usualMarks.set( locale, marks );
	return marks;
}

export const isMoney = ( { prefix, suffix }: Amount ) =>
	!! prefix || isCurrency( suffix.trim() );

/**
 * Writes a number.
 *
 * @param digits  The number, and how it is grouped.
 * @param decimal The decimal mark.
 * @param like    An amount that has the unit, the minus sign and the script.
 */
export function writeAmount(
	digits: Digits,
	decimal: string,
	like: Amount
): string {
	const { value, scale, group = '', isLakh } = digits;
	const { prefix, suffix, minus = '-', isSignInside, zero } = like;
	const all = String( value < 0 ? -value : value ).padStart( scale + 1, '0' );
	const whole = all
		.slice( 0, all.length - scale )
		.replace( isLakh ? /\B(?=(\d\d)*\d{3}$)/g : /\B(?=(\d{3})+$)/g, group );
	const body = (
		scale ? whole + decimal + all.slice( -scale ) : whole
	).replace( /\d/g, ( digit ) =>
		String.fromCharCode( zero + Number( digit ) )
	);
	if ( value >= 0 ) {
		return prefix + body + suffix;
	}
	const [ outside, inside ] = isSignInside ? [ prefix, '' ] : [ '', prefix ];
	return (
		outside + minus + inside + body + suffix + ( minus === '(' ? ')' : '' )
	);
}
