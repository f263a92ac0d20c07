// The totals in a table's footer.
import type { Structure } from '../attributes';
import { parse, textNodes } from '../content/dom';
import { isMarkedHeader } from '../grid/headers';
import {
	isMerged,
	kindOf,
	type Area,
	type StoredCell,
	type StoredRow,
	type TotalKind,
} from '../grid/shape';
import { cellAt, measure, sectionsOf, setContent } from '../grid/stored';
import type { Problem } from './tally';
import { totalOf } from './total';

/** Stands in for a total that cannot be had, since the last one would be wrong. */
const NO_TOTAL = '–';

interface Total {
	area: Area;
	cell: StoredCell;
	kind: TotalKind;
}

function totalsIn( structure: Structure ): Total[] {
	const { rows, shape } = measure( structure.rows );
	return shape.areas
		.slice( sectionsOf( structure ).footStart )
		.flat()
		.flatMap( ( area ) => {
			const cell = cellAt( rows, area );
			const kind = kindOf( cell );
			return kind && ! isMerged( area ) ? { area, cell, kind } : [];
		} );
}

const NOTHING: StoredCell = { content: '' };

// A cell for each row of the body. A merged cell counts once, in its first slot.
export function columnOf(
	stored: StoredRow[],
	from: number,
	to: number,
	column: number
): StoredCell[] {
	const { rows, shape } = measure( stored );
	const cells: StoredCell[] = [];
	for ( let row = from; row < to; row++ ) {
		const area = shape.slots[ row ]?.[ column ];
		const cell =
			area?.top === row && area.left === column
				? rows[ row ]?.cells[
						shape.areas[ row ]?.indexOf( area ) ?? -1
					]
				: undefined;
		cells.push(
			! cell || cell.total || isMarkedHeader( cell ) ? NOTHING : cell
		);
	}
	return cells;
}

function bodyOf( structure: Structure, { area }: Total ): StoredCell[] {
	const { bodyStart, footStart } = sectionsOf( structure );
	return columnOf( structure.rows, bodyStart, footStart, area.left );
}

const resultOf = ( structure: Structure, total: Total, locale: string ) =>
	totalOf( bodyOf( structure, total ), total.kind, locale );

// Bold stays around the text, and a footnote after it.
function withText( content: string, text: string ): string {
	const root = parse( content );
	const [ first, ...others ] = textNodes( root );
	others.forEach( ( node ) => node.remove() );
	if ( first ) {
		first.data = text;
	} else {
		root.prepend( text );
	}
	return root.innerHTML;
}

// Reading a column costs far more than comparing it, and most operations change no text.
function isAsBefore(
	total: Total,
	structure: Structure,
	before: Structure
): boolean {
	const old = totalsIn( before ).find(
		( { area, kind, cell } ) =>
			area.left === total.area.left &&
			kind === total.kind &&
			cell.content === total.cell.content
	);
	if ( ! old?.cell.content ) {
		return false;
	}
	const [ was, is ] = [ bodyOf( before, old ), bodyOf( structure, total ) ];
	return (
		was.length === is.length &&
		was.every( ( { content }, row ) => content === is[ row ]?.content )
	);
}

/**
 * Writes totals anew.
 *
 * @param structure The block's attributes.
 * @param locale    The site's language.
 * @param change    The only column that has changed, or else the attributes before the change.
 * @return The attribute `rows`: the same object if no total has changed.
 */
export const updateTotals = (
	structure: Structure,
	locale: string,
	change: number | Structure
): StoredRow[] =>
	totalsIn( structure )
		.filter( ( total ) =>
			typeof change === 'number'
				? total.area.left === change
				: ! isAsBefore( total, structure, change )
		)
		.reduce( ( rows, total ) => {
			const result = resultOf( structure, total, locale );
			const content = withText(
				total.cell.content,
				typeof result === 'string' ? result : NO_TOTAL
			);
			return content === total.cell.content
				? rows
				: setContent( rows, total.area, content );
		}, structure.rows );

/**
 * Finds why totals are missing: one cause for each column.
 *
 * @param structure The block's attributes.
 * @param locale    The site's language.
 */
export function totalProblems(
	structure: Structure,
	locale: string
): Map< number, Problem > {
	const problems = new Map< number, Problem >();
	for ( const total of totalsIn( structure ) ) {
		const result =
			total.cell.content.includes( NO_TOTAL ) &&
			resultOf( structure, total, locale );
		if ( typeof result === 'object' ) {
			problems.set( total.area.left, result );
		}
	}
	return problems;
}
