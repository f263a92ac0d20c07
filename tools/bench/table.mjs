import {
	keystroke,
	markupOf,
	openEditor,
	setContent,
	stopwatch,
} from './measure.mjs';
import { alternate, report } from './rounds.mjs';

const SIZES = [
	{ height: 10, width: 10, typing: 1, showing: 1 },
	{ height: 240, width: 8, typing: 0.4 },
	{ height: 1000, width: 10, typing: 0.125, showing: 0.15 },
];

/** @param {import('./measure.mjs').Page} page A page of the logged-in browser. */
export default async function table( page ) {
	console.log( 'Table in the editor, against core/table (ms)' );
	const canvas = await openEditor( page );
	const time = await stopwatch( page );

	/** @param {string} html A table block. */
	async function measure( html ) {
		const cell = canvas.locator( 'td' ).nth( 11 );
		const { task } = await time( async () => {
			await setContent( page, html );
			await cell.waitFor( { state: 'attached' } );
		} );
		await cell.click();
		await page.keyboard.press( 'End' );
		const typing = await keystroke( page );
		if ( ! ( await cell.textContent() )?.endsWith( 'aaa' ) ) {
			throw new Error( 'The keystrokes did not reach the cell.' );
		}
		await time( () => setContent( page, '' ) );
		await page.requestGC();
		return { showing: task, typing };
	}

	for ( const { height, width, typing, showing } of SIZES ) {
		const rows = Array.from( { length: height }, ( _, row ) => ( {
			cells: Array.from( { length: width }, ( __, column ) => ( {
				content: `R${ row } C${ column }`,
				tag: row ? 'td' : 'th',
			} ) ),
		} ) );
		const core = await markupOf( page, 'core/table', {
			head: rows.slice( 0, 1 ),
			body: rows.slice( 1 ),
		} );
		const ours = await markupOf( page, 'ashlar/table', { rows } );
		const figure = await alternate(
			() => measure( core ),
			() => measure( ours )
		);
		report(
			`${ height } × ${ width }: keystroke`,
			figure( 'typing' ),
			typing
		);
		report(
			`${ height } × ${ width }: first show`,
			figure( 'showing' ),
			showing
		);
	}
}
