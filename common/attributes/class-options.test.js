import { readClasses, writeClasses } from './class-options';

const OPTIONS = {
	isSticky: 'sticky',
	color: { dark: 'is-dark', light: 'is-light' },
};

it( 'reads options from whole tokens', () => {
	expect( readClasses( 'not-sticky is-light', OPTIONS ) ).toEqual( {
		isSticky: false,
		color: 'light',
	} );
} );

it.each( [
	[ 'mine  sticky-note', { isSticky: true }, 'mine sticky-note sticky' ],
	[
		'sticky sticky-note is-dark',
		{ isSticky: false },
		'sticky-note is-dark',
	],
	[ 'is-dark mine is-darker', { color: 'light' }, 'mine is-darker is-light' ],
	[ 'is-dark', { color: undefined }, undefined ],
	[ undefined, { other: 1 }, undefined ],
] )( 'turns %j with %j into %j', ( className, change, expected ) => {
	expect( writeClasses( className, OPTIONS, change ) ).toBe( expected );
} );
