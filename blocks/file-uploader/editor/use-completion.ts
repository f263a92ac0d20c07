import apiFetch from '@wordpress/api-fetch';
import { useEvent } from '@wordpress/compose';
import { useEffect, useState } from '@wordpress/element';
import { toPlainText } from '../../../common/text/plain-text';
import { escapeText } from '../../../common/text/rich-text';
import type { ListedFile } from '../attributes';

interface Attachment {
	id: number;
	source_url: string;
	title: { rendered: string };
	media_details?: { filesize?: number };
}

/**
 * Looks up the files that a pasted shortcode named by id alone.
 *
 * @param files    The list.
 * @param onChange Gets the completed one.
 * @return Whether some could not be found.
 */
export function useCompletion(
	files: ListedFile[],
	onChange: ( files: ListedFile[] ) => void
): boolean {
	const unknown = files.filter( ( { id, url } ) => id && ! url );
	// An id is any text that the markup holds, and goes into an address.
	const ids = unknown
		.map( ( { id = '' } ) => ( /^\d{1,15}$/.test( id ) ? id : '0' ) )
		.slice( 0, 100 )
		.join();
	const [ missing, setMissing ] = useState( '' );

	const complete = useEvent( ( found: Attachment[] ) => {
		setMissing( found.length ? '' : ids );
		const next = files.map( ( file ) => {
			const match =
				! file.url &&
				found.find( ( { id } ) => String( id ) === file.id );
			return match
				? {
						...file,
						url: match.source_url,
						name: escapeText( toPlainText( match.title.rendered ) ),
						size: match.media_details?.filesize?.toString(),
					}
				: file;
		} );
		if ( found.length ) {
			onChange( next );
		}
	} );
	useEffect( () => {
		if ( ids ) {
			void apiFetch< Attachment[] >( {
				path: `/wp/v2/media?per_page=100&include=${ ids }`,
			} )
				.catch( () => [] )
				.then( complete );
		}
	}, [ ids, complete ] );

	return !! ids && missing === ids;
}
