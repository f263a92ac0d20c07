// Reads the styles of XLSX, with the colors of its theme.
import type { Align, VerticalAlign } from '../grid/shape';
import { fromHex, type Rgb } from '../html/kept-colors';
import { PALETTE, type Font, type Style } from './cell-style';
import { attribute } from './xml-text';

/** In the order of their numbers, which is not that of the file. */
const THEME =
	'lt1 dk1 lt2 dk2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink'.split(
		' '
	);

const ALIGNS = new Map< unknown, Align >( [
	[ 'left', 'left' ],
	[ 'center', 'center' ],
	[ 'centerContinuous', 'center' ],
	[ 'right', 'right' ],
] );
const VALIGNS = new Map< unknown, VerticalAlign >( [
	[ 'top', 'top' ],
	[ 'center', 'middle' ],
] );

const withoutPrefixes = ( xml: string ) => xml.replace( /(<\/?)\w+:/g, '$1' );

const tagOf = ( xml: string, name: string ) =>
	new RegExp( `<${ name }(?=[\\s/>])[^<>]*>` ).exec( xml )?.[ 0 ] ?? '';

// Each child of the first element of a name, with what is inside it.
const childrenOf = ( xml: string, parent: string, name: string ) =>
	xml
		.slice(
			xml.indexOf( `<${ parent }` ),
			Math.max( 0, xml.indexOf( `</${ parent }>` ) )
		)
		.split( new RegExp( `(?=<${ name }[\\s/>])` ) )
		.slice( 1 );

// A tint moves the lightness towards white, or below zero towards black, and leaves hue and saturation.
function tinted( rgb: Rgb, tint: number ): Rgb {
	const from = ( Math.max( ...rgb ) + Math.min( ...rgb ) ) / 2;
	const to = from + tint * ( tint < 0 ? from : 255 - from );
	const room = ( lightness: number ) =>
		Math.min( lightness, 255 - lightness );
	return rgb.map(
		( level ) =>
			to + ( ( level - from ) * room( to ) ) / ( room( from ) || 1 )
	);
}

/**
 * Reads a font.
 *
 * @param xml Its `<font>` or `<rPr>`.
 */
export function xlsxFont( xml: string ): Font {
	const has = ( name: string ) => {
		const tag = tagOf( xml, name );
		return !! tag && ! /^(0|false)$/.test( attribute( tag, 'val' ) ?? '' );
	};
	const shift = attribute( tagOf( xml, 'vertAlign' ), 'val' );
	return {
		sup: shift === 'superscript',
		sub: shift === 'subscript',
		s: has( 'strike' ),
		em: has( 'i' ),
		strong: has( 'b' ),
	};
}

/**
 * Gives the cells' styles by their number.
 *
 * @param stylesXml The part that has the styles.
 * @param themeXml  The part that has the theme.
 */
export function xlsxStyles( stylesXml: string, themeXml: string ): Style[] {
	const xml = withoutPrefixes( stylesXml );
	const theme = withoutPrefixes( themeXml );
	const themed = THEME.map( ( name ) => {
		const tag =
			new RegExp( `<${ name }>\\s*(<[^<>]*>)` ).exec( theme )?.[ 1 ] ??
			'';
		return attribute( tag, 'lastClr' ) ?? attribute( tag, 'val' );
	} );
	const own = childrenOf( xml, 'indexedColors', 'rgbColor' ).map( ( tag ) =>
		attribute( tag, 'rgb' )
	);

	function colorOf( tag: string ): Rgb | undefined {
		const number = ( name: string ) => Number( attribute( tag, name ) );
		const rgb = fromHex(
			themed[ number( 'theme' ) ] ??
				attribute( tag, 'rgb' ) ??
				own[ number( 'indexed' ) ] ??
				PALETTE[ number( 'indexed' ) ]
		);
		return rgb && Math.abs( number( 'tint' ) ) <= 1
			? tinted( rgb, number( 'tint' ) )
			: rgb;
	}

	const fonts = childrenOf( xml, 'fonts', 'font' ).map( ( font ) => ( {
		...xlsxFont( font ),
		text: colorOf( tagOf( font, 'color' ) ),
	} ) );
	// Hatchings and gradients have no one color.
	const fills = childrenOf( xml, 'fills', 'fill' ).map( ( fill ) =>
		attribute( fill, 'patternType' ) === 'solid'
			? colorOf( tagOf( fill, 'fgColor' ) )
			: undefined
	);
	return childrenOf( xml, 'cellXfs', 'xf' ).map( ( style ) => ( {
		...fonts[ Number( attribute( style, 'fontId' ) ?? 0 ) ],
		fill: fills[ Number( attribute( style, 'fillId' ) ) ],
		align: ALIGNS.get( attribute( style, 'horizontal' ) ),
		valign: VALIGNS.get( attribute( style, 'vertical' ) ),
	} ) );
}
