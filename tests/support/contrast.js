// Gives each element's contrast by WCAG, from its colors as they are painted over those around it.
// Axe passes over single characters and text that is mostly symbols.
export const contrastsOf = ( locator ) =>
	locator.evaluateAll( ( elements ) => {
		const canvas = new OffscreenCanvas( 1, 1 ).getContext( '2d' );
		function paint( color ) {
			canvas.fillStyle = color;
			canvas.fillRect( 0, 0, 1, 1 );
			const [ red, green, blue ] = [
				...canvas.getImageData( 0, 0, 1, 1 ).data,
			].map( ( byte ) =>
				byte > 10
					? ( ( byte / 255 + 0.055 ) / 1.055 ) ** 2.4
					: byte / 3295
			);
			return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
		}
		function paintBehind( element ) {
			if ( ! element ) {
				return paint( '#fff' );
			}
			paintBehind( element.parentElement );
			return paint( window.getComputedStyle( element ).backgroundColor );
		}
		return elements.map( ( element ) => {
			const ratio =
				paintBehind( element ) /
				paint( window.getComputedStyle( element ).color );
			return Math.max( ratio, 1 / ratio );
		} );
	} );
