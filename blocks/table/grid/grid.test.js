import fc from 'fast-check';
import metadata from '../block.json';
import { tableHtml } from '../markup';
import {
	clearCells,
	mergeCells,
	setOnCells,
	setSubheading,
	splitCells,
} from './cells';
import { times, toGrid, toRows } from './grid';
import { deleteLines } from './delete-lines';
import { insertLine } from './lines';
import { moveDistance, moveLines } from './move-lines';
import { pasteCells } from './paste';
import { areaBetween, layOut, TooManyCells } from './shape';
import { attributesFor } from './source';
import { measure, readTable, sectionsOf, writeTable } from './stored';

const DEFAULTS = Object.fromEntries(
	Object.entries( metadata.attributes ).map( ( [ name, schema ] ) => [
		name,
		schema.default,
	] )
);

const LOOK = {
	align: 'right',
	valign: 'middle',
	background: '#ffee00',
	color: 'contrast',
};

function freeze( value ) {
	if ( value && typeof value === 'object' && ! Object.isFrozen( value ) ) {
		Object.values( Object.freeze( value ) ).forEach( freeze );
	}
	return value;
}

// A table from rows such as 'a:2 b', in which `:2` is a colspan and `/2` a rowspan.
const rowsOf = ( ...lines ) =>
	lines.map( ( line ) => ( {
		cells: line.split( ' ' ).map( ( cell ) => {
			const [ , content, colspan, rowspan ] = cell.match(
				/^(\w*)(?::(\d+))?(?:\/(\d+))?$/
			);
			return { content, colspan, rowspan };
		} ),
	} ) );
const tableOf = ( ...lines ) =>
	freeze( readTable( { ...DEFAULTS, rows: rowsOf( ...lines ) } ) );
const picture = ( { grid } ) =>
	grid.map( ( row ) =>
		row.map( ( cell ) => cell.content || '.' ).join( ' ' )
	);

// Reads markup by the selectors of block.json, as the editor does.
function parse( root, schema ) {
	return Object.fromEntries(
		Object.entries( schema ).map(
			( [ name, { source, selector, query, attribute } ] ) => {
				if ( source === 'query' ) {
					return [
						name,
						[ ...root.querySelectorAll( selector ) ].map(
							( item ) => parse( item, query )
						),
					];
				}
				return [
					name,
					source === 'html'
						? root.innerHTML
						: ( root.getAttribute( attribute ) ?? undefined ),
				];
			}
		)
	);
}

