import { element } from '../../../common/page/element';
import type { Group } from './groups';
import { fold, textOf, ungroup } from './text';

export interface SearchLabels {
	search: string;
	found: string;
	none: string;
}

const BAR = 'wp-block-ashlar-table__search';

/**
 * A cell's text as search looks through it: its numbers both with and without their grouping.
 *
 * @param text The text.
 */
export function searchable( text: string ): string {
	const folded = fold( text );
	return `${ folded }\n${ ungroup( folded ) }\n`;
}

/**
 * Gives a test of whether a text has every word of a search.
 *
 * @param typed What the visitor has typed.
 */
export function matcher( typed: string ): ( text: string ) => boolean {
	const words = ( fold( typed ).match( /\S+/g ) ?? [] ).map( ( word ) => [
		word,
		ungroup( word ),
	] );
	return ( text ) =>
		words.every( ( forms ) =>
			forms.some( ( form ) => text.includes( form ) )
		);
}

// Rows that share a merged cell are shown and hidden together. A subheading's words count for its rows.
function joinRows( { heading, rows }: Group ) {
	const text = heading ? searchable( textOf( heading ) ) : '';
	const groups: { rows: HTMLTableRowElement[]; text: string }[] = [];
	let end = 0;
	rows.forEach( ( row, index ) => {
		const group = ( index < end && groups.pop() ) || { rows: [], text };
		group.rows.push( row );
		for ( const cell of row.children ) {
			group.text += searchable( textOf( cell ) );
		}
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
 * @param groups The table's body.
 */
export function removeSearch( root: Element, groups: Group[] ): void {
	const bar = root.querySelector( `:scope > .${ BAR }` );
	if ( bar ) {
		bar.remove();
		groups
			.flatMap( ( { body } ) => [ ...body.rows ] )
			.forEach( ( row ) => row.removeAttribute( 'hidden' ) );
	}
}

/**
 * Puts a search field above the table. A row is shown if it has every word.
 *
 * @param root   The block.
 * @param groups The table's body.
 * @param labels What to say. `%s` is the number of rows.
 * @param locale The page's language.
 * @return What it has added to the block.
 */
export function addSearch(
	root: Element,
	groups: Group[],
	labels: SearchLabels,
	locale: string
): Element {
	const input = element( 'input', { type: 'search' } );
	const status = element( 'span', { role: 'status' } );
	const bar = element(
		'div',
		{ class: BAR },
		element( 'label', {}, labels.search, input ),
		status
	);
	root.prepend( bar );

	const joined: ReturnType< typeof joinRows >[] = [];
	input.addEventListener( 'input', () => {
		const matches = matcher( input.value );
		let found = 0;
		groups.forEach( ( group, at ) => {
			const before = found;
			for ( const { rows, text } of ( joined[ at ] ??=
				joinRows( group ) ) ) {
				const isMatch = matches( text );
				found += isMatch ? rows.length : 0;
				rows.forEach( ( row ) =>
					row.toggleAttribute( 'hidden', ! isMatch )
				);
			}
			group.heading?.toggleAttribute(
				'hidden',
				found === before && ! matches( '' )
			);
		} );
		status.textContent = found
			? labels.found.replace( '%s', found.toLocaleString( locale ) )
			: labels.none;
	} );
	return bar;
}
