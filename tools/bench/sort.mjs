import { markupOf, openEditor, stopwatch } from './measure.mjs';
import { repeat, report } from './rounds.mjs';
import { publish } from './rest.mjs';

const WORDS = [
	'Slate',
	'Émery',
	'granite',
	'Flint',
	'Zircon',
	'basalt',
	'Öland',
];

/** @param {number} length How many rows. */
export const rowsOf = ( length ) =>
	[
		[ 'Name', 'Price', 'Date', 'Note' ],
		...Array.from( { length }, ( _, row ) => {
			const mixed = ( row * 7919 ) % 10007;
			return [
				`${ WORDS[ row % 7 ] } ${ WORDS[ mixed % 7 ] }${ mixed }`,
				`$${ ( mixed * 37 ).toLocaleString( 'en' ) }`,
				`${ 1 + ( mixed % 28 ) }/${ 1 + ( mixed % 12 ) }/${ 1990 + ( mixed % 35 ) }`,
				'In stock',
			];
		} ),
	].map( ( texts ) => ( {
		cells: texts.map( ( content ) => ( { content } ) ),
	} ) );

/** @param {import('./measure.mjs').Page} page A page of the logged-in browser. */
export default async function sort( page ) {
	console.log(
		'First sort and search: our script, against the browser’s layout for the same change (ms)'
	);
	for ( const length of [ 1000, 5000 ] ) {
		await openEditor( page );
		const { link: url } = await publish(
			page,
			await markupOf( page, 'ashlar/table', {
				rows: rowsOf( length ),
				sortable: true,
				searchable: true,
			} )
		);

		const figure = await repeat( async () => {
			await page.goto( url );
			const time = await stopwatch( page );
			/** @type {import('./rounds.mjs').Times} */
			const times = {};
			for ( const [ index, name ] of [
				'sort text',
				'sort prices',
				'sort dates',
				'search',
			].entries() ) {
				const { x = 0, y = 0 } =
					( await page
						.locator( '.wp-block-ashlar-table' )
						.locator(
							index < 3
								? `th:nth-child(${ index + 1 }) button`
								: 'input'
						)
						.boundingBox() ) ?? {};
				await time( () =>
					index < 3
						? page.mouse.move( x + 5, y + 5 )
						: page.mouse.click( x + 5, y + 5 )
				);
				const { script, layout } = await time( () =>
					index < 3
						? page.mouse.click( x + 5, y + 5 )
						: page.keyboard.insertText( 'emery' )
				);
				Object.assign( times, {
					[ name ]: script,
					[ `${ name } layout` ]: layout,
				} );
			}
			return times;
		} );
		for ( const name of [
			'sort text',
			'sort prices',
			'sort dates',
			'search',
		] ) {
			report(
				`${ length } rows: ${ name }`,
				[ figure( `${ name } layout` ), figure( name ) ],
				1
			);
		}
	}
}
