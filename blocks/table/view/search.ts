import { element } from '../../../common/page/element';
import { fold } from '../../../common/page/fold';
import { textOf, ungroup } from './text';
import type { View } from './view';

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

/**
 * Puts a search field above the table. A row is shown if it has every word, and a subheading's
 * words count for its rows.
 *
 * @param view The table.
 */
export function addSearch( view: View ): void {
	const input = element( 'input', { type: 'search' } );
	view.above.append( view.field( 'search', view.labels.search, input ) );
	view.watch( 'search', input );

	const texts = new Map< object, string >();
	function prepared( key: object, rows: HTMLTableRowElement[] ) {
		// In one piece, since each call costs more than its letters. Nothing is joined across a line.
		const text =
			texts.get( key ) ??
			searchable(
				rows
					.flatMap( ( row ) =>
						Array.from( row.children, ( cell ) => textOf( cell ) )
					)
					.join( '\n' )
			);
		texts.set( key, text );
		return text;
	}

	view.narrowers.push( () => {
		const matches = matcher( input.value );
		return matches( '' )
			? undefined
			: ( unit, { heading } ) =>
					matches(
						( heading ? prepared( heading, [ heading ] ) : '' ) +
							prepared( unit, unit )
					);
	} );
}
