import { element } from '../../../common/page/element';
import type { Options } from '../../../common/page/start-blocks';
import { fill, PART } from './names';
import { columnOrder } from './order';
import { BREAK, lineOf, textOf } from './text';
import type { View } from './view';

const BUTTON = `${ PART }sort`;

// An order is its column's number, from 1, and negative for descending. 0 is the saved order.
const numberOf = ( header: HTMLElement ) => Number( header.dataset.column ) + 1;

// Takes the button out of a copy of a started table.
function removeButton( header: Element ) {
	const button = header.querySelector( `:scope > .${ BUTTON }` );
	const text = button?.querySelector( ':scope > span:only-child' );
	button?.replaceWith( ...( text ?? button ).childNodes );
	header.removeAttribute( 'aria-sort' );
}

function addButton( header: Element, name: string ) {
	const button = element( 'button', { type: 'button', class: BUTTON } );
	// A link cannot be inside a button, so there the button stands beside the text.
	if ( header.querySelector( 'a' ) ) {
		button.ariaLabel = name;
	} else {
		// The button lays its children out in a row, which would undo the text's own lines.
		button.append( element( 'span', {}, ...header.childNodes ) );
	}
	header.append( button );
	return button;
}

// A screen reader that sees `aria-sort` change says so, Orca in two messages, and others say nothing.
// A new cell has no change to see, which leaves the status as the one announcement for all of them.
function withDirection( header: HTMLElement, direction: string | null ) {
	if ( header.ariaSort === direction ) {
		return header;
	}
	const focused = header.querySelector< HTMLElement >( ':focus' );
	const copy = header.cloneNode() as HTMLElement;
	copy.ariaSort = direction;
	copy.append( ...header.childNodes );
	header.replaceWith( copy );
	focused?.focus( { preventScroll: true } );
	return copy;
}

// Gives a function that moves the rows into an order. They stay under their subheading.
function mover( { groups, locale }: View ) {
	const known: Record< string, ReturnType< typeof columnOrder > > = {};
	return ( order: number ) =>
		groups.forEach( ( group, at ) => {
			const { body, heading, units } = group;
			const column = Math.abs( order ) - 1;
			const cells = () =>
				units.flat().map( ( row ) => ( {
					text: textOf( row.children[ column ] ?? row, BREAK ),
					rank: Number( row.dataset.ranks?.split( ',' )[ column ] ),
				} ) );
			group.sorted = order
				? ( known[ `${ at } ${ column }` ] ??= columnOrder(
						cells(),
						locale
					) )( Math.sign( order ) ).map(
						( index ) => units[ index ] ?? []
					)
				: units;
			// Emptied first, because taking rows out one by one costs more for each row that is left.
			body.replaceChildren( heading ?? '' );
			for ( const unit of group.sorted ) {
				body.append( ...unit );
			}
		} );
}

/**
 * Puts a button in each header that the server has marked with its column, and over a table that
 * stacks a list of the same orders.
 *
 * @param view    The table.
 * @param options Its options.
 */
export function addSort( view: View, options: Options ): void {
	const { table, labels } = view;
	// Not those of a table inside a cell.
	let headers = [
		...table.querySelectorAll< HTMLElement >(
			':scope > * > * > th[data-column]'
		),
	];
	headers.forEach( removeButton );
	if ( ! options.sort ) {
		return;
	}

	const first = Number.isInteger( options.first )
		? Number( options.first )
		: 0;
	const select = element( 'select' );
	const offer = ( text: string, order: number ) =>
		select.add( new Option( text, `${ order }`, false, order === first ) );
	if ( ! first ) {
		offer( labels.original, 0 );
	}
	// The list says its own value.
	view.watch( 'sort', select, '' );
	if ( table.matches( '[role]' ) ) {
		view.above.append( view.field( 'order', labels.order, select ) );
	}

	const describe = ( order: number ) => {
		const header = headers.find(
			( one ) => numberOf( one ) === Math.abs( order )
		);
		return header
			? fill(
					order > 0 ? labels.ascending : labels.descending,
					lineOf( header )
				)
			: labels.unsorted;
	};
	for ( const header of headers ) {
		const own = numberOf( header );
		const name = view.nameOf( own - 1 );
		offer( fill( labels.up, name ), own );
		offer( fill( labels.down, name ), -own );
		const button = addButton(
			header,
			fill( labels.sortBy, lineOf( header ) )
		);
		// Where the list shows, the header is out of sight.
		new ResizeObserver( () => {
			button.tabIndex = select.offsetWidth ? -1 : 0;
		} ).observe( select );
		button.addEventListener( 'click', () => {
			const now = Number( select.value );
			let next = now === own ? -own : own;
			if ( now === -own && Math.abs( first ) !== own ) {
				next = first;
			}
			select.value = `${ next }`;
			view.change( 'sort', describe( next ) );
		} );
	}

	// The order that the rows came in. A copy of this table may come in any.
	const given = table.matches( '.is-ordered' ) ? first : 0;
	table.classList.remove( 'is-ordered' );
	const move = mover( view );
	let shown = given;
	view.sort = () => {
		const order = Number( select.value );
		if ( order !== shown ) {
			move( order === given ? 0 : order );
		}
		shown = order;
		const direction = order > 0 ? 'ascending' : 'descending';
		headers = headers.map( ( header ) =>
			withDirection(
				header,
				numberOf( header ) === Math.abs( order ) ? direction : null
			)
		);
	};
	view.sort();
}
