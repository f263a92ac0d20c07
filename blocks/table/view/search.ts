import { element } from '../../../common/page/element';
import { fold, textOf } from './text';

export interface SearchLabels {
	search: string;
	found: string;
	none: string;
}

const BAR = 'wp-block-ashlar-table__search';

// Rows that share a merged cell are shown and hidden together.
function groupRows( rows: HTMLTableRowElement[] ) {
	const groups: { rows: HTMLTableRowElement[]; text: string }[] = [];
	let end = 0;
	rows.forEach( ( row, index ) => {
		const group = ( index < end && groups.pop() ) || { rows: [], text: '' };
		group.rows.push( row );
		group.text += fold( textOf( row ) );
		groups.push( group );
		for ( const cell of row.querySelectorAll< HTMLTableCellElement >(
			'[rowspan]'
		) ) {
			end = Math.max( end, index + cell.rowSpan );
		}
	} );
	return groups;
}

/**
 * Takes the field out of a copy of a started table, and shows the rows that it had hidden.
 *
 * @param root The block.
 * @param body The table's body.
 */
export function removeSearch(
	root: Element,
	body: HTMLTableSectionElement
): void {
	const bar = root.querySelector( `:scope > .${ BAR }` );
	if ( bar ) {
		bar.remove();
		[ ...body.rows ].forEach( ( row ) => row.removeAttribute( 'hidden' ) );
	}
}

/**
 * Puts a search field above the table. A row is shown if it has every word.
 *
 * @param root   The block.
 * @param body   The table's body.
 * @param labels What to say. `%s` is the number of rows.
 * @param locale The page's language.
 * @return What it has added to the block.
 */
export function addSearch(
	root: Element,
	body: HTMLTableSectionElement,
	labels: SearchLabels,
	locale: string
): Element {
	const rows = [ ...body.rows ];
	const input = element( 'input', { type: 'search' } );
	const status = element( 'span', { role: 'status' } );
	const bar = element(
		'div',
		{ class: BAR },
		element( 'label', {}, labels.search, input ),
		status
	);
	root.prepend( bar );

	let groups: ReturnType< typeof groupRows > | undefined;
	input.addEventListener( 'input', () => {
		const words = fold( input.value ).match( /\S+/g ) ?? [];
		let found = 0;
		for ( const group of ( groups ??= groupRows( rows ) ) ) {
			const isMatch = words.every( ( word ) =>
				group.text.includes( word )
			);
			found += isMatch ? group.rows.length : 0;
			group.rows.forEach( ( row ) =>
				row.toggleAttribute( 'hidden', ! isMatch )
			);
		}
		status.textContent = found
			? labels.found.replace( '%s', found.toLocaleString( locale ) )
			: labels.none;
	} );
	return bar;
}
