import fc from 'fast-check';
import { patternOf, replaceIn, searchedText } from './find';

const replace = ( content, text, by, options ) =>
	replaceIn( content, patternOf( { text, ...options } ), by );

describe( 'replacing', () => {
	it.each( [
		[ 'Slate and slate', 'SLATE', 'flint', 'flint and flint' ],
		[
			'<a href="/strong"><strong>strong</strong></a>',
			'strong',
			'x',
			'<a href="/strong"><strong>x</strong></a>',
		],
		[ 'R&amp;D, amp', 'amp', 'A', 'R&amp;D, A' ],
		[ 'R&amp;D', 'r&d', '<b>$&</b>', '&lt;b&gt;$&amp;&lt;/b&gt;' ],
		[ 'a <em>gre</em><b>e</b>n one', 'green', 'red', 'a <em>red</em> one' ],
		[ '5&nbsp;€ (1.5) 105', '5 € (1.5)', '6', '6 105' ],
		[ 'O’Brien', "o'brien", 'Sample', 'Sample' ],
		[
			'<ul><li>a</li><li>b</li></ul>a<br>b',
			'ab',
			'x',
			'<ul><li>a</li><li>b</li></ul>a<br>b',
		],
		[ '<ul><li><em>a</em></li></ul>', 'a', '', '<ul><li></li></ul>' ],
		[
			'1<sup data-fn="1"><a href="#1">1</a></sup>',
			'1',
			'2',
			'2<sup data-fn="1"><a href="#1">1</a></sup>',
		],
	] )( 'in %s, %s by %s', ( content, text, by, result ) => {
		expect( replace( content, text, by ) ).toBe( result );
	} );

	it( 'can heed case, and take only whole cells', () => {
		expect( replace( 'a A', 'A', 'b', { isCaseSensitive: true } ) ).toBe(
			'a b'
		);
		expect(
			[ '<em>0</em>', '10', '0<br>0' ].map( ( cell ) =>
				replace( cell, '0', '–', { isWhole: true } )
			)
		).toEqual( [ '<em>–</em>', '10', '0<br>0' ] );
	} );

	it( 'gives the text that replacing in plain text gives, however it is formatted', () => {
		const letters = ( minLength ) =>
			fc.string( {
				unit: fc.constantFrom( 'a', 'b', 'c' ),
				minLength,
				maxLength: 3,
			} );
		const runs = fc.array(
			fc.tuple( fc.constantFrom( 'em', 'strong', 'a' ), letters( 1 ) )
		);
		const property = fc.property(
			runs,
			letters( 1 ),
			letters( 0 ),
			( parts, text, by ) => {
				const content = parts
					.map( ( [ tag, run ] ) => `<${ tag }>${ run }</${ tag }>` )
					.join( '' );
				expect( searchedText( replace( content, text, by ) ) ).toBe(
					parts
						.map( ( [ , run ] ) => run )
						.join( '' )
						.replaceAll( text, by )
				);
			}
		);
		expect( () =>
			fc.assert( property, { seed: 18, numRuns: 200 } )
		).not.toThrow();
	} );
} );
