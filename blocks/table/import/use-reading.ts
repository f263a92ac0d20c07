import { useEffect, useState } from '@wordpress/element';
import { localeOf } from '../../../common/text/locale';
import { authorLanguages } from './author-languages';
import {
	MAX_BYTES,
	type Choices,
	type Problem,
	type Progress,
	type Reading,
	type Request,
} from './types';

const refused = ( problem: Problem ): Reading => ( {
	choices: {},
	warnings: [],
	problem,
} );

function readInWorker(
	request: Request,
	progress: Progress,
	signal: AbortSignal
): Promise< Reading > {
	return new Promise( ( resolve, reject ) => {
		signal.throwIfAborted();
		const worker = new Worker(
			/* webpackChunkName: "table/worker" */ new URL(
				'./worker.ts',
				import.meta.url
			)
		);
		signal.addEventListener( 'abort', () => worker.terminate() );
		worker.onerror = reject;
		worker.onmessage = ( { data }: MessageEvent< Reading | number > ) =>
			typeof data === 'number' ? progress( data ) : resolve( data );
		worker.postMessage( request );
	} );
}

async function read(
	file: File,
	choices: Choices,
	progress: Progress,
	signal: AbortSignal
): Promise< Reading > {
	if ( file.size > MAX_BYTES ) {
		return refused( 'too-large' );
	}
	const request = {
		bytes: new Uint8Array( await file.arrayBuffer() ),
		choices,
		locale: localeOf(),
		languages: authorLanguages(),
	};
	// A browser refuses a worker from another host, which is where a CDN puts it.
	return readInWorker( request, progress, signal ).catch( async () => {
		signal.throwIfAborted();
		return (
			await import( /* webpackChunkName: "table/reader" */ './read-file' )
		).readFile( request );
	} );
}

/**
 * Reads a file off the main thread, and again whenever the choices change. It never leaves the browser.
 *
 * @param file    The file.
 * @param choices What the author has chosen instead of what was detected.
 */
export function useReading( file: File, choices: Choices ) {
	const [ result, setResult ] = useState< {
		reading: Reading;
		choices: Choices;
	} >();
	const [ progress, setProgress ] = useState< number >();

	useEffect( () => {
		const controller = new AbortController();
		void read( file, choices, setProgress, controller.signal )
			.catch( () => refused( 'unreadable' ) )
			.then( ( reading ) => {
				if ( ! controller.signal.aborted ) {
					setResult( { reading, choices } );
					setProgress( undefined );
				}
			} );
		return () => controller.abort();
	}, [ file, choices ] );

	return {
		reading: result?.reading,
		isReading: result?.choices !== choices,
		progress,
	};
}
