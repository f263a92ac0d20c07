import apiFetch from '@wordpress/api-fetch';
import { __, sprintf } from '@wordpress/i18n';
import { create } from '@wordpress/rich-text';
import { config } from '../../../common/config/config';
import { currentPostId } from '../../../common/editing/post-editor';
import { escapeText } from '../../../common/text/rich-text';
import type { ListedFile } from '../attributes';
import { withoutExtension } from '../file-type';

type Reply = {
	id?: number;
	source_url?: string;
	code?: string;
	message?: string;
} | null;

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
	const body = new FormData();
	body.set( 'file', file );
	body.set( 'title', name );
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
	if ( ! reply?.id || ! reply.source_url ) {
		throw new Error( reason( status, reply ) );
	}
	return {
		id: String( reply.id ),
		url: reply.source_url,
		size: String( file.size ),
		name,
		description: '',
	};
}
