import { CFB } from '@e965/xlsx';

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

/**
 * The value of an attribute, as it is written.
 *
 * @param tag  The element's start tag.
 * @param name The attribute's name, or a pattern for it.
 */
export const attribute = ( tag: string, name: string ) =>
	new RegExp( `\\s${ name }\\s*=\\s*["']([^"']*)` ).exec( tag )?.[ 1 ];

/**
 * Gives a function that gives the XML of a part of a zip, or nothing if there is no such part.
 *
 * @param bytes The file.
 */
export function partReader( bytes: Uint8Array ) {
	const zip = CFB.read( bytes, { type: 'array' } );
	return ( path: string ): string =>
		new TextDecoder().decode(
			Uint8Array.from( CFB.find( zip, path )?.content ?? [] )
		);
}
