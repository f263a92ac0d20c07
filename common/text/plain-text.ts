import { create } from '@wordpress/rich-text';
import type { RichTextContent } from '../../toolkit';

/**
 * The text of rich text, with its line breaks and without its images.
 *
 * @param content The rich text.
 */
export function toPlainText( content: RichTextContent | undefined ): string {
	const html = String( content ?? '' );
	return /[<&]/.test( html )
		? create( { html } ).text.replaceAll( '\ufffc', '' )
		: html;
}
