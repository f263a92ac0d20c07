import { element } from '../../../common/page/element';
import { columnOrder } from './order';
import { textOf } from './text';

export interface SortLabels {
	sortBy: string;
	ascending: string;
	descending: string;
	unsorted: string;
}

/** Keeps a raised 1 from making 91 of 9. Collation skips it. */
const BREAK = '\u200b';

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
		button?.replaceWith( ...button.childNodes );
		header.removeAttribute( 'aria-sort' );
	}
}

/**
 * Puts a button in each header that the server has marked with its column.
 *
 * @param root   The block.
 * @param body   The table's body.
 * @param labels What to say. `%s` is the column's name.
 * @param locale The page's language.
 * @return What it has added to the block.
 */
export function addSort(
	root: Element,
	body: HTMLTableSectionElement,
	labels: SortLabels,
	locale: string
): Element {
	const rows = [ ...body.rows ];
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
			button.append( ...header.childNodes );
		}
		header.append( button );

		let order: ReturnType< typeof columnOrder > | undefined;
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

			order ??= columnOrder(
				rows.map( ( row ) => ( {
					text: textOf( row.children[ column ] ?? row, BREAK ),
					rank: Number( row.dataset.ranks?.split( ',' )[ column ] ),
				} ) ),
				locale
			);
			const sorted = next
				? order( next === 'ascending' ? 1 : -1 ).flatMap(
						( index ) => rows[ index ] ?? []
					)
				: rows;
			// Emptied first, because taking rows out one by one costs more for each row that is left.
			body.replaceChildren();
			for ( const row of sorted ) {
				body.append( row );
			}
			status.textContent = say( labels[ next || 'unsorted' ] );
		} );
	}
	return status;
}
