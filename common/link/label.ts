import {
	create,
	removeFormat,
	RichTextData,
	toHTMLString,
} from '@wordpress/rich-text';
import type { RichTextContent } from '../../toolkit';
import { withoutFootnotes } from '../text/footnotes';

/**
 * Makes rich text fit to be saved inside a link. The field offers neither links nor footnotes there,
 * but lets them be pasted, and HTML cannot hold one link in another.
 *
 * @param content What the field reports.
 */
export function asLabel( content: RichTextContent ): RichTextContent {
	if ( ! /<a\s/.test( String( content ) ) ) {
		return content;
	}
	const value = create( { html: withoutFootnotes( content ) } );
	// An object, because the field would not notice a string that is the same as before the paste.
	return RichTextData.fromHTMLString(
		toHTMLString( {
			value: removeFormat( value, 'core/link', 0, value.text.length ),
		} )
	);
}
