// What an author cannot change in a table with a source.
import { kindOf, type StoredRow } from '../grid/shape';
import type { Source } from './types';

/**
 * Whether the attribute names a file or an address. The server takes any other for no source too.
 *
 * @param source The attribute `source`, which a block comment can fill with anything.
 */
export const isSource = ( source?: Source ): source is Source =>
	( Number.isInteger( source?.attachment ) &&
		Number( source?.attachment ) > 0 ) ||
	( typeof source?.url === 'string' && source.url !== '' );

/**
 * Counts the rows that come from the source. Those after them have totals, and are the table's own.
 *
 * @param rows The attribute `rows`.
 */
export const sourceHeight = ( rows: StoredRow[] ): number =>
	rows.findLastIndex( ( { cells } ) => ! cells.some( kindOf ) ) + 1;

/**
 * Whether a change leaves all that the source decides as it was.
 *
 * @param before The attribute `rows`.
 * @param after  What it would become.
 */
export function keepsSource( before: StoredRow[], after: StoredRow[] ) {
	const height = sourceHeight( before );
	return (
		height === sourceHeight( after ) &&
		after.every(
			( { cells }, row ) =>
				cells === before[ row ]?.cells ||
				( cells.length === before[ 0 ]?.cells.length &&
					cells.every(
						( { content }, column ) =>
							row >= height ||
							content === before[ row ]?.cells[ column ]?.content
					) )
		)
	);
}
