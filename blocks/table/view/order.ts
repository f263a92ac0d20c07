import { readDates } from './dates';
import { readNumbers } from './numbers';

/** How many cells are enough to tell that a column is not of some type. */
const SAMPLE = 40;

/** How much of a cell is read as a date or number. The work grows with the square of this. */
const LONGEST_VALUE = 100;

/**
 * Judges a column's type, and gives a function that orders its rows.
 *
 * Cells that are not of the column's type, such as "n/a" among numbers, follow the others in both
 * directions, and empty cells come last. Equal cells keep their order.
 *
 * @param cells  The column's texts.
 * @param locale The page's language.
 */
export function columnOrder(
	cells: string[],
	locale: string
): ( direction: number ) => number[] {
	// Arabic and Persian digits count as digits.
	const texts = cells.map( ( text ) =>
		text
			.trim()
			.replace( /[٠-٩۰-۹]/g, ( digit ) =>
				String( digit.charCodeAt( 0 ) % 16 )
			)
	);
	const starts = texts.map( ( text ) => text.slice( 0, LONGEST_VALUE ) );
	const filled = starts.filter( ( text ) => /[\p{L}\p{N}]/u.test( text ) );
	const sample = filled.filter(
		( _, index ) => index % Math.ceil( filled.length / SAMPLE ) === 0
	);
	const read = [ readDates, readNumbers ].find(
		( reader ) =>
			reader( sample, locale ).filter( Number.isFinite ).length * 2 >
			sample.length
	);
	const values = read?.( starts, locale ) ?? [];
	const { compare } = new Intl.Collator( locale, { numeric: true } );

	const rows = texts.map( ( text, index ) => {
		const value = values[ index ] ?? NaN;
		return {
			index,
			text,
			value,
			rank: Number( isNaN( value ) ) + Number( ! text ),
		};
	} );
	return ( direction ) =>
		[ ...rows ]
			.sort(
				( a, b ) =>
					a.rank - b.rank ||
					direction *
						( a.rank
							? compare( a.text, b.text )
							: a.value - b.value )
			)
			.map( ( row ) => row.index );
}
