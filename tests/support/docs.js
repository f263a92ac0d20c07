import { readFileSync } from 'node:fs';

// The code sample on a page of the manual that holds some text.
export const sampleFrom = ( page, text ) =>
	[
		...readFileSync( `docs/${ page }`, 'utf8' ).matchAll(
			/^```\w*\n(.*?)^```/gms
		),
	]
		.map( ( found ) => found[ 1 ] )
		.find( ( code ) => code.includes( text ) );
