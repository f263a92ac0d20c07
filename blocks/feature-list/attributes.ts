import { lookColor, lookSize } from '../../common/attributes/look';
import { columnsStyle } from '../../common/controls/columns';
import type { LinkFields } from '../../common/link/link-fields';
import type { RichTextContent } from '../../toolkit';

export interface Feature extends LinkFields {
	/** A name in icons/labels.ts. */
	icon?: string;
	/** An image in the icon's place. The id is a string, because it is read from an HTML attribute. */
	imageId?: string;
	imageUrl?: string;
	title: RichTextContent;
	description: RichTextContent;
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
