// What is worth keeping of the colors that a cell has elsewhere. It also runs in the file reader's worker.
import type { CellLook } from '../grid/shape';

/** Red, green and blue, each up to 255. */
export type Rgb = number[];

const toHex = ( rgb: Rgb ) =>
	`#${ rgb.map( ( level ) => Math.round( level ).toString( 16 ).padStart( 2, '0' ) ).join( '' ) }`;

/**
 * Reads the last six digits of a color, which a workbook may precede with its opacity.
 *
 * @param hex The color.
 */
export const fromHex = ( hex = '' ): Rgb | undefined =>
	/([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i
		.exec( hex )
		?.slice( 1 )
		.map( ( level ) => parseInt( level, 16 ) );

/** The luminance at which black and white are equally readable. */
const MIDDLE = 0.179;

const isDark = ( rgb: Rgb ) =>
	[ 0.2126, 0.7152, 0.0722 ].reduce(
		( sum, weight, index ) =>
			sum +
			weight * ( ( ( rgb[ index ] ?? 0 ) / 255 + 0.055 ) / 1.055 ) ** 2.4,
		0
	) < MIDDLE;

// Black, white, or the near-black that pages and templates use for ordinary text.
function isPlain( rgb: Rgb ) {
	const [ least, most ] = [ Math.min( ...rgb ), Math.max( ...rgb ) ];
	return most - least <= 24 && ( most <= 64 || least >= 240 );
}

/**
 * Gives a cell's colors. White paper and plain text are none. A fill always gets a text color, since the
 * theme's may be as light or as dark as the fill.
 *
 * @param fill The cell's background.
 * @param text Its text's color.
 */
export function keptColors( fill?: Rgb, text?: Rgb ): CellLook {
	if ( ! fill || toHex( fill ) === '#ffffff' ) {
		return text && ! isPlain( text ) ? { color: toHex( text ) } : {};
	}
	const readable = isDark( fill ) ? '#ffffff' : '#000000';
	return {
		background: toHex( fill ),
		color: text?.some( Boolean ) ? toHex( text ) : readable,
	};
}
