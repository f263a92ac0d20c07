// Mirrors blocks/file-uploader/server/Thumbnails.php.
import apiFetch from '@wordpress/api-fetch';
import { useEffect, useState } from '@wordpress/element';
import type { Attributes } from '../attributes';

interface Attachment {
	id: number;
	source_url: string;
	media_type: string;
	media_details?: {
		width?: number;
		sizes?: Record< string, { source_url: string } | undefined >;
	};
}

/** The most that the REST API gives at once. */
const BATCH = 100;
const SMALL = 600;
const NONE = {};

function thumbnailOf( file: Attachment ): string | undefined {
	const { sizes, width = Infinity } = file.media_details ?? {};
	const isSmall = file.media_type === 'image' && width <= SMALL;
	return (
		( sizes?.medium ?? sizes?.thumbnail )?.source_url ??
		( isSmall ? file.source_url : undefined )
	);
}

/**
 * Gives the address of each listed file's thumbnail, by the file's id. Core's store would give
 * none for a list with one file that the author may not see.
 *
 * @param attributes The block's attributes.
 */
export function useThumbnails(
	attributes: Attributes
): Record< string, string | undefined > {
	const [ known, setKnown ] = useState<
		Record< string, string | undefined >
	>( {} );
	const wanted = ( attributes.hasThumbnails ? attributes.files : [] )
		.map( ( { id = '' } ) => id )
		.filter( ( id ) => /^\d{1,15}$/.test( id ) && ! ( id in known ) )
		.slice( 0, BATCH )
		.join();

	useEffect( () => {
		if ( ! wanted ) {
			return;
		}
		void apiFetch< Attachment[] >( {
			path: `/wp/v2/media?per_page=${ BATCH }&include=${ wanted }&_fields=id,source_url,media_type,media_details`,
		} )
			.catch( () => [] )
			.then( ( found ) =>
				setKnown( ( before ) => ( {
					...before,
					...Object.fromEntries( [
						...wanted
							.split( ',' )
							.map( ( id ) => [ id, undefined ] ),
						...found.map( ( file ) => [
							file.id,
							thumbnailOf( file ),
						] ),
					] ),
				} ) )
			);
	}, [ wanted ] );

	return attributes.hasThumbnails ? known : NONE;
}
