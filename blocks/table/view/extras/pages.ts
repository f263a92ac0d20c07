import { element } from '../../../../common/page/element';
import { numberIn } from '../../../../common/page/number-in';
import type { Options } from '../../../../common/page/start-blocks';
import { fill } from '../names';
import type { View } from '../view';
import { addPager } from './pager';
import { paginate } from './paginate';
import { box } from './parts';

const SIZES = [ 10, 25, 50, 100 ];

/**
 * Gives the page that a row is on.
 *
 * @param view The table.
 * @param row  A row that matches, or a subheading.
 */
export function pageOf( view: View, row: Element ): number {
	let found = 0;
	eachOnPage( view, ( page, rows ) => {
		found ||= rows.includes( row ) ? page : 0;
	} );
	return found;
}

// Visits each unit that matches, together with its subheading.
const eachOnPage = (
	{ groups, fields }: View,
	visit: ( page: number, rows: ( Element | undefined )[] ) => void
) =>
	paginate(
		groups.map( ( { found } ) => found ),
		Number( fields.rows?.value ) || Infinity,
		( page, group, unit = [] ) =>
			visit( page, [ groups[ group ]?.heading, ...unit ] )
	);

/**
 * Shows the rows a page at a time, if the options ask for that.
 *
 * @param view    The table.
 * @param options Its options.
 */
export function addPages( view: View, options: Options ): void {
	const { labels, locale, groups, fields } = view;
	const size = Math.floor( numberIn( options.perPage, 0, 1e5 ) );
	if ( ! size ) {
		return;
	}
	const write = ( number = 0 ) => number.toLocaleString( locale );
	const total = groups.flatMap( ( { units } ) => units.flat() ).length;

	const select = element( 'select' );
	for ( const number of [
		...new Set( [ size, ...SIZES.filter( ( one ) => one < total ) ] ),
	].sort( ( a, b ) => a - b ) ) {
		select.add( new Option( write( number ), `${ number }` ) );
	}
	select.add( new Option( labels.all, 'all' ) );
	select.value = `${ size }`;
	view.watch( 'rows', select );
	// A table that has become shorter would leave the visitor far below it.
	select.addEventListener( 'input', () => {
		if ( select.getBoundingClientRect().top < 0 ) {
			select.scrollIntoView( { block: 'center' } );
		}
	} );
	const place = element( 'span' );
	view.below.append(
		box( 'count', place, element( 'label', {}, labels.size, select ) )
	);

	const field = ( fields.page = { value: '1' } );
	const draw = addPager( view, ( page ) => {
		field.value = `${ page }`;
		view.change( 'page' );
	} );

	// Rows are hidden by a class of their `<tbody>`, so that a turn touches only those of two pages,
	// and print has them all.
	let shown = new Set< Element | undefined >();
	view.paginate = () => {
		const pages: ( typeof shown )[] = [];
		const starts = eachOnPage( view, ( number, rows ) =>
			rows.forEach( ( row ) =>
				( pages[ number ] ??= new Set() ).add( row )
			)
		);
		const last = starts.length - 1;
		const page = Math.floor(
			numberIn( Number( field.value ) || 1, 1, last )
		);
		field.value = `${ page }`;

		const now = ( last > 1 && pages[ page ] ) || new Set();
		for ( const row of [ ...shown, ...now ] ) {
			row?.classList.toggle( 'is-on-page', now.has( row ) );
		}
		shown = now;
		groups.forEach( ( { body } ) =>
			body.classList.toggle( 'is-paged', last > 1 )
		);
		draw( page, last );

		return ( place.textContent = view.count
			? fill(
					labels.range,
					write( ( starts[ page - 1 ] ?? 0 ) + 1 ),
					write( starts[ page ] ),
					write( view.count )
				)
			: '' );
	};
}
