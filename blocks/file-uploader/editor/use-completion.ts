import apiFetch from '@wordpress/api-fetch';
import { store as editorStore } from '@wordpress/block-editor';
import { useEvent } from '@wordpress/compose';
import { useDispatch } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';
import { toPlainText } from '../../../common/text/plain-text';
import { escapeText } from '../../../common/text/rich-text';
import type { ListedFile } from '../attributes';
import { extensionOf, fileName, groupOf, savedSize } from '../file-type';
import { FIELDS, type Stored } from '../upload/recover';

type Attachment = Stored & { title: { rendered: string } };

// An id is any text that the markup holds, and goes into an address.
const idsOf = ( files: ListedFile[] ) =>
	files.map( ( { id = '' } ) => ( /^\d{1,15}$/.test( id ) ? id : '0' ) );

function completed( file: ListedFile, found?: Attachment ): ListedFile {
	const download = found?.ashlar_download;
	if ( ! download ) {
		return file;
	}
	const { url } = download;
	const size = savedSize( download.size );
	if ( ! file.url ) {
		const name = escapeText( toPlainText( found.title.rendered ) );
		return { ...file, url, size, name };
	}
	// An id from another site can name any file here, so the address has to be this one's too.
	const isStale =
		file.url === url
			? size && size !== file.size
			: file.url === found.source_url;
	return isStale ? { ...file, url, size } : file;
}

/**
 * Looks up the files that a pasted shortcode named by id alone, and the images, for which a File
 * block or an older list may name core's smaller copy.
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
	const images = files.filter(
		( { id, url } ) =>
			id && groupOf( extensionOf( fileName( url ) ) ) === 'image'
	);
	const ids = ( unknown.length ? idsOf( unknown ) : idsOf( images ).sort() )
		.slice( 0, 100 )
		.join();
	// There is no stable way to make a change that is no undo step. Undoing this one would only repeat it.
	const { __unstableMarkNextChangeAsNotPersistent: skipStep } =
		useDispatch( editorStore );
	const [ missing, setMissing ] = useState( '' );

	const complete = useEvent( ( found: Attachment[] ) => {
		setMissing( found.length ? '' : ids );
		const next = files.map( ( file ) =>
			completed(
				file,
				found.find( ( { id } ) => String( id ) === file.id )
			)
		);
		if ( next.some( ( file, index ) => file !== files[ index ] ) ) {
			if ( ! unknown.length ) {
				void skipStep();
			}
			onChange( next );
		}
	} );
	useEffect( () => {
		if ( ids ) {
			void apiFetch< Attachment[] >( {
				path: `/wp/v2/media?per_page=100&include=${ ids }&_fields=title,${ FIELDS }`,
			} )
				.catch( () => [] )
				.then( complete );
		}
	}, [ ids, complete ] );

	return unknown.length > 0 && missing === ids;
}
