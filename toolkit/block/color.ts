import { useSettings } from '@wordpress/block-editor';
import { isRecord } from '../repeater/with-defaults';

const PRESET = 'var:preset|color|';

/**
 * A stored color as CSS.
 *
 * @param color A CSS color, or `var:preset|color|slug`.
 */
export const colorCss = ( color: string | undefined ) =>
	color?.startsWith( PRESET )
		? `var(--wp--preset--color--${ color.slice( PRESET.length ) })`
		: color;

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
					stored ??
					''
			) || undefined,
		stored( shown: string | undefined ) {
			const slug = palette.find( ( { color } ) => color === shown )?.slug;
			return slug ? PRESET + String( slug ) : shown;
		},
	};
}
