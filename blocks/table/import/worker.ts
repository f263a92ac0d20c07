import { readFile } from './read-file';
import type { Request } from './types';

globalThis.onmessage = ( { data }: MessageEvent< Request > ) => {
	// Reporting the error, unlike leaving the promise rejected, reaches the editor.
	readFile( data, postMessage ).then( postMessage, reportError );
};
