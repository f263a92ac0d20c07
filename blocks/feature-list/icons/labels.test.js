import { readFileSync } from 'node:fs';
import { labels } from './labels';
import own from './own.json';

it( 'names every icon, of which there are at least 150', () => {
	const names = [
		...Object.keys( own ),
		...readFileSync( `${ __dirname }/lucide.txt`, 'utf8' )
			.trim()
			.split( '\n' ),
	];
	expect( Object.keys( labels() ) ).toEqual( names );
	expect( new Set( Object.values( labels() ) ).size ).toBe( names.length );
	expect( names.length ).toBeGreaterThanOrEqual( 150 );
} );
