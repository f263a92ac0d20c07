const ENTITIES: Record< string, string > = {
	'&amp;': '&',
	'&lt;': '<',
	'&gt;': '>',
	'&quot;': '"',
	'&apos;': "'",
};

/**
 * The text that a piece of XML stands for.
 *
 * @param xml An attribute's value, or what is between two tags.
 */
export const decodeEntities = ( xml: string ): string =>
	xml.replace( /&#(\d{1,6}|x[\da-f]{1,5});|&\w+;/gi, ( entity, code ) =>
		code
			? String.fromCodePoint( Number( `0${ code }` ) )
			: ( ENTITIES[ entity ] ?? entity )
	);
