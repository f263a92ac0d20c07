import { readFileSync } from 'node:fs';
import { labels } from './labels';
import own from './own.json';

it( 'names every symbol', () => {
	const lucide = readFileSync( `${ __dirname }/lucide.txt`, 'utf8' )
		.trim()
		.split( '\n' );
	expect( Object.keys( labels() ).sort() ).toEqual(
		[ ...Object.keys( own ), ...lucide ].sort()
	);
} );
