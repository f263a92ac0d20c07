/**
 * Reads a number from markup, where it can be of any type and size.
 *
 * @param value    What the markup holds.
 * @param min      The least that it may be.
 * @param max      The most.
 * @param fallback Stands for anything that is no number.
 */
export const numberIn = (
	value: unknown,
	min: number,
	max: number,
	fallback = min
): number =>
	typeof value === 'number'
		? Math.min( max, Math.max( min, value ) )
		: fallback;
