import fc from 'fast-check';
import { toPlainText } from '../../../common/text/plain-text';
import { breakItem, endOf, joinParts, replaceRange, setList } from './edit';
import { fromParts, toParts } from './parts';

const ul = ( ...items ) => `<ul><li>${ items.join( '</li><li>' ) }</li></ul>`;
const at = ( content, caret ) => ( { content, range: [ caret, caret ] } );

describe( 'a list in a cell', () => {
	it( 'is made of the lines that the selection touches', () => {
		expect( setList( 'a<br>b<br>c<br>d', [ 3, 4 ], 'ul' ).content ).toBe(
			`a${ ul( 'b', 'c' ) }d`
		);
	} );

	it( 'goes on at Enter, and ends at an empty item', () => {
		expect( breakItem( ul( '<em>ab</em>' ), [ 1, 1 ] ) ).toEqual(
			at( ul( '<em>a</em>', '<em>b</em>' ), 2 )
		);
		expect( breakItem( ul( 'a', '' ), [ 2, 2 ] ) ).toEqual(
			at( `${ ul( 'a' ) }<br>`, 2 )
		);
		expect( breakItem( `a${ ul( 'b' ) }`, [ 1, 1 ] ) ).toBeUndefined();
	} );

	it( 'joins at Backspace and Delete, and lets go of its first item', () => {
		expect( joinParts( ul( 'a', 'b' ), 1, false ) ).toEqual(
			at( ul( 'ab' ), 1 )
		);
		expect( joinParts( `${ ul( 'a' ) }b<br>c`, 0, true ) ).toEqual(
			at( `${ ul( 'ab' ) }c`, 1 )
		);
		expect( joinParts( ul( 'a', 'b' ), 0, false ) ).toEqual(
			at( `a${ ul( 'b' ) }`, 0 )
		);
		expect( joinParts( 'a', 0, false ) ).toBeUndefined();
		expect( joinParts( ul( 'a' ), 0, true ) ).toBeUndefined();
	} );

	it( 'that is pasted starts on a line of its own', () => {
		expect( replaceRange( 'a', [ 1, 1 ], ul( 'b', 'c' ) ) ).toEqual(
			at( `a${ ul( 'b', 'c' ) }`, 5 )
		);
		expect( replaceRange( '', [ 0, 0 ], ul( 'b' ) ) ).toEqual(
			at( ul( 'b' ), 1 )
		);
	} );

	it.each( [
		'<ul class="x"><li>a</li></ul>',
		`<ul><li>a${ ul( 'b' ) }</li></ul>`,
		'<ol><li value="4">a</li></ol>',
	] )( 'that we could not write back stays as it is: %s', ( html ) => {
		expect( toParts( html ) ).toEqual( [ { html } ] );
	} );

	it( 'has a line for each item as plain text', () => {
		expect( toPlainText( `a${ ul( 'b', 'c' ) }<ol><li>d</li></ol>` ) ).toBe(
			'a\nb\nc\nd'
		);
	} );

	it( 'loses no letter and no format to any sequence of edits, and reads back as written', () => {
		const step = fc.tuple(
			fc.constantFrom( 'ul', 'ol', 'none', 'enter', 'back', 'delete' ),
			fc.nat( 20 ),
			fc.nat( 3 )
		);
		const letters = ( html ) =>
			html
				.replace( /<\/?(ul|ol|li|br)>/g, '' )
				.replaceAll( '</em><em>', '' );
		const property = fc.property(
			fc.array( step, { minLength: 3, maxLength: 12 } ),
			( steps ) => {
				let content = 'ab<br><em>cd</em>e<br>f &amp; g';
				const expected = letters( content ).replaceAll( ' ', '' );
				for ( const [ kind, place, length ] of steps ) {
					const from = place % ( endOf( content ) + 1 );
					const part = place % toParts( content ).length;
					const edit =
						{
							enter: () => breakItem( content, [ from, from ] ),
							back: () => joinParts( content, part, false ),
							delete: () => joinParts( content, part, true ),
							none: () =>
								setList( content, [ from, from + length ] ),
						}[ kind ] ??
						( () =>
							setList( content, [ from, from + length ], kind ) );
					content = edit()?.content ?? content;
					expect( letters( content ).replaceAll( ' ', '' ) ).toBe(
						expected
					);
					expect( fromParts( toParts( content ) ) ).toBe( content );
				}
			}
		);
		expect( () =>
			fc.assert( property, { seed: 18, numRuns: 100 } )
		).not.toThrow();
	} );
} );
