// Apart from the palette, so that what saves a block need not load the block editor.

export const PRESET = 'var:preset|color|';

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
