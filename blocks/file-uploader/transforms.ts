import { createBlock, type Transforms } from '@wordpress/blocks';
import { fromShortcode } from '../../common/transforms/from-shortcode';
import { hasUrl } from '../../common/link/link-value';
import { forCoreBlock } from '../../common/link/url';
import { isBlank } from '../../common/text/rich-text';
import type { RichTextContent } from '../../toolkit';
import type { Attributes } from './attributes';

type CoreFile = { id?: number; href?: string; fileName?: RichTextContent };

const blocks = [ 'core/file' ];

export const transforms: Transforms = {
	from: [
		fromShortcode(
			'ashlar_files',
			'ashlar/file-uploader',
			( { get, isOn } ) => ( {
				files: get( 'ids' )
					.match( /\d+/g )
					?.map( ( id ) => ( {
						id,
						url: '',
						name: '',
						description: '',
					} ) ),
				sortBy: get( 'sort' ) || undefined,
				hasThumbnails: isOn( 'thumbnails' ),
				hasSearch: isOn( 'search' ),
				perPage: Math.max( 0, parseInt( get( 'per_page' ) ) || 0 ),
			} )
		),
		{
			type: 'block',
			blocks,
			isMultiBlock: true,
			// A file that is still uploading has no address yet.
			isMatch: ( files: CoreFile[] ) =>
				files.every( ( { href } ) => hasUrl( { url: href } ) ),
			transform: ( files: CoreFile[] ) =>
				createBlock( 'ashlar/file-uploader', {
					files: files.map( ( { id, href, fileName } ) => ( {
						id: id?.toString(),
						url: href,
						name: String( fileName ?? '' ),
						description: '',
					} ) ),
				} ),
		},
	],
	to: [
		{
			type: 'block',
			blocks,
			isMatch: ( { files }: Attributes ) => files.length > 0,
			transform: ( { files }: Attributes ) =>
				files.flatMap( ( { id, url, name, description } ) => [
					createBlock( 'core/file', {
						id: Number( id ) || undefined,
						href: forCoreBlock( url ),
						textLinkHref: forCoreBlock( url ),
						fileName: name,
					} ),
					// A File block has no description.
					...( isBlank( description )
						? []
						: [
								createBlock( 'core/paragraph', {
									content: description,
								} ),
							] ),
				] ),
		},
	],
};
