import { readFile } from './read-file';
import type { Request } from './types';

// A worker serves one file. Each message brings a new copy, and only the first is known to be open.
let bytes: Uint8Array | undefined;

globalThis.onmessage = ( { data }: MessageEvent< Request > ) => {
	bytes ??= data.bytes;
	// Reporting the error, unlike leaving the promise rejected, reaches the editor.
	readFile( { ...data, bytes }, postMessage ).then(
		postMessage,
		reportError
	);
};
