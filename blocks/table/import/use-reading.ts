import { useEffect, useRef, useState } from '@wordpress/element';
import { localeOf } from '../../../common/text/locale';
import { config } from '../../../common/config/config';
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

/**
 * Gives a function that reads the file. One worker serves all its readings, so that a workbook is
 * opened once.
 *
 * @param file     The file.
 * @param progress Hears how far a reading is.
 * @param signal   Ends the worker.
 */
function readerOf( file: File, progress: Progress, signal: AbortSignal ) {
	let bytes: Uint8Array | undefined;
	let worker: Worker | undefined;
	let hasWorkerFailed = false;
	signal.addEventListener( 'abort', () => worker?.terminate() );

	const readInWorker = ( request: Request ) =>
		new Promise< Reading >( ( resolve, reject ) => {
			signal.throwIfAborted();
			worker ??= new Worker(
				/* webpackChunkName: "table/worker" */ new URL(
					'./worker.ts',
					import.meta.url
				)
			);
			worker.onerror = reject;
			worker.onmessage = ( {
				data,
			}: MessageEvent< Reading | number > ) =>
				typeof data === 'number' ? progress( data ) : resolve( data );
			worker.postMessage( request );
		} );

	async function read( choices: Choices ): Promise< Reading > {
		if ( file.size > MAX_BYTES ) {
			return refused( 'too-large' );
		}
		bytes ??= new Uint8Array( await file.arrayBuffer() );
		const request = {
			bytes,
			choices,
			locale: localeOf(),
			languages: [ localeOf(), config( 'table' )?.siteLocale ?? '' ],
		};
		if ( ! hasWorkerFailed ) {
			try {
				return await readInWorker( request );
			} catch {
				// A browser refuses a worker from another host, which is where a CDN puts it.
				hasWorkerFailed = true;
			}
		}
		signal.throwIfAborted();
		return (
			await import( /* webpackChunkName: "table/reader" */ './read-file' )
		).readFile( request );
	}

	// One at a time, so that each answer is to its own question.
	let last: Promise< unknown > = Promise.resolve();
	return ( choices: Choices ): Promise< Reading > => {
		const next = last
			.then( () => read( choices ) )
			.catch( () => refused( 'unreadable' ) );
		last = next;
		return next;
	};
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
	const readRef = useRef< ReturnType< typeof readerOf > >();

	useEffect( () => {
		const controller = new AbortController();
		readRef.current = readerOf( file, setProgress, controller.signal );
		return () => controller.abort();
	}, [ file ] );

	useEffect( () => {
		let isWanted = true;
		void readRef.current?.( choices ).then( ( reading ) => {
			if ( isWanted ) {
				setResult( { reading, choices } );
				setProgress( undefined );
			}
		} );
		return () => {
			isWanted = false;
		};
	}, [ file, choices ] );

	return {
		reading: result?.reading,
		isReading: result?.choices !== choices,
		progress,
	};
}
