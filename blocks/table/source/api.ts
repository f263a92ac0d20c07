import apiFetch from '@wordpress/api-fetch';
import { currentPostId } from '../../../common/editing/post-editor';
import type { Source, Status } from './types';

const ask = < Answer >( route: string, source: Source ) =>
	apiFetch< Answer >( {
		path: `/ashlar/v1/table-source/${ route }`,
		method: 'POST',
		data: { source, post: currentPostId() },
	} );

export const askStatus = ( source: Source ) =>
	ask< Status >( 'status', source );

export const askRefresh = ( source: Source ) =>
	ask< Status >( 'refresh', source );

/**
 * Has the server get a source's file. The browser may not ask other hosts, and would send the author's cookies.
 *
 * @param source The source.
 * @param name   What to call the file.
 */
export async function askFile( source: Source, name: string ): Promise< File > {
	const { bytes } = await ask< { bytes: string } >( 'file', source );
	return new File(
		[ Uint8Array.from( atob( bytes ), ( byte ) => byte.charCodeAt( 0 ) ) ],
		name
	);
}
