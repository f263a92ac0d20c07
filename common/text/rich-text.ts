import type { RichTextContent } from '../../toolkit';

/**
 * Tells whether rich text shows nothing. Spaces, line breaks and empty formats do not count.
 *
 * @param content The rich text.
 */
export function isBlank( content: RichTextContent | undefined ): boolean {
	return ! String( content ?? '' )
		.replace( /<(?!img\b)[^>]*>|&nbsp;/gi, '' )
		.trim();
}

/**
 * Escapes plain text so that it survives as rich text or as an attribute of saved markup.
 *
 * The block serializer is not enough for attributes. It leaves what looks like an entity alone, so
 * a typed `&amp;` would come back as `&`; and on 6.8 it leaves `<`, at which the filter for an
 * Author's post breaks the tag.
 *
 * @param text The plain text.
 */
export function escapeText( text: string ): string {
	return text.replaceAll( '&', '&amp;' ).replaceAll( '<', '&lt;' );
}

/**
 * Turns plain text into rich text, keeping its lines.
 *
 * @param text The plain text.
 */
export function textToHtml( text: string ): string {
	return escapeText( text ).replace( /\r\n?|\n/g, '<br>' );
}
