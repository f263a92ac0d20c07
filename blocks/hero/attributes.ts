import {
	computeDerivedAttribute,
	type LinkValue,
	type RichTextContent,
} from '../../toolkit';
import { colorCss } from '../../common/controls/color';
import type { ImageAttributes } from '../../common/image/image-value';
import { withDefaults } from '../../common/attributes/with-defaults';

/** Colors are CSS, or `var:preset|color|slug`. */
export type Design = {
	layout: 'split' | 'centered' | 'behind';
	textAlign: 'start' | 'center' | 'end';
	background: string;
	overlay: string;
	/** A percentage. */
	overlayOpacity: number;
};

export type Attributes = ImageAttributes & {
	heading?: RichTextContent;
	level: number;
	text?: RichTextContent;
	buttons: LinkValue[];
	/** Holds only what differs from the defaults. */
	design?: Partial< Design >;
};

export const DEFAULT_DESIGN: Design = {
	layout: 'split',
	textAlign: 'start',
	background: '',
	overlay: '#000000',
	overlayOpacity: 60,
};

// Each of these becomes a class or a style.
function isAllowed( [ name, value ]: [ string, unknown ] ): boolean {
	if ( typeof value !== 'string' ) {
		return Number.isFinite( value );
	}
	if ( name === 'layout' || name === 'textAlign' ) {
		return /^[a-z]+$/.test( value );
	}
	return ! value || !! colorCss( value );
}

export const designOf = computeDerivedAttribute(
	[ 'design' ],
	( { design }: Attributes ) =>
		withDefaults(
			Object.fromEntries(
				Object.entries( design ?? {} ).filter( isAllowed )
			),
			DEFAULT_DESIGN
		)
);

export const part = ( name: string ) => `wp-block-ashlar-hero__${ name }`;

export const variantOf = ( index: number ) =>
	index ? 'secondary' : 'primary';

export function rootProps( attributes: Attributes ) {
	const { layout, textAlign, background, overlay, overlayOpacity } =
		designOf( attributes );
	const hasOverlay = layout === 'behind';
	return {
		className: `is-arranged-${ layout } is-aligned-${ textAlign }${ background ? ' has-background' : '' }`,
		style: {
			backgroundColor: colorCss( background ) || undefined,
			'--ashlar-overlay': hasOverlay ? colorCss( overlay ) : undefined,
			'--ashlar-overlay-opacity': hasOverlay
				? `${ overlayOpacity }%`
				: undefined,
		},
	};
}
