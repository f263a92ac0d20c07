import apiFetch from '@wordpress/api-fetch';
import { __, sprintf } from '@wordpress/i18n';
import { create } from '@wordpress/rich-text';
import { config } from '../../../common/config/config';
import { currentPostId } from '../../../common/editing/post-editor';
import { escapeText } from '../../../common/text/rich-text';
import type { ListedFile } from '../attributes';
import { withoutExtension } from '../file-type';
import { FIELDS, recover, type Stored } from './recover';

type Reply = ( Stored & { code?: string; message?: string } ) | null;

/** The files that may be stored although their upload failed, with the key to find them by. */
const inDoubt = new WeakMap< File, { key: string; failure: Error } >();

// `randomUUID` is missing on a site without HTTPS.
const newKey = () =>
	Array.from( crypto.getRandomValues( new Uint8Array( 16 ) ), ( byte ) =>
		byte.toString( 16 ).padStart( 2, '0' )
	).join( '' );

// Neither `fetch` nor core's uploader reports progress in bytes.
function post(
	body: FormData,
	onProgress: ( fraction: number ) => void,
	signal: AbortSignal
) {
	return new Promise< { status: number; reply: Reply } >( ( resolve ) => {
		signal.throwIfAborted();
		const request = new XMLHttpRequest();
		request.open( 'POST', config( 'files' )?.endpoint ?? '' );
		request.setRequestHeader(
			'X-WP-Nonce',
			apiFetch.nonceMiddleware?.nonce ?? ''
		);
		request.upload.onprogress = ( { loaded, total } ) =>
			onProgress( loaded / total );
		request.onloadend = () => {
			let reply: Reply = null;
			try {
				// A PHP warning can stand before the reply to an upload that worked.
				reply = JSON.parse(
					request.responseText.slice(
						request.responseText.indexOf( '{"' )
					)
				);
			} catch {}
			resolve( { status: request.status, reply } );
		};
		signal.addEventListener( 'abort', () => request.abort() );
		request.send( body );
	} );
}

// A nonce runs out while the login is still good, and is void after logging in again.
async function renewNonce(): Promise< boolean > {
	const response = await fetch( apiFetch.nonceEndpoint ?? '' ).catch(
		() => undefined
	);
	if ( response?.ok && apiFetch.nonceMiddleware ) {
		apiFetch.nonceMiddleware.nonce = await response.text();
	}
	return !! response?.ok;
}

function reason( status: number, reply: Reply ): string {
	if ( status === 0 ) {
		return __(
			'The connection was lost. Check it, then retry.',
			'ashlar-blocks'
		);
	}
	if ( reply?.code === 'rest_cookie_invalid_nonce' || status === 401 ) {
		return __(
			'Your login has expired. Log in again in another tab, then retry.',
			'ashlar-blocks'
		);
	}
	if ( status === 413 ) {
		return __(
			'The web server refuses a file of this size. Make it smaller, or ask your host to raise the limit.',
			'ashlar-blocks'
		);
	}
	if ( reply?.message ) {
		return create( { html: String( reply.message ) } ).text;
	}
	return sprintf(
		/* translators: %d: an HTTP status code. */
		__(
			'The server answered with an error page (status %d). Retry, or ask your host.',
			'ashlar-blocks'
		),
		status
	);
}

async function store(
	file: File,
	name: string,
	onProgress: ( fraction: number ) => void,
	signal: AbortSignal
): Promise< Stored > {
	// While the server cannot say whether it has the file, sending it again could leave a second copy.
	const find = ( key: string, failure: Error ) =>
		recover( key, () => onProgress( 1 ), signal ).catch( () =>
			Promise.reject( failure )
		);
	const earlier = inDoubt.get( file );
	const found = earlier && ( await find( earlier.key, earlier.failure ) );
	if ( found ) {
		return found;
	}

	const key = earlier?.key ?? newKey();
	const body = new FormData();
	body.set( 'file', file );
	body.set( 'title', name );
	body.set( 'ashlar_upload', key );
	body.set( '_fields', FIELDS );
	const postId = currentPostId();
	if ( postId ) {
		body.set( 'post', String( postId ) );
	}

	let { status, reply } = await post( body, onProgress, signal );
	if (
		reply?.code === 'rest_cookie_invalid_nonce' &&
		( await renewNonce() )
	) {
		( { status, reply } = await post( body, onProgress, signal ) );
	}
	if ( reply?.id && reply.source_url ) {
		return reply;
	}
	const failure = new Error( reason( status, reply ) );
	// Any other status leaves open how far the server got.
	if ( status < 400 || status >= 500 ) {
		inDoubt.set( file, { key, failure } );
		const stored = await find( key, failure );
		if ( stored ) {
			return stored;
		}
	}
	throw failure;
}

/**
 * Uploads a file to the media library, attached to the post.
 *
 * @param file       The file.
 * @param onProgress Hears how much of it has gone.
 * @param signal     Cancels it.
 * @return Rejects with a reason for the author.
 */
export async function send(
	file: File,
	onProgress: ( fraction: number ) => void,
	signal: AbortSignal
): Promise< ListedFile > {
	const name = escapeText( withoutExtension( file.name ) );
	const stored = await store( file, name, onProgress, signal );
	inDoubt.delete( file );
	return {
		id: String( stored.id ),
		url: stored.ashlar_download?.url ?? stored.source_url ?? '',
		size: String( stored.ashlar_download?.size || file.size ),
		name,
		description: '',
	};
}
