import { useEvent, useRefEffect } from '@wordpress/compose';

type Listeners = {
	[ Type in keyof HTMLElementEventMap ]?: (
		event: HTMLElementEventMap[ Type ]
	) => void;
};

/**
 * Gives a ref that listens on its element directly. React's own handlers run at the root, after
 * those of the editor's writing flow, and so too late to take an event from it.
 *
 * @param listeners A listener per event. The events are fixed; the functions may change.
 * @param capture   Whether to hear an event before the elements inside do.
 */
export function useListeners( listeners: Listeners, capture = false ) {
	const types = Object.keys( listeners ).join();
	const listen = useEvent( ( event: Event ) =>
		Reflect.get( listeners, event.type )( event )
	);

	return useRefEffect< HTMLElement >(
		( element ) => {
			const controller = new AbortController();
			for ( const type of types.split( ',' ) ) {
				element.addEventListener( type, listen, {
					signal: controller.signal,
					capture,
				} );
			}
			return () => controller.abort();
		},
		[ types, listen, capture ]
	);
}
