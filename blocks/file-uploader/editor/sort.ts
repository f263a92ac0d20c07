import { localeOf } from '../../../common/text/locale';
import { toPlainText } from '../../../common/text/plain-text';
import type { Attributes, ListedFile } from '../attributes';
import { fileName } from '../file-type';

const nameOf = ( { name, url }: ListedFile ) =>
	toPlainText( name ).trim() || fileName( url );

// A file of which it is not known comes last. The library numbers its files as they are uploaded.
const by =
	( key: 'id' | 'size', direction: number ) =>
	( a: ListedFile, b: ListedFile ) => {
		const [ first, second ] = [ Number( a[ key ] ), Number( b[ key ] ) ];
		return first && second
			? direction * ( first - second )
			: Number( ! first ) - Number( ! second );
	};

/**
 * Puts a list in its order. That is saved, so the page has it without the plugin too.
 *
 * @param files  The list.
 * @param sortBy The order.
 * @return The same list if nothing moves.
 */
export function sorted(
	files: ListedFile[],
	sortBy: Attributes[ 'sortBy' ] = 'manual'
): ListedFile[] {
	const { compare } = new Intl.Collator( localeOf(), { numeric: true } );
	const next = files.toSorted(
		{
			manual: () => 0,
			name: ( a: ListedFile, b: ListedFile ) =>
				compare( nameOf( a ), nameOf( b ) ),
			newest: by( 'id', -1 ),
			oldest: by( 'id', 1 ),
			largest: by( 'size', -1 ),
			smallest: by( 'size', 1 ),
		}[ sortBy ]
	);
	return next.every( ( file, at ) => file === files[ at ] ) ? files : next;
}
