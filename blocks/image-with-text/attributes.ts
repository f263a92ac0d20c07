import type { LinkValue, RichTextContent } from '../../toolkit';
import type { ImageAttributes } from '../../common/image/image-value';
import type { FocalPoint } from '../../common/image/focal-point';

export type Attributes = ImageAttributes & {
	heading?: RichTextContent;
	level: number;
	text?: RichTextContent;
	imagePosition: 'left' | 'right' | 'top';
	/** A percentage of the block's width. */
	imageWidth: number;
	aspectRatio?: string;
	focalPoint?: FocalPoint;
	imageLinkUrl?: string;
	imageLinkTarget?: string;
	imageLinkRel?: string;
	/** See save.tsx. */
	hasOnlyBlocks?: boolean;
	linkText?: RichTextContent;
	linkUrl?: string;
	linkTarget?: string;
	linkRel?: string;
	linkType?: string;
	linkId?: string;
};

export const aspectRatioOf = ( { aspectRatio = '' }: Attributes ) =>
	/^(auto|[\d. /]+)$/.test( aspectRatio ) ? aspectRatio : undefined;

export const linkFrom = ( attributes: Attributes ): LinkValue => ( {
	text: attributes.linkText,
	url: attributes.linkUrl,
	target: attributes.linkTarget,
	rel: attributes.linkRel,
	type: attributes.linkType,
	id: attributes.linkId,
} );

export const linkAttributes = ( link: LinkValue ): Partial< Attributes > => ( {
	linkText: link.text,
	linkUrl: link.url,
	linkTarget: link.target,
	linkRel: link.rel,
	linkType: link.type,
	linkId: link.id,
} );
