// Repeats measurements, and reports what they come to.

/** @typedef {Record<string, number>} Times Milliseconds, by name. */
/** @typedef {[baseline: number, ours: number, share?: number]} Figures */

/** A single round can be 30% off. */
export const ROUNDS = Number( process.env.ASHLAR_BENCH_ROUNDS ) || 5;

/** @param {number[]} values Some numbers. */
export const median = ( values ) =>
	values.toSorted( ( a, b ) => a - b )[ Math.floor( values.length / 2 ) ] ??
	NaN;

/**
 * Gives the median of either side, and of ours as a share of the baseline in the same round.
 *
 * @param {number[][]} rounds The baseline's figure and ours, for each round.
 * @return {Figures} The medians.
 */
export const compare = ( rounds ) => [
	median( rounds.map( ( [ baseline = NaN ] ) => baseline ) ),
	median( rounds.map( ( [ , ours = NaN ] ) => ours ) ),
	median(
		rounds.map( ( [ baseline = NaN, ours = NaN ] ) => ours / baseline )
	),
];

/**
 * Repeats a measurement, and gives the median of each figure.
 *
 * @param {() => Promise<Times>} measure The measurement.
 * @return {Promise<(name: string) => number>} Gives a figure.
 */
export async function repeat( measure ) {
	/** @type {Times[]} */
	const rounds = [];
	while ( rounds.length < ROUNDS ) {
		rounds.push( await measure() );
	}
	return ( name ) =>
		median( rounds.map( ( times ) => times[ name ] ?? NaN ) );
}

/**
 * Runs rounds in which the baseline and ours take turns to go first.
 *
 * @template Side, Result
 * @param {[baseline: Side, ours: Side]}         sides   The two.
 * @param {(sides: Side[]) => Promise<Result[]>} round   Gives their results in the order that it got them.
 * @param {number}                               [count] How many rounds.
 * @return {Promise<Result[][]>} The baseline's result and ours, for each round.
 */
export async function takeTurns( sides, round, count = ROUNDS ) {
	/** @type {Result[][]} */
	const rounds = [];
	while ( rounds.length < count ) {
		rounds.push(
			rounds.length % 2
				? ( await round( sides.toReversed() ) ).toReversed()
				: await round( sides )
		);
	}
	return rounds;
}

/**
 * Runs two measurements in alternating order.
 *
 * @param {() => Promise<Times>} baseline What ours is compared with.
 * @param {() => Promise<Times>} ours     Ours.
 * @param {number}               [count]  How many rounds.
 * @return {Promise<(name: string) => Figures>} Compares a figure.
 */
export async function alternate( baseline, ours, count ) {
	const rounds = await takeTurns(
		[ baseline, ours ],
		async ( sides ) => {
			const results = [];
			for ( const measure of sides ) {
				results.push( await measure() );
			}
			return results;
		},
		count
	);
	return ( name ) =>
		compare(
			rounds.map( ( sides ) =>
				sides.map( ( times ) => times[ name ] ?? NaN )
			)
		);
}

/**
 * Prints one line of the report.
 *
 * @param {string}  name     What was measured.
 * @param {Figures} figures  What it came to.
 * @param {number}  [target] The highest share of the baseline that we aim for.
 */
export function report(
	name,
	[ baseline, ours, share = ours / baseline ],
	target
) {
	const verdict =
		target === undefined
			? ''
			: `${ share <= target ? 'within' : 'OVER' } ${ target }`;
	const figures = [
		baseline.toFixed( 1 ),
		ours.toFixed( 1 ),
		share.toFixed( 3 ),
	];
	console.log(
		`  ${ name.padEnd( 44 ) }${ figures.map( ( text ) => text.padStart( 9 ) ).join( '' ) }  ${ verdict }`
	);
}
