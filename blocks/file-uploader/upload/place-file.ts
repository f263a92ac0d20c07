import { cleanForSlug } from '@wordpress/url';
import { toPlainText } from '../../../common/text/plain-text';
import type { ListedFile } from '../attributes';
import { fileName } from '../file-type';

/**
 * Puts one file in another's place. What the author wrote about the old one stays.
 *
 * @param old  The listed file.
 * @param next The new one.
 */
export function replacing( old: ListedFile, next: ListedFile ): ListedFile {
	const wasRenamed = ! cleanForSlug( fileName( old.url ) ).startsWith(
		cleanForSlug( toPlainText( old.name ) )
	);
	return {
		...next,
		name: wasRenamed ? old.name : next.name,
		description: old.description || next.description,
	};
}

interface Placement {
	/** The address of the file that it replaces. */
	replaces?: string;
	/** Whether a listed file was chosen after it. */
	isLater?: ( listed: ListedFile ) => boolean;
}

/**
 * Adds a file to a list, in the order of choosing, however the uploads finished.
 *
 * @param files     The list.
 * @param file      The file.
 * @param placement Where it belongs.
 */
export function placeFile(
	files: ListedFile[],
	file: ListedFile,
	placement: Placement
): ListedFile[] {
	const old = files.find( ( { url } ) => url === placement.replaces );
	if ( old ) {
		return files.with( files.indexOf( old ), replacing( old, file ) );
	}
	const later = files.findIndex( ( listed ) =>
		placement.isLater?.( listed )
	);
	return files.toSpliced( later < 0 ? files.length : later, 0, file );
}
