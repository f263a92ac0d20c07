import type { RichTextContent } from '../../toolkit';
import { ownStyle } from '../../common/attributes/own-style';

export type Attributes = {
	heading?: RichTextContent;
	level: number;
	subheading?: RichTextContent;
	text?: RichTextContent;
	/** Posts hold this. A color that is picked goes into `style` instead. */
	accentColor?: string;
	style?: unknown;
};

// A CSS color, or `var:preset|color|slug`.
export function accentOf( { style, accentColor }: Attributes ) {
	const { accent } = ownStyle( style );
	return typeof accent === 'string' ? accent : accentColor;
}

export const part = ( name: string ) => `wp-block-ashlar-callout__${ name }`;
