import { toPath } from './icon-path';

it( 'joins shapes, each from its own start', () => {
	expect(
		toPath( [
			[ 'circle', { cx: '5', cy: '6', r: '2' } ],
			[ 'path', { d: 'm1 2 3 4' } ],
			[ 'rect', { x: '1', y: '2', width: '3', height: '4' } ],
		] )
	).toBe( 'M3 6a2 2 0 0 1 4 0a2 2 0 0 1 -4 0M0 0m1 2 3 4M1 2h3v4h-3v-4z' );
} );

it( 'refuses a shape that it would leave out', () => {
	expect( () => toPath( [ [ 'text', {} ] ] ) ).toThrow( 'text' );
} );
