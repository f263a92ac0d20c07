import type { RichTextContent } from '../../toolkit';

export type Attributes = {
	heading?: RichTextContent;
	level: number;
	subheading?: RichTextContent;
	text?: RichTextContent;
	/** A CSS color, or `var:preset|color|slug`. */
	accentColor?: string;
};

export const part = ( name: string ) => `wp-block-ashlar-callout__${ name }`;
