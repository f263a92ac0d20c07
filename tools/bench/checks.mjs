import {
	keystroke,
	openEditor,
	setContent,
	stopwatch,
	typeSideBySide,
} from './measure.mjs';
import { alternate, report } from './rounds.mjs';
import { post } from './rest.mjs';

const CHECKS = [
	'table',
	'alt',
	'link',
	'heading',
	'marker',
	'file',
	'target',
];

// Half of the blocks have a rule, and the buttons break one.
const SECTION = `<!-- wp:heading --><h2 class="wp-block-heading">Heading</h2><!-- /wp:heading -->
<!-- wp:paragraph --><p>Some text</p><!-- /wp:paragraph -->
<!-- wp:buttons --><div class="wp-block-buttons"><!-- wp:button --><div class="wp-block-button"><a class="wp-block-button__link wp-element-button">Go</a></div><!-- /wp:button --></div><!-- /wp:buttons -->`;

/** @param {import('./measure.mjs').Page} page A page of the logged-in browser. */
export default async function checks( page ) {
	console.log( 'Content checks, against all of them switched off (ms)' );

	/** @param {string} severity What every built-in check is set to. */
	const prepare =
		( severity ) =>
		async ( /** @type {import('./measure.mjs').Page} */ tab ) => {
			await post( tab, '/wp/v2/settings', {
				ashlar_settings: {
					checks: Object.fromEntries(
						CHECKS.map( ( name ) => [ name, severity ] )
					),
				},
			} );
			const canvas = await openEditor( tab );
			await setContent( tab, SECTION.repeat( 125 ) );
			// The first pass costs far more than later ones, and on a fast machine typing would put it off.
			if ( severity !== 'off' ) {
				await tab
					.locator( '.ashlar-checks-icon[data-count]' )
					.waitFor();
			}
			await canvas.locator( 'h2' ).first().click();
		};
	report(
		'500 blocks: keystroke',
		await typeSideBySide( page, prepare( 'off' ), prepare( 'warning' ) ),
		1.05
	);

	// The checks run once typing pauses, so that is measured too.
	/** @param {string} severity What every built-in check is set to. */
	async function pause( severity ) {
		await prepare( severity )( page );
		await keystroke( page );
		const time = await stopwatch( page );
		return time( () => page.waitForTimeout( 500 ) );
	}
	const figure = await alternate(
		() => pause( 'off' ),
		() => pause( 'warning' )
	);
	report( '500 blocks: the half second after typing', figure( 'task' ) );
	// The parts that follow run with the checks on.
	await post( page, '/wp/v2/settings', { ashlar_settings: {} } );
}