describe( 'any sequence of operations', () => {
	const index = fc.nat( 50 );
	const step = fc.record( {
		kind: fc.constantFrom(
			'insert',
			'insert',
			'delete',
			'move',
			'move',
			'merge',
			'merge',
			'split',
			'align',
			'header',
			'switch'
		),
		axis: fc.constantFrom( 'row', 'column' ),
		corners: fc.tuple( index, index, index, index ),
		flag: fc.boolean(),
	} );
	const words = ( grid ) =>
		[ ...new Set( grid.flat() ) ]
			.flatMap( ( cell ) => cell.content.split( '<br>' ) )
			.filter( Boolean )
			.sort();

	// Gives the next attributes, and the words that they must hold.
	function apply(
		attributes,
		{ kind, axis, corners: [ a, b, c, d ], flag }
	) {
		const table = freeze( readTable( attributes ) );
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
			axis === 'row'
				? [ area.top, area.bottom ]
				: [ area.left, area.right ];

		if ( kind === 'switch' ) {
			const change =
				axis === 'row'
					? { hasColumnHeaders: flag, headerRows: 1 + ( a % 3 ) }
					: { hasFooter: flag, hasRowHeaders: ! flag };
			return [ { ...attributes, ...change }, words( table.grid ) ];
		}
		const crosses = [ table.head, shape.height - table.foot ].some(
			( row ) => area.top < row && row < area.bottom
		);
		const next = {
			insert: () => insertLine( table, axis, flag ? from : to ),
			delete: () => deleteLines( table, axis, from, to ),
			move: () =>
				moveLines(
					table,
					axis,
					from,
					to,
					moveDistance( table, axis, from, to, flag ? 1 : -1 )
				),
			merge: () => ( crosses ? table : mergeCells( table, area ) ),
			header: () =>
				setOnCells(
					table,
					axis === 'row'
						? { ...area, left: 0, right: shape.width }
						: area,
					{ header: flag ? 'true' : undefined }
				),
			split: () => splitCells( table, area ),
			align: () =>
				setOnCells(
					table,
					area,
					flag ? LOOK : { align: undefined, color: 'accent-1' }
				),
		}[ kind ]();
		const isDeleted = ( line, lineAxis ) =>
			kind === 'delete' && axis === lineAxis && from <= line && line < to;
		const kept = table.grid
			.filter( ( row, line ) => ! isDeleted( line, 'row' ) )
			.map( ( row ) =>
				row.filter( ( cell, line ) => ! isDeleted( line, 'column' ) )
			);
		return [
			{ ...attributes, ...writeTable( next, table ) },
			words( kept ),
		];
	}

	function check( attributes, expectedWords ) {
		const element = document.createElement( 'table' );
		element.innerHTML = tableHtml( attributes );
		const { rows } = parse( element, { rows: metadata.attributes.rows } );
		expect( rows ).toEqual( attributes.rows );

		// Counted here without the model: each section is a rectangle that its cells cover exactly once.
		const { width } = layOut( rows );
		for ( const section of element.querySelectorAll(
			'thead, tbody, tfoot'
		) ) {
			const cover = times( section.rows.length, () =>
				Array( width ).fill( 0 )
			);
			[ ...section.rows ].forEach( ( row, top ) => {
				for ( const cell of row.cells ) {
					const left = cover[ top ].indexOf( 0 );
					times( cell.rowSpan, ( down ) =>
						times(
							cell.colSpan,
							( across ) => cover[ top + down ][ left + across ]++
						)
					);
				}
			} );
			expect( cover ).toEqual(
				times( section.rows.length, () => Array( width ).fill( 1 ) )
			);
		}
		expect( words( toGrid( rows ) ) ).toEqual( expectedWords );
		expect( attributes.columnWidths?.length ?? width ).toBe( width );
		// Each column started with a type that is spelt like its width.
		expect( attributes.columnTypes ).toEqual( attributes.columnWidths );
	}

	it( 'keeps a rectangle without overlaps, loses no text but by a delete, and reads back as saved', () => {
		const sequence = fc.property(
			fc.integer( { min: 1, max: 6 } ),
			fc.integer( { min: 1, max: 5 } ),
			fc.array( step, { minLength: 4, maxLength: 14 } ),
			( height, width, steps ) => {
				let attributes = {
					...DEFAULTS,
					rows: toRows(
						times( height, ( row ) =>
							times( width, ( column ) => ( {
								content: `r${ row }c${ column }`,
							} ) )
						)
					),
					columnTypes: times(
						width,
						( column ) => `${ column + 1 }em`
					),
					columnWidths: times(
						width,
						( column ) => `${ column + 1 }em`
					),
				};
				for ( const next of steps ) {
					if ( attributes.rows.length ) {
						const [ changed, expectedWords ] = apply(
							freeze( attributes ),
							next
						);
						check( changed, expectedWords );
						attributes = changed;
					}
				}
			}
		);
		expect( () =>
			fc.assert( sequence, { seed: 20261220, numRuns: 250 } )
		).not.toThrow();
	} );

	it( 'can start from any spans at all', () => {
		const span = fc.constantFrom(
			undefined,
			undefined,
			'2',
			'3',
			'0',
			'-1',
			'x'
		);
		const anyRows = fc.array(
			fc.array( fc.tuple( span, span ), { minLength: 1, maxLength: 4 } ),
			{ minLength: 1, maxLength: 5 }
		);
		const property = fc.property( anyRows, ( spans ) => {
			const rows = spans.map( ( cells, row ) => ( {
				cells: cells.map( ( [ colspan, rowspan ], column ) => ( {
					content: `r${ row }c${ column }`,
					colspan,
					rowspan,
				} ) ),
			} ) );
			const attributes = {
				...DEFAULTS,
				...attributesFor( { body: [ rows ] } ),
			};
			check(
				attributes,
				rows
					.flatMap( ( row ) =>
						row.cells.map( ( cell ) => cell.content )
					)
					.sort()
			);
		} );
		expect( () =>
			fc.assert( property, { seed: 7, numRuns: 200 } )
		).not.toThrow();
	} );
} );

