import { utils, type Range } from '@e965/xlsx';
import type { Loss } from './types';

/** Collects the cells that lose a format or a link, and joins those in a column into ranges. */
export function lossList() {
	const byFormat = new Map< string | undefined, Range[ 's' ][] >();

	function toRanges( cells: Range[ 's' ][] ): string[] {
		const ranges: Range[] = [];
		for ( const cell of cells.sort( ( a, b ) => a.c - b.c || a.r - b.r ) ) {
			const last = ranges.at( -1 );
			if ( last?.e.c === cell.c && cell.r - last.e.r <= 1 ) {
				last.e = cell;
			} else {
				ranges.push( { s: cell, e: cell } );
			}
		}
		return ranges.map( ( range ) => utils.encode_range( range ) );
	}

	return {
		add( row: number, column: number, format?: string ) {
			const cells = byFormat.get( format ) ?? [];
			cells.push( { r: row, c: column } );
			byFormat.set( format, cells );
		},
		list: (): Loss[] =>
			[ ...byFormat ].map( ( [ format, cells ] ) => ( {
				format,
				ranges: toRanges( cells ),
			} ) ),
	};
}
