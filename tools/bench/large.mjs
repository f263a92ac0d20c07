import {
	markupOf,
	openEditor,
	setContent,
	stopwatch,
	typeSideBySide,
} from './measure.mjs';
import { repeat, report } from './rounds.mjs';

/** @typedef {import('./measure.mjs').Page} Page */

/**
 * A table of prices, ten columns wide.
 *
 * @param {Page}    page    The editor.
 * @param {number}  height  How many rows.
 * @param {boolean} isHeavy Colors every tenth row, and puts a total under each column.
 */
function pricesOf( page, height, isHeavy ) {
	const rows = Array.from( { length: height }, ( _, row ) => ( {
		cells: Array.from( { length: 10 }, ( __, column ) => ( {
			content: `${ ( row * 7 + column ) % 1000 }.50€`,
			background: isHeavy && row % 10 === 9 ? 'accent-1' : undefined,
			total: isHeavy && row === height - 1 ? 'sum' : undefined,
		} ) ),
	} ) );
	return markupOf( page, 'ashlar/table', { rows, hasFooter: isHeavy } );
}

/** @param {Page} page A page of the logged-in browser. */
export default async function large( page ) {
	console.log(
		'Large tables with colors and totals, against our plain 10 × 10 (ms)'
	);

	const prepare =
		( /** @type {number} */ height ) =>
		async ( /** @type {Page} */ tab ) => {
			const canvas = await openEditor( tab );
			await setContent( tab, await pricesOf( tab, height, height > 10 ) );
			await canvas.locator( 'td' ).nth( 11 ).click();
			// Digits that are typed here change the total each time.
			await tab.keyboard.press( 'Home' );
			await tab.keyboard.press( '1' );
			if ( height > 10 ) {
				await canvas
					.locator( 'tfoot td' )
					.nth( 1 )
					.getByText( /[\d,]{5}\.\d\d€/ )
					.waitFor( { state: 'attached' } );
			}
		};
	for ( const { height, target } of [
		{ height: 1000, target: 1.2 },
		{ height: 5000, target: 1.5 },
	] ) {
		report(
			`${ height } × 10: keystroke`,
			await typeSideBySide( page, prepare( 10 ), prepare( height ), '1' ),
			target
		);
	}

	const canvas = await openEditor( page );
	const time = await stopwatch( page );
	const html = await pricesOf( page, 5000, true );
	const cell = canvas.locator( 'td' ).nth( 11 );
	const figure = await repeat( async () => {
		const showing = await time( async () => {
			await setContent( page, html );
			await cell.waitFor( { state: 'attached' } );
		} );
		await cell.click();
		await canvas.getByRole( 'button', { name: 'Select column' } ).click();
		await page.getByRole( 'button', { name: 'Cell colors' } ).click();
		const swatch = page.getByRole( 'option', { name: /Accent 2$/ } );
		await swatch.hover();
		const coloring = await time( async () => {
			await swatch.click();
			await cell.and( canvas.locator( '[data-background]' ) ).waitFor();
		} );
		await time( () => setContent( page, '' ) );
		await page.requestGC();
		return { showing: showing.task, coloring: coloring.task };
	} );
	report(
		'5000 × 10: coloring a column, to first show',
		[ figure( 'showing' ), figure( 'coloring' ) ],
		1
	);
}
