const SHARED = [
	'align',
	'anchor',
	'backgroundColor',
	'borderColor',
	'className',
	'fontFamily',
	'fontSize',
	'gradient',
	'style',
	'textColor',
];

/**
 * Picks what block supports store alike in every block, for a transform to carry over.
 *
 * @param attributes The attributes of the block being transformed.
 */
export const sharedSupports = ( attributes: object ) =>
	Object.fromEntries(
		Object.entries( attributes ).filter(
			( [ name, value ] ) => SHARED.includes( name ) && value !== 'none'
		)
	);
