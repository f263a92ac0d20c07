import { element } from '../../../toolkit/page/element';
import { columnOrder } from './order';
import { textOf } from './text';

export interface SortLabels {
	sortBy: string;
	ascending: string;
	descending: string;
	unsorted: string;
}

/**
 * Puts a button in each header that the server has marked with its column.
 *
 * @param root   The block.
 * @param body   The table's body.
 * @param labels What to say. `%s` is the column's name.
 * @param locale The page's language.
 */
export function addSort(
	root: Element,
	body: HTMLTableSectionElement,
	labels: SortLabels,
	locale: string
): void {
	const rows = [ ...body.rows ];
	const headers = root.querySelectorAll< HTMLElement >( 'th[data-column]' );
	const status = element( 'p', {
		role: 'status',
		class: 'wp-block-ashlar-table__announcement',
	} );
	root.append( status );

	for ( const header of headers ) {
		const name = textOf( header ).trim();
		const say = ( label: string ) => label.replace( '%s', () => name );
		const button = element( 'button', {
			type: 'button',
			class: 'wp-block-ashlar-table__sort',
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
				rows.map( ( row ) =>
					textOf(
						row.children[ Number( header.dataset.column ) ] ?? row
					)
				),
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
}
