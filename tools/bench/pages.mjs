import { markupOf, openEditor, stopwatch } from './measure.mjs';
import { publish } from './rest.mjs';
import { alternate, report } from './rounds.mjs';
import { rowsOf } from './sort.mjs';

/** @param {import('./measure.mjs').Page} page A page of the logged-in browser. */
export default async function pages( page ) {
	console.log(
		'Turning a page, against sorting the same table without pages, each with its layout (ms)'
	);
	await openEditor( page );

	/**
	 * @param {number} pageSize The rows on a page.
	 * @param {string} selector The button to press.
	 */
	async function pressing( pageSize, selector ) {
		const { link } = await publish(
			page,
			await markupOf( page, 'ashlar/table', {
				rows: rowsOf( 5000 ),
				className: 'is-style-stripes',
				sortable: true,
				searchable: true,
				pageSize,
			} )
		);
		return async () => {
			await page.goto( link );
			const time = await stopwatch( page );
			await time( () =>
				page.locator( `.wp-block-ashlar-table ${ selector }` ).focus()
			);
			const { script, layout } = await time( () =>
				page.keyboard.press( 'Enter' )
			);
			return { total: script + layout };
		};
	}

	const sorting = await pressing( 0, 'th:nth-child(2) button' );
	const turns = [
		{ size: 10, turn: await pressing( 10, '[aria-label="Next page"]' ) },
		{ size: 100, turn: await pressing( 100, '[aria-label="Next page"]' ) },
	];
	for ( const { size, turn } of turns ) {
		const figure = await alternate( sorting, turn );
		report( `5000 rows, ${ size } on a page`, figure( 'total' ), 0.2 );
	}
}
