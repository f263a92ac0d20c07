import type { LinkValue, RichTextContent } from '../../toolkit';
import type { ImageAttributes } from '../../common/image/image-value';

export type Attributes = ImageAttributes & {
	name?: RichTextContent;
	/** The name's heading level, or 0 for a paragraph. */
	level: number;
	role?: RichTextContent;
	text?: RichTextContent;
	portraitShape: 'round' | 'square';
	arrangement: 'side' | 'centered';
	links: LinkValue[];
};
