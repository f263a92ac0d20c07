/** Letters that Unicode does not decompose, and what a visitor types for them. */
const PLAIN: Record< string, string > = {
	ß: 'ss',
	æ: 'ae',
	œ: 'oe',
	ø: 'o',
	ł: 'l',
	đ: 'd',
	ı: 'i',
	ς: 'σ',
	'×': 'x',
	'⁄': '/',
};

/**
 * Drops case and accents, and gives quotes, dashes and `×` as they are typed: WordPress curls them.
 *
 * @param text Any text.
 */
export const fold = ( text: string ): string =>
	text
		.replaceAll( '™', '(tm)' )
		.replaceAll( '´', "'" )
		.normalize( 'NFKD' )
		.toLowerCase()
		.replace(
			/[\u0300-\u036f\u0591-\u05c7\u064b-\u065fßæœøłđıς×⁄]/g,
			( letter ) => PLAIN[ letter ] ?? ''
		)
		.replace( /[‘’‚‛′ʼʻ`‹›]/g, "'" )
		.replace( /[“”„‟]|''|« ?| ?»/g, '"' )
		.replace( /[\p{Pd}−]+/gu, '-' )
		.replace( /[٠-٩۰-۹]/g, ( digit ) =>
			String( digit.charCodeAt( 0 ) % 16 )
		)
		.replace( /\p{Cf}/gu, '' );
