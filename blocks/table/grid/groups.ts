import { isClearAbove, type Shape } from './shape';

/** Even, so that every group starts with the same stripe. */
const GROUP_SIZE = 4;

/**
 * Cuts the body into groups of rows, never through a merged cell. As on the page, a subheading starts one.
 *
 * @param shape       The table's shape.
 * @param from        The body's first row.
 * @param to          The first row after it.
 * @param subheadings The rows that are subheadings.
 */
export function groupRows(
	shape: Shape,
	from: number,
	to: number,
	subheadings: Set< number >
): [ number, number ][] {
	const groups: [ number, number ][] = [];
	for ( let start = from; start < to; ) {
		let end = start + 1;
		const isFull = () =>
			end - start >= GROUP_SIZE &&
			( end - start ) % 2 === 0 &&
			isClearAbove( shape, end );
		while ( end < to && ! subheadings.has( end ) && ! isFull() ) {
			end++;
		}
		groups.push( [ start, end ] );
		start = end;
	}
	return groups;
}
