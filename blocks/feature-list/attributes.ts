import { lookColor, lookSize } from '../../common/attributes/look';
import { columnsStyle } from '../../common/controls/columns';
import type { LinkValue, RichTextContent } from '../../toolkit';

export interface Feature {
	/** A name in icons/labels.ts. */
	icon?: string;
	/** An image in the icon's place. The id is a string, because it is read from an HTML attribute. */
	imageId?: string;
	imageUrl?: string;
	title: RichTextContent;
	description: RichTextContent;
	linkText?: RichTextContent;
	linkUrl?: string;
	linkTarget?: string;
	linkRel?: string;
	linkType?: string;
	linkId?: string;
	isHighlighted?: boolean;
}

export type Attributes = {
	items: Feature[];
	display: 'grid' | 'list';
	columns: number;
	/** The titles' heading level, or 0 for paragraphs. */
	level: number;
	/** Holds the looks `iconColor` and `iconSize`. */
	style?: unknown;
};

export const part = ( name: string ) =>
	`wp-block-ashlar-feature-list__${ name }`;

export const rootProps = ( { display, columns, style }: Attributes ) => ( {
	className: `is-shown-as-${ display }`,
	style: {
		...( display === 'grid' && columnsStyle( columns ) ),
		'--ashlar-icon-color': lookColor( style, 'iconColor' ),
		'--ashlar-icon-size': lookSize( style, 'iconSize' ),
	},
} );

export const linkOf = ( item: Feature ): LinkValue => ( {
	text: item.linkText,
	url: item.linkUrl,
	target: item.linkTarget,
	rel: item.linkRel,
	type: item.linkType,
	id: item.linkId,
} );

export const linkFields = ( link: LinkValue ): Partial< Feature > => ( {
	linkText: link.text,
	linkUrl: link.url,
	linkTarget: link.target,
	linkRel: link.rel,
	linkType: link.type,
	linkId: link.id,
} );
