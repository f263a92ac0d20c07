import clsx from 'clsx';
import {
	computeDerivedAttribute,
	type LinkValue,
	type RichTextContent,
} from '../../toolkit';
import { ownStyle } from '../../common/attributes/own-style';
import { colorCss } from '../../common/controls/color';
import {
	objectPositionOf,
	type FocalPoint,
} from '../../common/image/focal-point';
import type { ImageAttributes } from '../../common/image/image-value';
import { withDefaults } from '../../common/attributes/with-defaults';

/** Colors are CSS, or `var:preset|color|slug`. */
export type Design = {
	layout: 'split' | 'centered' | 'behind';
	textAlign: 'start' | 'center' | 'end';
	/** Side by side. */
	imageSide: 'start' | 'end';
	/** Posts hold this. A color that is picked is the block support's. */
	background: string;
	/** Posts hold this and its opacity. What is picked goes into `style.ashlar`. */
	overlay: string;
	/** A percentage. */
	overlayOpacity: number;
};

export type Attributes = ImageAttributes & {
	heading?: RichTextContent;
	level: number;
	text?: RichTextContent;
	buttons: LinkValue[];
	focalPoint?: FocalPoint;
	/** Holds only what differs from the defaults. */
	design?: Partial< Design >;
	backgroundColor?: string;
	gradient?: string;
	style?: { color?: { background?: string; gradient?: string } };
};

export const DEFAULT_DESIGN: Design = {
	layout: 'split',
	textAlign: 'start',
	imageSide: 'end',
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
	[ 'design', 'style' ],
	( { design, style }: Attributes ) => {
		const { overlay, overlayOpacity } = ownStyle( style );
		return withDefaults(
			Object.fromEntries(
				[ design ?? {}, { overlay, overlayOpacity } ]
					.flatMap( Object.entries )
					.filter( isAllowed )
			),
			DEFAULT_DESIGN
		);
	}
);

export const hasCoreBackground = ( attributes: Attributes ) =>
	!! (
		attributes.backgroundColor ||
		attributes.gradient ||
		attributes.style?.color?.background ||
		attributes.style?.color?.gradient
	);

export const part = ( name: string ) => `wp-block-ashlar-hero__${ name }`;

export const variantOf = ( index: number ) =>
	index ? 'secondary' : 'primary';

export function imageStyle( attributes: Attributes ) {
	const objectPosition = objectPositionOf( attributes );
	return objectPosition ? { objectPosition } : undefined;
}

export function rootProps( attributes: Attributes ) {
	const design = designOf( attributes );
	const { layout, textAlign, overlay, overlayOpacity } = design;
	const background = hasCoreBackground( attributes ) ? '' : design.background;
	const hasOverlay = layout === 'behind';
	return {
		className: clsx( `is-arranged-${ layout } is-aligned-${ textAlign }`, {
			'has-image-first':
				layout === 'split' && design.imageSide === 'start',
			'has-background': background,
		} ),
		style: {
			...( background && { backgroundColor: colorCss( background ) } ),
			'--ashlar-overlay': hasOverlay ? colorCss( overlay ) : undefined,
			'--ashlar-overlay-opacity': hasOverlay
				? `${ overlayOpacity }%`
				: undefined,
		},
	};
}
