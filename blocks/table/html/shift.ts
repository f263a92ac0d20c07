import type { StyleReader } from './style-reader';

/** Each unit in ems, roughly. */
const EMS: Record< string, number > = {
	em: 1,
	rem: 1,
	ex: 0.5,
	'%': 0.01,
	px: 1 / 16,
	pt: 1 / 12,
};

/** In ems. Less than this only lines a badge or an icon up with its text. */
const LEAST_SHIFT = 0.2;
const LEAST_SMALL_SHIFT = 0.15;

const inEms = ( length: string ) =>
	parseFloat( length ) * ( EMS[ length.replace( /^[-+.\d]*/, '' ) ] ?? NaN );

/**
 * Whether a style makes a superscript or a subscript of an inline element.
 *
 * @param element The element.
 * @param styleOf Reads its styles.
 */
export function shiftOf(
	element: HTMLElement,
	styleOf: StyleReader
): string | undefined {
	const style = ( property: string ) => styleOf( element, property );
	const align = style( 'vertical-align' );
	const named = /\bsu[bp]/.exec(
		`${ align } ${ style( 'font-variant-position' ) } ${ style( 'font-feature-settings' ).replace( /\w+["'] (0|off)/g, '' ) }`
	);
	const size = style( 'font-size' );
	const isSmall = /small/.test( size ) || inEms( size ) < 0.75;
	const least = isSmall ? LEAST_SMALL_SHIFT : LEAST_SHIFT;
	const rise =
		( inEms( align ) || 0 ) +
		( ( style( 'position' ) === 'relative' &&
			( -inEms( style( 'top' ) ) || inEms( style( 'bottom' ) ) ) ) ||
			0 );

	if ( named ) {
		return named[ 0 ];
	}
	// As in the cents of a price.
	if ( ( isSmall && align.endsWith( 'top' ) ) || rise >= least ) {
		return 'sup';
	}
	return rise <= -least ? 'sub' : undefined;
}
