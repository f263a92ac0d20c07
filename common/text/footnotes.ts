// Core's footnote is a marker in rich text. Its note is in the post's meta for as long as the editor
// finds the marker in a `RichText.Content` of some block's `save`.
import { create, remove, toHTMLString } from '@wordpress/rich-text';
import type { RichTextContent } from '../../toolkit';

/**
 * A quick test, without parsing. Only text that spells out the attribute's name is mistaken for one.
 *
 * @param content The rich text.
 */
export const mayHaveFootnote = ( content: RichTextContent ) =>
	String( content ).includes( 'data-fn' );

/**
 * Takes the markers out of text that goes where they cannot work.
 *
 * @param content The rich text.
 */
export function withoutFootnotes( content: RichTextContent ): string {
	const value = create( { html: String( content ) } );
	return toHTMLString( {
		value: value.replacements.reduceRight(
			( rest, object, index ) =>
				object?.type === 'core/footnote'
					? remove( rest, index, index + 1 )
					: rest,
			value
		),
	} );
}
