import { read, type WorkBook } from '@e965/xlsx';
import { mendOds } from './mend-ods';
import { mendXls } from './mend-xls';
import { mendXlsx } from './mend-xlsx';
import { Refusal } from './types';

const opened = new WeakMap< Uint8Array, WorkBook >();

function parse( bytes: Uint8Array ): WorkBook {
	try {
		// Without `cellStyles` it does not say what is hidden.
		const book = read( bytes, {
			dense: true,
			cellNF: true,
			cellStyles: true,
			cellHTML: false,
		} );
		// The library names every type but this, the only one that is no zip.
		if ( bytes[ 0 ] === 0xd0 ) {
			book.bookType = 'xls';
		}
		if ( book.bookType === 'ods' ) {
			mendOds( book, bytes );
		} else if ( book.bookType === 'xls' ) {
			mendXls( book, bytes );
		} else {
			mendXlsx( book, bytes );
		}
		if ( ! book.SheetNames.length ) {
			throw new Error();
		}
		return book;
	} catch ( error ) {
		throw new Refusal(
			/password|encrypt/i.test( String( error ) )
				? 'protected'
				: 'damaged'
		);
	}
}

/**
 * Opens a workbook, once however often it is read.
 *
 * @param bytes The file.
 */
export function openWorkbook( bytes: Uint8Array ): WorkBook {
	const book = opened.get( bytes ) ?? parse( bytes );
	opened.set( bytes, book );
	return book;
}
