import fc from 'fast-check';
import { expect, test } from '../../support/test';

const OPERATIONS = [
	[ 'Row', /^Duplicate row/ ],
	[ 'Column', /^Duplicate column/ ],
	[ 'Data', 'Swap rows and columns' ],
	[ 'Data', 'Add a row of totals' ],
	[ 'Cell', 'Bold' ],
	[ 'Cell', 'Italic' ],
	[ 'Cell', 'Bulleted list' ],
	[ 'Cell', 'Tick (Yes)' ],
	[ 'Cell', 'Clear formatting' ],
	[ 'Align cells', 'Align middle' ],
];

test( 'after operations in any order, each undo restores exactly, and each state reads back as saved', async ( {
	editor,
	table,
} ) => {
	const [ order ] = fc.sample(
		fc.shuffledSubarray( OPERATIONS, { minLength: OPERATIONS.length } ),
		{ seed: 18, numRuns: 1 }
	);
	const cell = ( content ) => ( { content, background: 'accent-1' } );
	await table.insert(
		[
			[ 'Stone', 'Weight', 'Price' ],
			[ 'Slate', '2800', '90' ],
			[ 'Flint', '2600', '40' ],
		].map( ( row ) => row.map( cell ) )
	);
	const states = [ await editor.getEditedPostContent() ];
	for ( const [ index, [ menu, item ] ] of order.entries() ) {
		await table.select( [ 2, 2 ], [ 2 + ( index % 2 ), 2 ] );
		await editor.menu( menu, item );
		states.push( await editor.getEditedPostContent() );
		expect( states.at( -1 ), String( item ) ).not.toBe( states.at( -2 ) );
	}
	expect(
		await editor.page.evaluate(
			( all ) =>
				all.map( ( html ) =>
					wp.blocks.serialize(
						wp.blocks
							.parse( html )
							.filter( ( { isValid } ) => isValid )
					)
				),
			states
		)
	).toEqual( states );

	for ( const state of states.reverse().slice( 1 ) ) {
		await table.undo();
		await expect.poll( editor.getEditedPostContent ).toBe( state );
	}
} );
