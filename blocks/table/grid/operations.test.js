import fc from 'fast-check';
import { setList } from '../content/edit';
import { patternOf, replaceIn } from '../content/find';
import { setFormat } from '../content/formats';
import { tableHtml } from '../markup';
import { addTotals } from '../totals/add-totals';
import { updateTotals } from '../totals/footer';
import {
	changeContents,
	clearFormatting,
	mergeCells,
	setOnCells,
} from './cells';
import { times, toRows } from './grid';
import { duplicateLines } from './duplicate-lines';
import { moveLines, moveTest, reorderRows } from './move-lines';
import { areaBetween, layOut } from './shape';
import { measure, readTable, writeTable } from './stored';
import { swapAxes } from './swap';

const index = fc.nat( 50 );
const step = fc.record( {
	kind: fc.constantFrom(
		'duplicate',
		'swap',
		'sort',
		'drag',
		'merge',
		'merge',
		'color',
		'bold',
		'list',
		'clear',
		'replace',
		'totals'
	),
	axis: fc.constantFrom( 'row', 'column' ),
	at: fc.tuple( index, index, index, index ),
} );

// Each word of the saved table, with the formats and the color that it has there.
function wordsOf( attributes ) {
	const table = document.createElement( 'table' );
	table.innerHTML = tableHtml( attributes );
	const walker = document.createTreeWalker(
		table,
		window.NodeFilter.SHOW_TEXT
	);
	const words = [];
	while ( walker.nextNode() ) {
		const { data, parentElement: parent } = walker.currentNode;
		if ( /^[rR]\d+c\d+$/.test( data ) ) {
			words.push( {
				word: data.toLowerCase(),
				isItalic: !! parent.closest( 'em' ),
				link: parent.closest( 'a' )?.getAttribute( 'href' ),
				isBold: !! parent.closest( 'strong' ),
				color: parent.closest( 'td, th' ).dataset.background,
			} );
		}
	}
	return words;
}

/** What each operation is meant to change. All else has to stay. */
const CHANGES = {
	merge: [ 'color' ],
	color: [ 'color' ],
	bold: [ 'isBold' ],
	clear: [ 'color', 'isBold', 'isItalic' ],
};

function apply( attributes, { kind, axis, at: [ a, b, c, d ] } ) {
	const table = readTable( attributes );
	const { shape } = measure( attributes.rows );
	const slot = ( row, column ) => ( {
		row: row % shape.height,
		column: column % shape.width,
	} );
	const area = areaBetween(
		shape,
		slot( a, b ),
		slot( a + ( c % 2 ), b + ( d % 2 ) )
	);
	const [ from, to ] =
		axis === 'row' ? [ area.top, area.bottom ] : [ area.left, area.right ];
	const footStart = shape.height - table.foot;
	const distance = ( c % 7 ) - 3;
	const contents = ( change ) => changeContents( table, area, change );
	const next = {
		duplicate: () => duplicateLines( table, axis, from, to ),
		swap: () => swapAxes( table, attributes.hasRowHeaders ),
		sort: () =>
			shape.merged.every( ( { top, bottom } ) => bottom - top === 1 ) &&
			reorderRows(
				table,
				times(
					footStart - table.head,
					( row ) => footStart - 1 - row
				).filter( ( row ) => row !== area.top )
			),
		drag: () =>
			moveTest( table, axis, from, to )( distance ) &&
			moveLines( table, axis, from, to, distance ),
		merge: () =>
			! [ table.head, footStart ].some(
				( row ) => area.top < row && row < area.bottom
			) && mergeCells( table, area ),
		color: () => setOnCells( table, area, { background: `accent-${ c }` } ),
		bold: () =>
			contents( ( content ) =>
				setFormat( content, 'strong', c % 3 > 0 )
			),
		list: () =>
			contents(
				( content ) =>
					setList( content, [ 0, Infinity ], [ 'ul', 'ol' ][ c % 3 ] )
						.content
			),
		clear: () => clearFormatting( table, area ),
		replace: () =>
			contents( ( content ) =>
				replaceIn( content, patternOf( { text: 'r' } ), 'R' )
			),
		totals: () => addTotals( table, 'Sum' ),
	}[ kind ]();
	const changed = {
		...attributes,
		...writeTable( next || table, table ),
		...( kind === 'swap' && { hasRowHeaders: table.head > 0 } ),
	};
	return { ...changed, rows: updateTotals( changed, 'en', attributes ) };
}

it( 'no operation loses a word or a format that it is not meant to change, or touches what undo goes back to', () => {
	const size = fc.integer( { min: 2, max: 4 } );
	const property = fc.property(
		size,
		size,
		fc.array( step, { minLength: 4, maxLength: 9 } ),
		( height, width, steps ) => {
			let attributes = {
				hasColumnHeaders: true,
				footerType: 'rows',
				rows: toRows(
					times( height, ( row ) =>
						times( width, ( column ) => {
							const word = `r${ row }c${ column }`;
							return {
								content: [
									word,
									`<em>${ word }</em>`,
									`<a href="/${ word }">${ word }</a>`,
								][ ( row + column ) % 3 ],
								background: row % 2 ? '#ffee00' : undefined,
							};
						} )
					)
				),
			};
			for ( const next of steps ) {
				const before = JSON.stringify( attributes );
				const changed = apply( attributes, next );
				expect( JSON.stringify( attributes ) ).toBe( before );

				const [ was, is ] = [ attributes, changed ].map( ( each ) => {
					const words = wordsOf( each )
						.map( ( word ) =>
							JSON.stringify( word, ( key, value ) =>
								CHANGES[ next.kind ]?.includes( key )
									? undefined
									: value
							)
						)
						.sort();
					return next.kind === 'duplicate'
						? [ ...new Set( words ) ]
						: words;
				} );
				expect( is ).toEqual( was );
				// It is a rectangle as it stands, with nothing to mend.
				expect( measure( changed.rows ).rows ).toBe( changed.rows );
				expect( layOut( changed.rows ).width ).toBe(
					changed.rows[ 0 ].cells.reduce(
						( sum, cell ) => sum + Number( cell.colspan ?? 1 ),
						0
					)
				);
				attributes = changed;
			}
		}
	);
	expect( () =>
		fc.assert( property, { seed: 18, numRuns: 120 } )
	).not.toThrow();
} );
