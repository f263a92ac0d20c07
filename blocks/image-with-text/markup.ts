import type { CSSProperties } from 'react';
import { objectPositionOf } from '../../common/image/focal-point';
import { isEmptyLink } from '../../common/link/link-value';
import { isBlank } from '../../common/text/rich-text';
import { aspectRatioOf, linkFrom, type Attributes } from './attributes';

export const part = ( name: string ) =>
	`wp-block-ashlar-image-with-text__${ name }`;

export const hasBody = ( attributes: Attributes ) =>
	! isBlank( attributes.heading ) ||
	! isBlank( attributes.text ) ||
	! isEmptyLink( linkFrom( attributes ) );

export const rootProps = ( { imagePosition, imageWidth }: Attributes ) => ( {
	className: `has-image-${ imagePosition }`,
	style: {
		// A string, because the serializer would give a number a unit.
		'--ashlar-image-share':
			imageWidth === 50 ? undefined : String( imageWidth ),
	},
} );

export function imageStyle( attributes: Attributes ): CSSProperties {
	const aspectRatio = aspectRatioOf( attributes );
	return {
		aspectRatio,
		// Inline, so that the image is not distorted without the plugin's CSS.
		objectFit: aspectRatio ? 'cover' : undefined,
		objectPosition: objectPositionOf( attributes ),
	};
}
