/** @typedef {import('@playwright/test').Page} Page */
/** @typedef {Record<string, number>} Times Milliseconds, by name. */

/** A single round can be 30% off. */
const ROUNDS = Number( process.env.ASHLAR_BENCH_ROUNDS ) || 5;

/** @param {number[]} values Some numbers. */
export const median = ( values ) =>
	values.toSorted( ( a, b ) => a - b )[ Math.floor( values.length / 2 ) ] ??
	NaN;

/**
 * Gives a function that measures the main thread's work during an action, until the next frame is drawn.
 *
 * @param {Page} page The page.
 */
export async function stopwatch( page ) {
	const session = await page.context().newCDPSession( page );
	await session.send( 'Performance.enable' );
	const read = async () => {
		const { metrics } = await session.send( 'Performance.getMetrics' );
		/** @param {string} name A metric. */
		const ms = ( name ) =>
			1000 *
			( metrics.find( ( metric ) => metric.name === name )?.value ??
				NaN );
		return {
			task: ms( 'TaskDuration' ),
			script: ms( 'ScriptDuration' ),
			layout: ms( 'LayoutDuration' ) + ms( 'RecalcStyleDuration' ),
		};
	};

	return async ( /** @type {() => Promise<unknown>} */ action ) => {
		const before = await read();
		await action();
		await page.evaluate(
			() =>
				new Promise( ( done ) =>
					window.requestAnimationFrame( () => setTimeout( done, 60 ) )
				)
		);
		const after = await read();
		return {
			task: after.task - before.task,
			script: after.script - before.script,
			layout: after.layout - before.layout,
		};
	};
}

/**
 * The median cost of a keystroke where the caret is.
 *
 * @param {Page}   page    The page.
 * @param {number} [count] How many to type.
 */
export async function keystroke( page, count = 11 ) {
	const time = await stopwatch( page );
	const costs = [];
	// The first few also hide the toolbar and start an undo step.
	for ( let key = -3; key < count; key++ ) {
		costs.push( ( await time( () => page.keyboard.press( 'a' ) ) ).task );
	}
	return median( costs.slice( 3 ) );
}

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
 * Runs two measurements in alternating order, and gives the median of each figure.
 *
 * @param {() => Promise<Times>} baseline What ours is compared with.
 * @param {() => Promise<Times>} ours     Ours.
 * @return {Promise<(name: string) => [number, number]>} Gives a figure of the baseline, and ours.
 */
export async function alternate( baseline, ours ) {
	const sides = [ baseline, ours ].map( ( measure ) => ( {
		measure,
		rounds: /** @type {Times[]} */ ( [] ),
	} ) );
	for ( let round = 0; round < ROUNDS; round++ ) {
		for ( const side of round % 2 ? sides.toReversed() : sides ) {
			side.rounds.push( await side.measure() );
		}
	}
	return ( name ) => {
		const [ first = NaN, second = NaN ] = sides.map( ( { rounds } ) =>
			median( rounds.map( ( times ) => times[ name ] ?? NaN ) )
		);
		return [ first, second ];
	};
}

/**
 * Prints one line of the report.
 *
 * @param {string}           name     What was measured.
 * @param {[number, number]} figures  The baseline's figure, and ours.
 * @param {number}           [target] The highest share of the baseline that we aim for.
 */
export function report( name, [ baseline, ours ], target ) {
	const share = ours / baseline;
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

/**
 * Opens a new post in the editor.
 *
 * @param {Page} page A page of the logged-in browser.
 */
export async function openEditor( page ) {
	await page.goto( '/wp-admin/post-new.php' );
	const canvas = page.frameLocator( '[name="editor-canvas"]' );
	await canvas.locator( '.is-root-container' ).waitFor();
	return canvas;
}

/**
 * Replaces the editor's content, as opening a post does: parsing and validation included.
 *
 * @param {Page}   page The editor.
 * @param {string} html Saved markup.
 */
export const setContent = ( page, html ) =>
	page.evaluate(
		( saved ) =>
			wp.data
				.dispatch( 'core/block-editor' )
				.resetBlocks( wp.blocks.parse( saved ) ),
		html
	);

/**
 * The markup that the editor saves for a block.
 *
 * @param {Page}                    page       The editor.
 * @param {string}                  name       The block's name.
 * @param {Record<string, unknown>} attributes Its attributes.
 */
export const markupOf = ( page, name, attributes ) =>
	page.evaluate( ( json ) => {
		const block = JSON.parse( json );
		return wp.blocks.serialize( [
			wp.blocks.createBlock( block.name, block.attributes ),
		] );
	}, JSON.stringify( { name, attributes } ) );
