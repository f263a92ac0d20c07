import type { Media } from '@wordpress/block-editor';
import type { ImageValue } from '../../toolkit';

/** How our own blocks store an image. */
export type ImageAttributes = {
	imageId?: number;
	imageUrl?: string;
	imageAlt?: string;
	imageSize?: string;
	imageIsDecorative?: boolean;
};

export const imageFrom = ( attributes: ImageAttributes ): ImageValue => ( {
	id: attributes.imageId,
	url: attributes.imageUrl,
	alt: attributes.imageAlt,
	size: attributes.imageSize,
	isDecorative: attributes.imageIsDecorative,
} );

export const imageAttributes = ( image: ImageValue ): ImageAttributes => ( {
	imageId: image.id,
	imageUrl: image.url,
	imageAlt: image.alt,
	imageSize: image.size,
	imageIsDecorative: image.isDecorative || undefined,
} );

/**
 * Whether there is an image to show. A `blob:` address dies with the tab, so it is none.
 *
 * @param image The image.
 */
export const hasImage = ( image: ImageValue ): boolean =>
	!! image.url && ! image.url.startsWith( 'blob:' );

/**
 * Puts an attachment in an image's place.
 *
 * @param image       The image so far.
 * @param media       The attachment, from the library or an upload.
 * @param defaultSize The size to take when the image has none yet.
 * @internal
 */
export function applyMedia(
	image: ImageValue,
	media: Media,
	defaultSize: string
): ImageValue {
	// `full` may only be what a small picture fell back to, so it is not carried over to the next.
	const size = image.size && image.size !== 'full' ? image.size : defaultSize;
	const sized =
		media.sizes?.[ size ]?.url ??
		media.media_details?.sizes?.[ size ]?.source_url;

	return {
		// The old description would be wrong for a new picture.
		...( media.id === image.id ? image : { alt: media.alt } ),
		id: media.id,
		url: sized ?? media.url,
		size: sized ? size : 'full',
	};
}
