import type { View } from '../view';
import { targetOf } from './anchors';
import { listen } from './parts';

/**
 * Keeps the fields in the page's address, as `?table-1-search=slate&table-1-page=2`. A table with an
 * anchor goes by that in place of its number.
 *
 * @param view The table.
 */
export function keepInAddress( view: View ): void {
	const { root } = view;
	const { history, location } = window;
	const own =
		document.getElementById( root.id ) === root
			? root.id
			: [ ...document.querySelectorAll( '[data-ashlar-table]' ) ].indexOf(
					root
				) + 1;
	const entries = Object.entries( view.fields ).map(
		( [ name, field ] ) => ( {
			key: `table-${ own }-${ name }`,
			field,
			usual: field.value,
		} )
	);
	let last = '';

	// Tells whether that has changed anything.
	function read() {
		const query = new URLSearchParams( location.search );
		return entries.filter( ( { key, field, usual } ) => {
			const before = field.value;
			const value = query.get( key ) ?? usual;
			field.value = value;
			// A control takes only what it offers.
			if ( field.value !== value ) {
				field.value = usual;
			}
			return field.value !== before;
		} ).length;
	}

	view.onSettled = ( name ) => {
		const url = new URL( location.href );
		for ( const { key, field, usual } of entries ) {
			if ( field.value === usual ) {
				url.searchParams.delete( key );
			} else {
				url.searchParams.set( key, field.value );
			}
		}
		if ( targetOf( view, url.hash ) ) {
			url.hash = '';
		}
		if ( url.href !== location.href && view.status.isConnected ) {
			// What is typed into one field is one step back.
			const isTyping =
				name === last &&
				view.fields[ name ] instanceof HTMLInputElement;
			history[ isTyping ? 'replaceState' : 'pushState' ](
				history.state,
				'',
				url
			);
			last = name;
		}
	};

	read();
	listen( view, 'popstate', () => {
		last = '';
		window.clearTimeout( view.timer );
		if ( read() ) {
			view.say( view.update() );
		}
	} );
}
