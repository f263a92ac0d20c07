import { element } from '../../../../common/page/element';
import { slotsOf } from '../groups';
import { fill } from '../names';
import { columnOrder } from '../order';
import { lineOf } from '../text';
import type { View } from '../view';
import { box, button, clearFields, named } from './parts';

type Row = HTMLTableRowElement;

/** Gives a test of a row, unless the filter is empty. */
type Filter = () => ( ( row: Row ) => boolean ) | undefined;

/** As in blocks/table/server/Controls/Options.php. */
const MAX_FILTERS = 20;

const itemOf = ( list: string | undefined, column: number ) =>
	parseFloat( list?.split( ',' )[ column ] ?? '' );

function addList(
	view: View,
	cells: Map< Row, Element[] >,
	column: number
): Filter {
	const values = new Map< Row, string[] >();
	const ranks = new Map< string, number >();
	cells.forEach( ( line, row ) => {
		// Each item of a list is a value of its own.
		const items = [ ...( line[ column ]?.querySelectorAll( 'li' ) ?? [] ) ];
		const texts = (
			items.length ? items : line.slice( column, column + 1 )
		)
			.map( lineOf )
			.filter( Boolean );
		values.set( row, texts );
		texts.forEach( ( text ) =>
			ranks.set( text, itemOf( row.dataset.ranks, column ) )
		);
	} );

	const choices = [ ...ranks ].map( ( [ text, rank ] ) => ( {
		text,
		rank,
	} ) );
	const select = element( 'select', {}, new Option( view.labels.all, '' ) );
	for ( const index of columnOrder( choices, view.locale )( 1 ) ) {
		const text = choices[ index ]?.text;
		select.add( new Option( text, text ) );
	}
	view.above.append( view.field( 'list', view.nameOf( column ), select ) );
	view.watch( `is-${ column + 1 }`, select );

	return () => {
		const { value } = select;
		return value
			? ( row ) => !! values.get( row )?.includes( value )
			: undefined;
	};
}

function addRange(
	view: View,
	rows: Row[],
	column: number,
	type: 'number' | 'date',
	unit: unknown
): Filter {
	const name =
		view.nameOf( column ) +
		( unit && typeof unit === 'string' ? ` (${ unit })` : '' );
	const values = new Map(
		rows.map( ( row ) => [ row, itemOf( row.dataset.values, column ) ] )
	);
	const sorted = Float64Array.from( values.values() )
		.filter( Number.isFinite )
		.sort();

	// The least and the greatest value show what to type: 1200000 for 1.2M.
	function bound( side: 'from' | 'to', hint?: number ) {
		const input = element( 'input', {
			type,
			step: 'any',
			'aria-label': fill( view.labels[ side ], name ),
			placeholder:
				hint?.toLocaleString( view.locale, { useGrouping: false } ) ??
				'',
		} );
		view.watch( `${ side }-${ column + 1 }`, input );
		return input;
	}
	const inputs = [
		bound( 'from', sorted[ 0 ] ),
		bound( 'to', sorted.at( -1 ) ),
	];
	const group = named( box( type, element( 'span', {}, name ) ), name );
	group.append( ...inputs );
	inputs[ 0 ]?.after( element( 'i', { 'aria-hidden': 'true' }, '–' ) );
	view.above.append( group );

	return () => {
		const [ from = NaN, to = NaN ] = inputs.map( ( { value } ) =>
			parseFloat( type === 'date' ? value.replaceAll( '-', '' ) : value )
		);
		if ( isNaN( from ) && isNaN( to ) ) {
			return;
		}
		return ( row ) => {
			const value = values.get( row ) ?? NaN;
			return ! ( isNaN( value ) || value < from || value > to );
		};
	};
}

// See blocks/table/server/Controls/Rows.php. An Author can write anything here.
function wantedBy( table: HTMLElement ): unknown[][] {
	try {
		return JSON.parse( table.dataset.filters ?? '' )
			.columns.filter( Array.isArray )
			.slice( 0, MAX_FILTERS );
	} catch {
		return [];
	}
}

/**
 * Adds a filter for each column that the author has picked, and a button that empties them and the search.
 *
 * @param view The table.
 */
export function addFilters( view: View ): void {
	const cells = new Map< Row, Element[] >();
	for ( const unit of view.groups.flatMap( ( { units } ) => units ) ) {
		const slots = slotsOf( unit );
		unit.forEach( ( row, at ) => cells.set( row, slots[ at ] ?? [] ) );
	}
	const filters = wantedBy( view.table ).flatMap(
		( [ column, kind, unit ] ) => {
			if ( typeof column !== 'number' ) {
				return [];
			}
			return kind === 'number' || kind === 'date'
				? addRange( view, [ ...cells.keys() ], column, kind, unit )
				: addList( view, cells, column );
		}
	);

	const clear = button( view.labels.clear, () => {
		clearFields( view );
		view.change( 'clear' );
	} );
	view.above.append( box( 'result', clear, view.result ) );

	// Joined rows are shown if one of them passes every filter.
	view.narrowers.push( () => {
		const tests = filters.flatMap( ( get ) => get() ?? [] );
		return tests.length
			? ( unit ) =>
					unit.some( ( row ) =>
						tests.every( ( test ) => test( row ) )
					)
			: undefined;
	} );
}
