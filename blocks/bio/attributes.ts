import type { LinkValue, RichTextContent } from '../../toolkit';
import type { FocalPoint } from '../../common/image/focal-point';
import type { ImageAttributes } from '../../common/image/image-value';

export type Attributes = ImageAttributes & {
	name?: RichTextContent;
	/** The name's heading level, or 0 for a paragraph. */
	level: number;
	role?: RichTextContent;
	text?: RichTextContent;
	focalPoint?: FocalPoint;
	/** The look of the same name comes first. */
	portraitShape: 'round' | 'square';
	arrangement: 'side' | 'centered';
	links: LinkValue[];
	/** Holds the looks `portraitShape`, `portraitSize` and `linkIcons`. */
	style?: unknown;
};
