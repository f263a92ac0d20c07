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
 * A text as search looks through it: as it is, and without the grouping of its numbers
 * and the spaces of `5 kg`, `10 x 20` and `Mon - Fri`.
 *
 * @param text The text.
 */
export function searchable( text: string ): string {
	const folded = fold( text );
	const tight = ungroup( folded ).replace(
		/ (?=[-/] )|(?<= [-/]|\d x) |(?<=\d) (?=[\p{L}%°])/gu,
		''
	);
	return `${ folded }\n${ tight }\n`;
}

/**
 * Gives a test of whether a text has every word of a search.
 *
 * @param typed What the visitor has typed.
 */
export function matcher( typed: string ): ( text: string ) => boolean {
	// Everyone spaces a phone number differently.
	const dialled = ( text: string ) =>
		text.replace( /(?<=\d)[-() /]+(?=\d)|[()]/g, '' );
	const tests = ( fold( typed ).match( /\S+/g ) ?? [] ).map( ( word ) => {
		const plain = ungroup( word );
		const digits = dialled( word );
		const isPhone = /^\+?\d{7,}$/.test( digits );
		return ( text: string ) =>
			text.includes( word ) ||
			text.includes( plain ) ||
			( isPhone && dialled( text ).includes( digits ) );
	} );
	return ( text ) => tests.every( ( test ) => test( text ) );
}

// Rows that share a merged cell are shown and hidden together. A subheading's words count for its rows.
function joinRows( { heading, rows }: Group ) {
	const text = heading ? searchable( textOf( heading ) ) : '';
	const groups: { rows: HTMLTableRowElement[]; text: string }[] = [];
	let end = 0;
	rows.forEach( ( row, index ) => {
		const group = ( index < end && groups.pop() ) || { rows: [], text };
		group.rows.push( row );
		// In one piece, since each call costs more than its letters. Nothing is joined across a line.
		group.text += searchable(
			Array.from( row.children, ( cell ) => textOf( cell ) ).join( '\n' )
		);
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
 * @param root   The block.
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
