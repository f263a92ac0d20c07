import { useState } from '@wordpress/element';
import { fold } from '../../../common/page/fold';
import { toPlainText } from '../../../common/text/plain-text';
import type { Entry } from '../attributes';

/** Each entry has live text fields, and every one of those makes typing slower. */
export const PAGE_SIZE = 20;

function find( entries: Entry[], query: string ): number[] {
	const words = fold( query ).split( /\s+/ );
	return [ ...entries.entries() ].flatMap(
		( [ index, { title, category, text } ] ) => {
			const all = fold(
				[ title, category, text ].map( toPlainText ).join( ' ' )
			);
			return words.every( ( word ) => all.includes( word ) ) ? index : [];
		}
	);
}

/**
 * Chooses the entries of a long list that the editor shows.
 *
 * @param entries All of them.
 */
export function usePages( entries: Entry[] ) {
	const [ wanted, setPage ] = useState( 0 );
	const [ search, setSearch ] = useState< {
		query: string;
		found: number[];
		among: number;
	} >();
	const seek = ( query: string ) =>
		setSearch(
			query && entries.length > PAGE_SIZE
				? {
						query,
						found: find( entries, query ),
						among: entries.length,
					}
				: undefined
		);
	// Not at each keystroke, or an entry would vanish while its name is typed.
	if ( search && search.among !== entries.length ) {
		seek( search.query );
	}

	const count = search?.found.length ?? entries.length;
	const page = Math.max(
		0,
		Math.min( wanted, Math.ceil( count / PAGE_SIZE ) - 1 )
	);
	const from = page * PAGE_SIZE;
	const shown = Array.from(
		{ length: Math.min( PAGE_SIZE, count - from ) },
		( _, at ) => search?.found[ from + at ] ?? from + at
	);
	return {
		/** Their indexes. */
		shown,
		from,
		count,
		query: search?.query ?? '',
		turn: ( by: number ) => setPage( page + by ),
		search( query: string ) {
			setPage( 0 );
			seek( query );
		},
		/** @param index An entry to turn to. */
		show( index: number ) {
			setSearch( undefined );
			setPage( Math.floor( index / PAGE_SIZE ) );
		},
	};
}

export type Pages = ReturnType< typeof usePages >;
