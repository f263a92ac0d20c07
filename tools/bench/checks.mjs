import {
	alternate,
	keystroke,
	openEditor,
	report,
	setContent,
	stopwatch,
} from './measure.mjs';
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
	async function measure( severity ) {
		await post( page, '/wp/v2/settings', {
			ashlar_settings: {
				checks: Object.fromEntries(
					CHECKS.map( ( name ) => [ name, severity ] )
				),
			},
		} );
		const canvas = await openEditor( page );
		await setContent( page, SECTION.repeat( 125 ) );
		await canvas.locator( 'h2' ).first().click();
		const typing = await keystroke( page, 31 );
		// The checks run once typing pauses, so that is measured too.
		const pause = await (
			await stopwatch( page )
		)( () => page.waitForTimeout( 500 ) );
		return { typing, pause: pause.task };
	}

	const figure = await alternate(
		() => measure( 'off' ),
		() => measure( 'warning' )
	);
	report( '500 blocks: keystroke', figure( 'typing' ), 1.05 );
	report( '500 blocks: the half second after typing', figure( 'pause' ) );
}
