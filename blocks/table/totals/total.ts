import type { StoredCell, TotalKind } from '../grid/shape';
import { isMoney, TEN, writeAmount } from './notation';
import { read, tallyOf, type Problem } from './tally';

// Half away from zero, as spreadsheets round.
function divide( value: bigint, by: bigint ): bigint {
	const twice = ( value + value ) / by;
	return twice - value / by;
}

function average(
	sum: bigint,
	scale: number,
	count: number,
	isCents: boolean
) {
	const finer = Math.max( scale, 2 );
	let value = divide( sum * TEN ** BigInt( finer - scale ), BigInt( count ) );
	let kept = finer;
	// Money has both decimals or none.
	for ( const drop of isCents ? [ finer - scale ] : [ 1, 1 ] ) {
		if ( kept - drop >= scale && ! ( value % TEN ** BigInt( drop ) ) ) {
			value /= TEN ** BigInt( drop );
			kept -= drop;
		}
	}
	return { value, scale: kept };
}

/**
 * Works out a total, and writes it as the column writes its numbers. Empty cells and dashes do not count.
 *
 * @param cells  The column.
 * @param kind   Which total.
 * @param locale The site's language, which settles what the column does not, such as `1,200`.
 */
export function totalOf(
	cells: StoredCell[],
	kind: TotalKind,
	locale: string
): string | Problem {
	if ( kind === 'count' ) {
		return String(
			cells.filter( ( cell ) => ! read( cell ).isVoid ).length
		);
	}
	const tally = tallyOf( cells, locale );
	if ( 'cause' in tally ) {
		return tally;
	}
	const { sum, count, scale, decimal, like } = tally;
	const number =
		kind === 'average'
			? average( sum, scale, count, isMoney( like ) )
			: { value: tally[ kind ] };
	return writeAmount( { ...tally, ...number }, decimal, like );
}
