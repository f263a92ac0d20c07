import { guessCodePage } from './code-page';
import { decode } from './decode';
import type { Spellings } from './types';

const count = ( text: string, pattern: RegExp ) =>
	text.match( pattern )?.length ?? 0;

/**
 * Finds a text file's encoding.
 *
 * @param bytes   The file.
 * @param locales The languages of the author and of the site.
 */
export function detectEncoding(
	bytes: Uint8Array,
	locales: string[] = []
): {
	encoding: string;
	isGuess: boolean;
	spellings?: Spellings;
} {
	const mark = String.fromCharCode( ...bytes.subarray( 0, 3 ) );
	const head = bytes.subarray( 0, 2000 );
	// In UTF-16 every separator and line break has a zero byte, always on the same side.
	const [ even = 0, odd = 0 ] = [ 0, 1 ].map(
		( side ) =>
			head.filter( ( byte, index ) => byte === 0 && index % 2 === side )
				.length
	);
	const isMostly = ( zeros: number, others: number ) =>
		zeros > head.length / 20 && zeros > others * 4;

	if ( mark.startsWith( '\xff\xfe' ) || isMostly( odd, even ) ) {
		return { encoding: 'utf-16le', isGuess: false };
	}
	if ( mark.startsWith( '\xfe\xff' ) || isMostly( even, odd ) ) {
		return { encoding: 'utf-16be', isGuess: false };
	}
	try {
		new TextDecoder( 'utf-8', { fatal: mark !== '\xef\xbb\xbf' } ).decode(
			bytes
		);
		return { encoding: 'utf-8', isGuess: false };
	} catch {
		// A UTF-8 file with a few broken bytes is still best read as one.
		const text = decode( bytes, 'utf-8' );
		const broken = count( text, /\ufffd/g );
		const isUtf8 = count( text, /[^\0-\x7f]/g ) > broken * 4;
		return {
			...( isUtf8
				? { encoding: 'utf-8' }
				: guessCodePage( bytes, locales ) ),
			isGuess: true,
		};
	}
}
