import { createBlock, type Block, type Transforms } from '@wordpress/blocks';
import { sharedSupports } from '../../common/transforms/shared-supports';
import { focalPointOf, type FocalPoint } from '../../common/image/focal-point';
import { hasImage, imageFrom } from '../../common/image/image-value';
import { hasUrl, isEmptyLink } from '../../common/link/link-value';
import { headingTag } from '../../common/saving/optional-text';
import { isBlank } from '../../common/text/rich-text';
import {
	linkAttributes,
	linkFrom,
	type Attributes,
} from './attributes';
import { linkToHtml, readBody, splitParagraphs } from './media-text-body';

type MediaText = {
	mediaId?: number;
	mediaUrl?: string;
	mediaAlt?: string;
	mediaType?: string;
	mediaSizeSlug?: string;
	mediaPosition?: string;
	mediaWidth?: number;
	focalPoint?: FocalPoint;
	href?: string;
	useFeaturedImage?: boolean;
};

// The transform is offered only when no content would be lost: we have no place for a video, a
// featured image or a list, and only one for a link.
function fits( source: MediaText, block: Block ): boolean {
	const body = readBody( block.innerBlocks );
	return (
		!! body &&
		source.mediaType !== 'video' &&
		! source.useFeaturedImage &&
		( ! source.href || source.href === body.link.url )
	);
}

function fromMediaText( source: MediaText, innerBlocks: Block[] ): Block {
	const { link = {}, ...body } = readBody( innerBlocks ) ?? {};
	return createBlock( 'ashlar/image-with-text', {
		...sharedSupports( source ),
		...body,
		...linkAttributes( link ),
		imageId: source.mediaId,
		imageUrl: source.mediaUrl,
		imageAlt: source.mediaAlt,
		imageSize: source.mediaSizeSlug,
		imagePosition: source.mediaPosition,
		imageWidth: source.mediaWidth,
		focalPoint: source.focalPoint,
	} );
}

function toMediaText( attributes: Attributes ): Block {
	const { heading, level, text } = attributes;
	const focalPoint = focalPointOf( attributes );
	const image = imageFrom( attributes );
	const link = linkFrom( attributes );

	const paragraphs = splitParagraphs( String( text ?? '' ) );
	if ( ! isEmptyLink( link ) ) {
		paragraphs.push(
			hasUrl( link ) ? linkToHtml( link ) : String( link.text )
		);
	}
	const body: Block[] = paragraphs
		.filter( ( content ) => ! isBlank( content ) )
		.map( ( content ) => createBlock( 'core/paragraph', { content } ) );
	if ( ! isBlank( heading ) ) {
		body.unshift(
			headingTag( level ) === 'p'
				? createBlock( 'core/paragraph', { content: heading } )
				: createBlock( 'core/heading', { content: heading, level } )
		);
	}

	return createBlock(
		'core/media-text',
		{
			...sharedSupports( attributes ),
			mediaId: image.id,
			mediaUrl: image.url,
			mediaAlt: image.isDecorative ? '' : image.alt,
			mediaType: hasImage( image ) ? 'image' : undefined,
			mediaSizeSlug: image.size,
			mediaPosition:
				attributes.imagePosition === 'right' ? 'right' : 'left',
			mediaWidth: attributes.imageWidth,
			// Media & Text uses a focal point only when the image fills its side.
			imageFill: focalPoint ? true : undefined,
			focalPoint,
		},
		body
	);
}

const blocks = [ 'core/media-text' ];

export const transforms: Transforms = {
	from: [
		{ type: 'block', blocks, isMatch: fits, transform: fromMediaText },
	],
	to: [ { type: 'block', blocks, transform: toMediaText } ],
};
