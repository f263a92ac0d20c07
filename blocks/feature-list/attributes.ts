import { columnsStyle } from '../../common/controls/columns';
import type { RichTextContent } from '../../toolkit';

export interface Feature {
	/** A name in icons.json. */
	icon?: string;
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
};

export const part = ( name: string ) =>
	`wp-block-ashlar-feature-list__${ name }`;

export const rootProps = ( { display, columns }: Attributes ) => ( {
	className: `is-shown-as-${ display }`,
	style: display === 'grid' ? columnsStyle( columns ) : undefined,
} );
