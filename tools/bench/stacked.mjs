import { cost } from './cost.mjs';
import { markupOf, openEditor } from './measure.mjs';
import { post, publish } from './rest.mjs';
import { alternate, report } from './rounds.mjs';

const WIDTH = 10;
const HEADER_ROWS = 2;

/**
 * The rows of a table, as both blocks take them.
 *
 * @param {number}  height   How many rows.
 * @param {boolean} isMerged Gives each two rows one row header, and joins two cells in every fifth row.
 */
const rowsOf = ( height, isMerged ) =>
	Array.from( { length: height }, ( _, row ) => ( {
		cells: Array.from( { length: WIDTH }, ( __, column ) => {
			const cell = {
				content: `R${ row } C${ column }`,
				tag: row < HEADER_ROWS ? 'th' : 'td',
			};
			if ( ! isMerged || row < HEADER_ROWS ) {
				return [ cell ];
			}
			if ( column === 0 ) {
				return row % 2 ? [] : [ { ...cell, tag: 'th', rowspan: '2' } ];
			}
			if ( row % 5 === 0 && column >= WIDTH - 2 ) {
				return column === WIDTH - 2
					? [ { ...cell, colspan: '2' } ]
					: [];
			}
			return [ cell ];
		} ).flat(),
	} ) );

/** @param {import('./measure.mjs').Page} page A page of the logged-in browser. */
export default async function stacked( page ) {
	console.log( 'Serving a stacked table, against core/table' );
	await openEditor( page );

	/** @type {number[]} */
	const peaks = [];
	for ( const { height, isMerged } of [
		{ height: 1000, isMerged: false },
		{ height: 5000, isMerged: true },
	] ) {
		const rows = rowsOf( height, isMerged );
		const body = rows.slice( HEADER_ROWS );
		const core = await publish(
			page,
			await markupOf( page, 'core/table', {
				head: rows.slice( 0, HEADER_ROWS ),
				body,
			} )
		);
		const ours = await publish(
			page,
			await markupOf( page, 'ashlar/table', {
				rows,
				headerRows: HEADER_ROWS,
				hasRowHeaders: isMerged,
				isStacked: true,
			} )
		);

		// Past a limit a table is served as it was saved, which would be quick.
		const html = await ( await fetch( ours.link ) ).text();
		if (
			html.match( / data-label="[^"]+" headers="/g )?.length !==
			body.flatMap( ( { cells } ) => cells ).length
		) {
			throw new Error( 'Some cells have no label or no headers.' );
		}

		const figure = await alternate(
			() => cost( new URL( core.link ) ),
			() => cost( new URL( ours.link ) )
		);
		const name = `${ height } × ${ WIDTH }${ isMerged ? ' with merges' : '' }`;
		report( `${ name }: ms`, figure( 'time' ), 2 );
		report( `${ name }: peak memory, MB`, figure( 'memory' ) );
		peaks.push( figure( 'memory' )[ 1 ] );

		// The theme lists other posts under each, and so would load these for every later page.
		for ( const { id } of [ core, ours ] ) {
			await post(
				page,
				`/wp/v2/posts/${ id }?_method=DELETE&_fields=deleted`,
				{ force: true }
			);
		}
	}
	const [ small = NaN, large = NaN ] = peaks;
	report( 'our peak memory, large against small', [ small, large ], 5 );
}
