import { useSettings } from '@wordpress/block-editor';
import { isRecord } from '../attributes/with-defaults';

const PRESET = 'var:preset|color|';

const FUNCTIONS =
	/\b(var|rgba?|hsla?|hwb|(ok)?(lab|lch)|color(-mix)?|light-dark|calc|min|max|clamp)\(/gi;

// Words, numbers and the functions that make a color: nothing that ends a declaration or loads a file.
const isColor = ( css: string ) =>
	/^[\p{L}\p{N}\s_#%.,/+*)-]*$/u.test( css.replace( FUNCTIONS, '' ) ) &&
	! css.includes( '/*' );

/**
 * A stored color as CSS, or nothing if it is no color.
 *
 * @param color A CSS color, or `var:preset|color|slug`.
 */
export function colorCss( color: string | undefined ) {
	const css = color?.startsWith( PRESET )
		? `var(--wp--preset--color--${ color.slice( PRESET.length ) })`
		: color;
	return css && isColor( css ) ? css : undefined;
}

/** Converts between what a color picker shows and what is stored, so that a preset follows the theme. */
export function usePalette() {
	const palette = useSettings(
		'color.palette.custom',
		'color.palette.theme',
		'color.palette.default'
	)
		.flat()
		.filter( isRecord );
	return {
		shown: ( stored: string | undefined ) =>
			String(
				palette.find(
					( { slug } ) => PRESET + String( slug ) === stored
				)?.color ??
					( colorCss( stored ) && stored ) ??
					''
			) || undefined,
		stored( shown: string | undefined ) {
			const slug = palette.find( ( { color } ) => color === shown )?.slug;
			return slug ? PRESET + String( slug ) : shown;
		},
	};
}
