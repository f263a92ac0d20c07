import { unzipSync } from 'fflate';
import { MAX_BYTES, Refusal } from './types';

/**
 * Gives the KML in a KMZ file: the first, as Google Earth takes it.
 *
 * @param bytes The file.
 */
export function kmlIn( bytes: Uint8Array ): Uint8Array {
	const names: string[] = [];
	let size: number | undefined;
	let files;
	try {
		files = unzipSync( bytes, {
			filter( { name, originalSize } ) {
				names.push( name );
				const isWanted =
					size === undefined &&
					/\.kml$/i.test( name ) &&
					! name.startsWith( '__MACOSX' );
				size = isWanted ? originalSize : size;
				// It is never unpacked to more than the size that it states.
				return isWanted && originalSize <= MAX_BYTES;
			},
		} );
	} catch {
		throw new Refusal( 'damaged-zip' );
	}
	const [ kml ] = Object.values( files );
	if ( size && ! kml ) {
		throw new Refusal( 'too-large' );
	}
	if ( ! kml ) {
		throw new Refusal(
			names.some( ( name ) => /^(xl\/|content\.xml$)/.test( name ) )
				? 'workbook'
				: 'format'
		);
	}
	return kml;
}