describe( 'merged cells', () => {
	it( 'a row inserted under a header that spans two cells has two cells', () => {
		expect(
			toRows( insertLine( tableOf( 'h:2', 'a b' ), 'row', 1 ).grid )[ 1 ]
				.cells
		).toHaveLength( 2 );
	} );

	it( 'deleting the last column through a merged cell leaves a rectangle with its text', () => {
		const merged = mergeCells( tableOf( 'h i j', 'a b c' ), {
			top: 1,
			bottom: 2,
			left: 1,
			right: 3,
		} );
		expect( toRows( deleteLines( merged, 'column', 2, 3 ).grid ) ).toEqual(
			rowsOf( 'h i', 'a b' ).with( 1, {
				cells: [ { content: 'a' }, { content: 'b<br>c' } ],
			} )
		);
	} );

	it( 'grow around an inserted line', () => {
		expect(
			picture( insertLine( tableOf( 'h:2', 'a b' ), 'column', 1 ) )
		).toEqual( [ 'h h h', 'a . b' ] );
	} );

	it( 'are jumped over whole, and let their own columns swap', () => {
		const table = tableOf( 'x h:2', 'a b c' );
		expect( [
			moveDistance( table, 'column', 0, 1, 1 ),
			moveDistance( table, 'column', 1, 2, 1 ),
			moveDistance( table, 'column', 1, 2, -1 ),
		] ).toEqual( [ 2, 1, 0 ] );
		expect( picture( moveLines( table, 'column', 0, 1, 2 ) ) ).toEqual( [
			'h h x',
			'b c a',
		] );
	} );

	it( 'pull their rows into the header', () => {
		expect(
			sectionsOf( { ...DEFAULTS, rows: rowsOf( 'a/2 b', 'c', 'd e' ) } )
		).toEqual( { bodyStart: 2, footStart: 3 } );
	} );

	it( 'keep their alignment when only one of their columns is aligned', () => {
		const { grid } = setOnCells(
			tableOf( 'h:2', 'a b' ),
			{ top: 0, bottom: 2, left: 1, right: 2 },
			{ align: 'right' }
		);
		expect( grid.flat().map( ( cell ) => cell.align ) ).toEqual( [
			undefined,
			undefined,
			undefined,
			'right',
		] );
	} );
} );

describe( 'a cell’s look', () => {
	const area = ( top, left, bottom, right ) => ( {
		top,
		left,
		bottom,
		right,
	} );
	const backgrounds = ( { grid } ) =>
		grid.map( ( row ) =>
			row.map( ( cell ) => cell.background ?? '.' ).join( '' )
		);
	const plain = tableOf( 'h i j', 'a b c', 'd e f' );
	const column = setOnCells( plain, area( 0, 1, 3, 2 ), { background: 'x' } );
	const row = setOnCells( plain, area( 2, 0, 3, 3 ), { background: 'x' } );

	it( 'goes on along a colored row or column, and not beside it', () => {
		expect(
			[
				insertLine( column, 'row', 3 ),
				insertLine( column, 'column', 2 ),
				insertLine( row, 'row', 3 ),
				insertLine( row, 'column', 0 ),
			].map( backgrounds )
		).toEqual( [
			[ '.x.', '.x.', '.x.', '.x.' ],
			[ '.x..', '.x..', '.x..' ],
			[ '...', '...', 'xxx', '...' ],
			[ '....', '....', 'xxxx' ],
		] );
	} );

	it( 'outlasts emptying and pasting', () => {
		const pasted = pasteCells(
			row,
			{ row: 2, column: 0 },
			tableOf( '1 2' ).grid
		);
		expect(
			backgrounds( clearCells( pasted, area( 0, 0, 3, 3 ) ) )
		).toEqual( backgrounds( row ) );
	} );

	it( 'is saved only where it is one that we would write', () => {
		const cells = [
			{
				content: 'a',
				background: 'url(/x)',
				color: '#fff" onclick="',
				valign: 'top;x:y',
				align: '"',
			},
		];
		expect(
			tableHtml( {
				...DEFAULTS,
				hasColumnHeaders: false,
				rows: [ { cells } ],
			} )
		).toBe( '<tbody><tr><td>a</td></tr></tbody>' );
	} );
} );

