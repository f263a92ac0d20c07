/**
 * Gives the outline of an SVG shape.
 *
 * @param {[string, Record<string, string>]} shape Its tag and attributes.
 * @return {string} Path data.
 */
function outline( [ tag, attributes ] ) {
	/** @param {string[]} names Attributes, of which the first that is set counts. */
	const number = ( ...names ) =>
		Number(
			names.map( ( name ) => attributes[ name ] ).find( Boolean ) ?? 0
		);
	const [ rx, ry ] = [ number( 'r', 'rx', 'ry' ), number( 'r', 'ry', 'rx' ) ];
	/** @type {(x: number, y: number) => string} */
	const arc = ( x, y ) =>
		rx ? `a${ rx } ${ ry } 0 0 1 ${ x } ${ y }` : '';

	switch ( tag ) {
		case 'path':
			// A relative start would count from the end of the shape before it.
			return ( attributes.d ?? '' ).replace( /^m/, 'M0 0m' );
		case 'line':
			return `M${ number( 'x1' ) } ${ number( 'y1' ) } ${ number( 'x2' ) } ${ number( 'y2' ) }`;
		case 'polyline':
			return `M${ attributes.points }`;
		case 'polygon':
			return `M${ attributes.points }z`;
		case 'circle':
		case 'ellipse':
			return `M${ number( 'cx' ) - rx } ${ number( 'cy' ) }${ arc( 2 * rx, 0 ) }${ arc( -2 * rx, 0 ) }`;
		case 'rect': {
			const across = number( 'width' ) - 2 * rx;
			const down = number( 'height' ) - 2 * ry;
			return `M${ number( 'x' ) + rx } ${ number( 'y' ) }h${ across }${ arc( rx, ry ) }v${ down }${ arc( -rx, ry ) }h${ -across }${ arc( -rx, -ry ) }v${ -down }${ arc( rx, -ry ) }z`;
		}
		default:
			throw new Error( `An icon has the unknown shape “${ tag }”.` );
	}
}

/**
 * Joins an icon's shapes into one path, so that drawing it takes no markup but ours.
 *
 * @param {[string, Record<string, string>][]} shapes The shapes.
 */
const toPath = ( shapes ) => shapes.map( outline ).join( '' );

module.exports = { toPath };
