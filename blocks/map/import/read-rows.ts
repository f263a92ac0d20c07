import { readCsv, type Row } from '../../../common/csv/read-csv';
import { parseDegrees } from '../geo/parse-degrees';
import { MAX_PLACES } from '../limits';
import {
	findColumns,
	isAddress,
	namesCoordinates,
	namesSide,
	parseBoth,
} from './columns';
import {
	Refusal,
	type Columns,
	type Flaw,
	type Found,
	type Reading,
	type Request,
} from './types';

/** Enough for a file that has more rows without coordinates than with. */
const MAX_ROWS = 4 * MAX_PLACES;
const MAX_COLUMNS = 500;

/** `48,137,11,575` as four cells. */
const SPLIT = /^-?\d{1,3}\|\d{2,}\|-?\d{1,3}\|\d{2,}$/;

// The parts of an address share a line.
function textOf( cells: string[], headings: string[], columns: number[] ) {
	const filled = columns.filter( ( column ) => cells[ column ] );
	const joins = ( at: number ) =>
		[ at - 1, at ].every( ( one ) =>
			isAddress( headings[ filled[ one ] ?? -1 ] ?? '' )
		);
	return filled
		.map(
			( column, at ) => ( joins( at ) ? ', ' : '\n' ) + cells[ column ]
		)
		.join( '' )
		.trim();
}

/**
 * Cameras and GPS loggers give the hemispheres columns of their own.
 *
 * @param rows The rows below the header.
 * @return The columns of N or S and of E or W, if there are both.
 */
function findSides( rows: Row[] ): number[] {
	const columnOf = ( side: RegExp ) => {
		const some = rows.find( ( { cells } ) =>
			cells.some( ( cell ) => side.test( cell ) )
		);
		return ( some?.cells ?? [] ).findIndex(
			( cell, column ) =>
				side.test( cell ) &&
				rows.every(
					( { cells } ) =>
						! cells[ column ] || side.test( cells[ column ] )
				)
		);
	};
	const sides = [ /^(N|S|North|South)$/i, /^(E|W|East|West)$/i ].map(
		columnOf
	);
	return sides.includes( -1 ) ? [] : sides;
}

const onSide = ( degrees: number, side = '' ) =>
	/^[SW]/i.test( side ) ? -Math.abs( degrees ) : degrees;

function readRow(
	{ cells, line }: Row,
	headings: string[],
	columns: Columns,
	sides: number[]
): Found {
	const [ lat = '', lng = '' ] = [
		cells[ columns.lat ],
		cells[ columns.lng ],
	];
	const [ latSide, lngSide ] = sides.map( ( column ) => cells[ column ] );
	const point =
		columns.lat === columns.lng
			? parseBoth( lat )
			: {
					lat: onSide( parseDegrees( lat ), latSide ),
					lng: onSide( parseDegrees( lng ), lngSide ),
				};
	const flaws: [ Flaw, unknown ][] = [
		// A separator in a value that is not quoted has moved the cells, and other numbers would be read.
		[
			'wide',
			headings.length && cells.slice( headings.length ).some( Boolean ),
		],
		// With empty cells at its end, such a row still fits the header.
		[
			'split',
			Math.abs( columns.lat - columns.lng ) === 1 &&
				SPLIT.test(
					cells
						.slice( Math.min( columns.lat, columns.lng ) )
						.slice( 0, 4 )
						.join( '|' )
				),
		],
		[ 'missing', ! lat || ! lng ],
		[ 'unreadable', ! point || isNaN( point.lat + point.lng ) ],
		// What a failed address search leaves.
		[ 'zero', point?.lat === 0 && point.lng === 0 ],
	];
	return {
		line,
		title: cells[ columns.title ] ?? '',
		text: textOf( cells, headings, columns.text ),
		category: cells[ columns.category ],
		url: cells[ columns.url ],
		points: point && [ point ],
		flaw: flaws.find( ( [ , has ] ) => has )?.[ 0 ],
	};
}

/**
 * Reads places from CSV, with the reader that the table has.
 *
 * @param request The file, and the author's choices.
 * @param reading Gets what is detected.
 */
export function readRows( request: Request, reading: Reading ): Found[] {
	const all = readCsv( request, reading, ( { filledRows, width } ) => {
		if ( filledRows > MAX_ROWS || width > MAX_COLUMNS ) {
			throw new Refusal(
				width > MAX_COLUMNS ? 'format' : 'too-many-places'
			);
		}
	} ).flatMap( ( row ) =>
		row.cells.some( Boolean )
			? { ...row, cells: row.cells.slice( 0, MAX_COLUMNS ) }
			: []
	);

	const isData = ( cell: string ) =>
		! isNaN( parseDegrees( cell ) ) || parseBoth( cell );
	const isLocated = ( cell: string ) =>
		/[.,°]/.test( cell ) && isData( cell );
	// A title or a note can stand above the header.
	// The header holds no coordinates, or a shop in the “North East” would pass for it.
	const named = all
		.slice( 0, 20 )
		.findIndex(
			( { cells } ) =>
				namesCoordinates( cells ) && ! cells.some( isLocated )
		);
	const hasHeader =
		request.choices.hasHeader ??
		( named >= 0 || ! all[ 0 ]?.cells.some( isData ) );
	const start = Math.max( 0, named );
	const headings = hasHeader ? ( all[ start ]?.cells ?? [] ) : [];
	const rows = all.slice( hasHeader ? start + 1 : 0 );
	if ( ! rows.length ) {
		throw new Refusal( 'empty' );
	}

	const { isGuess, ...detected } = findColumns(
		headings,
		rows.map( ( { cells } ) => cells )
	);
	const columns = request.choices.columns ?? detected;
	Object.assign( reading.choices, { hasHeader, columns } );
	reading.columnNames = hasHeader ? headings : rows[ 0 ]?.cells;
	if ( columns.lat < 0 || columns.lng < 0 ) {
		throw new Refusal( 'no-columns' );
	}
	if ( isGuess && ! request.choices.columns ) {
		reading.warnings.push( 'guessed-columns' );
	}
	// Columns such as Region and Entrance can hold the same letters.
	const sides = findSides( rows );
	const areSides = sides.every(
		( column, at ) =>
			Math.abs( column - ( at ? columns.lng : columns.lat ) ) === 1 ||
			namesSide( headings[ column ] ?? '' )
	);
	return rows.map( ( row ) =>
		readRow( row, headings, columns, areSides ? sides : [] )
	);
}
