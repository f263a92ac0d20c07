// Times what happens in the editor.
import { compare, median, takeTurns } from './rounds.mjs';

/** @typedef {import('@playwright/test').Page} Page */
/** @typedef {(page: Page) => Promise<unknown>} Prepare */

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
 * The median cost of a keystroke where the caret is, in each page. The pages take turns, key by key.
 *
 * @param {Page[]} pages    The pages.
 * @param {number} count    How many to type.
 * @param {string} [letter] Which key.
 */
async function keystrokes( pages, count, letter = 'a' ) {
	const typists = await Promise.all(
		pages.map( async ( page ) => ( {
			page,
			time: await stopwatch( page ),
			costs: /** @type {number[]} */ ( [] ),
		} ) )
	);
	// The first few also hide the toolbar and start an undo step.
	for ( let key = -3; key < count; key++ ) {
		for ( const { page, time, costs } of typists ) {
			costs.push(
				( await time( () => page.keyboard.press( letter ) ) ).task
			);
		}
	}
	return typists.map( ( { costs } ) => median( costs.slice( 3 ) ) );
}

/**
 * The median cost of a keystroke where the caret is.
 *
 * @param {Page} page The page.
 */
export const keystroke = async ( page ) =>
	( await keystrokes( [ page ], 11 ) )[ 0 ] ?? NaN;

/**
 * Compares a keystroke in two editors that are open at once. A machine's speed drifts by more than
 * a few per cent in the time that it takes to load the second editor after the first.
 *
 * @param {Page}    page     A page of the logged-in browser.
 * @param {Prepare} baseline Opens the editor that ours is compared with, and places the caret.
 * @param {Prepare} ours     Does the same for ours.
 * @param {string}  [letter] Which key.
 */
export async function typeSideBySide( page, baseline, ours, letter ) {
	const rounds = await takeTurns( [ baseline, ours ], async ( sides ) => {
		const pages = [];
		for ( const prepare of sides ) {
			const editor = await page.context().newPage();
			await prepare( editor );
			pages.push( editor );
		}
		const costs = await keystrokes( pages, 31, letter );
		await Promise.all( pages.map( ( editor ) => editor.close() ) );
		return costs;
	} );
	return compare( rounds );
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
