import { element } from '../../../../common/page/element';
import { fill } from '../names';
import type { View } from '../view';
import { pageNumbers } from './paginate';
import { box, button, named } from './parts';

/**
 * Adds the buttons that turn pages.
 *
 * @param view   The table.
 * @param onTurn Gets the page that a visitor asks for.
 * @return A function that draws them for the current page and the last.
 */
export function addPager(
	view: View,
	onTurn: ( page: number ) => void
): ( page: number, last: number ) => void {
	const { labels, locale, root, table } = view;
	const pager = named( box( 'pages' ), labels.pages );
	view.below.append( pager );
	let [ current, end ] = [ 1, 1 ];

	function turner( text: string, name: string, pageOf: () => number ) {
		const made = button(
			text,
			( { detail: isPointer } ) => {
				const page = pageOf();
				if ( page < 1 || page > end || page === current ) {
					return;
				}
				onTurn( page );
				table.parentElement?.scroll( { top: 0 } );
				// Reading goes on at the top. But for the keyboard, the focus has to stay in sight.
				if ( isPointer && root.getBoundingClientRect().top < 0 ) {
					root.scrollIntoView();
				} else {
					made.scrollIntoView( { block: 'nearest' } );
				}
			},
			{ 'aria-label': name }
		);
		return made;
	}
	// The two marks point the other way in right-to-left text by themselves.
	const previous = turner( '‹', labels.previous, () => current - 1 );
	const next = turner( '›', labels.next, () => current + 1 );
	const numbered: HTMLElement[] = [];

	return ( page, last ) => {
		[ current, end ] = [ page, last ];
		// A disabled button would lose the focus.
		previous.ariaDisabled = `${ page === 1 }`;
		next.ariaDisabled = `${ page === last }`;
		const parts = pageNumbers( page, last ).map( ( number ) => {
			if ( ! number ) {
				return element( 'span', { 'aria-hidden': 'true' }, '…' );
			}
			const text = number.toLocaleString( locale );
			const made = ( numbered[ number ] ??= turner(
				text,
				fill( labels.page, text ),
				() => number
			) );
			made.ariaCurrent = number === page ? 'page' : null;
			return made;
		} );

		// What stays is not moved, which would take the focus from it.
		const wanted: Element[] = [ previous, ...parts, next ];
		for ( const old of [ ...pager.children ] ) {
			if ( ! wanted.includes( old ) ) {
				old.remove();
			}
		}
		wanted.forEach( ( part, at ) => {
			if ( pager.children[ at ] !== part ) {
				pager.insertBefore( part, pager.children[ at ] ?? null );
			}
		} );
	};
}
