import { PRESET, usePalette } from '../../../common/controls/color';

/** Between the colors that entries store, which are a slug of the palette or a hex color, and CSS. */
export function useColors() {
	const { hasChoices, shown, stored } = usePalette();
	return {
		hasChoices,
		cssOf( color?: string ) {
			const css =
				color &&
				shown( color.startsWith( '#' ) ? color : PRESET + color );
			// A slug that this theme lacks comes back as it is.
			return css && ! css.startsWith( PRESET ) ? css : undefined;
		},
		storedOf: ( css?: string ) => stored( css )?.replace( PRESET, '' ),
	};
}
