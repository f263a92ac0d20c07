// Cells from other programs bring their colors only if the author asks for them.
import type { StoredCell, StoredRow } from '../grid/shape';
import type { SourceTable } from '../grid/source';

export const mapCells = (
	rows: StoredRow[],
	change: ( cell: StoredCell ) => StoredCell
): StoredRow[] =>
	rows.map( ( { cells } ) => ( { cells: cells.map( change ) } ) );

export function mapSource< Source extends SourceTable >(
	source: Source,
	change: ( cell: StoredCell ) => StoredCell
): Source {
	const [ head, body, foot ] = [ source.head, source.body, source.foot ].map(
		( section ) => section?.map( ( rows ) => mapCells( rows, change ) )
	);
	return { ...source, head, body, foot };
}

export const hasColors = ( rows: StoredRow[] ): boolean =>
	rows.some( ( { cells } ) =>
		cells.some( ( cell ) => cell.background || cell.color )
	);

export const withoutColors = ( {
	background,
	color,
	...cell
}: StoredCell ): StoredCell => cell;

/**
 * Spreadsheets and pages name a side and a height for every cell, even when nobody chose one.
 *
 * @param cell The cell.
 */
export function withoutDefaults( cell: StoredCell ): StoredCell {
	const { align, valign, ...rest } = cell;
	return align && align !== 'left' ? { ...rest, align } : rest;
}
