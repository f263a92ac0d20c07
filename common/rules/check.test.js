// The rules themselves are tested beside PHP's, in tests/e2e/rules-cases.spec.js.
import { createChecker } from './check';

const children = ( block, max ) => ( { test: 'children', block, max } );
const run = ( check, blocks ) =>
	check( blocks, ( block ) => block.inner ?? [] );

it( 'examines only the blocks that have changed', () => {
	const reads = [];
	const block = ( clientId ) => ( {
		clientId,
		name: 'a/a',
		attributes: {
			get title() {
				reads.push( clientId );
				return '';
			},
		},
	} );
	const check = createChecker( {
		checks: { 'a/a': [ { test: 'required', field: 'title' } ] },
	} );
	const [ one, two ] = [ block( 'one' ), block( 'two' ) ];
	run( check, [ one, two ] );
	reads.length = 0;

	expect( run( check, [ one, block( 'two' ) ] ).problems ).toHaveLength( 2 );
	expect( new Set( reads ) ).toEqual( new Set( [ 'two' ] ) );
} );

it.each( [
	[ [ children( undefined, 2 ) ], true ],
	[ [ children( undefined, 3 ) ], false ],
	[ [ children( 'a/x', 1 ) ], true ],
	[ [ children( 'a/x', 1 ), children( 'a/y', 2 ) ], false ],
	[ [ children( 'a/x', 1 ), children( 'a/y', 1 ) ], true ],
] )(
	'with one x and one y under %j, a block is full: %s',
	( checks, isFull ) => {
		const parent = {
			clientId: 'p',
			name: 'a/p',
			attributes: {},
			inner: [ { name: 'a/x' }, { name: 'a/y' } ],
		};
		expect(
			run( createChecker( { checks: { 'a/p': checks } } ), [ parent ] )
				.full
		).toEqual( isFull ? [ 'p' ] : [] );
	}
);

it( 'does not take an object from a comment for rich text', () => {
	const check = createChecker( {
		checks: { 'a/a': [ { test: 'email', field: 'mail' } ] },
	} );
	const mail = { toHTMLString: 1, toString: 1, valueOf: 1 };
	expect(
		run( check, [ { clientId: 'one', name: 'a/a', attributes: { mail } } ] )
			.problems
	).toMatchObject( [ { field: 'mail' } ] );
} );

it( 'looks for a first text only in the rows that have changed', () => {
	let reads = 0;
	const row = ( text ) => ( {
		get text() {
			reads++;
			return text;
		},
	} );
	const check = createChecker( {
		checks: {
			'a/a': [
				{ test: 'required', field: 'title', when: 'rows.*.text' },
			],
		},
	} );
	const problems = ( rows ) =>
		run( check, [ { clientId: 'one', name: 'a/a', attributes: { rows } } ] )
			.problems;
	const rows = Array.from( { length: 5000 }, () => row( '' ) );
	expect( problems( rows ) ).toEqual( [] );
	reads = 0;

	expect( problems( [ ...rows, row( 'x' ) ] ) ).toHaveLength( 1 );
	expect( reads ).toBe( 1 );
} );
