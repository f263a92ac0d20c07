import { getColorClassName, useSettings } from '@wordpress/block-editor';
import { isRecord } from '../attributes/with-defaults';
import { colorCss, PRESET } from './color-css';

export { colorCss, PRESET };

// As WordPress spells a slug in the names of classes and custom properties: `accent1` is `accent-1`.
const cssName = ( slug: unknown ) =>
	getColorClassName( 'color', String( slug ) ).slice(
		'has-'.length,
		-'-color'.length
	);

/** Converts between what a color picker shows and what is stored, so that a preset follows the theme. */
export function usePalette() {
	const [ allowsCustom, offersDefaults, own, theme, defaults ] = useSettings(
		'color.custom',
		'color.defaultPalette',
		'color.palette.custom',
		'color.palette.theme',
		'color.palette.default'
	);
	const palette = [ own, theme, defaults ].flat().filter( isRecord );
	const offered = [ own, theme, offersDefaults && defaults ]
		.flat()
		.filter( isRecord );
	return {
		hasChoices: !! allowsCustom || offered.length > 0,
		shown: ( stored: string | undefined ) =>
			String(
				palette.find( ( { slug } ) =>
					[
						PRESET + String( slug ),
						PRESET + cssName( slug ),
					].includes( stored ?? '' )
				)?.color ??
					( colorCss( stored ) && stored ) ??
					''
			) || undefined,
		stored( shown: string | undefined ) {
			const slug = offered.find( ( { color } ) => color === shown )?.slug;
			return slug ? PRESET + cssName( slug ) : shown;
		},
	};
}
