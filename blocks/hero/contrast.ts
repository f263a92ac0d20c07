/** Red, green and blue, from 0 to 255. */
type Color = ArrayLike< number >;

function luminance( color: Color ): number {
	return [ 0.2126, 0.7152, 0.0722 ].reduce( ( sum, weight, channel ) => {
		const value = ( color[ channel ] ?? 0 ) / 255;
		return (
			sum +
			weight *
				( value <= 0.04045
					? value / 12.92
					: ( ( value + 0.055 ) / 1.055 ) ** 2.4 )
		);
	}, 0 );
}

/**
 * WCAG's contrast between text and what is behind it. The worst twentieth is left out, so that a few
 * specks in a picture do not count.
 *
 * @param text   The text's color.
 * @param pixels The background, four numbers to a pixel.
 */
export function contrastOn( text: Color, pixels: Uint8ClampedArray ): number {
	const own = luminance( text ) + 0.05;
	const ratios = Array.from( { length: pixels.length / 4 }, ( _, index ) => {
		const other = luminance( pixels.subarray( index * 4 ) ) + 0.05;
		return Math.max( own / other, other / own );
	} ).sort( ( a, b ) => a - b );
	return ratios[ Math.floor( ratios.length / 20 ) ] ?? Infinity;
}
