import { cost } from './cost.mjs';
import { alternate, report } from './rounds.mjs';
import { publish, withPlugin } from './rest.mjs';

const PARAGRAPH =
	'<!-- wp:paragraph --><p>Some <a href="https://example.com/">text</a></p><!-- /wp:paragraph -->';

/** @param {import('./measure.mjs').Page} page A page of the logged-in browser. */
export default async function server( page ) {
	console.log( 'The server, against the plugin switched off' );
	const plain = new URL(
		( await publish( page, PARAGRAPH.repeat( 20 ) ) ).link
	);
	for ( const [ name, url ] of Object.entries( {
		'demo page': new URL( '/', plain ),
		'page without our blocks': plain,
	} ) ) {
		const figure = await alternate(
			() => withPlugin( page, 'inactive', () => cost( url ) ),
			() => withPlugin( page, 'active', () => cost( url ) )
		);
		report( `${ name }: ms`, figure( 'time' ) );
		report( `${ name }: queries`, figure( 'queries' ) );
	}

	console.log( 'Structured output: 2,000 blocks, against 200' );
	/** @param {number} count How many blocks. */
	async function measurement( count ) {
		const { id } = await publish( page, PARAGRAPH.repeat( count ) );
		return () =>
			cost( new URL( `/wp-json/ashlar/v1/posts/${ id }/blocks`, plain ) );
	}
	const figure = await alternate(
		await measurement( 200 ),
		await measurement( 2000 )
	);
	report( 'ms', figure( 'time' ), 10 );
	report( 'peak memory, MB', figure( 'memory' ), 10 );
	report( 'queries', figure( 'queries' ), 1 );
}
