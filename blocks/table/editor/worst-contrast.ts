export interface ColorPair {
	textColor: string;
	backgroundColor: string;
}

type Rgb = number[];

const luminance = ( rgb: Rgb ) =>
	[ 0.2126, 0.7152, 0.0722 ].reduce( ( sum, weight, index ) => {
		const value = ( rgb[ index ] ?? 0 ) / 255;
		return (
			sum +
			weight *
				( value <= 0.04045
					? value / 12.92
					: ( ( value + 0.055 ) / 1.055 ) ** 2.4 )
		);
	}, 0.05 );

/**
 * Finds the colors that are hardest to read among some cells, as they are drawn. They are painted on
 * a canvas, because a preset can be any CSS color, and can let what is behind it through.
 *
 * @param cells The cells' elements.
 */
export function worstContrast(
	cells: Iterable< Element >
): ColorPair | undefined {
	const canvas = document
		.createElement( 'canvas' )
		.getContext( '2d', { willReadFrequently: true } );
	if ( ! canvas ) {
		return undefined;
	}
	const paint = ( colors: string[] ): Rgb => {
		for ( const color of colors ) {
			canvas.fillStyle = color;
			canvas.fillRect( 0, 0, 1, 1 );
		}
		return [ ...canvas.getImageData( 0, 0, 1, 1 ).data ].slice( 0, 3 );
	};
	const layersOf = ( element: Element | null ): string[] =>
		element
			? [
					...layersOf( element.parentElement ),
					window.getComputedStyle( element ).backgroundColor,
				]
			: [ 'white' ];

	let worst: ColorPair | undefined;
	let least = Infinity;
	for ( const cell of cells ) {
		const background = paint( layersOf( cell ) );
		const text = paint( [ window.getComputedStyle( cell ).color ] );
		const ratio = Math.abs(
			Math.log( luminance( text ) / luminance( background ) )
		);
		if ( ratio < least ) {
			least = ratio;
			worst = {
				textColor: `rgb(${ text })`,
				backgroundColor: `rgb(${ background })`,
			};
		}
	}
	return worst;
}
