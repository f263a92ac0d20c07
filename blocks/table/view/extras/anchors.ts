import type { View } from '../view';
import { pageOf } from './pages';
import { clearFields, listen } from './parts';

/**
 * Finds what a link's fragment names, if it is in the table.
 *
 * @param view The table.
 * @param hash The fragment.
 */
export function targetOf( view: View, hash: string ): Element | undefined {
	let id = hash.slice( 1 );
	try {
		id = decodeURIComponent( id );
	} catch {}
	const target = document.getElementById( id );
	return target && view.table.contains( target ) ? target : undefined;
}

/**
 * Has a link to something in a hidden row, such as the way back from a footnote, show that row.
 *
 * @param view The table.
 */
export function followAnchors( view: View ): void {
	// Gives the target if it was hidden.
	function reveal( { hash }: { hash: string } = window.location ) {
		const target = targetOf( view, hash );
		const row =
			target &&
			[ ...view.table.rows ].find( ( one ) => one.contains( target ) );
		if ( ! row?.matches( '[hidden], .is-paged > :not(.is-on-page)' ) ) {
			return;
		}
		if ( row.hidden ) {
			clearFields( view );
			view.update();
		}
		if ( view.fields.page ) {
			view.fields.page.value = `${ pageOf( view, row ) }`;
			view.update( true );
		}
		return target;
	}
	const go = () => reveal()?.scrollIntoView();

	// Before the browser follows it, so that it moves the focus too.
	listen( view, 'click', ( { target } ) => {
		const link = target instanceof Element && target.closest( 'a' );
		if ( link && link.pathname === window.location.pathname ) {
			reveal( link );
		}
	} );
	listen( view, 'popstate', go );
	listen( view, 'hashchange', go );
	// The next frame has the controls, and so the row's true place.
	window.requestAnimationFrame( go );
}
