import { repeat } from './rounds.mjs';

/**
 * What a visitor's request costs the server, as tests/site/wp-content/mu-plugins/cost.php reports it.
 *
 * @param {URL} url The address.
 */
export async function cost( url ) {
	const figure = await repeat( async () => {
		const response = await fetch( `${ url }?ashlar-cost` );
		if ( ! response.ok ) {
			throw new Error( `${ url } answered ${ response.status }.` );
		}
		return JSON.parse(
			( await response.text() ).split( '\n' ).at( -1 ) ?? ''
		);
	} );
	return Object.fromEntries(
		[ 'time', 'queries', 'memory' ].map( ( name ) => [
			name,
			figure( name ),
		] )
	);
}
