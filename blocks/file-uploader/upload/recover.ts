import apiFetch from '@wordpress/api-fetch';
import type { Media } from '@wordpress/block-editor';

/** As often as core tries. Each try keeps the sizes that it has finished. */
const TRIES = 5;

export type Stored = Pick< Media, 'id' | 'ashlar_download' > & {
	source_url?: string;
};

/** Asks for what a list needs. See blocks/file-uploader/server/DownloadField.php. */
export const FIELDS = 'id,source_url,ashlar_download';

/**
 * Finds a file that was stored although its upload failed, and has its image sizes finished. Core
 * deletes one whose sizes cannot be made, but a download needs none.
 *
 * @param key     The key that was sent with it.
 * @param onFound Hears that it is stored.
 * @param signal  Cancels it.
 * @return Nothing if it was not stored. Rejects if the server does not say.
 */
export async function recover(
	key: string,
	onFound: () => void,
	signal: AbortSignal
): Promise< Stored | undefined > {
	const stored = await apiFetch< Stored >( {
		path: `/ashlar/v1/uploads/${ key }`,
		cache: 'no-store',
		signal,
	} );
	if ( ! stored.id ) {
		return undefined;
	}
	onFound();
	for ( let tries = 0; tries < TRIES && ! signal.aborted; tries++ ) {
		try {
			return await apiFetch< Stored >( {
				path: `/wp/v2/media/${ stored.id }/post-process?_fields=${ FIELDS }`,
				method: 'POST',
				data: { action: 'create-image-subsizes' },
				signal,
			} );
		} catch {}
	}
	return stored;
}
