import { useEvent, useRefEffect } from '@wordpress/compose';
import { useState } from '@wordpress/element';
import type { View } from '../geo/point';
import { loadProvider } from '../provider/load';
import type { Listeners, LiveMap, Service } from '../provider/types';

type Handlers = Pick< Listeners, 'onSelect' > &
	NonNullable< Listeners[ 'editing' ] >;

// So that undo, save and Escape work while the map has the focus.
function forwardShortcuts( from: Document, frame: HTMLElement ) {
	from.addEventListener( 'keydown', ( event ) => {
		if (
			( event.ctrlKey || event.metaKey || event.key === 'Escape' ) &&
			! frame.dispatchEvent( new KeyboardEvent( 'keydown', event ) )
		) {
			event.preventDefault();
		}
	} );
}

/**
 * Runs a map in a frame of its own.
 *
 * The editor's canvas has a `blob:` address, from which no request carries a Referer, and both
 * OpenStreetMap and Google need one. A frame that this window writes takes this window's address. The
 * provider is loaded inside it, because from outside it would not see a drag end.
 *
 * @param service  The site's settings.
 * @param view     The view to start with.
 * @param handlers Hear what the author does.
 */
export function useLiveMap( service: Service, view: View, handlers: Handlers ) {
	const [ map, setMap ] = useState< LiveMap >();
	const [ problem, setProblem ] = useState< 'tiles' | 'key' | 'failed' >();
	const latest = useEvent( () => ( { view, ...handlers } ) );

	const frameRef = useRefEffect< HTMLIFrameElement >(
		( frame ) => {
			let shown: Document | null = null;

			async function start() {
				const target = frame.contentDocument;
				if ( ! target || target === shown ) {
					return;
				}
				shown = target;
				target.open();
				target.write(
					'<!doctype html><body style="margin:0;font-family:sans-serif"><div class="ashlar-map"></div>'
				);
				target.close();
				target.documentElement.lang = document.documentElement.lang;
				forwardShortcuts( target, frame );

				const { create } = await loadProvider( target, service );
				const created = await create(
					target.querySelector( 'div' ) ?? target.body,
					service,
					latest().view,
					{
						onProblem: setProblem,
						onSelect: ( index ) => latest().onSelect( index ),
						editing: {
							onMove: ( next ) => latest().onMove( next ),
							onClick: ( point ) => latest().onClick( point ),
							onDrag: ( index, point ) =>
								latest().onDrag( index, point ),
						},
					}
				);
				setMap( created );
			}

			// Moving the block reloads its frame, empty.
			const restart = () =>
				void start().catch( () => setProblem( 'failed' ) );
			frame.addEventListener( 'load', restart );
			queueMicrotask( restart );
			return () => frame.removeEventListener( 'load', restart );
		},
		[ service, latest ]
	);

	return { frameRef, map, problem };
}
