import { element } from '../../../common/page/element';
import type { Group } from './groups';
import { columnOrder } from './order';
import { BREAK, textOf } from './text';

export interface SortLabels {
	sortBy: string;
	ascending: string;
	descending: string;
	unsorted: string;
}

const BUTTON = 'wp-block-ashlar-table__sort';
const STATUS = 'wp-block-ashlar-table__announcement';

// Not those of a table inside a cell.
const headersOf = ( root: Element ) => [
	...( root
		.querySelector( 'table' )
		?.querySelectorAll< HTMLElement >(
			':scope > * > * > th[data-column]'
		) ?? [] ),
];

/**
 * Takes the buttons out of a copy of a started table.
 *
 * @param root The block.
 */
export function removeSort( root: Element ): void {
	root.querySelector( `:scope > .${ STATUS }` )?.remove();
	for ( const header of headersOf( root ) ) {
		const button = header.querySelector( `:scope > .${ BUTTON }` );
		const text = button?.querySelector( ':scope > span:only-child' );
		button?.replaceWith( ...( text ?? button ).childNodes );
		header.removeAttribute( 'aria-sort' );
	}
}

/**
 * Puts a button in each header that the server has marked with its column.
 *
 * @param root   The block.
 * @param groups The table's body. Rows stay under their subheading.
 * @param labels What to say. `%s` is the column's name.
 * @param locale The page's language.
 * @return What it has added to the block.
 */
export function addSort(
	root: Element,
	groups: Group[],
	labels: SortLabels,
	locale: string
): Element {
	const headers = headersOf( root );
	const status = element( 'p', {
		role: 'status',
		class: STATUS,
	} );
	root.append( status );

	for ( const header of headers ) {
		const name = textOf( header ).trim();
		const column = Number( header.dataset.column );
		const say = ( label: string ) => label.replace( '%s', () => name );
		const button = element( 'button', {
			type: 'button',
			class: BUTTON,
		} );
		// A link cannot be inside a button, so there the button stands beside the text.
		if ( header.querySelector( 'a' ) ) {
			button.setAttribute( 'aria-label', say( labels.sortBy ) );
		} else {
			// The button lays its children out in a row, which would undo the text's own lines.
			const text = element( 'span', {} );
			text.append( ...header.childNodes );
			button.append( text );
		}
		header.append( button );

		const orders: ReturnType< typeof columnOrder >[] = [];
		button.addEventListener( 'click', () => {
			const before = header.getAttribute( 'aria-sort' );
			const next = before
				? before === 'ascending' && 'descending'
				: 'ascending';
			headers.forEach( ( other ) =>
				other.removeAttribute( 'aria-sort' )
			);
			if ( next ) {
				header.setAttribute( 'aria-sort', next );
			}

			groups.forEach( ( { body, heading, rows }, at ) => {
				const order = ( orders[ at ] ??= columnOrder(
					rows.map( ( row ) => ( {
						text: textOf( row.children[ column ] ?? row, BREAK ),
						rank: Number(
							row.dataset.ranks?.split( ',' )[ column ]
						),
					} ) ),
					locale
				) );
				const sorted = next
					? order( next === 'ascending' ? 1 : -1 ).flatMap(
							( index ) => rows[ index ] ?? []
						)
					: rows;
				// Emptied first, because taking rows out one by one costs more for each row that is left.
				body.replaceChildren( heading ?? '' );
				for ( const row of sorted ) {
					body.append( row );
				}
			} );
			status.textContent = say( labels[ next || 'unsorted' ] );
		} );
	}
	return status;
}
