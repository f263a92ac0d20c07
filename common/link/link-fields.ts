import type { LinkValue, RichTextContent } from '../../toolkit';

/** How an item of a list stores its link. */
export interface LinkFields {
	linkText?: RichTextContent;
	linkUrl?: string;
	linkTarget?: string;
	linkRel?: string;
	linkType?: string;
	linkId?: string;
}

export const linkOf = ( item: LinkFields ): LinkValue => ( {
	text: item.linkText,
	url: item.linkUrl,
	target: item.linkTarget,
	rel: item.linkRel,
	type: item.linkType,
	id: item.linkId,
} );

export const linkFields = ( link: LinkValue ): LinkFields => ( {
	linkText: link.text,
	linkUrl: link.url,
	linkTarget: link.target,
	linkRel: link.rel,
	linkType: link.type,
	linkId: link.id,
} );
