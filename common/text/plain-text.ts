import { create } from '@wordpress/rich-text';
import type { RichTextContent } from '../../toolkit';

const ITEM_EDGES = /(?:<\/?(?:li|ul|ol)>)+/g;

const itemEdge = ( tags: string, at: number, html: string ) =>
	at && at + tags.length < html.length ? '<br>' : '';

/**
 * The text of rich text, with its line breaks, a line for each list item, and without its images.
 *
 * @param content The rich text.
 */
export function toPlainText( content: RichTextContent | undefined ): string {
	const html = String( content ?? '' );
	if ( ! /[<&]/.test( html ) ) {
		return html;
	}
	// Rich text would make objects of a tick and a cross.
	const flat = html
		.replace( ITEM_EDGES, itemEdge )
		.replace( /<span class="ashlar-(yes|no)">/g, '<span>' );
	return create( { html: flat } ).text.replaceAll( '\ufffc', '' );
}
