import { store as editorStore } from '@wordpress/block-editor';
import {
	cloneBlock,
	createBlock,
	type Block,
	type Transforms,
} from '@wordpress/blocks';
import { store as coreStore, type Attachment } from '@wordpress/core-data';
import { select } from '@wordpress/data';
import { featuredImageId } from '../../common/editing/post-editor';
import { sharedSupports } from '../../common/transforms/shared-supports';
import { focalPointOf, type FocalPoint } from '../../common/image/focal-point';
import { hasImage, imageFrom } from '../../common/image/image-value';
import { hasUrl } from '../../common/link/link-value';
import { forCoreBlock } from '../../common/link/url';
import { headingTag } from '../../common/saving/optional-text';
import { isBlank } from '../../common/text/rich-text';
import { linkAttributes, linkFrom, type Attributes } from './attributes';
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
	linkTarget?: string;
	rel?: string;
	useFeaturedImage?: boolean;
};

// A menu of transforms does not wait, so this has to ask as Media & Text has already.
function featuredImage() {
	const id = featuredImageId();
	if ( ! id ) {
		return undefined;
	}
	const core = select( coreStore );
	const query = { context: 'view' };
	// That is WordPress 6.8's way. Later releases deprecate it.
	const [ kind, name ] = core.hasFinishedResolution( 'getMedia', [
		id,
		query,
	] )
		? ( [ 'root', 'media' ] as const )
		: ( [ 'postType', 'attachment' ] as const );
	return core.getEntityRecord< Attachment< 'view' > >(
		kind,
		name,
		id,
		query
	);
}

const isInLoop = ( { clientId }: Block ) =>
	select( editorStore ).getBlockParentsByBlockName(
		clientId,
		'core/post-template',
		true
	).length > 0;

// We have no place for a video, nor for a picture that differs from post to post.
const fits = ( source: MediaText, block: Block ) =>
	source.useFeaturedImage
		? ! isInLoop( block ) && !! featuredImage()
		: source.mediaType !== 'video';

const copies = ( blocks: Block[] ) =>
	blocks.map( ( block ) => cloneBlock( block ) );

function fromMediaText( source: MediaText, innerBlocks: Block[] ): Block {
	const { link, blocks, ...body } = readBody( innerBlocks );
	const featured = source.useFeaturedImage ? featuredImage() : undefined;
	return createBlock(
		'ashlar/image-with-text',
		{
			...sharedSupports( source ),
			...body,
			...linkAttributes( link ),
			imageId: source.mediaId,
			imageUrl: source.mediaUrl,
			imageAlt: source.mediaAlt,
			imageSize: source.mediaSizeSlug,
			...( featured && {
				imageId: featured.id,
				imageUrl: featured.source_url,
				imageAlt: featured.alt_text,
				imageSize: 'full',
			} ),
			imagePosition: source.mediaPosition,
			imageWidth: source.mediaWidth,
			focalPoint: source.focalPoint,
			imageLinkUrl: source.href,
			imageLinkTarget: source.linkTarget,
			imageLinkRel: source.rel,
		},
		copies( blocks )
	);
}

function toMediaText( attributes: Attributes, innerBlocks: Block[] ): Block {
	const { heading, level, text } = attributes;
	const focalPoint = focalPointOf( attributes );
	const image = imageFrom( attributes );
	const link = linkFrom( attributes );
	const href = forCoreBlock( attributes.imageLinkUrl ?? '' );

	const paragraphs = ( texts: string[] ): Block[] =>
		texts
			.filter( ( content ) => ! isBlank( content ) )
			.map( ( content ) => createBlock( 'core/paragraph', { content } ) );
	const body = [
		...paragraphs( splitParagraphs( String( text ?? '' ) ) ),
		...copies( innerBlocks ),
		...paragraphs( [
			hasUrl( link ) ? linkToHtml( link ) : String( link.text ?? '' ),
		] ),
	];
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
			...( href && {
				href,
				linkDestination: 'custom',
				linkTarget: attributes.imageLinkTarget,
				rel: attributes.imageLinkRel,
			} ),
		},
		body
	);
}

export const transforms: Transforms = {
	from: [
		{
			type: 'block',
			blocks: [ 'core/media-text' ],
			isMatch: fits,
			transform: fromMediaText,
		},
	],
	to: [
		{
			type: 'block',
			blocks: [ 'core/media-text' ],
			transform: toMediaText,
		},
	],
};
