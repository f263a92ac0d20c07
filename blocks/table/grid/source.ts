// A table from elsewhere, and how it becomes ours.
import { isBlank } from '../../../common/text/rich-text';
import type { Attributes } from '../attributes';
import { pad, toGrid, widthOf, type Grid, type Table } from './grid';
import { checkSize, layOut, MAX_CELLS, type StoredRow } from './shape';
import { writeTable } from './stored';

/** Groups of rows, such as several `<tbody>`. No span reaches beyond its group. */
export type Section = StoredRow[][];

export interface SourceTable {
	caption?: string;
	head?: Section;
	body: Section;
	foot?: Section;
	/** How many rows at the top of the body are headers. */
	leadingHeaders?: number;
	hasRowHeaders?: boolean;
}

/**
 * Puts the sections together, and makes them a rectangle.
 *
 * @param  source The table.
 * @throws {Error} `TooManyCells`, before it builds anything large.
 */
export function assemble( source: SourceTable ): Table {
	let [ height, width ] = [ 0, 0 ];
	const [ head = [], body = [], foot = [] ] = [
		source.head,
		source.body,
		source.foot,
	].map( ( groups = [] ) =>
		groups.map( ( rows ) => {
			const shape = layOut( rows, MAX_CELLS );
			height += shape.height;
			width = Math.max( width, shape.width );
			checkSize( height, width );
			return toGrid( rows, shape );
		} )
	);
	const join = ( groups: Grid[] ) =>
		groups.flatMap( ( group ) => pad( group, 0, width ) );
	const count = ( groups: Grid[] ) => groups.flat().length;

	return {
		grid: join( [ ...head, ...body, ...foot ] ),
		head: count( head ) + ( source.leadingHeaders ?? 0 ),
		foot: count( foot ),
		widths: Array( width ).fill( '' ),
		controls: Array( width ).fill( {} ),
	};
}

/**
 * Gives the block's attributes for a table from elsewhere.
 *
 * @param source The table.
 */
export function attributesFor( source: SourceTable ): Partial< Attributes > {
	let table = assemble( source );
	const attributes: Partial< Attributes > = {
		hasRowHeaders: !! source.hasRowHeaders,
		hasFooter: false,
	};
	if ( ! isBlank( source.caption ) ) {
		Object.assign( attributes, {
			hasCaption: true,
			caption: source.caption,
		} );
	}

	// A footer of one cell across the table is a note.
	const [ note, ...others ] = new Set(
		table.foot === 1 ? table.grid.at( -1 ) : []
	);
	if (
		note &&
		! others.length &&
		widthOf( table.grid ) > 1 &&
		table.grid.length > 1
	) {
		table = { ...table, grid: table.grid.slice( 0, -1 ), foot: 0 };
		Object.assign( attributes, {
			hasFooter: true,
			footerType: 'note',
			note: note.content,
		} );
	}
	return { ...attributes, ...writeTable( table ) };
}