describe( 'a subheading', () => {
	const saved = ( table ) =>
		tableHtml( { ...DEFAULTS, ...writeTable( table ) } ).replace(
			/^.*<\/thead>/,
			''
		);
	const table = setSubheading(
		tableOf( 'h i', 'a b', 's ', 'c d' ),
		2,
		true
	);

	it( 'starts a body of its own, which it heads', () => {
		expect( saved( table ) ).toBe(
			'<tbody><tr><td>a</td><td>b</td></tr></tbody><tbody><tr class="is-subheading"><th scope="rowgroup" colspan="2" data-header="true">s</th></tr><tr><td>c</td><td>d</td></tr></tbody>'
		);
	} );

	it( 'reaches across a new last column, and does not pass on to a new row', () => {
		expect( saved( insertLine( table, 'column', 2 ) ) ).toContain(
			'scope="rowgroup" colspan="3"'
		);
		expect(
			saved( insertLine( table, 'row', 2 ) ).match( /data-header/g )
		).toHaveLength( 1 );
	} );

	it( 'heads columns if it has several texts', () => {
		expect( saved( setSubheading( table, 3, true ) ) ).toContain(
			'<th scope="col" data-header="true">c</th><th scope="col" data-header="true">d</th>'
		);
	} );
} );

describe( 'pasting', () => {
	const cells = tableOf( '1 2', '3:2' ).grid;

	it( 'grows the body and leaves the footer last', () => {
		const table = { ...tableOf( 'h i', 'a b', 'f g' ), foot: 1 };
		expect(
			picture( pasteCells( table, { row: 1, column: 1 }, cells ) )
		).toEqual( [ 'h i .', 'a 1 2', '. 3 3', 'f g .' ] );
	} );

	it( 'splits a merged cell that it partly covers', () => {
		expect(
			picture(
				pasteCells(
					tableOf( 'h:2 i', 'a b c' ),
					{ row: 0, column: 1 },
					cells
				)
			)
		).toEqual( [ 'h 1 2', 'a 3 3' ] );
	} );
} );

describe( 'the header', () => {
	const table = tableOf( 'h', 'a', 'b' );

	it( 'takes a row inserted above it, and not one below', () => {
		expect( [
			insertLine( table, 'row', 0 ).head,
			insertLine( table, 'row', 1 ).head,
		] ).toEqual( [ 2, 1 ] );
	} );

	it( 'is switched off when its row is deleted, instead of taking the next', () => {
		expect(
			writeTable( deleteLines( table, 'row', 0, 1 ), table )
				.hasColumnHeaders
		).toBe( false );
	} );

	it( 'stops a body row from moving up', () => {
		expect( [
			moveDistance( table, 'row', 1, 2, -1 ),
			moveDistance( table, 'row', 2, 3, -1 ),
		] ).toEqual( [ 0, -1 ] );
	} );
} );

describe( 'the limit of 50,000 cells', () => {
	it( 'lets a table reach it, and no further', () => {
		const full = insertLine(
			tableOf( ...Array( 49 ).fill( 'a:1000' ) ),
			'row',
			1
		);
		expect( () => insertLine( full, 'row', 1 ) ).toThrow( TooManyCells );
		expect( () => insertLine( full, 'column', 1 ) ).toThrow( TooManyCells );
	} );

	it( 'counts the slots that spans claim', () => {
		expect( () =>
			attributesFor( {
				body: [ rowsOf( ...Array( 51 ).fill( 'a:999999' ) ) ],
			} )
		).toThrow( TooManyCells );
	} );
} );
