// One cell as a number, with all that says how it was written.
import { toPlainText } from '../../../common/text/plain-text';
import { parse } from '../content/dom';

export interface Amount {
	/** Its digits, as 0 to 9, and the marks between them. */
	body: string;
	/** The text before and after them, with the spaces between. */
	prefix: string;
	suffix: string;
	/** The minus sign as it was typed, or `(`. */
	minus?: string;
	/** Whether the sign stands between the prefix and the digits. */
	isSignInside: boolean;
	/** The code of the digit 0 in its script. */
	zero: number;
}

const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/**
 * Gives a cell's text. `m<sup>2</sup>` is `m²`, and a footnote is nothing.
 *
 * @param content The cell's content.
 */
export function cellText( content: string ): string {
	if ( ! content.includes( '<sup' ) ) {
		return toPlainText( content ).trim();
	}
	const root = parse( content );
	for ( const sup of root.querySelectorAll( 'sup' ) ) {
		sup.replaceWith(
			sup.hasAttribute( 'data-fn' )
				? ''
				: sup.textContent.replace(
						/\d/g,
						( digit ) => RAISED[ Number( digit ) ] ?? ''
					)
		);
	}
	return toPlainText( root.innerHTML ).trim();
}

// What stands in a cell that has no value.
export const isVoid = ( text: string ) => /^[\p{Pd}−\s]*$/u.test( text );

const SIGN = '[-−–+]';
/** `$`, `R$`, `CHF`, `Fr.` */
const CURRENCY =
	/^(?:\p{L}{0,3}\p{Sc}|\p{Lu}{3}|(?:kr|fr|rs|rp|zł|kč|r)\.?)$/iu;
const AMOUNT = new RegExp(
	`^(${ SIGN }\\s?)?([\\p{L}\\p{Sc}.]{1,4}\\s?)??(${ SIGN })?` +
		`((?:\\d+|[.,](?=\\d))(?:[.,٫٬'’\\s]?\\d)*)(?:[.,][-–—]*(?!\\S))?(\\D{0,24})$`,
	'u'
);
const DIGITS = /[٠-٩۰-۹０-９]/g;

export const isCurrency = ( unit: string ) =>
	CURRENCY.test( unit ) &&
	( ! /^\p{L}{3}$/u.test( unit ) || unit === unit.toUpperCase() );

/**
 * Reads a cell's text as an amount.
 *
 * @param text The text.
 * @return Nothing unless it is one number, with a unit at most.
 */
export function readAmount( text: string ): Amount | undefined {
	if ( text.length > 80 || text.includes( '\n' ) ) {
		return undefined;
	}
	let zero = 48;
	const latin = text.replace( /\p{Cf}/gu, '' ).replace( DIGITS, ( digit ) => {
		const value = digit.charCodeAt( 0 ) % 16;
		zero = digit.charCodeAt( 0 ) - value;
		return String( value );
	} );
	// Accountants' brackets stand around the currency or inside it.
	const [ , outside, inside, after ] =
		/^([^\d(]*)\((.*\d.*)\)([^\d)]*)$/.exec( latin ) ?? [];
	const [ , before, prefix = '', between, body, suffix = '' ] =
		AMOUNT.exec( inside ? `${ outside }${ inside }${ after }` : latin ) ??
		[];
	const sign = before?.trim() ?? between;
	if (
		! body ||
		( before && between ) ||
		( inside && sign ) ||
		( prefix && ! isCurrency( prefix.trim() ) ) ||
		// A code such as SKU-001, and a number that goes on, such as 10+, 5- or 1½.
		( between && /\p{L}$/u.test( prefix ) ) ||
		/^\s?[-−–+*\p{No}]/u.test( suffix )
	) {
		return undefined;
	}
	return {
		body,
		prefix,
		suffix,
		minus: inside ? '(' : sign?.replace( '+', '' ) || undefined,
		isSignInside: !! ( prefix && ( between || outside ) ),
		zero,
	};
}
