import { RichText } from '@wordpress/block-editor';
import type { RichTextContent } from '../../toolkit';
import { isBlank } from '../text/rich-text';

interface Props {
	tagName: string;
	className: string;
	value: RichTextContent | undefined;
}

/**
 * The element for a heading level.
 *
 * @param level 1 to 6. Anything else gives a paragraph.
 */
export const headingTag = ( level: number ): string =>
	[ 1, 2, 3, 4, 5, 6 ].includes( level ) ? `h${ level }` : 'p';

// Saves rich text in its element, or nothing where the element would be empty.
export function OptionalText( props: Props ) {
	return isBlank( props.value ) ? null : <RichText.Content { ...props } />;
}
