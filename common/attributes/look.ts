// Reads single looks in `style.ashlar`, which can hold anything.
import { colorCss } from '../controls/color-css';
import { ownStyle } from './own-style';

// WordPress strips other colors, such as `rgba()`, from an Author's post.
const COLOR = /^(#[\da-f]{3,8}|var:preset\|color\|[\p{L}\p{N}-]+)$/iu;

export const lookOf = ( style: unknown, name: string ): unknown =>
	ownStyle( style )[ name ];

/**
 * Gives a color as CSS.
 *
 * @param style The attribute.
 * @param name  The look.
 */
export function lookColor( style: unknown, name: string ) {
	const color = lookOf( style, name );
	return typeof color === 'string' && COLOR.test( color )
		? colorCss( color )
		: undefined;
}

/**
 * Gives a number of pixels as CSS.
 *
 * @param style The attribute.
 * @param name  The look.
 */
export function lookSize( style: unknown, name: string ) {
	const size = lookOf( style, name );
	return typeof size === 'number' && size >= 1 && size <= 1000
		? `${ size }px`
		: undefined;
}
